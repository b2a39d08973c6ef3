// Loop versioning, to eliminate bounds checks. An innermost counted loop gets a guard that tests
// its whole range once, and a second version without the checks that the guard proves:
//
//     for i := 0 to n                     if 0 and n are both indices of a
//       CHECK_INDEX(i, length(a))   =>      for i := 0 to n  a[i] := 0
//       a[i] := 0                         else
//                                           the original loop, with its check
//
// It is safe because the unchecked version runs only if the removed checks would all pass
// (loop_guard.h). Otherwise the original runs, so an error still comes at the same moment, after
// the same output.
//
// The unchecked version may also have short procedures inlined, if the guard proves all their
// checks too. So an error never comes from an inlined body, and backtraces stay complete.
#include "optimise/versions/inline_calls.h"
#include "optimise/versions/loop_guard.h"

enum { MOST_TRIES = 3 };

typedef struct {
    Program *program;
    Function *function;
} Owner;

// Where the guard has shown that a sum cannot overflow, C's own + in 64 bits replaces the routine
// that wraps. The C compiler can then turn the indexing into a pointer that steps through memory.
// With a sum in 32 bits gcc could not, since we tell it that those wrap.
static IrValue *without_wrapping(void *context, IrValue *value) {
    LoopGuard *guard = context;
    bool is_sum = is_routine(value, ROUTINE_ADD) || is_routine(value, ROUTINE_SUBTRACT);
    for (int i = 0; is_sum && i < guard->indices.count; i++)
        if (same_value(guard->indices.items[i], value))
            return evaluate_at(guard->program, &guard->induction, value, guard->induction.counter);
    return NULL;
}

// Splits a chain of &&: stores its first test in `*first`, and returns the chain of the others.
static IrValue *other_tests(Program *program, IrValue *conjunction, IrValue **first) {
    IrValue *const *sides = conjunction->operands;
    *first = sides[0];
    return is_conjunction(sides[0])
               ? comparison_value(program, other_tests(program, sides[0], first), OPERATOR_AND,
                                  sides[1])
               : sides[1];
}

// Turns `while a && b` into `while a` with `if !b break` as its first step, because a C compiler
// unrolls a loop only if its condition is a single comparison.
static void move_tests_inside(Program *program, Step *loop) {
    IrValue *stops = negation_value(program, other_tests(program, loop->value, &loop->value));
    Steps body = {0};
    append_step(program, &body, break_if(program, loop->span, stops));
    for (int i = 0; i < loop->loop->body.count; i++)
        append_step(program, &body, loop->loop->body.items[i]);
    loop->loop->body = body;
}

// Appends the guard and both versions to `out`. The counter is initialised first, since the guard
// reads it.
static void append_versions(LoopGuard *guard, Step *step, Steps *out) {
    Program *program = guard->program;
    IrValue *test = guard->conditions.items[0];
    for (int i = 1; i < guard->conditions.count; i++)
        test = comparison_value(program, test, OPERATOR_AND, guard->conditions.items[i]);
    if (step->loop->start != NULL)
        append_step(program, out, step->loop->start);
    step->loop->start = guard->loop->loop->start = NULL;
    Copier copier = {program, without_wrapping, is_proved, guard};
    Steps unchecked = {0}, checked = {0};
    append_step(program, &unchecked, copy_step(&copier, guard->loop));
    append_step(program, &checked, step);
    unchecked.items[0]->loop->is_unchecked_version = unchecked.items[0]->loop->is_bounded = true;
    step->loop->is_checked_version = true;
    if (is_conjunction(unchecked.items[0]->value))
        move_tests_inside(program, unchecked.items[0]);
    append_step(program, out, if_step(program, step->span, test, unchecked, checked));
    LAST(*out)->is_hoisted = true;
}

// Marks each call whose inlined body has an unproved check, so that the next try leaves it as a
// call. Returns whether there were any.
static bool keep_unproved_calls(Inliner *inliner, LoopGuard *guard) {
    int count = inliner->kept_calls.count;
    for (int i = 0; i < inliner->callee_checks.count; i++)
        if (!is_proved(guard, inliner->callee_checks.items[i].check))
            APPEND(&guard->program->unit->arena, inliner->kept_calls,
                   (IrValue *)inliner->callee_checks.items[i].call);
    return inliner->kept_calls.count > count;
}

// Tries for a guard that saves more checks, on a copy of the loop after inlining and forward
// substitution. If there is none, it discards the copy's temporaries and returns `plain`.
static LoopGuard guard_after_inlining(const LoopGuard *plain, Function *function) {
    Program *program = plain->program;
    Inliner inliner = {program, .function = function};
    int locals = function->locals.count, temporaries = function->temporary_count;
    for (int i = 0; i < MOST_TRIES; i++) {
        int first_new = program->variable_count;
        Step *loop = inline_calls(&inliner, plain->loop);
        forward_values(program, loop, first_new);
        LoopGuard guard = build_guard(program, loop);
        bool is_better = guard.checks_saved > plain->checks_saved;
        if (is_better && !keep_unproved_calls(&inliner, &guard)) {
            function->has_check = function->has_heap_array = true;
            return guard;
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

// Recomputes `is_read` for the new temporaries. An inlined variable may have been read only by
// checks that have now been removed, and C compilers warn about a variable that is never read.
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
        LoopGuard guard = build_guard(owner->program, step);
        if (guard.may_improve && (guard.has_call || has_value_to_forward(owner->program, step)))
            guard = guard_after_inlining(&guard, owner->function);
        if (guard.proved.count > 0) {
            append_versions(&guard, step, out);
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
