// Redundant check elimination, by available expressions. A check is available at a point if it has
// been made on every path to that point, and nothing that it reads has been written since.
//
//     CHECK_NIL(p);  x := p.a         CHECK_NIL(p);  x := p.a
//     CHECK_NIL(p);  y := p.b    =>   y := p.b
//
// Making a check generates it (gen), and writing a location kills the checks that read that
// location (kill). Removing an available check is safe because a check depends only on what it
// reads: it passed before, or the program would have stopped, so it would pass again.
//
// The IR is structured, so one forward walk is enough, with no iteration to a fixed point: on entry
// to a loop, every check that any step of the loop could kill is dropped.
#include "optimise/optimise.h"

// Only the most recent checks are remembered, which keeps the pass linear.
enum { MOST_AVAILABLE = 12 };

typedef struct {
    const IrValue *check;
    Locations reads;
} AvailableCheck;

// The checks that are available at one point in the program, oldest first.
typedef struct {
    AvailableCheck items[MOST_AVAILABLE];
    int count;
} AvailableSet;

static Locations eliminate_in_steps(Program *program, Steps *steps, AvailableSet *available);

static bool is_same_check(const IrValue *first, const IrValue *second) {
    // The other operands of a NIL check only affect the error message.
    if (is_routine(first, ROUTINE_CHECK_NIL) && is_routine(second, ROUTINE_CHECK_NIL))
        return same_value(first->operands[0], second->operands[0]);
    return same_value(first, second);
}

static bool is_available(const AvailableSet *available, const IrValue *check) {
    for (int i = 0; i < available->count; i++)
        if (is_same_check(available->items[i].check, check))
            return true;
    return false;
}

static void gen_check(AvailableSet *available, const IrValue *check) {
    if (available->count == MOST_AVAILABLE) {
        for (int i = 1; i < MOST_AVAILABLE; i++)
            available->items[i - 1] = available->items[i];
        available->count--;
    }
    available->items[available->count++] = (AvailableCheck){check, reads_of(check)};
}

static void kill_checks(AvailableSet *available, const Locations *writes) {
    int kept = 0;
    for (int i = 0; i < available->count; i++)
        if (!overlap(&available->items[i].reads, writes))
            available->items[kept++] = available->items[i];
    available->count = kept;
}

// A test can generate a check: r is not NIL where `r <> NIL` is true, or `r = NIL` is false.
static void gen_from_test(Program *program, AvailableSet *available, const IrValue *test,
                          bool outcome) {
    if (test->kind == VALUE_SEQUENCE)
        gen_from_test(program, available, test->operands[0], outcome);
    if (test->kind != VALUE_OPERATION)
        return;
    if (test->code == OPERATOR_NOT)
        gen_from_test(program, available, test->operands[0], !outcome);
    if (test->code == (outcome ? OPERATOR_AND : OPERATOR_OR)) {
        // The left operand's outcome still holds only if the right one has no side effects.
        if (is_invariant(test->operands[1], &(Locations){0}))
            gen_from_test(program, available, test->operands[0], outcome);
        gen_from_test(program, available, test->operands[1], outcome);
    }
    if (test->code == (outcome ? OPERATOR_NOT_EQUAL : OPERATOR_EQUAL) &&
        test->operands[1]->kind == VALUE_NIL)
        gen_check(available,
                  routine_value(program, ROUTINE_CHECK_NIL, NULL, OPERANDS(test->operands[0])));
}

