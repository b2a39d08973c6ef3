#include "views/syntax_tree.h"

static const char *const kinds[] = {
    [EXPRESSION_INVALID] = "invalid",
    [EXPRESSION_INTEGER] = "integer",
    [EXPRESSION_REAL] = "real",
    [EXPRESSION_STRING] = "string",
    [EXPRESSION_BOOLEAN] = "boolean",
    [EXPRESSION_NIL] = "nil",
    [EXPRESSION_NAME] = "name",
    [EXPRESSION_RESULT] = "result",
    [EXPRESSION_UNARY] = "unary",
    [EXPRESSION_BINARY] = "binary",
    [EXPRESSION_CALL] = "call",
    [EXPRESSION_INDEX] = "index",
    [EXPRESSION_FIELD] = "field",
    [EXPRESSION_DEREFERENCE] = "dereference",
    [EXPRESSION_NEW_RECORD] = "new-record",
    [EXPRESSION_NEW_ARRAY] = "new-array",
    [EXPRESSION_SET] = "set",
    [EXPRESSION_FORMAT] = "format",
};

// The span of a literal in parentheses includes them.
static const char *literal_text(Unit *unit, const Expression *literal) {
    Text text = new_text(&unit->arena);
    if (!literal->is_parenthesized)
        return source_text(unit, literal->span);
    if (literal->kind == EXPRESSION_INTEGER)
        text_add_integer(&text, literal->integer);
    else if (literal->kind == EXPRESSION_REAL)
        text_add_real(&text, literal->real);
    else if (literal->kind == EXPRESSION_STRING)
        text_format(&text, "'%s'", literal->string->text);
    else
        text_add(&text, literal->boolean ? "true" : "false");
    return text_finish(&text, &unit->arena);
}

static void add_item(Unit *unit, Node *parent, const Item *item) {
    if (item->field.name != NULL) {
        parent = add_node(unit, parent, NULL, "field-value",
                          join_spans(item->field.span, item->value->span));
        parent->text = item->field.name->text;
    } else if (item->count != NULL) {
        parent = add_node(unit, parent, NULL, "copies",
                          join_spans(item->count->span, item->value->span));
    } else if (item->last != NULL) {
        parent =
            add_node(unit, parent, NULL, "range", join_spans(item->value->span, item->last->span));
    }
    add_expression(unit, parent, "count", item->count);
    add_expression(unit, parent, NULL, item->value);
    add_expression(unit, parent, NULL, item->last);
}

// All but the chained operand.
static void add_parts(Unit *unit, Node *node, const Expression *expression) {
    switch (expression->kind) {
    case EXPRESSION_INTEGER:
    case EXPRESSION_REAL:
    case EXPRESSION_STRING:
    case EXPRESSION_BOOLEAN: node->text = literal_text(unit, expression); break;
    case EXPRESSION_NAME: node->text = expression->name.identifier.name->text; break;
    case EXPRESSION_UNARY:
    case EXPRESSION_BINARY:
        node->text = source_text(unit, expression->operation.span);
        add_expression(unit, node, NULL, expression->operation.right);
        break;
    case EXPRESSION_CALL:
        node->text = expression->call.callee.name->text;
        add_expressions(unit, node, NULL, expression->call.arguments);
        break;
    case EXPRESSION_INDEX: add_expression(unit, node, NULL, expression->selection.index); break;
    case EXPRESSION_FIELD: node->text = expression->selection.field.name->text; break;
    case EXPRESSION_NEW_RECORD:
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_SET:
        node->text = expression->kind == EXPRESSION_SET
                         ? NULL
                         : expression->constructor.type_name.name->text;
        for (int i = 0; i < expression->constructor.items.count; i++)
            add_item(unit, node, expression->constructor.items.items[i]);
        break;
    case EXPRESSION_FORMAT:
        add_expression(unit, node, NULL, expression->format.value);
        add_expression(unit, node, "width", expression->format.width);
        add_expression(unit, node, "decimals", expression->format.decimals);
        break;
    case EXPRESSION_INVALID:
    case EXPRESSION_NIL:
    case EXPRESSION_RESULT:
    case EXPRESSION_DEREFERENCE: break;
    }
}

void add_expression(Unit *unit, Node *parent, const char *role, const Expression *expression) {
    Node *node = expression == NULL ? NULL : add_node(unit, parent, role, NULL, NO_SPAN);
    for (; expression != NULL; expression = chained_operand(expression)) {
        Node *first =
            chained_operand(expression) == NULL ? NULL : add_node(unit, node, NULL, NULL, NO_SPAN);
        node->kind = kinds[expression->kind];
        node->span = expression->span;
        node->type = type_text(unit, expression->type);
        add_parts(unit, node, expression);
        node = first;
    }
}

void add_expressions(Unit *unit, Node *parent, const char *role, Expressions expressions) {
    for (int i = 0; i < expressions.count; i++)
        add_expression(unit, parent, role, expressions.items[i]);
}
