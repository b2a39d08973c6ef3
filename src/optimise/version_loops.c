// An innermost counted loop tests its whole range once, and then runs a copy without the checks
// that the test has settled. If the test fails, the original runs instead, so that an error still
// comes at the same moment, after the same output.
#include "optimise/counted.h"

enum { LONGEST_BODY = 60, MOST_CONDITIONS = 24 };

typedef struct {
    Program *program;
    Function *function;
    Counted counted;
    Values conditions; // in order: each may rely on those before it
    Steps settled;     // the checks that they make needless
    Values indices;    // in those checks, and the counter's next value: they cannot overflow
    int step_count;
    bool has_inner_loop;
    bool tests_counter; // the body does, as in `if i > 0`
    const Step *outer;  // the step of the body that is being looked into
    bool is_abandoned;
    Copier copier;
} Versioner;

static void require(Versioner *versioner, IrValue *condition) {
    for (int i = 0; i < versioner->conditions.count; i++)
        if (same_value(versioner->conditions.items[i], condition))
            return;
    APPEND(&versioner->program->unit->arena, versioner->conditions, condition);
}

static IrValue *within(Program *program, IrValue *value, IrValue *low, IrValue *high) {
    return routine_value(program, ROUTINE_WITHIN, program->checked->basic[TYPE_BOOLEAN],
                         OPERANDS(value, low, high));
}

// An index that moves in step with the counter is in range if it is at both ends.
static bool settle_range(Versioner *versioner, const IrValue *check) {
    Program *program = versioner->program;
    const Counted *counted = &versioner->counted;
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
        require(versioner, within(program, index, low, high));
        return true;
    }
    if (!follows_counter(counted, index))
        return false;
    require(versioner,
            within(program, exact_at(program, counted, index, counted->counter), low, high));
    require(versioner,
            within(program, exact_at(program, counted, index, counted->last), low, high));
    APPEND(&program->unit->arena, versioner->indices, index);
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

// A value that the test reads must be safe to read, so every invariant check on the way to it must
// be in the test too. These are all the checks that can guard a read.
static bool settle(Versioner *versioner, const IrValue *check) {
    Program *program = versioner->program;
    Routine routine = check->routine;
    IrValue *subject = check->operands[0];
    if (routine == ROUTINE_CHECK_INDEX || routine == ROUTINE_CHECK_BOUNDS ||
        routine == ROUTINE_CHECK_RANGE)
        return settle_range(versioner, check);
    if (!is_invariant(check, &versioner->counted.writes))
        return false;
    if (routine == ROUTINE_CHECK_POINTER)
        require(versioner, routine_value(program, ROUTINE_IS_LIVE,
                                         program->checked->basic[TYPE_BOOLEAN], OPERANDS(subject)));
    else if (routine == ROUTINE_CHECK_NIL || routine == ROUTINE_CHECK_DIVISOR)
        require(versioner, comparison_value(program, subject, OPERATOR_NOT_EQUAL,
                                            zero_like(program, subject)));
    else
        versioner->is_abandoned = true;
    return true;
}

static void measure_step(void *context, Step *step) {
    Versioner *versioner = context;
    versioner->step_count++;
    versioner->has_inner_loop |= step->kind == STEP_LOOP;
}

static void note_test(void *context, const IrValue *value) {
    Versioner *versioner = context;
    if (value->kind == VALUE_OPERATION && is_comparison(value->code))
        versioner->tests_counter |= follows_counter(&versioner->counted, value->operands[0]) ||
                                    follows_counter(&versioner->counted, value->operands[1]);
}

// In `if i > 0 then a[i - 1]`, the index is out of range at one end, and the test would always
// fail.
static bool may_be_guarded(const Versioner *versioner, const Step *check) {
    const IrValue *index = check->value->operands[0];
    return versioner->tests_counter && check != versioner->outer && index->kind != VALUE_VARIABLE &&
           follows_counter(&versioner->counted, index);
}

static void settle_step(void *context, Step *step) {
    Versioner *versioner = context;
    if (is_check(step) && !may_be_guarded(versioner, step) && settle(versioner, step->value))
        append_step(versioner->program, &versioner->settled, step);
}

static bool is_settled(void *context, const Step *step) {
    const Versioner *versioner = context;
    for (int i = 0; i < versioner->settled.count; i++)
        if (versioner->settled.items[i] == step)
            return true;
    return step->guards_wrap;
}

// C's own + tells its optimiser that a sum does not wrap, which lets it step through memory.
static IrValue *without_wrapping(void *context, IrValue *value) {
    Versioner *versioner = context;
    bool is_sum = is_routine(value, ROUTINE_ADD) || is_routine(value, ROUTINE_SUBTRACT);
    for (int i = 0; is_sum && i < versioner->indices.count; i++)
        if (same_value(versioner->indices.items[i], value))
            return plain_index(versioner->program, &versioner->counted, value);
    return NULL;
}