// Returns the value without its redundant checks, and adds what it may change to `writes`. Steps
// and calls occur only at the top of a value or under &&, || and !, so no other operand is visited.
static IrValue *eliminate_in_value(Program *program, IrValue *value, AvailableSet *available,
                                   Locations *writes) {
    if (value == NULL)
        return NULL;
    if (value->kind == VALUE_SEQUENCE) {
        Steps steps = *value->steps;
        Locations more = eliminate_in_steps(program, &steps, available);
        add_locations(writes, &more);
        IrValue *last = eliminate_in_value(program, value->operands[0], available, writes);
        return sequence_value(program, steps, last);
    }
    if (is_logical(value)) {
        IrValue *operands[] = {eliminate_in_value(program, value->operands[0], available, writes),
                               NULL};
        if (value->count == 2) {
            AvailableSet if_needed = *available;
            Locations more = {0};
            gen_from_test(program, &if_needed, operands[0], value->code == OPERATOR_AND);
            operands[1] = eliminate_in_value(program, value->operands[1], &if_needed, &more);
            kill_checks(available, &more);
            add_locations(writes, &more);
        }
        bool is_same = operands[0] == value->operands[0] &&
                       (value->count == 1 || operands[1] == value->operands[1]);
        return is_same ? value : with_operands(program, value, operands);
    }
    if (value->kind == VALUE_CALL || value->kind == VALUE_ROUTINE) {
        Locations more = {0};
        add_value_writes(&more, value);
        kill_checks(available, &more);
        add_locations(writes, &more);
    }
    return value;
}

// The first condition is always evaluated, so its checks are available after the whole step. If the
// leading arms all end in a jump, the code after the step is reached only when their conditions
// were false, so what that shows is available too, as in `IF p = NIL THEN RETURN; END`.
static void eliminate_in_arms(Program *program, Step *step, AvailableSet *available,
                              Locations *writes) {
    AvailableSet so_far = *available;
    Locations changes = {0};
    bool all_have_jumped = true;
    for (int i = 0; i < step->arm_count; i++) {
        Arm *arm = &step->arms[i];
        arm->condition = eliminate_in_value(program, arm->condition, &so_far, &changes);
        if (all_have_jumped)
            *available = so_far;
        AvailableSet inside = so_far;
        if (arm->condition != NULL) {
            gen_from_test(program, &inside, arm->condition, true);
            gen_from_test(program, &so_far, arm->condition, false);
        }
        Locations more = eliminate_in_steps(program, &arm->body, &inside);
        add_locations(&changes, &more);
        all_have_jumped = all_have_jumped && ends_in_jump(arm->body);
        if (all_have_jumped)
            *available = so_far;
    }
    kill_checks(available, &changes);
    add_locations(writes, &changes);
}

static void eliminate_in_loop(Program *program, Step *step, AvailableSet *available,
                              Locations *writes) {
    Locations changes = writes_of((Steps){&step, 1, 1});
    kill_checks(available, &changes);
    add_locations(writes, &changes);
    AvailableSet inside = *available;
    if (!step->loop->tests_last && step->value != NULL) {
        step->value = eliminate_in_value(program, step->value, &inside, &changes);
        gen_from_test(program, &inside, step->value, true);
    }
    eliminate_in_steps(program, &step->loop->body, &inside);
}

// Removes the redundant checks, and updates the available set to what holds after the steps.
// Returns what the steps may write.
static Locations eliminate_in_steps(Program *program, Steps *steps, AvailableSet *available) {
    Locations writes = {0};
    int kept = 0;
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (is_check(step) && is_available(available, step->value))
            continue;
        steps->items[kept++] = step;
        if (is_check(step)) {
            gen_check(available, step->value);
        } else if (step->kind == STEP_LOOP) {
            eliminate_in_loop(program, step, available, &writes);
        } else {
            Locations own = {0};
            step->value = eliminate_in_value(program, step->value, available, &writes);
            if (has_arms(step))
                eliminate_in_arms(program, step, available, &writes);
            add_step_writes(&own, step);
            kill_checks(available, &own);
            add_locations(&writes, &own);
        }
    }
    steps->count = kept;
    return writes;
}

void remove_redundant_checks(Program *program) {
    for (int i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->has_check)
            eliminate_in_steps(program, &program->functions.items[i]->body,
                               &(AvailableSet){.count = 0});
}
