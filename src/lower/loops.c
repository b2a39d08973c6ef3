#include "lower/lowerer.h"

static void add_loop(Lowerer *lowerer, IrValue *condition, Loop loop) {
    Step *step = new_step(lowerer->program, STEP_LOOP, lowerer->span, condition);
    step->loop = NEW(lowerer->arena, Loop);
    *step->loop = loop;
    add_step(lowerer, step);
}

typedef struct {
    IrValue *counter, *first, *limit, *step;
    Operator test;
    Steps body;
    bool keeps_counter; // the body leaves it alone
} Count;

// When the next step would overflow; NULL if it never can.
static IrValue *overflow_condition(Lowerer *lowerer, const Count *count) {
    Program *program = lowerer->program;
    if (count->step->kind != VALUE_ORDINAL)
        return routine_value(program, ROUTINE_STEP_WRAPS, lowerer->boolean,
                             OPERANDS(count->counter, count->step));
    int32_t step = count->step->ordinal;
    int32_t last_safe = step > 0 ? INT32_MAX - step : INT32_MIN - step;
    const IrValue *limit = count->limit;
    int32_t furthest = limit->kind == VALUE_ORDINAL ? limit->ordinal
                       : step > 0                   ? limit->type->high
                                                    : limit->type->low;
    bool stops_first = step > 0 ? furthest <= last_safe
                                : count->test == OPERATOR_GREATER_EQUAL && furthest >= last_safe;
    if (step == 0 || (count->keeps_counter && stops_first))
        return NULL;
    return comparison_value(program, count->counter, step > 0 ? OPERATOR_GREATER : OPERATOR_LESS,
                            integer_value(program, last_safe));
}

static void add_counted_loop(Lowerer *lowerer, Count count) {
    Program *program = lowerer->program;
    IrValue *overflows = overflow_condition(lowerer, &count);
    if (overflows != NULL) {
        append_step(program, &count.body, break_if(program, lowerer->span, overflows));
        LAST(count.body)->is_overflow_exit = true;
    }
    IrValue *next =
        operation_value(program, lowerer->integer, count.counter, OPERATOR_ADD, count.step);
    add_loop(lowerer, comparison_value(program, count.counter, count.test, count.limit),
             (Loop){assignment_step(program, lowerer->span, count.counter, count.first),
                    assignment_step(program, lowerer->span, count.counter, next),
                    .body = count.body,
                    .is_bounded = count.keeps_counter && count.step->kind == VALUE_ORDINAL &&
                                  count.step->ordinal != 0});
}

static Count lower_count(Lowerer *lowerer, const Statement *statement) {
    const Range *range = statement->loop.range;
    Count count = {.counter = lower_place(lowerer, range->variable, BINDING)};
    const Variable *variable = count.counter->variable;
    bool goes_down = range->kind == FOR_EACH_DOWN;
    count.first = lower_expression(lowerer, range->first);
    if (range->limit->has_call || (range->step != NULL && range->step->has_call))
        count.first = save_across_calls(lowerer, count.first);
    if (range->kind != FOR_BY_STEP && variable->type != variable->type->base)
        count.first = save_always(lowerer, count.first);
    count.limit = save_always(lowerer, lower_expression(lowerer, range->limit));
    count.step = range->step == NULL ? integer_value(lowerer->program, goes_down ? -1 : 1)
                                     : save_always(lowerer, lower_expression(lowerer, range->step));
    count.test = goes_down ? OPERATOR_GREATER_EQUAL : OPERATOR_LESS_EQUAL;

    int assignments = variable->assignments;
    count.body = lower_block(lowerer, statement->loop.body);
    count.keeps_counter = variable->assignments == assignments && !variable->is_changed_by_calls;
    return count;
}

