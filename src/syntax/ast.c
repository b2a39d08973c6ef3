#include "syntax/ast.h"

Expression *chained_operand(const Expression *expression) {
    ExpressionKind kind = expression->kind;
    if (kind == EXPRESSION_BINARY)
        return expression->operation.left;
    if (kind == EXPRESSION_INDEX || kind == EXPRESSION_FIELD || kind == EXPRESSION_DEREFERENCE)
        return expression->selection.base;
    return NULL;
}

void push_chain(Arena *arena, Expressions *stack, Expression *expression) {
    for (; expression != NULL; expression = chained_operand(expression))
        APPEND(arena, *stack, expression);
}

bool is_comparison(Operator code) {
    return code >= OPERATOR_EQUAL;
}
