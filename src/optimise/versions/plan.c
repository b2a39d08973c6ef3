#include "optimise/versions/plan.h"

#include "analysis/safe_reads.h"

enum { LONGEST_BODY = 60, MOST_CONDITIONS = 24 };

static void require(Plan *plan, IrValue *condition);

// The test reads this value before any check in the loop has run, so it must make those checks.
static void require_readable(Plan *plan, const IrValue *value) {
    for (int i = 0; i < value->count; i++)
        require_readable(plan, value->operands[i]);
    IrValue *condition = condition_for_reading(plan->program, value);
    if (condition != NULL)
        require(plan, condition);
}

static void require(Plan *plan, IrValue *condition) {
    for (int i = 0; i < plan->conditions.count; i++)
        if (same_value(plan->conditions.items[i], condition))
            return;
    if (plan->conditions.count > MOST_CONDITIONS)
        return;
    require_readable(plan, condition);
    APPEND(&plan->program->unit->arena, plan->conditions, condition);
}

// An index that moves in step with the counter is in range if it is at both ends.
static bool settle_range(Plan *plan, const IrValue *check) {
    Program *program = plan->program;
    const Counted *counted = &plan->counted;
    IrValue *index = check->operands[0];
    bool is_heap_index = check->routine == ROUTINE_CHECK_INDEX;
    if (!is_invariant(check->operands[1], &counted->writes))
        return false;
    IrValue *low = is_heap_index ? integer_value(program, 0) : check->operands[1];
    IrValue *high = is_heap_index
                        ? operation_value(program, check->operands[1]->type, check->operands[1],
                                          OPERATOR_SUBTRACT, integer_value(program, 1))
                        : check->operands[2];
    if (is_invariant(index, &counted->writes)) {
        require(plan, within_value(program, index, low, high));
        return true;
    }
    if (!follows_counter(counted, index))
        return false;
    require(plan,
            within_value(program, exact_at(program, counted, index, counted->counter), low, high));
    require(plan,
            within_value(program, exact_at(program, counted, index, counted->last), low, high));
    APPEND(&program->unit->arena, plan->indices, index);
    return true;
}

static IrValue *zero_like(Program *program, const IrValue *value) {
    const Type *type = value->type->base;
    return type_value(program,
                      is_ordinal(type)          ? VALUE_ORDINAL
                      : type->kind == TYPE_REAL ? VALUE_REAL
                                                : VALUE_NIL,
                      type);
}

// A constant argument makes such checks, once its callee's body is in the loop.
static bool always_passes(const IrValue *check) {
    IrValue *const *operands = check->operands;
    if (operands[0]->kind != VALUE_ORDINAL)
        return false;
    if (check->routine == ROUTINE_CHECK_DIVISOR)
        return operands[0]->ordinal != 0;
    return (check->routine == ROUTINE_CHECK_BOUNDS || check->routine == ROUTINE_CHECK_RANGE) &&
           operands[1]->kind == VALUE_ORDINAL && operands[2]->kind == VALUE_ORDINAL &&
           operands[1]->ordinal <= operands[0]->ordinal &&
           operands[0]->ordinal <= operands[2]->ordinal;
}

// Beside a division, its check costs nothing.
static bool is_costly_check(const Step *step) {
    return is_check(step) && !always_passes(step->value) &&
           step->value->routine != ROUTINE_CHECK_DIVISOR;
}

// Returns whether the test now makes this check needless.
static bool settle(Plan *plan, const IrValue *check) {
    Program *program = plan->program;
    Routine routine = check->routine;
    IrValue *subject = check->operands[0];
    if (always_passes(check))
        return true;
    if (routine == ROUTINE_CHECK_INDEX || routine == ROUTINE_CHECK_BOUNDS ||
        routine == ROUTINE_CHECK_RANGE)
        return settle_range(plan, check);
    if (!is_invariant(check, &plan->counted.writes))
        return false;
    if (routine == ROUTINE_CHECK_POINTER)
        require(plan, routine_value(program, ROUTINE_IS_LIVE, program->checked->basic[TYPE_BOOLEAN],
                                    OPERANDS(subject)));
    else if (routine == ROUTINE_CHECK_NIL || routine == ROUTINE_CHECK_DIVISOR)
        require(plan, comparison_value(program, subject, OPERATOR_NOT_EQUAL,
                                       zero_like(program, subject)));
    else
        plan->is_abandoned = true;
    return true;
}

