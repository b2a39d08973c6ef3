// Removes a check that has already been made, when nothing since can have changed its answer.
#include "optimise/optimise.h"

// Remembering only the latest keeps the pass linear.
enum { MOST_FACTS = 12 };

typedef struct {
    const IrValue *check;
    Locations reads;
} Fact;

// The checks that are sure to pass at some point.
typedef struct {
    Fact items[MOST_FACTS];
    int count;
} Facts;

static Locations clean_steps(Program *program, Steps *steps, Facts *facts);

static bool asks_the_same(const IrValue *first, const IrValue *second) {
    // The other operands of a nil check only word the message.
    if (is_routine(first, ROUTINE_CHECK_NIL) && is_routine(second, ROUTINE_CHECK_NIL))
        return same_value(first->operands[0], second->operands[0]);
    return same_value(first, second);
}

static bool is_known(const Facts *facts, const IrValue *check) {
    for (int i = 0; i < facts->count; i++)
        if (asks_the_same(facts->items[i].check, check))
            return true;
    return false;
}

static void learn(Facts *facts, const IrValue *check) {
    if (facts->count == MOST_FACTS) {
        for (int i = 1; i < MOST_FACTS; i++)
            facts->items[i - 1] = facts->items[i];
        facts->count--;
    }
    facts->items[facts->count++] = (Fact){check, reads_of(check)};
}

static void forget(Facts *facts, const Locations *writes) {
    int kept = 0;
    for (int i = 0; i < facts->count; i++)
        if (!overlap(&facts->items[i].reads, writes))
            facts->items[kept++] = facts->items[i];
    facts->count = kept;
}

// `r <> NIL` coming out true is as good as a check of r, and so is `r = NIL` coming out false.
static void learn_from_test(Program *program, Facts *facts, const IrValue *test, bool outcome) {
    if (test->kind == VALUE_SEQUENCE)
        learn_from_test(program, facts, test->operands[0], outcome);
    if (test->kind != VALUE_OPERATION)
        return;
    if (test->code == OPERATOR_NOT)
        learn_from_test(program, facts, test->operands[0], !outcome);
    if (test->code == (outcome ? OPERATOR_AND : OPERATOR_OR)) {
        if (is_invariant(test->operands[1], &(Locations){0}))
            learn_from_test(program, facts, test->operands[0], outcome);
        learn_from_test(program, facts, test->operands[1], outcome);
    }
    if (test->code == (outcome ? OPERATOR_NOT_EQUAL : OPERATOR_EQUAL) &&
        test->operands[1]->kind == VALUE_NIL)
        learn(facts, routine_value(program, ROUTINE_CHECK_NIL, NULL, OPERANDS(test->operands[0])));
}

// Only the top of a value, and the sides of && and ||, can hold steps or calls.
static IrValue *clean_value(Program *program, IrValue *value, Facts *facts, Locations *writes) {
    if (value == NULL)
        return NULL;
    if (value->kind == VALUE_SEQUENCE) {
        Steps steps = *value->steps;
        Locations more = clean_steps(program, &steps, facts);
        add_locations(writes, &more);
        IrValue *last = clean_value(program, value->operands[0], facts, writes);
        return sequence_value(program, steps, last);
    }
    if (is_logical(value)) {
        IrValue *operands[] = {clean_value(program, value->operands[0], facts, writes), NULL};
        if (value->count == 2) {
            Facts if_needed = *facts;
            Locations more = {0};
            learn_from_test(program, &if_needed, operands[0], value->code == OPERATOR_AND);
            operands[1] = clean_value(program, value->operands[1], &if_needed, &more);
            forget(facts, &more);
            add_locations(writes, &more);
        }
        bool is_same = operands[0] == value->operands[0] &&
                       (value->count == 1 || operands[1] == value->operands[1]);
        return is_same ? value : with_operands(program, value, operands);
    }
    if (value->kind == VALUE_CALL || value->kind == VALUE_ROUTINE) {
        Locations more = {0};
        add_value_writes(&more, value);
        forget(facts, &more);
        add_locations(writes, &more);
    }
    return value;
}

// What the first condition shows holds afterwards. So does its failure, if its arm never gets
// there.
static void clean_arms(Program *program, Step *step, Facts *facts, Locations *writes) {
    Facts so_far = *facts;
    Locations changes = {0};
    bool all_have_jumped = true;
    for (int i = 0; i < step->arm_count; i++) {
        Arm *arm = &step->arms[i];
        arm->condition = clean_value(program, arm->condition, &so_far, &changes);
        if (all_have_jumped)
            *facts = so_far;
        Facts inside = so_far;
        if (arm->condition != NULL) {
            learn_from_test(program, &inside, arm->condition, true);
            learn_from_test(program, &so_far, arm->condition, false);
        }
        Locations more = clean_steps(program, &arm->body, &inside);
        add_locations(&changes, &more);
        all_have_jumped = all_have_jumped && ends_in_jump(arm->body);
        if (all_have_jumped)
            *facts = so_far;
    }
    forget(facts, &changes);
    add_locations(writes, &changes);
}

static void clean_loop(Program *program, Step *step, Facts *facts, Locations *writes) {
    Locations changes = writes_of((Steps){&step, 1, 1});
    forget(facts, &changes);
    add_locations(writes, &changes);
    Facts inside = *facts;
    if (!step->loop->tests_last && step->value != NULL) {
        step->value = clean_value(program, step->value, &inside, &changes);
        learn_from_test(program, &inside, step->value, true);
    }
    clean_steps(program, &step->loop->body, &inside);
}

// Returns what the steps can change.
static Locations clean_steps(Program *program, Steps *steps, Facts *facts) {
    Locations writes = {0};
    int kept = 0;
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (is_check(step) && is_known(facts, step->value))
            continue;
        steps->items[kept++] = step;
        if (is_check(step)) {
            learn(facts, step->value);
        } else if (step->kind == STEP_LOOP) {
            clean_loop(program, step, facts, &writes);
        } else {
            Locations own = {0};
            step->value = clean_value(program, step->value, facts, &writes);
            if (has_arms(step))
                clean_arms(program, step, facts, &writes);
            add_step_writes(&own, step);
            forget(facts, &own);
            add_locations(&writes, &own);
        }
    }
    steps->count = kept;
    return writes;
}

void remove_redundant_checks(Program *program) {
    for (int i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->has_check)
            clean_steps(program, &program->functions.items[i]->body, &(Facts){.count = 0});
}
