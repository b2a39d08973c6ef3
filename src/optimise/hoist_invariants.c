// Loads the arrays that a loop uses, and their lengths, once before it. The C compiler often
// cannot: for all it knows, a store or a call in the loop changes them.
#include "optimise/optimise.h"

enum { MOST_HOISTED = 8, LONGEST_LOOP = 200 };

typedef struct {
    Program *program;
    Function *function;
    Step *loop;
    Locations writes;
    bool may_collect; // so a copied reference could go stale
    int step_count;
    Values originals, temporaries;
    Steps *before;
    Copier copier;
} Hoister;

// Whether it can be read before the loop, even if the loop would never have got to it. A variable
// of an array type always holds an array. In a fast copy, the test in front has settled the rest.
static bool is_safe_early(const Hoister *hoister, const IrValue *array) {
    return array->kind == VALUE_VARIABLE || hoister->loop->loop->is_fast_copy;
}

static bool is_worth_hoisting(const Hoister *hoister, const IrValue *value) {
    if (value->kind == VALUE_LENGTH)
        return is_safe_early(hoister, value->operands[0]) &&
               !is_object_variable(value->operands[0]);
    if (value->type->kind != TYPE_HEAP_ARRAY || hoister->may_collect ||
        !is_safe_early(hoister, value))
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
    if (!is_worth_hoisting(hoister, value) || !is_invariant(value, &hoister->writes))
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
    LAST(*hoister->before)->is_early = true;
    return temporary;
}

static void measure_step(void *context, Step *step) {
    Hoister *hoister = context;
    hoister->step_count += step->kind == STEP_LOOP && step != hoister->loop ? LONGEST_LOOP : 1;
}

static void measure_value(void *context, const IrValue *value) {
    ((Hoister *)context)->may_collect |= may_collect(value);
}

// Only innermost loops, where the time goes.
static void try_step(void *context, Step *step, Steps *out) {
    const Hoister *outer = context;
    Hoister hoister = {
        .program = outer->program, .function = outer->function, .loop = step, .before = out};
    if (step->kind == STEP_LOOP && !step->loop->is_fallback) {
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
