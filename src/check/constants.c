// Values that are known before the program runs, and the warnings that they allow.
#include "check/checker.h"

static bool signed_constant(const Expression *expression, Constant *constant) {
    Operator code = expression->operation.code;
    if (code == OPERATOR_NOT || !constant_value(expression->operation.right, constant) ||
        !is_number(constant->type))
        return false;
    if (code == OPERATOR_PLUS)
        return true;
    // Only the literal 2147483648 may be negated to this; otherwise it is an overflow to trap.
    if (constant->ordinal == INT32_MIN)
        return expression->operation.right->kind == EXPRESSION_INTEGER;
    constant->ordinal = -constant->ordinal;
    constant->real = -constant->real;
    return true;
}

bool constant_value(const Expression *expression, Constant *constant) {
    ExpressionKind kind = expression->kind;
    *constant = (Constant){.type = expression->type};
    if (expression->type->kind == TYPE_INVALID)
        return false;
    if (kind == EXPRESSION_UNARY)
        return signed_constant(expression, constant);
    if (kind == EXPRESSION_NAME) {
        *constant = expression->name.symbol->constant;
        return expression->name.symbol->kind == SYMBOL_CONSTANT;
    }
    if (kind == EXPRESSION_INTEGER)
        constant->ordinal =
            expression->integer > INT32_MAX ? INT32_MIN : (int32_t)expression->integer;
    if (kind == EXPRESSION_BOOLEAN)
        constant->ordinal = expression->boolean;
    if (kind == EXPRESSION_REAL)
        constant->real = expression->real;
    if (kind == EXPRESSION_STRING) {
        constant->string = expression->string;
        constant->ordinal = (unsigned char)expression->string->text[0];
    }
    return kind == EXPRESSION_INTEGER || kind == EXPRESSION_BOOLEAN || kind == EXPRESSION_REAL ||
           kind == EXPRESSION_STRING || kind == EXPRESSION_NIL;
}

Constant check_constant(Checker *checker, Expression *expression) {
    Expression *core = expression;
    while (core->kind == EXPRESSION_UNARY)
        core = core->operation.right;
    Constant constant = {.type = checker->invalid};
    bool is_name = core->kind == EXPRESSION_NAME;
    const Symbol *symbol =
        is_name ? resolve(checker, core->name.identifier, SYMBOL_CONSTANT) : NULL;
    // Other kinds of symbol may not have been resolved yet.
    if (is_name && (symbol == NULL || symbol->kind != SYMBOL_CONSTANT)) {
        if (symbol != NULL)
            report_misuse(checker, core->name.identifier, symbol, "a constant");
        expression->type = checker->invalid;
    } else if (check_expression(checker, expression)->kind != TYPE_INVALID &&
               !constant_value(expression, &constant)) {
        report_error(checker->unit, expression->span, "this must be a constant");
        constant.type = checker->invalid;
    }
    return constant;
}

void check_labels(Checker *checker, Expressions labels, const Type *type, const void *owner) {
    for (int i = 0; i < labels.count; i++) {
        Expression *label = labels.items[i];
        Constant value = check_constant(checker, label);
        if (value.type->kind == TYPE_INVALID || type->kind == TYPE_INVALID)
            continue;
        const Expression *earlier = table_get(&checker->seen, owner, value.ordinal);
        if (value.type->base != type->base) {
            report_mismatch(checker, label, type, "a case label");
        } else if (earlier != NULL) {
            Diagnostic *error =
                report_error(checker->unit, label->span, "there is already a case for %s",
                             quote(checker->unit, label->span));
            add_note(checker->unit, error, earlier->span, "the earlier one is here");
        } else {
            table_put(checker->arena, &checker->seen, owner, value.ordinal, label);
        }
    }
}

void warn_if_outside(Checker *checker, const Expression *expression, const Type *range,
                     const char *what) {
    Constant constant;
    if (is_ordinal(range) && expression->type->base == range->base && range != range->base &&
        constant_value(expression, &constant) && !covers(range, constant.ordinal, constant.ordinal))
        report_warning(checker->unit, expression->span, "%s %s is outside %s", what,
                       quote(checker->unit, expression->span), quote(checker->unit, range->span));
}

// The length of the array in a variable that is never assigned after its declaration, or -1.
static int64_t fixed_length(const Expression *array) {
    const Symbol *symbol = array->kind == EXPRESSION_NAME ? array->name.symbol : NULL;
    if (symbol == NULL || symbol->is_assigned || symbol->is_parameter ||
        symbol->declaration->value->kind != EXPRESSION_NEW_ARRAY)
        return -1;
    Items items = symbol->declaration->value->constructor.items;
    int64_t length = 0;
    for (int i = 0; i < items.count; i++) {
        Constant count = {.ordinal = 1};
        if (items.items[i]->count != NULL && !constant_value(items.items[i]->count, &count))
            return -1;
        length += count.ordinal > 0 ? count.ordinal : 0;
    }
    return length;
}

void warn_of_constant_indices(Checker *checker) {
    Table lengths = {0};
    for (int i = 0; checker->unit->error_count == 0 && i < checker->constant_indices.count; i++) {
        const Expression *array = checker->constant_indices.items[i]->selection.base;
        const Expression *index = checker->constant_indices.items[i]->selection.index;
        const void *owner = array->kind == EXPRESSION_NAME ? array->name.symbol : NULL;
        int64_t *length = table_get(&lengths, owner, 0);
        if (length == NULL) {
            length = NEW(checker->arena, int64_t);
            *length = fixed_length(array);
            table_put(checker->arena, &lengths, owner, 0, length);
        }
        Constant constant;
        constant_value(index, &constant);
        if (constant.ordinal < 0)
            report_warning(checker->unit, index->span,
                           "index %d is outside every array: indices start at 0",
                           (int)constant.ordinal);
        else if (*length >= 0 && constant.ordinal >= *length)
            report_warning(checker->unit, index->span, "index %d is outside 0..%d",
                           (int)constant.ordinal, (int)(*length - 1));
    }
}
