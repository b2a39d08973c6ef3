#include "ir/evaluate.h"

// No type includes this number, so it can stand for a result that is not known.
static const int64_t UNKNOWN = INT64_MIN;

const IrValue *known_ordinal(const IrValue *value) {
    if (value->kind == VALUE_VARIABLE && value->variable->constant != NULL)
        value = value->variable->constant;
    return value->kind == VALUE_ORDINAL ? value : NULL;
}

// What the runtime's macros give: the low 32 bits, read as a signed number.
static int64_t wrapped(int64_t exact) {
    int64_t low = (uint32_t)exact;
    return low > INT32_MAX ? low - UINT32_MAX - 1 : low;
}

static int64_t operation_result(Operator code, int64_t left, int64_t right) {
    switch (code) {
    case OPERATOR_NEGATE: return -left;
    case OPERATOR_NOT: return !left;
    case OPERATOR_ADD: return left + right;
    case OPERATOR_SUBTRACT: return left - right;
    case OPERATOR_MULTIPLY: return left * right;
    case OPERATOR_DIVIDE: return right == 0 ? UNKNOWN : left / right;
    case OPERATOR_REMAINDER: return right == 0 ? UNKNOWN : left % right;
    case OPERATOR_AND: return left && right;
    case OPERATOR_OR: return left || right;
    case OPERATOR_EQUAL: return left == right;
    case OPERATOR_NOT_EQUAL: return left != right;
    case OPERATOR_LESS: return left < right;
    case OPERATOR_LESS_EQUAL: return left <= right;
    case OPERATOR_GREATER: return left > right;
    case OPERATOR_GREATER_EQUAL: return left >= right;
    default: return UNKNOWN;
    }
}

// The checked routines give the exact result. If that is no integer, `evaluate` refuses it.
static int64_t routine_result(Routine routine, int64_t left, int64_t right) {
    switch (routine) {
    case ROUTINE_NEGATE: return wrapped(-left);
    case ROUTINE_ADD: return wrapped(left + right);
    case ROUTINE_SUBTRACT: return wrapped(left - right);
    case ROUTINE_MULTIPLY: return wrapped(left * right);
    case ROUTINE_CHECKED_NEGATE: return -left;
    case ROUTINE_CHECKED_ADD: return left + right;
    case ROUTINE_CHECKED_SUBTRACT: return left - right;
    case ROUTINE_CHECKED_MULTIPLY: return left * right;
    case ROUTINE_QUOTIENT:
    case ROUTINE_CHECKED_QUOTIENT: return operation_result(OPERATOR_DIVIDE, left, right);
    case ROUTINE_REMAINDER: return operation_result(OPERATOR_REMAINDER, left, right);
    default: return UNKNOWN;
    }
}

enum { MOST_NUMBERS = 3 };

// Fails unless each operand is a known ordinal, or the position that an error would name.
static bool read_operands(const IrValue *value, int64_t numbers[MOST_NUMBERS]) {
    for (int i = 0; i < value->count; i++) {
        const IrValue *known = known_ordinal(value->operands[i]);
        if (known != NULL && i < MOST_NUMBERS)
            numbers[i] = known->ordinal;
        else if (value->operands[i]->kind != VALUE_POSITION)
            return false;
    }
    return true;
}

IrValue *evaluate(Program *program, const IrValue *value) {
    int64_t numbers[MOST_NUMBERS] = {0};
    if (!read_operands(value, numbers) || !is_ordinal(value->type))
        return NULL;
    int64_t result = UNKNOWN;
    if (value->kind == VALUE_OPERATION)
        result = operation_result(value->code, numbers[0], numbers[1]);
    else if (value->kind == VALUE_ROUTINE)
        result = routine_result(value->routine, numbers[0], numbers[1]);
    else if (value->kind == VALUE_CONVERSION)
        result = numbers[0];
    return covers(value->type, result, result)
               ? ordinal_value(program, value->type->base, (int32_t)result)
               : NULL;
}

bool is_sure_to_pass(const IrValue *check) {
    int64_t numbers[MOST_NUMBERS] = {0};
    if (!read_operands(check, numbers))
        return false;
    if (check->routine == ROUTINE_CHECK_BOUNDS || check->routine == ROUTINE_CHECK_RANGE)
        return numbers[1] <= numbers[0] && numbers[0] <= numbers[2];
    return check->routine == ROUTINE_CHECK_DIVISOR && numbers[0] != 0;
}