// Leaves the first test in `*first`, and returns the others.
static IrValue *other_tests(Program *program, IrValue *conjunction, IrValue **first) {
    IrValue *const *sides = conjunction->operands;
    *first = sides[0];
    return is_conjunction(sides[0])
               ? comparison_value(program, other_tests(program, sides[0], first), OPERATOR_AND,
                                  sides[1])
               : sides[1];
}

// A C compiler unrolls a loop only if its test is a single comparison.
static void move_tests_inside(Program *program, Step *loop) {
    IrValue *stops = negation_value(program, other_tests(program, loop->value, &loop->value));
    Steps body = {0};
    append_step(program, &body, break_if(program, loop->span, stops));
    for (int i = 0; i < loop->loop->body.count; i++)
        append_step(program, &body, loop->loop->body.items[i]);
    loop->loop->body = body;
}

static void version(Versioner *versioner, Step *step, Steps *out) {
    Program *program = versioner->program;
    IrValue *test = versioner->conditions.items[0];
    for (int i = 1; i < versioner->conditions.count; i++)
        test = comparison_value(program, test, OPERATOR_AND, versioner->conditions.items[i]);
    if (step->loop->start != NULL)
        append_step(program, out, step->loop->start);
    step->loop->start = NULL;
    versioner->copier = (Copier){program, without_wrapping, is_settled, versioner};
    Steps fast = {0}, checked = {0};
    append_step(program, &fast, copy_step(&versioner->copier, step));
    append_step(program, &checked, step);
    fast.items[0]->loop->is_fast_copy = fast.items[0]->loop->is_bounded = true;
    step->loop->is_fallback = true;
    if (is_conjunction(fast.items[0]->value))
        move_tests_inside(program, fast.items[0]);
    append_step(program, out, if_step(program, step->span, test, fast, checked));
    LAST(*out)->is_early = true;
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

static void settle_body(Versioner *versioner, Steps body) {
    for (int i = 0; i < body.count; i++) {
        versioner->outer = body.items[i];
        if (!body.items[i]->guards_wrap)
            visit_step(&(Visitor){settle_step, note_test, versioner}, body.items[i]);
    }
}

// The limit may need checks of its own, as in `i < list.count`, and the test must make them first.
static void plan_version(Versioner *versioner, const Step *loop) {
    Step plain = *loop;
    Steps checks = {0};
    if (plain.value != NULL && plain.value->kind == VALUE_SEQUENCE) {
        checks = *plain.value->steps;
        plain.value = plain.value->operands[0];
    }
    if (!recognise_counted(versioner->program, &plain, &versioner->counted))
        return;
    for (int i = 0; i < checks.count; i++) {
        if (is_check(checks.items[i]) &&
            is_invariant(checks.items[i]->value, &versioner->counted.writes))
            settle_step(versioner, checks.items[i]);
        else
            versioner->is_abandoned = true;
    }
    if (versioner->counted.cannot_wrap != NULL)
        require(versioner, versioner->counted.cannot_wrap);
    APPEND(&versioner->program->unit->arena, versioner->indices, versioner->counted.next);
    visit_value(&(Visitor){settle_step, NULL, versioner}, plain.value);
    // One that only compares two arrays tends to stop before the test has paid for itself.
    bool only_compares = versioner->indices.count > 2 && loop->loop->body.count == 1;
    settle_body(versioner, loop->loop->body);
    versioner->is_abandoned |= only_compares || versioner->conditions.count > MOST_CONDITIONS;
}

static void try_step(void *context, Step *step, Steps *out) {
    Versioner *versioner = context;
    Program *program = versioner->program;
    *versioner = (Versioner){.program = program, .function = versioner->function};
    if (step->kind == STEP_LOOP)
        visit_steps(&(Visitor){measure_step, NULL, versioner}, step->loop->body);
    if (step->kind == STEP_LOOP && !versioner->has_inner_loop &&
        versioner->step_count <= LONGEST_BODY && !always_transfers(step->loop->body))
        plan_version(versioner, step);
    if (versioner->settled.count > 0 && !versioner->is_abandoned)
        version(versioner, step, out);
    else
        append_step(program, out, step);
}

void version_loops(Program *program) {
    for (int i = 0; i < program->functions.count; i++) {
        Versioner versioner = {.program = program, .function = program->functions.items[i]};
        if (versioner.function->has_loop && versioner.function->has_check)
            rewrite_steps(&versioner.function->body, try_step, &versioner);
    }
}
