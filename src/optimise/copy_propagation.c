// A loop variable that other procedures can see follows a hidden counter. If the body leaves the
// variable alone, it may as well read the counter, whose range the later passes know.
#include "optimise/optimise.h"

typedef struct {
    const Variable *variable;
    IrValue *counter;
} Pair;

static IrValue *replace(void *context, IrValue *value) {
    const Pair *pair = context;
    if (value->kind == VALUE_ADDRESS && value->operands[0]->kind == VALUE_VARIABLE)
        return value;
    return value->kind == VALUE_VARIABLE && value->variable == pair->variable ? pair->counter
                                                                              : NULL;
}

static void note_loop(void *program, Step *step) {
    if (step->kind != STEP_LOOP || step->loop->start == NULL || step->loop->body.count == 0)
        return;
    Steps body = step->loop->body;
    int first = is_check(body.items[0]) && body.count > 1;
    const Step *follow = body.items[first];
    if (!follow->follows_counter || follow->value->kind != VALUE_VARIABLE)
        return;
    Steps rest = {body.items + first + 1, body.count - first - 1, 0};
    Locations writes = writes_of(rest);
    if (!is_invariant(follow->place, &writes))
        return;
    Pair pair = {follow->place->variable, with_type(program, follow->value, follow->place->type)};
    for (int i = 0; i < rest.count; i++)
        rest.items[i] = copy_step(&(Copier){program, replace, NULL, &pair}, rest.items[i]);
}

void read_hidden_counters(Program *program) {
    for (int i = 0; i < program->functions.count; i++)
        if (program->functions.items[i]->has_hidden_counter)
            visit_steps(&(Visitor){note_loop, NULL, program}, program->functions.items[i]->body);
}
