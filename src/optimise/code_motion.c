// Loop-invariant code motion: loads the arrays that a loop uses, and their lengths, once in front
// of the loop. The C compiler often cannot, because for all it knows a store or a call in the loop
// changes them.
//
//     while ...                        t := length(a)
//       CHECK_INDEX(i, length(a))  =>  while ...
//                                        CHECK_INDEX(i, t)
//
// It is safe because nothing in the loop writes what the value reads, and because the load cannot
// fail, even if the loop would never have reached it (analysis/safe_reads.h). A reference is
// hoisted only out of a loop that never runs the collector, which could move the object.
#include "analysis/safe_reads.h"
#include "optimise/optimise.h"

enum { MOST_HOISTED = 8, LONGEST_LOOP = 200 };

typedef struct {
    Program *program;
    Function *function;
    const IrValue *guard; // the test in front of the loop, if it is an unchecked version
    Step *loop;
    Locations writes;
    bool may_collect; // the loop may run the collector
    int step_count;
    Values originals, temporaries;
    Steps *before;
    Copier copier;
} Hoister;

static bool is_worth_hoisting(const Hoister *hoister, const IrValue *value) {
    if (value->kind == VALUE_LENGTH)
        return !is_object_variable(value->operands[0]);
    if (value->type->kind != TYPE_HEAP_ARRAY || hoister->may_collect)
        return false;
    if (value->kind != VALUE_VARIABLE)
        return value->kind == VALUE_ELEMENT || value->kind == VALUE_FIELD;
    const Variable *variable = value->variable;
    return variable->name != NULL && !variable->holds_object &&
           (variable->storage == STORAGE_GLOBAL || variable->is_captured ||
            hoister->function->collects);
}

static IrValue *replace(void *context, IrValue *value) {
    Hoister *hoister = context;
    Program *program = hoister->program;
    if (!is_worth_hoisting(hoister, value) || !is_invariant(value, &hoister->writes) ||
        !is_safe_after(program, hoister->guard, value))
        return NULL;
    for (int i = 0; i < hoister->originals.count; i++)
        if (same_value(hoister->originals.items[i], value))
            return hoister->temporaries.items[i];
    if (hoister->originals.count == MOST_HOISTED)
        return NULL;
    IrValue *temporary = add_temporary(program, hoister->function, value->type);
    APPEND(&program->unit->arena, hoister->originals, value);
    APPEND(&program->unit->arena, hoister->temporaries, temporary);
    append_step(program, hoister->before,
                assignment_step(program, hoister->loop->span, temporary, value));
    LAST(*hoister->before)->is_hoisted = true;
    return temporary;
}

// An inner loop counts as too long by itself, so that only innermost loops are chosen.
static void measure_step(void *context, Step *step) {
    Hoister *hoister = context;
    hoister->step_count += step->kind == STEP_LOOP && step != hoister->loop ? LONGEST_LOOP : 1;
}

static void measure_value(void *context, const IrValue *value) {
    ((Hoister *)context)->may_collect |= may_collect(value);
}

// Only innermost loops are rewritten, since most time is spent there. The unchecked version of a
// loop is handled when the walk reaches the `if` around it, whose guard makes more reads safe.
static void try_step(void *context, Step *step, Steps *out) {
    const Hoister *outer = context;
    Hoister hoister = {outer->program, outer->function, outer->guard, .loop = step, .before = out};
    if (step->kind == STEP_IF && step->is_hoisted) {
        hoister.guard = step->arms[0].condition;
        rewrite_steps(&step->arms[0].body, try_step, &hoister);
    } else if (step->kind == STEP_LOOP && !step->loop->is_checked_version &&
               step->loop->is_unchecked_version == (outer->guard != NULL)) {
        visit_step(&(Visitor){measure_step, measure_value, &hoister}, step);
        if (hoister.step_count < LONGEST_LOOP) {
            hoister.writes = writes_of((Steps){&step, 1, 1});
            hoister.copier = (Copier){hoister.program, replace, NULL, &hoister};
            step = copy_step(&hoister.copier, step);
        }
    }
    append_step(hoister.program, out, step);
}

void hoist_invariants(Program *program) {
    for (int i = 0; i < program->functions.count; i++) {
        Hoister hoister = {.program = program, .function = program->functions.items[i]};
        if (hoister.function->has_loop && hoister.function->has_heap_array)
            rewrite_steps(&hoister.function->body, try_step, &hoister);
    }
}
