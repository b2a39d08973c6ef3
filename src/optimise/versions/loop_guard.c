#include "optimise/versions/loop_guard.h"

#include "analysis/safe_reads.h"

enum { LONGEST_BODY = 60, MOST_CONDITIONS = 24 };

static void require(LoopGuard *guard, IrValue *condition);

// The guard reads this value before any check in the loop has run. So the guard must first test
// whatever makes the read safe.
static void require_readable(LoopGuard *guard, const IrValue *value) {
    for (int i = 0; i < value->count; i++)
        require_readable(guard, value->operands[i]);
    IrValue *condition = condition_for_reading(guard->program, value);
    if (condition != NULL)
        require(guard, condition);
}

// Adds a condition to the guard, after those that make it safe to evaluate.
static void require(LoopGuard *guard, IrValue *condition) {
    for (int i = 0; i < guard->conditions.count; i++)
        if (same_value(guard->conditions.items[i], condition))
            return;
    if (guard->conditions.count > MOST_CONDITIONS)
        return;
    require_readable(guard, condition);
    APPEND(&guard->program->unit->arena, guard->conditions, condition);
}

// An invariant index is tested once. An affine index is in range throughout the loop if it is in
// range at both ends of the counter's range.
static bool prove_range(LoopGuard *guard, const IrValue *check) {
    Program *program = guard->program;
    const InductionVariable *induction = &guard->induction;
    IrValue *index = check->operands[0];
    bool is_heap_index = check->routine == ROUTINE_CHECK_INDEX;
    if (!is_invariant(check->operands[1], &induction->writes))
        return false;
    IrValue *low = is_heap_index ? integer_value(program, 0) : check->operands[1];
    IrValue *high = is_heap_index
                        ? operation_value(program, check->operands[1]->type, check->operands[1],
                                          OPERATOR_SUBTRACT, integer_value(program, 1))
                        : check->operands[2];
    if (is_invariant(index, &induction->writes)) {
        require(guard, in_range_value(program, index, low, high));
        return true;
    }
    if (!is_affine(induction, index))
        return false;
    require(guard,
            in_range_value(program, evaluate_at(program, induction, index, induction->counter), low,
                           high));
    require(guard, in_range_value(program, evaluate_at(program, induction, index, induction->last),
                                  low, high));
    APPEND(&program->unit->arena, guard->indices, index);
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

// Whether the check is on a constant that passes it. Inlining a call with a constant argument
// produces such checks.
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

// The check of a divisor is not worth removing: its cost is negligible beside the division's.
static bool is_costly_check(const Step *step) {
    return is_check(step) && !always_passes(step->value) &&
           step->value->routine != ROUTINE_CHECK_DIVISOR;
}

// Tries to add conditions to the guard that imply the check. Returns whether the check can go.
static bool prove(LoopGuard *guard, const IrValue *check) {
    Program *program = guard->program;
    Routine routine = check->routine;
    IrValue *subject = check->operands[0];
    if (always_passes(check))
        return true;
    if (routine == ROUTINE_CHECK_INDEX || routine == ROUTINE_CHECK_BOUNDS ||
        routine == ROUTINE_CHECK_RANGE)
        return prove_range(guard, check);
    if (!is_invariant(check, &guard->induction.writes))
        return false;
    if (routine == ROUTINE_CHECK_POINTER)
        require(guard, routine_value(program, ROUTINE_IS_LIVE,
                                     program->checked->basic[TYPE_BOOLEAN], OPERANDS(subject)));
    else if (routine == ROUTINE_CHECK_NIL || routine == ROUTINE_CHECK_DIVISOR)
        require(guard, comparison_value(program, subject, OPERATOR_NOT_EQUAL,
                                        zero_like(program, subject)));
    else
        guard->is_abandoned = true;
    return true;
}

static void measure_step(void *context, Step *step) {
    LoopGuard *guard = context;
    guard->step_count++;
    guard->check_count += is_costly_check(step);
    guard->has_inner_loop |= step->kind == STEP_LOOP;
}

static void note_call(void *context, const IrValue *value) {
    ((LoopGuard *)context)->has_call |= value->kind == VALUE_CALL;
}

static void note_test(void *context, const IrValue *value) {
    LoopGuard *guard = context;
    if (value->kind == VALUE_OPERATION && is_comparison(value->code))
        guard->tests_counter |= is_affine(&guard->induction, value->operands[0]) ||
                                is_affine(&guard->induction, value->operands[1]);
}

// Whether the body may protect this check by a test of its own. In `if i > 0 then a[i - 1]`, the
// index is out of range for the first i, so a guard that included it would always fail.
static bool may_be_protected(const LoopGuard *guard, const Step *check) {
    const IrValue *index = check->value->operands[0];
    return guard->tests_counter && check != guard->outer && index->kind != VALUE_VARIABLE &&
           is_affine(&guard->induction, index);
}

static void prove_step(void *context, Step *step) {
    LoopGuard *guard = context;
    if (is_check(step) && !may_be_protected(guard, step) && prove(guard, step->value))
        append_step(guard->program, &guard->proved, step);
}

bool is_proved(void *context, const Step *step) {
    const LoopGuard *guard = context;
    for (int i = 0; i < guard->proved.count; i++)
        if (guard->proved.items[i] == step)
            return true;
    return step->is_overflow_exit;
}

// Whether every iteration does input or output, beside which the cost of a check is negligible.
static bool always_does_input_output(Steps body) {
    for (int i = 0; i < body.count; i++) {
        const IrValue *value = body.items[i]->value;
        if (value != NULL && value->kind == VALUE_ROUTINE && is_input_or_output(value->routine))
            return true;
    }
    return false;
}

// Makes the guard show that each invariant array is safe to read, so that code motion can load the
// array once, in front of the loop.
static void note_value(void *context, const IrValue *value) {
    LoopGuard *guard = context;
    note_test(guard, value);
    if (value->type->kind == TYPE_HEAP_ARRAY && is_invariant(value, &guard->induction.writes))
        require_readable(guard, value);
}

static void prove_body(LoopGuard *guard, Steps body) {
    for (int i = 0; i < body.count; i++) {
        guard->outer = body.items[i];
        if (!body.items[i]->is_overflow_exit)
            visit_step(&(Visitor){prove_step, note_value, guard}, body.items[i]);
    }
}

// The limit may need checks of its own, as in `i < list.count`. The guard reads the limit, so it
// must prove those checks first.
static void prove_loop(LoopGuard *guard, const Step *loop) {
    if (!find_induction_after_steps(guard->program, loop, &guard->induction))
        return;
    bool has_steps = loop->value->kind == VALUE_SEQUENCE;
    Steps checks = has_steps ? *loop->value->steps : (Steps){0};
    for (int i = 0; i < checks.count; i++) {
        if (is_check(checks.items[i]) &&
            is_invariant(checks.items[i]->value, &guard->induction.writes))
            prove_step(guard, checks.items[i]);
        else
            guard->is_abandoned = true;
    }
    if (guard->induction.no_overflow != NULL)
        require(guard, guard->induction.no_overflow);
    APPEND(&guard->program->unit->arena, guard->indices, guard->induction.next);
    visit_value(&(Visitor){prove_step, NULL, guard},
                has_steps ? loop->value->operands[0] : loop->value);
    // A loop that only compares two arrays tends to stop before the guard has paid for itself.
    bool only_compares = guard->indices.count > 2 && loop->loop->body.count == 1;
    prove_body(guard, loop->loop->body);
    guard->is_abandoned |= only_compares || guard->conditions.count > MOST_CONDITIONS;
}

LoopGuard build_guard(Program *program, Step *loop) {
    LoopGuard guard = {program, .loop = loop};
    visit_steps(&(Visitor){measure_step, NULL, &guard}, loop->loop->body);
    if (guard.has_inner_loop || guard.step_count > LONGEST_BODY || loop->value == NULL ||
        loop->loop->tests_last || always_does_input_output(loop->loop->body))
        return guard;
    visit_value(&(Visitor){measure_step, note_call, &guard}, loop->value);
    visit_steps(&(Visitor){NULL, note_call, &guard}, loop->loop->body);
    prove_loop(&guard, loop);
    if (guard.is_abandoned || guard.conditions.count == 0)
        guard.proved.count = 0;
    for (int i = 0; i < guard.proved.count; i++)
        guard.checks_saved += is_costly_check(guard.proved.items[i]);
    guard.may_improve = guard.has_call || guard.checks_saved < guard.check_count;
    return guard;
}
