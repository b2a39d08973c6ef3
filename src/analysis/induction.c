#include "analysis/induction.h"

static bool is_counter(const IrValue *counter, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable == counter->variable;
}

static IrValue *widened(Program *program, IrValue *value) {
    return routine_value(program, ROUTINE_TO_INT64, value->type->base, OPERANDS(value));
}

// The step of `counter := counter + step`, or NULL.
static IrValue *step_of(Program *program, const Step *advance, const IrValue *counter) {
    if (advance->kind != STEP_ASSIGN || !is_counter(counter, advance->place))
        return NULL;
    IrValue *sum = advance->value;
    if (sum->count != 2 || !is_counter(counter, sum->operands[0]))
        return NULL;
    IrValue *step = sum->operands[1];
    if (is_routine(sum, ROUTINE_ADD) || (sum->kind == VALUE_OPERATION && sum->code == OPERATOR_ADD))
        return step;
    return is_routine(sum, ROUTINE_SUBTRACT) && step->kind == VALUE_ORDINAL && step->ordinal > 0
               ? integer_value(program, -step->ordinal)
               : NULL;
}

// The step must go towards the limit, and leave room for one more beyond it.
static IrValue *wrap_freedom(Program *program, IrValue *limit, IrValue *step, bool goes_up) {
    if (step->kind != VALUE_ORDINAL) {
        IrValue *room = operation_value(program, step->type->base,
                                        integer_value(program, INT32_MAX), OPERATOR_SUBTRACT, step);
        return comparison_value(
            program, comparison_value(program, step, OPERATOR_GREATER, integer_value(program, 0)),
            OPERATOR_AND, comparison_value(program, limit, OPERATOR_LESS_EQUAL, room));
    }
    int32_t last_safe = goes_up ? INT32_MAX - step->ordinal : INT32_MIN - step->ordinal;
    if (limit->kind == VALUE_ORDINAL &&
        (goes_up ? limit->ordinal <= last_safe : limit->ordinal >= last_safe))
        return NULL;
    return comparison_value(program, limit, goes_up ? OPERATOR_LESS_EQUAL : OPERATOR_GREATER_EQUAL,
                            integer_value(program, last_safe));
}

bool is_conjunction(const IrValue *test) {
    return test->kind == VALUE_OPERATION && test->code == OPERATOR_AND;
}

// What follows the first test can only end the loop sooner.
static const IrValue *first_test(const IrValue *condition) {
    while (condition != NULL && is_conjunction(condition))
        condition = condition->operands[0];
    return condition;
}

bool recognise_counted(Program *program, Step *loop, Counted *counted) {
    const IrValue *test = first_test(loop->value);
    Steps body = loop->loop->body;
    const Step *advance = loop->loop->advance != NULL || body.count == 0 ? loop->loop->advance
                                                                         : body.items[--body.count];
    if (test == NULL || advance == NULL || loop->loop->tests_last ||
        test->kind != VALUE_OPERATION || test->code < OPERATOR_LESS ||
        test->operands[0]->kind != VALUE_VARIABLE || test->operands[0]->type->kind != TYPE_INTEGER)
        return false;
    IrValue *counter = test->operands[0];
    IrValue *limit = test->operands[1];
    IrValue *step = step_of(program, advance, counter);
    bool goes_up = test->code <= OPERATOR_LESS_EQUAL;
    if (step == NULL ||
        (step->kind == VALUE_ORDINAL ? step->ordinal == 0 || (step->ordinal > 0) != goes_up
                                     : !goes_up))
        return false;

    *counted = (Counted){.counter = counter, .next = advance->value, .writes = writes_of(body)};
    add_writes_within(&counted->writes, loop->value);
    bool is_left_alone = is_invariant(counter, &counted->writes);
    add_step_writes(&counted->writes, advance);
    // A step that reads memory might need a check that has not been made before the loop.
    if (!is_left_alone || !is_invariant(limit, &counted->writes) || step->count > 0 ||
        !is_invariant(step, &counted->writes))
        return false;
    bool is_strict = test->code == OPERATOR_LESS || test->code == OPERATOR_GREATER;
    counted->last = !is_strict
                        ? limit
                        : operation_value(program, counter->type->base, widened(program, limit),
                                          goes_up ? OPERATOR_SUBTRACT : OPERATOR_ADD,
                                          integer_value(program, 1));
    counted->cannot_wrap = wrap_freedom(program, limit, step, goes_up);
    return true;
}

bool recognise_counted_after_steps(Program *program, const Step *loop, Counted *counted) {
    Step plain = *loop;
    if (plain.value != NULL && plain.value->kind == VALUE_SEQUENCE)
        plain.value = plain.value->operands[0];
    return recognise_counted(program, &plain, counted);
}

// Which operand of a sum, difference or product is not invariant; -1 if both are not.
static int moving_side(const Counted *counted, const IrValue *value) {
    return is_invariant(value->operands[1], &counted->writes)   ? 0
           : is_invariant(value->operands[0], &counted->writes) ? 1
                                                                : -1;
}

bool follows_counter(const Counted *counted, const IrValue *index) {
    bool is_product = is_routine(index, ROUTINE_MULTIPLY);
    if (!is_product && !is_routine(index, ROUTINE_ADD) && !is_routine(index, ROUTINE_SUBTRACT))
        return is_counter(counted->counter, index);
    int side = moving_side(counted, index);
    return side >= 0 && (is_product ? is_counter(counted->counter, index->operands[side])
                                    : follows_counter(counted, index->operands[side]));
}

static Operator operator_of(const IrValue *value) {
    return (Operator)(OPERATOR_ADD + (int)value->routine - ROUTINE_ADD);
}

IrValue *exact_at(Program *program, const Counted *counted, IrValue *index, IrValue *counter) {
    if (index->kind == VALUE_VARIABLE)
        return counter;
    int side = moving_side(counted, index);
    IrValue *operands[] = {index->operands[0], index->operands[1]};
    operands[side] = exact_at(program, counted, operands[side], counter);
    if (index->operands[side]->kind == VALUE_VARIABLE)
        operands[side] = widened(program, operands[side]);
    return operation_value(program, index->type, operands[0], operator_of(index), operands[1]);
}

// The parts may overflow even though the whole does not, so only a single operation stays narrow.
IrValue *plain_index(Program *program, const Counted *counted, IrValue *index) {
    if (index->operands[moving_side(counted, index)]->kind == VALUE_VARIABLE)
        return operation_value(program, index->type, index->operands[0], operator_of(index),
                               index->operands[1]);
    return exact_at(program, counted, index, counted->counter);
}