// Assigns `value` if it is in the variable's range, and failing that, `otherwise` if that is.
static void assign_if_possible(Lowerer *lowerer, IrValue *variable, IrValue *value,
                               IrValue *otherwise) {
    Program *program = lowerer->program;
    const Type *type = variable->type;
    bool is_known = value->kind == VALUE_ORDINAL;
    if (is_known ? covers(type, value->ordinal, value->ordinal)
                 : covers(type, value->type->low, value->type->high)) {
        assign(lowerer, variable, value);
        return;
    }
    Steps outer = begin_steps(lowerer);
    assign(lowerer, variable, value);
    Steps inside = begin_steps(lowerer);
    if (otherwise != NULL)
        assign_if_possible(lowerer, variable, otherwise, NULL);
    Steps outside = end_steps(lowerer, outer);
    IrValue *fits = routine_value(
        program, ROUTINE_IN_RANGE, lowerer->boolean,
        OPERANDS(value, integer_value(program, type->low), integer_value(program, type->high)));
    add_step(lowerer, if_step(program, lowerer->span, fits, inside, outside));
}

// C's loop leaves its counter one past the limit. That is harmless only in a plain integer that the
// body does not change. Any other variable is copied from a hidden counter in each iteration.
static void lower_for_each(Lowerer *lowerer, const Statement *statement) {
    Span span = statement->loop.range->variable->span;
    IrValue *hidden = new_temporary(lowerer, lowerer->integer);
    Count count = lower_count(lowerer, statement);
    IrValue *variable = count.counter;
    const Type *type = variable->type;
    if (type != lowerer->integer || !count.keeps_counter) {
        Steps outer = begin_steps(lowerer);
        IrValue *next = type->kind == TYPE_INTEGER
                            ? hidden
                            : unary_value(lowerer->program, VALUE_CONVERSION, type->base, hidden);
        check_guards(lowerer, variable->variable, WRITING, span);
        assign(lowerer, variable, convert_for(lowerer, next, type, span, span));
        LAST(lowerer->steps)->copies_counter = true;
        for (int i = 0; i < count.body.count; i++)
            add_step(lowerer, count.body.items[i]);
        count.body = end_steps(lowerer, outer);
        count.counter = hidden;
        count.keeps_counter = true;
    }
    add_counted_loop(lowerer, count);
    check_guards(lowerer, variable->variable, WRITING, span);
    assign_if_possible(lowerer, variable, count.limit, count.first);
}

static void lower_for_retesting(Lowerer *lowerer, const Statement *statement) {
    const Range *range = statement->loop.range;
    IrValue *counter = lower_expression(lowerer, range->variable);
    Loop loop = {.start = assignment_step(lowerer->program, lowerer->span, counter,
                                          lower_expression(lowerer, range->first))};

    Steps outer = begin_steps(lowerer);
    IrValue *current = range->limit->has_call ? save_across_calls(lowerer, counter) : counter;
    IrValue *limit = lower_expression(lowerer, range->limit);
    IrValue *condition = end_sequence(
        lowerer, outer, comparison_value(lowerer->program, current, OPERATOR_LESS_EQUAL, limit));

    outer = begin_steps(lowerer);
    lower_statements(lowerer, statement->loop.body);
    store(lowerer, counter,
          arithmetic(lowerer, counter, OPERATOR_ADD, range->variable->span,
                     integer_value(lowerer->program, 1)));
    loop.body = end_steps(lowerer, outer);
    loop.advance = loop.body.items[--loop.body.count];
    add_loop(lowerer, condition, loop);
}

void lower_loop(Lowerer *lowerer, const Statement *statement) {
    const Range *range = statement->loop.range;
    if (range == NULL) {
        bool tests_last = statement->kind == STATEMENT_REPEAT;
        IrValue *condition = statement->loop.condition == NULL
                                 ? NULL
                                 : lower_condition(lowerer, statement->loop.condition);
        add_loop(
            lowerer, tests_last ? negation_value(lowerer->program, condition) : condition,
            (Loop){.body = lower_block(lowerer, statement->loop.body), .tests_last = tests_last});
    } else if (range->kind == FOR_BY_STEP) {
        add_counted_loop(lowerer, lower_count(lowerer, statement));
    } else if (range->kind == FOR_RETESTING) {
        lower_for_retesting(lowerer, statement);
    } else {
        lower_for_each(lowerer, statement);
    }
}
