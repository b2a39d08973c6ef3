#include "lower/lowerer.h"

// Beyond this, a chain of && or || is cut by a temporary.
enum { HEAVIEST_CONDITION = 48 };

static IrValue *pure(Lowerer *lowerer, Routine routine, const Type *type, IrValue *left,
                     IrValue *right) {
    return routine_value(lowerer->program, routine, type, OPERANDS(left, right));
}

IrValue *lower_unary(Lowerer *lowerer, Expression *expression) {
    const Type *type = expression->type;
    Operator code = expression->operation.code;
    IrValue *operand = lower_as(lowerer, expression->operation.right, type);
    if (code == OPERATOR_PLUS)
        return operand;
    if (type->kind != TYPE_INTEGER)
        return operation_value(lowerer->program, type, NULL, code, operand);
    if (lowerer->settings->trap_overflow)
        return call_runtime(lowerer, ROUTINE_CHECKED_NEGATE, type,
                            OPERANDS(operand, position_of(lowerer, expression->operation.span)));
    return routine_value(lowerer->program, ROUTINE_NEGATE, type, OPERANDS(operand));
}

static bool reads_nothing(const IrValue *value) {
    for (int i = 0; i < value->count; i++)
        if (!reads_nothing(value->operands[i]))
            return false;
    return value->kind != VALUE_VARIABLE;
}

// A NaN may be given any of these, since it is no zero either.
typedef enum { ANY_SIGN, NOT_NEGATIVE, POSITIVE } Sign;

static Sign sign_of(const IrValue *real) {
    if (real->kind == VALUE_REAL)
        return real->real > 0 ? POSITIVE : ANY_SIGN;
    if (is_routine(real, ROUTINE_ABS_REAL) || is_routine(real, ROUTINE_EXP))
        return NOT_NEGATIVE;
    if (real->kind != VALUE_OPERATION ||
        (real->code != OPERATOR_ADD && real->code != OPERATOR_MULTIPLY))
        return ANY_SIGN;
    if (real->code == OPERATOR_MULTIPLY && same_value(real->operands[0], real->operands[1]))
        return NOT_NEGATIVE;
    Sign left = sign_of(real->operands[0]), right = sign_of(real->operands[1]);
    if (left == ANY_SIGN || right == ANY_SIGN)
        return ANY_SIGN;
    // A product of positive numbers can round to zero.
    return real->code == OPERATOR_ADD && (left == POSITIVE || right == POSITIVE) ? POSITIVE
                                                                                 : NOT_NEGATIVE;
}

static bool is_division(Operator code) {
    return code == OPERATOR_DIVIDE || code == OPERATOR_DIVIDE_ALIKE || code == OPERATOR_QUOTIENT ||
           code == OPERATOR_REMAINDER;
}

static bool is_safe_divisor(const IrValue *divisor) {
    if (divisor->type->kind != TYPE_REAL)
        return divisor->kind == VALUE_ORDINAL && divisor->ordinal != 0 && divisor->ordinal != -1;
    return divisor->kind == VALUE_REAL ? divisor->real != 0 : sign_of(divisor) == POSITIVE;
}

static IrValue *divide(Lowerer *lowerer, IrValue *left, Operator code, Span span, IrValue *right,
                       Span divisor) {
    const Type *type = left->type->base;
    bool is_safe = is_safe_divisor(right);
    if (!is_safe) {
        // MSVC refuses to divide by a constant expression that comes to zero.
        right = type->kind == TYPE_REAL && reads_nothing(right) ? in_temporary(lowerer, right)
                                                                : save_if_large(lowerer, right);
        // In a listing, one instruction is both the operator and its operands.
        divisor = divisor.start == span.start ? (Span){0} : divisor;
        call_runtime(lowerer, ROUTINE_CHECK_DIVISOR, NULL,
                     OPERANDS(right, position_naming(lowerer, span, divisor)));
    }
    if (is_safe || type->kind == TYPE_REAL)
        return operation_value(lowerer->program, type, left,
                               code == OPERATOR_REMAINDER ? code : OPERATOR_DIVIDE, right);
    if (code == OPERATOR_REMAINDER)
        return pure(lowerer, ROUTINE_REMAINDER, type, left, right);
    if (lowerer->settings->trap_overflow)
        return call_runtime(lowerer, ROUTINE_CHECKED_QUOTIENT, type,
                            OPERANDS(left, right, position_of(lowerer, span)));
    return pure(lowerer, ROUTINE_QUOTIENT, type, left, right);
}

