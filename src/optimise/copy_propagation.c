// Copy propagation, for loop counters. If something other than the loop might change a `for` loop's
// variable, lowering counts in a hidden temporary, and copies that to the variable in each
// iteration. This pass makes the body read the temporary, whose range later passes know.
//
//     while t <= 3           while t <= 3
//       i := t          =>     i := t
//       write(a[i])            write(a[t])
//
// It is safe if nothing in the rest of the body, including its calls, can write the variable. The
// copy itself stays, for other procedures and for the code after the loop.
#include "optimise/optimise.h"

typedef struct {
    const Variable *variable;
    IrValue *counter;
} Substitution;

static IrValue *replace(void *context, IrValue *value) {
    const Substitution *substitution = context;
    if (value->kind == VALUE_ADDRESS && value->operands[0]->kind == VALUE_VARIABLE)
        return value;
    return value->kind == VALUE_VARIABLE && value->variable == substitution->variable
               ? substitution->counter
               : NULL;
}

static void note_loop(void *program, Step *step) {
    if (step->kind != STEP_LOOP || step->loop->start == NULL || step->loop->body.count == 0)
        return;
    Steps body = step->loop->body;
    // The copy is the body's first step, or comes after a check of the counter's range.
    int first = is_check(body.items[0]) && body.count > 1;
    const Step *copy = body.items[first];
    if (!copy->copies_counter || copy->value->kind != VALUE_VARIABLE)
        return;
    Steps rest = {body.items + first + 1, body.count - first - 1, 0};
    Locations writes = writes_of(rest);
    if (!is_invariant(copy->place, &writes))
        return;
    Substitution substitution = {copy->place->variable,
                                 with_type(program, copy->value, copy->place->type)};
    for (int i = 0; i < rest.count; i++)
        rest.items[i] = copy_step(&(Copier){program, replace, NULL, &substitution}, rest.items[i]);
}

void propagate_counter_copies(Program *program) {
    bool has_any = false;
    for (int i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        has_any |= function->has_hidden_counter;
        if (function->has_hidden_counter)
            visit_steps(&(Visitor){note_loop, NULL, program}, function->body);
    }
    // A loop's own variable may now have no reads left.
    if (has_any)
        analyse_effects(program);
}
