#include "analysis/induction.h"

static bool is_counter(const IrValue *counter, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable == counter->variable;
}

static IrValue *widened(Program *program, IrValue *value) {
    return routine_value(program, ROUTINE_TO_INT64, value->type->base, OPERANDS(value));
}

// The stride, if `advance` is `counter := counter + stride` or subtracts a positive constant;
// otherwise NULL.
static IrValue *stride_of(Program *program, const Step *advance, const IrValue *counter) {
    if (advance->kind != STEP_ASSIGN || !is_counter(counter, advance->place))
        return NULL;
    IrValue *sum = advance->value;
    if (sum->count != 2 || !is_counter(counter, sum->operands[0]))
        return NULL;
    IrValue *stride = sum->operands[1];
    if (is_routine(sum, ROUTINE_ADD) || (sum->kind == VALUE_OPERATION && sum->code == OPERATOR_ADD))
        return stride;
    return is_routine(sum, ROUTINE_SUBTRACT) && stride->kind == VALUE_ORDINAL && stride->ordinal > 0
               ? integer_value(program, -stride->ordinal)
               : NULL;
}

// A test that the counter cannot overflow: the stride goes towards the limit, and one more stride
// beyond the limit still fits in 32 bits. NULL if constants already show that.
static IrValue *no_overflow_test(Program *program, IrValue *limit, IrValue *stride, bool goes_up) {
    if (stride->kind != VALUE_ORDINAL) {
        IrValue *room =
            operation_value(program, stride->type->base, integer_value(program, INT32_MAX),
                            OPERATOR_SUBTRACT, stride);
        return comparison_value(
            program, comparison_value(program, stride, OPERATOR_GREATER, integer_value(program, 0)),
            OPERATOR_AND, comparison_value(program, limit, OPERATOR_LESS_EQUAL, room));
    }
    int32_t last_safe = goes_up ? INT32_MAX - stride->ordinal : INT32_MIN - stride->ordinal;
    if (limit->kind == VALUE_ORDINAL &&
        (goes_up ? limit->ordinal <= last_safe : limit->ordinal >= last_safe))
        return NULL;
    return comparison_value(program, limit, goes_up ? OPERATOR_LESS_EQUAL : OPERATOR_GREATER_EQUAL,
                            integer_value(program, last_safe));
}

bool is_conjunction(const IrValue *test) {
    return test->kind == VALUE_OPERATION && test->code == OPERATOR_AND;
}

// The leftmost operand of a chain of &&. The other operands can only end the loop sooner.
static const IrValue *first_test(const IrValue *condition) {
    while (condition != NULL && is_conjunction(condition))
        condition = condition->operands[0];
    return condition;
}

static bool is_upper_bound(Operator code) {
    return code == OPERATOR_LESS || code == OPERATOR_LESS_EQUAL;
}

static bool is_lower_bound(Operator code) {
    return code == OPERATOR_GREATER || code == OPERATOR_GREATER_EQUAL;
}

bool find_induction_variable(Program *program, Step *loop, InductionVariable *induction) {
    const IrValue *test = first_test(loop->value);
    Steps body = loop->loop->body;
    const Step *advance = loop->loop->advance != NULL || body.count == 0 ? loop->loop->advance
                                                                         : body.items[--body.count];
    if (test == NULL || advance == NULL || loop->loop->tests_last ||
        test->kind != VALUE_OPERATION ||
        !(is_upper_bound(test->code) || is_lower_bound(test->code)) ||
        test->operands[0]->kind != VALUE_VARIABLE || test->operands[0]->type->kind != TYPE_INTEGER)
        return false;
    IrValue *counter = test->operands[0];
    IrValue *limit = test->operands[1];
    IrValue *stride = stride_of(program, advance, counter);
    bool goes_up = is_upper_bound(test->code);
    if (stride == NULL ||
        (stride->kind == VALUE_ORDINAL ? stride->ordinal == 0 || (stride->ordinal > 0) != goes_up
                                       : !goes_up))
        return false;

    *induction =
        (InductionVariable){.counter = counter, .next = advance->value, .writes = writes_of(body)};
    add_writes_within(&induction->writes, loop->value);
    bool is_left_alone = is_invariant(counter, &induction->writes);
    add_step_writes(&induction->writes, advance);
    // The stride must be a constant or a variable. One that reads a field or an element might need
    // a check that has not been made before the loop.
    if (!is_left_alone || !is_invariant(limit, &induction->writes) || stride->count > 0 ||
        !is_invariant(stride, &induction->writes))
        return false;
    bool is_strict = test->code == OPERATOR_LESS || test->code == OPERATOR_GREATER;
    induction->last = !is_strict
                          ? limit
                          : operation_value(program, counter->type->base, widened(program, limit),
                                            goes_up ? OPERATOR_SUBTRACT : OPERATOR_ADD,
                                            integer_value(program, 1));
    induction->no_overflow = no_overflow_test(program, limit, stride, goes_up);
    return true;
}

bool find_induction_after_steps(Program *program, const Step *loop, InductionVariable *induction) {
    Step plain = *loop;
    if (plain.value != NULL && plain.value->kind == VALUE_SEQUENCE)
        plain.value = plain.value->operands[0];
    return find_induction_variable(program, &plain, induction);
}

// Which operand of a sum, difference or product varies in the loop; -1 if both do.
static int varying_operand(const InductionVariable *induction, const IrValue *value) {
    return is_invariant(value->operands[1], &induction->writes)   ? 0
           : is_invariant(value->operands[0], &induction->writes) ? 1
                                                                  : -1;
}

bool is_affine(const InductionVariable *induction, const IrValue *index) {
    bool is_product = is_routine(index, ROUTINE_MULTIPLY);
    if (!is_product && !is_routine(index, ROUTINE_ADD) && !is_routine(index, ROUTINE_SUBTRACT))
        return is_counter(induction->counter, index);
    int side = varying_operand(induction, index);
    return side >= 0 && (is_product ? is_counter(induction->counter, index->operands[side])
                                    : is_affine(induction, index->operands[side]));
}

static Operator operator_of(const IrValue *value) {
    return is_routine(value, ROUTINE_ADD)        ? OPERATOR_ADD
           : is_routine(value, ROUTINE_SUBTRACT) ? OPERATOR_SUBTRACT
                                                 : OPERATOR_MULTIPLY;
}

IrValue *evaluate_at(Program *program, const InductionVariable *induction, IrValue *index,
                     IrValue *counter) {
    if (index->kind == VALUE_VARIABLE)
        return counter;
    int side = varying_operand(induction, index);
    IrValue *operands[] = {index->operands[0], index->operands[1]};
    operands[side] = evaluate_at(program, induction, operands[side], counter);
    if (index->operands[side]->kind == VALUE_VARIABLE)
        operands[side] = widened(program, operands[side]);
    return operation_value(program, index->type, operands[0], operator_of(index), operands[1]);
}
