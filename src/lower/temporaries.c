// Temporaries. In `x + f()`, the call may change x, and C may evaluate the operands in either
// order, so x is first saved in a temporary. Temporaries are reused from one statement to the next,
// which keeps frames small.
#include "lower/lowerer.h"

enum { HEAVIEST_REUSED = 9, MOST_UNSHARED = 100 };

IrValue *new_temporary(Lowerer *lowerer, const Type *type) {
    Variables *idle = &lowerer->idle[type->base->number];
    if (idle->count > 0 && LAST(*idle)->owner != lowerer->function)
        idle->count = 0;
    Variable *variable = idle->count > 0
                             ? idle->items[--idle->count]
                             : add_variable(lowerer->program, lowerer->function, NULL, type->base);
    APPEND(lowerer->arena, lowerer->busy, variable);
    return with_type(lowerer->program, variable_value(lowerer->program, variable), type);
}

IrValue *in_temporary(Lowerer *lowerer, IrValue *value) {
    IrValue *temporary = new_temporary(lowerer, value->type);
    assign(lowerer, temporary, value);
    return temporary;
}

void free_temporaries(Lowerer *lowerer, int mark, bool kills_references) {
    while (lowerer->busy.count > mark) {
        Variable *variable = lowerer->busy.items[--lowerer->busy.count];
        // Three kinds of temporary are not reused. Escape analysis decides for a whole variable
        // where its objects live. One use that needs a struct's address would keep the struct out
        // of registers in every use. And with -O0, each temporary is named for its one use.
        bool is_unshared = may_be_on_stack(variable->type) || variable->type->is_unboxed ||
                           wants_plain_c(lowerer->settings);
        if (!is_unshared || lowerer->function->temporary_count > MOST_UNSHARED)
            APPEND(lowerer->arena, lowerer->idle[variable->type->number], variable);
        if (kills_references && is_reference(variable->type)) {
            Step *kill_step = new_step(lowerer->program, STEP_KILL, lowerer->span, NULL);
            kill_step->place = variable_value(lowerer->program, variable);
            add_step(lowerer, kill_step);
        }
    }
}

static bool survives_calls(const IrValue *value) {
    if (value->kind == VALUE_VARIABLE)
        return !value->variable->is_changed_by_calls;
    if (is_selection(value) && whole_of(value)->kind != VALUE_VARIABLE)
        return false;
    for (int i = 0; i < value->count; i++)
        if (!survives_calls(value->operands[i]))
            return false;
    return true;
}

IrValue *save_across_calls(Lowerer *lowerer, IrValue *value) {
    return survives_calls(value) ? value : in_temporary(lowerer, value);
}

IrValue *save_always(Lowerer *lowerer, IrValue *value) {
    bool is_temporary = value->kind == VALUE_VARIABLE && value->variable->name == NULL;
    return is_constant(value) || is_temporary ? value : in_temporary(lowerer, value);
}

IrValue *save_place(Lowerer *lowerer, IrValue *place, Save *save) {
    if (place->kind == VALUE_VARIABLE)
        return place;
    IrValue *base = place->operands[0];
    IrValue *operands[] = {is_aggregate(base->type) || base->type->is_unboxed
                               ? save_place(lowerer, base, save)
                               : save(lowerer, base),
                           NULL};
    if (place->kind == VALUE_ELEMENT)
        operands[1] = save(lowerer, place->operands[1]);
    return with_operands(lowerer->program, place, operands);
}

IrValue *save_if_large(Lowerer *lowerer, IrValue *value) {
    return value->weight > HEAVIEST_REUSED ? in_temporary(lowerer, value) : value;
}

int last_call(Expressions expressions) {
    int last = expressions.count - 1;
    while (last >= 0 && !expressions.items[last]->has_call)
        last--;
    return last;
}
