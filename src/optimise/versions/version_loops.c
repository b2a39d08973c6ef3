// An innermost counted loop tests its whole range once, and then runs a copy without the checks
// that the test has settled. If the test fails, the original runs instead, so that an error still
// comes at the same moment, after the same output.
//
// The copy may also hold the bodies of short procedures, if the test settles all their checks too.
// So an error never comes from one, and the original's calls still give the backtrace.
#include "optimise/versions/inline_calls.h"
#include "optimise/versions/plan.h"

enum { MOST_TRIES = 3 };

typedef struct {
    Program *program;
    Function *function;
} Owner;

// C's own + tells its optimiser that a sum does not wrap, which lets it step through memory.
static IrValue *without_wrapping(void *context, IrValue *value) {
    Plan *plan = context;
    bool is_sum = is_routine(value, ROUTINE_ADD) || is_routine(value, ROUTINE_SUBTRACT);
    for (int i = 0; is_sum && i < plan->indices.count; i++)
        if (same_value(plan->indices.items[i], value))
            return plain_index(plan->program, &plan->counted, value);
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

static void version(Plan *plan, Step *step, Steps *out) {
    Program *program = plan->program;
    IrValue *test = plan->conditions.items[0];
    for (int i = 1; i < plan->conditions.count; i++)
        test = comparison_value(program, test, OPERATOR_AND, plan->conditions.items[i]);
    if (step->loop->start != NULL)
        append_step(program, out, step->loop->start);
    step->loop->start = plan->loop->loop->start = NULL;
    Copier copier = {program, without_wrapping, is_settled, plan};
    Steps fast = {0}, checked = {0};
    append_step(program, &fast, copy_step(&copier, plan->loop));
    append_step(program, &checked, step);
    fast.items[0]->loop->is_unchecked_version = fast.items[0]->loop->is_bounded = true;
    step->loop->is_checked_version = true;
    if (is_conjunction(fast.items[0]->value))
        move_tests_inside(program, fast.items[0]);
    append_step(program, out, if_step(program, step->span, test, fast, checked));
    LAST(*out)->is_hoisted = true;
}

// Returns whether there were any.
static bool keep_unsettled_calls(Unfolder *unfolder, Plan *plan) {
    int count = unfolder->kept_calls.count;
    for (int i = 0; i < unfolder->borrowed.count; i++)
        if (!is_settled(plan, unfolder->borrowed.items[i].check))
            APPEND(&plan->program->unit->arena, unfolder->kept_calls,
                   (IrValue *)unfolder->borrowed.items[i].call);
    return unfolder->kept_calls.count > count;
}

static Plan plan_unfolded(const Plan *plain, Function *function) {
    Program *program = plain->program;
    Unfolder unfolder = {program, .function = function};
    int locals = function->locals.count, temporaries = function->temporary_count;
    for (int i = 0; i < MOST_TRIES; i++) {
        int first_new = program->variable_count;
        Step *loop = unfold_calls(&unfolder, plain->loop);
        forward_values(program, loop, first_new);
        Plan plan = plan_version(program, loop);
        bool is_better = plan.checks_saved > plain->checks_saved;
        if (is_better && !keep_unsettled_calls(&unfolder, &plan)) {
            function->has_check = function->has_heap_array = true;
            return plan;
        }
        function->locals.count = locals;
        function->temporary_count = temporaries;
        if (!is_better)
            break;
    }
    return *plain;
}

static void note_read(void *context, const IrValue *value) {
    (void)context;
    if (value->kind == VALUE_VARIABLE)
        value->variable->is_read = true;
}

// A callee's variable may have been read only by what has since been dropped.
static void find_unread(const Function *function, int first_new, Step *versions) {
    for (int i = first_new; i < function->locals.count; i++)
        function->locals.items[i]->is_read = false;
    if (first_new < function->locals.count)
        visit_step(&(Visitor){.value = note_read}, versions);
}

static void try_step(void *context, Step *step, Steps *out) {
    const Owner *owner = context;
    if (step->kind == STEP_LOOP && !step->loop->is_unchecked_version &&
        !step->loop->is_checked_version) {
        int locals = owner->function->locals.count;
        Plan plan = plan_version(owner->program, step);
        if (plan.may_improve && (plan.has_call || has_value_to_forward(owner->program, step)))
            plan = plan_unfolded(&plan, owner->function);
        if (plan.settled.count > 0) {
            version(&plan, step, out);
            find_unread(owner->function, locals, LAST(*out));
            return;
        }
    }
    append_step(owner->program, out, step);
}

void version_loops(Program *program) {
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        if (function->has_loop && (function->has_check || function->callees.count > 0))
            rewrite_steps(&function->body, try_step, &(Owner){program, function});
    }
}
