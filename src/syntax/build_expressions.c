#include "syntax/build.h"

static Expression *new_expression(Parser *parser, ExpressionKind kind, Span span) {
    Expression *expression = NEW(parser->arena, Expression);
    expression->kind = kind;
    expression->span = span;
    return expression;
}

static void raise_height(Parser *parser, Expression *expression, int height) {
    if (height > expression->height)
        expression->height = (short)check_height(parser, height, expression->span, "expressions");
}

static void enclose(Parser *parser, Expression *outer, const Expression *inner) {
    if (inner != NULL)
        raise_height(parser, outer, inner->height + 1);
}

Expression *new_invalid(Parser *parser, Span span) {
    return new_expression(parser, EXPRESSION_INVALID, span);
}

Expression *new_integer(Parser *parser, Span span, int64_t value) {
    Expression *expression = new_expression(parser, EXPRESSION_INTEGER, span);
    expression->integer = value;
    return expression;
}

Expression *new_real(Parser *parser, Span span, double value) {
    Expression *expression = new_expression(parser, EXPRESSION_REAL, span);
    expression->real = value;
    return expression;
}

Expression *new_string(Parser *parser, Span span, Name *text) {
    Expression *expression = new_expression(parser, EXPRESSION_STRING, span);
    expression->string = text;
    return expression;
}

Expression *new_boolean(Parser *parser, Span span, bool value) {
    Expression *expression = new_expression(parser, EXPRESSION_BOOLEAN, span);
    expression->boolean = value;
    return expression;
}

Expression *new_nil(Parser *parser, Span span) {
    return new_expression(parser, EXPRESSION_NIL, span);
}

Expression *new_name(Parser *parser, Identifier name) {
    Expression *expression = new_expression(parser, EXPRESSION_NAME, name.span);
    expression->name.identifier = name;
    return expression;
}

Expression *new_result(Parser *parser, Span span) {
    return new_expression(parser, EXPRESSION_RESULT, span);
}

Expression *parenthesize(Parser *parser, Span span, Expression *inner) {
    inner->span = span;
    inner->is_parenthesized = true;
    raise_height(parser, inner, inner->height + 1);
    return inner;
}

// An operator and the parentheses around its operand are one level between them.
static Expression *new_operation(Parser *parser, Expression *left, Operator code, Span at,
                                 Expression *right) {
    Expression *expression =
        left == NULL
            ? new_expression(parser, EXPRESSION_UNARY, join_spans(at, right->span))
            : new_expression(parser, EXPRESSION_BINARY, join_spans(left->span, right->span));
    expression->operation.left = left;
    expression->operation.right = right;
    expression->operation.code = code;
    expression->operation.span = at;
    bool is_operation = right->kind == EXPRESSION_UNARY || right->kind == EXPRESSION_BINARY;
    bool deepens = !right->is_parenthesized && (left == NULL || is_operation);
    raise_height(parser, expression, right->height + deepens);
    return expression;
}

Expression *new_unary(Parser *parser, Operator code, Span at, Expression *operand) {
    return new_operation(parser, NULL, code, at, operand);
}

Expression *new_binary(Parser *parser, Expression *left, Operator code, Span at,
                       Expression *right) {
    Expression *expression = new_operation(parser, left, code, at, right);
    raise_height(parser, expression, left->height);
    return expression;
}

Expression *new_call(Parser *parser, Span span, Identifier callee, Expressions arguments) {
    Expression *expression = new_expression(parser, EXPRESSION_CALL, span);
    expression->call.callee = callee;
    expression->call.arguments = arguments;
    for (int i = 0; i < arguments.count; i++)
        enclose(parser, expression, arguments.items[i]);
    return expression;
}

static Expression *new_selection(Parser *parser, ExpressionKind kind, Expression *base, Span last) {
    Expression *expression = new_expression(parser, kind, join_spans(base->span, last));
    expression->selection.base = base;
    expression->height = base->height;
    return expression;
}

Expression *new_index(Parser *parser, Span span, Expression *base, Expression *index) {
    Expression *expression = new_selection(parser, EXPRESSION_INDEX, base, span);
    expression->selection.index = index;
    enclose(parser, expression, index);
    return expression;
}

Expression *new_field(Parser *parser, Expression *base, Identifier field) {
    Expression *expression = new_selection(parser, EXPRESSION_FIELD, base, field.span);
    expression->selection.field = field;
    return expression;
}

Expression *new_dereference(Parser *parser, Expression *base, Span at) {
    Expression *expression = new_selection(parser, EXPRESSION_DEREFERENCE, base, at);
    expression->selection.field.span = at;
    return expression;
}

static Expression *new_constructor(Parser *parser, ExpressionKind kind, Span span,
                                   Identifier type_name, Items items) {
    Expression *expression = new_expression(parser, kind, span);
    expression->constructor.type_name = type_name;
    expression->constructor.items = items;
    for (int i = 0; i < items.count; i++) {
        enclose(parser, expression, items.items[i]->count);
        enclose(parser, expression, items.items[i]->value);
        enclose(parser, expression, items.items[i]->last);
    }
    return expression;
}

Expression *new_record(Parser *parser, Span span, Identifier type_name, Items fields) {
    return new_constructor(parser, EXPRESSION_NEW_RECORD, span, type_name, fields);
}

Expression *new_array(Parser *parser, Span span, Identifier type_name, Items elements) {
    return new_constructor(parser, EXPRESSION_NEW_ARRAY, span, type_name, elements);
}

Expression *new_set(Parser *parser, Span span, Items members) {
    return new_constructor(parser, EXPRESSION_SET, span, (Identifier){0}, members);
}

Expression *new_format(Parser *parser, Span span, Expression *value, Expression *width,
                       Expression *decimals) {
    Expression *expression = new_expression(parser, EXPRESSION_FORMAT, span);
    expression->format.value = value;
    expression->format.width = width;
    expression->format.decimals = decimals;
    raise_height(parser, expression, value->height);
    enclose(parser, expression, width);
    enclose(parser, expression, decimals);
    return expression;
}

static Item *new_item(Parser *parser, Item contents) {
    Item *item = NEW(parser->arena, Item);
    *item = contents;
    return item;
}

Item *new_field_item(Parser *parser, Identifier field, Expression *value) {
    return new_item(parser, (Item){.field = field, .value = value});
}

Item *new_element_item(Parser *parser, Expression *count, Expression *value) {
    return new_item(parser, (Item){.count = count, .value = value});
}

Item *new_member_item(Parser *parser, Expression *value, Expression *last) {
    return new_item(parser, (Item){.value = value, .last = last});
}
