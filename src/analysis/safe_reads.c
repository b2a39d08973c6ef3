#include "analysis/safe_reads.h"

#include "analysis/induction.h"

IrValue *in_range_value(Program *program, IrValue *value, IrValue *low, IrValue *high) {
    return routine_value(program, ROUTINE_IN_RANGE, program->checked->basic[TYPE_BOOLEAN],
                         OPERANDS(value, low, high));
}

static IrValue *index_condition(Program *program, IrValue *array, IrValue *index) {
    const Type *type = array->type, *integer = program->checked->basic[TYPE_INTEGER];
    if (type->kind == TYPE_HEAP_ARRAY) {
        IrValue *length = unary_value(program, VALUE_LENGTH, integer, array);
        IrValue *one = integer_value(program, 1);
        return in_range_value(program, index, integer_value(program, 0),
                              operation_value(program, integer, length, OPERATOR_SUBTRACT, one));
    }
    bool is_inside = index->kind == VALUE_ORDINAL
                         ? covers(type, index->ordinal, index->ordinal)
                         : covers(type, index->type->low, index->type->high);
    return is_inside ? NULL
                     : in_range_value(program, index, integer_value(program, type->low),
                                      integer_value(program, type->high));
}

IrValue *condition_for_reading(Program *program, const IrValue *value) {
    if (value->count == 0)
        return NULL;
    IrValue *first = value->operands[0], *last = value->operands[value->count - 1];
    if (value->kind == VALUE_ELEMENT)
        return index_condition(program, first, last);
    if (value->kind == VALUE_FIELD && first->type->kind == TYPE_HEAP_RECORD)
        return comparison_value(program, first, OPERATOR_NOT_EQUAL,
                                type_value(program, VALUE_NIL, first->type));
    if (value->kind == VALUE_TARGET)
        return routine_value(program, ROUTINE_IS_LIVE, program->checked->basic[TYPE_BOOLEAN],
                             OPERANDS(first));
    bool divides = is_routine(value, ROUTINE_QUOTIENT) || is_routine(value, ROUTINE_REMAINDER);
    if (!divides || (last->kind == VALUE_ORDINAL && last->ordinal != 0))
        return NULL;
    return comparison_value(program, last, OPERATOR_NOT_EQUAL, integer_value(program, 0));
}

// Whether the condition is the test, or one of the operands of a test that is a chain of &&.
static bool implies(const IrValue *test, const IrValue *condition) {
    for (; test != NULL && is_conjunction(test); test = test->operands[0])
        if (same_value(test->operands[1], condition))
            return true;
    return test != NULL && same_value(test, condition);
}

bool is_safe_after(Program *program, const IrValue *test, const IrValue *value) {
    for (int i = 0; i < value->count; i++)
        if (!is_safe_after(program, test, value->operands[i]))
            return false;
    const IrValue *condition = condition_for_reading(program, value);
    return condition == NULL || implies(test, condition);
}
