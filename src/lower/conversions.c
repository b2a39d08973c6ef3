// The conversions that the checker allows without being asked.
#include "lower/lowerer.h"

static IrValue *to_number(Lowerer *lowerer, IrValue *value, const Type *type) {
    Program *program = lowerer->program;
    if (value->type->kind == TYPE_BOOLEAN)
        value =
            value->kind == VALUE_ORDINAL
                ? integer_value(program, -value->ordinal)
                : operation_value(program, lowerer->integer, NULL, OPERATOR_NEGATE,
                                  unary_value(program, VALUE_CONVERSION, lowerer->integer, value));
    if (value->type->kind == type->kind)
        return value;
    if (value->kind == VALUE_ORDINAL)
        return lower_constant(lowerer,
                              (Constant){.type = type,
                                         .real = type->is_single ? (double)(float)value->ordinal
                                                                 : (double)value->ordinal});
    return routine_value(program, type->is_single ? ROUTINE_TO_FLOAT : ROUTINE_TO_DOUBLE, type,
                         OPERANDS(value));
}

static IrValue *narrow(Lowerer *lowerer, IrValue *value, const Type *range, Span span,
                       Span receiver) {
    if (covers(range, value->type->low, value->type->high) ||
        (value->kind == VALUE_ORDINAL && covers(range, value->ordinal, value->ordinal)))
        return value;
    value = save_if_large(lowerer, value);
    call_runtime(lowerer, ROUTINE_CHECK_RANGE, NULL,
                 OPERANDS(value, integer_value(lowerer->program, range->low),
                          integer_value(lowerer->program, range->high),
                          position_naming(lowerer, span, receiver)));
    return value;
}

IrValue *convert_for(Lowerer *lowerer, IrValue *value, const Type *type, Span span, Span receiver) {
    if (value->type == type)
        return value;
    if (value->kind == VALUE_NIL)
        return type_value(lowerer->program, VALUE_NIL, type);
    if (type->kind == TYPE_BOOLEAN && is_number(value->type))
        return comparison_value(lowerer->program, value, OPERATOR_NOT_EQUAL,
                                zero_value(lowerer, value->type->base));
    if (is_number(type))
        value = to_number(lowerer, value, type);
    if (type->kind == TYPE_SET)
        return convert_set(lowerer, value, type, position_naming(lowerer, span, receiver));
    return is_ordinal(type) ? narrow(lowerer, value, type, span, receiver) : value;
}

IrValue *convert(Lowerer *lowerer, IrValue *value, const Type *type, Span span) {
    return convert_for(lowerer, value, type, span, (Span){0});
}

void lower_text(Lowerer *lowerer, Expression *expression, bool must_save, IrValue **text,
                IrValue **length) {
    Constant literal;
    if (constant_value(expression, &literal)) {
        *text = text_value(lowerer->program, literal.string->text);
        *length = integer_value(lowerer->program, literal.string->length);
        return;
    }
    IrValue *array = lower_expression(lowerer, expression);
    *text = address_of(lowerer, must_save ? save_across_calls(lowerer, array) : array);
    *length = integer_value(lowerer->program, array->type->high);
}

IrValue *lower_as(Lowerer *lowerer, Expression *expression, const Type *type) {
    return lower_for(lowerer, expression, type, (Span){0});
}

IrValue *lower_for(Lowerer *lowerer, Expression *expression, const Type *type, Span receiver) {
    if (type->kind != TYPE_ARRAY || expression->type->kind == TYPE_ARRAY)
        return convert_for(lowerer, lower_expression(lowerer, expression), type, expression->span,
                           receiver);
    IrValue *text = NULL;
    IrValue *length = NULL;
    lower_text(lowerer, expression, false, &text, &length);
    IrValue *padded = new_temporary(lowerer, type);
    call_runtime(lowerer, ROUTINE_PAD_TEXT, NULL,
                 OPERANDS(address_of(lowerer, padded), integer_value(lowerer->program, type->high),
                          text, length));
    return padded;
}