IrValue *arithmetic(Lowerer *lowerer, IrValue *left, Operator code, Span span, IrValue *right) {
    const Type *type = left->type->base;
    if (code == OPERATOR_POWER && type->kind == TYPE_REAL)
        return unary_value(lowerer->program, VALUE_CONVERSION, type,
                           pure(lowerer, ROUTINE_POWER_REAL, type, left, right));
    if (code == OPERATOR_POWER)
        return call_runtime(lowerer, ROUTINE_POWER, type,
                            OPERANDS(left, right,
                                     ordinal_value(lowerer->program, lowerer->boolean,
                                                   lowerer->settings->trap_overflow),
                                     position_of(lowerer, span)));
    if (is_division(code))
        return divide(lowerer, left, code, span, right, (Span){0});
    if (type->kind == TYPE_REAL)
        return operation_value(lowerer->program, type, left, code, right);
    static const struct {
        Routine wrapping, checked;
    } routines[] = {
        [OPERATOR_ADD] = {ROUTINE_ADD, ROUTINE_CHECKED_ADD},
        [OPERATOR_SUBTRACT] = {ROUTINE_SUBTRACT, ROUTINE_CHECKED_SUBTRACT},
        [OPERATOR_MULTIPLY] = {ROUTINE_MULTIPLY, ROUTINE_CHECKED_MULTIPLY},
    };
    if (lowerer->settings->trap_overflow)
        return call_runtime(lowerer, routines[code].checked, type,
                            OPERANDS(left, right, position_of(lowerer, span)));
    return pure(lowerer, routines[code].wrapping, type, left, right);
}

static IrValue *lower_short_circuit(Lowerer *lowerer, const Expression *expression, IrValue *left) {
    Steps outer = begin_steps(lowerer);
    IrValue *plain = lower_expression(lowerer, expression->operation.right);
    IrValue *right = end_sequence(lowerer, outer, plain);
    IrValue *whole_left = left;
    if (lowerer->steps.count > 0 && LAST(lowerer->steps)->value != NULL &&
        LAST(lowerer->steps)->value->weight < HEAVIEST_CONDITION)
        whole_left = undo_temporary(lowerer, left);
    IrValue *value = join_tests(lowerer, whole_left, expression->operation.code, right);
    // With a call or a sequence in it, it is no longer pure, so it must happen here and now.
    return whole_left == left && right == plain ? value : in_temporary(lowerer, value);
}

static IrValue *compare_with_zero(Lowerer *lowerer, IrValue *difference, Operator code) {
    return comparison_value(lowerer->program, difference, code, integer_value(lowerer->program, 0));
}

static IrValue *compare_text(Lowerer *lowerer, const Expression *expression, IrValue *left) {
    Expression *right = expression->operation.right;
    IrValue *operands[4];
    if (is_constant(left)) {
        lower_text(lowerer, expression->operation.left, false, &operands[0], &operands[1]);
    } else {
        operands[0] =
            address_of(lowerer, right->has_call ? save_across_calls(lowerer, left) : left);
        operands[1] = integer_value(lowerer->program, left->type->high);
    }
    lower_text(lowerer, right, false, &operands[2], &operands[3]);
    return compare_with_zero(
        lowerer,
        routine_value(lowerer->program, ROUTINE_COMPARE_TEXT, lowerer->integer, 4, operands),
        expression->operation.code);
}

static IrValue *compare(Lowerer *lowerer, IrValue *left, Operator code, IrValue *right) {
    if (left->type->kind == TYPE_STRING)
        return compare_with_zero(
            lowerer, pure(lowerer, ROUTINE_COMPARE_STRINGS, lowerer->integer, left, right), code);
    return comparison_value(lowerer->program, left, code, right);
}

IrValue *lower_binary(Lowerer *lowerer, Expression *expression, IrValue *left) {
    const Type *type = expression->operation.operand_type;
    Operator code = expression->operation.code;
    if (code == OPERATOR_AND || code == OPERATOR_OR)
        return lower_short_circuit(lowerer, expression, left);
    if (type->kind == TYPE_ARRAY ||
        (type->kind == TYPE_STRING && lowerer->rules->has_character_arrays))
        return compare_text(lowerer, expression, left);
    if (type->kind == TYPE_SET)
        return lower_set_operation(lowerer, expression, left);

    left = convert(lowerer, left, type, expression->span);
    if (expression->operation.right->has_call)
        left = save_across_calls(lowerer, left);
    IrValue *right = lower_as(lowerer, expression->operation.right, type);

    if (is_comparison(code))
        return compare(lowerer, left, code, right);
    // Whatever the right side does has been done, so C may now skip it.
    if (code == OPERATOR_AND_BOTH || code == OPERATOR_OR_BOTH)
        return join_tests(lowerer, left, code == OPERATOR_AND_BOTH ? OPERATOR_AND : OPERATOR_OR,
                          right);
    if (is_division(code) && !is_constant(right))
        return divide(lowerer, left, code, expression->operation.span, right,
                      expression->operation.right->span);
    return arithmetic(lowerer, left, code, expression->operation.span, right);
}