static void measure_step(void *context, Step *step) {
    Plan *plan = context;
    plan->step_count++;
    plan->check_count += is_costly_check(step);
    plan->has_inner_loop |= step->kind == STEP_LOOP;
}

static void note_call(void *context, const IrValue *value) {
    ((Plan *)context)->has_call |= value->kind == VALUE_CALL;
}

static void note_test(void *context, const IrValue *value) {
    Plan *plan = context;
    if (value->kind == VALUE_OPERATION && is_comparison(value->code))
        plan->tests_counter |= follows_counter(&plan->counted, value->operands[0]) ||
                               follows_counter(&plan->counted, value->operands[1]);
}

// In `if i > 0 then a[i - 1]`, the index is out of range at one end, and the test would always
// fail.
static bool may_be_guarded(const Plan *plan, const Step *check) {
    const IrValue *index = check->value->operands[0];
    return plan->tests_counter && check != plan->outer && index->kind != VALUE_VARIABLE &&
           follows_counter(&plan->counted, index);
}

static void settle_step(void *context, Step *step) {
    Plan *plan = context;
    if (is_check(step) && !may_be_guarded(plan, step) && settle(plan, step->value))
        append_step(plan->program, &plan->settled, step);
}

bool is_settled(void *context, const Step *step) {
    const Plan *plan = context;
    for (int i = 0; i < plan->settled.count; i++)
        if (plan->settled.items[i] == step)
            return true;
    return step->is_overflow_exit;
}

// Beside a read or a write in every round, a check costs nothing.
static bool always_transfers(Steps body) {
    for (int i = 0; i < body.count; i++) {
        const IrValue *value = body.items[i]->value;
        if (value != NULL && value->kind == VALUE_ROUTINE && is_input_or_output(value->routine))
            return true;
    }
    return false;
}

// If the test shows that an array can be read, a later pass can read it once, before the loop.
static void note_value(void *context, const IrValue *value) {
    Plan *plan = context;
    note_test(plan, value);
    if (value->type->kind == TYPE_HEAP_ARRAY && is_invariant(value, &plan->counted.writes))
        require_readable(plan, value);
}

static void settle_body(Plan *plan, Steps body) {
    for (int i = 0; i < body.count; i++) {
        plan->outer = body.items[i];
        if (!body.items[i]->is_overflow_exit)
            visit_step(&(Visitor){settle_step, note_value, plan}, body.items[i]);
    }
}

// The limit may need checks of its own, as in `i < list.count`, and the test must make them first.
static void settle_loop(Plan *plan, const Step *loop) {
    if (!recognise_counted_after_steps(plan->program, loop, &plan->counted))
        return;
    bool has_steps = loop->value->kind == VALUE_SEQUENCE;
    Steps checks = has_steps ? *loop->value->steps : (Steps){0};
    for (int i = 0; i < checks.count; i++) {
        if (is_check(checks.items[i]) &&
            is_invariant(checks.items[i]->value, &plan->counted.writes))
            settle_step(plan, checks.items[i]);
        else
            plan->is_abandoned = true;
    }
    if (plan->counted.cannot_wrap != NULL)
        require(plan, plan->counted.cannot_wrap);
    APPEND(&plan->program->unit->arena, plan->indices, plan->counted.next);
    visit_value(&(Visitor){settle_step, NULL, plan},
                has_steps ? loop->value->operands[0] : loop->value);
    // One that only compares two arrays tends to stop before the test has paid for itself.
    bool only_compares = plan->indices.count > 2 && loop->loop->body.count == 1;
    settle_body(plan, loop->loop->body);
    plan->is_abandoned |= only_compares || plan->conditions.count > MOST_CONDITIONS;
}

Plan plan_version(Program *program, Step *loop) {
    Plan plan = {program, .loop = loop};
    visit_steps(&(Visitor){measure_step, NULL, &plan}, loop->loop->body);
    if (plan.has_inner_loop || plan.step_count > LONGEST_BODY || loop->value == NULL ||
        loop->loop->tests_last || always_transfers(loop->loop->body))
        return plan;
    visit_value(&(Visitor){measure_step, note_call, &plan}, loop->value);
    visit_steps(&(Visitor){NULL, note_call, &plan}, loop->loop->body);
    settle_loop(&plan, loop);
    if (plan.is_abandoned || plan.conditions.count == 0)
        plan.settled.count = 0;
    for (int i = 0; i < plan.settled.count; i++)
        plan.checks_saved += is_costly_check(plan.settled.items[i]);
    plan.may_improve = plan.has_call || plan.checks_saved < plan.check_count;
    return plan;
}
