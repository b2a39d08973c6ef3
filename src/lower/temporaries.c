// When a value needs a variable of its own. Temporaries are reused from one statement to the next,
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

void free_temporaries(Lowerer *lowerer, int mark, bool releases_objects) {
    while (lowerer->busy.count > mark) {
        Variable *variable = lowerer->busy.items[--lowerer->busy.count];
        // Where an object lives is decided by variable, so each has a variable to itself. So has
        // a struct, as one use that needs its address would keep it out of registers in all.
        // With -O0, a temporary is named for its use, so it has only one.
        bool is_unshared = may_be_local(variable->type) || variable->type->is_unboxed ||
                           wants_plain_c(lowerer->settings);
        if (!is_unshared || lowerer->function->temporary_count > MOST_UNSHARED)
            APPEND(lowerer->arena, lowerer->idle[variable->type->number], variable);
        if (releases_objects && is_reference(variable->type)) {
            Step *release = new_step(lowerer->program, STEP_KILL, lowerer->span, NULL);
            release->place = variable_value(lowerer->program, variable);
            add_step(lowerer, release);
        }
    }
}

static bool survives_calls(const IrValue *value) {
    if (value->kind == VALUE_VARIABLE)
        return !value->variable->is_changed_by_calls;
    if (value->kind > VALUE_VARIABLE && value->kind <= VALUE_BUFFER &&
        whole_of(value)->kind != VALUE_VARIABLE)
        return false;
    for (int i = 0; i < value->count; i++)
        if (!survives_calls(value->operands[i]))
            return false;
    return true;
}

IrValue *pin(Lowerer *lowerer, IrValue *value) {
    return survives_calls(value) ? value : in_temporary(lowerer, value);
}

IrValue *snapshot(Lowerer *lowerer, IrValue *value) {
    bool is_temporary = value->kind == VALUE_VARIABLE && value->variable->name == NULL;
    return is_constant(value) || is_temporary ? value : in_temporary(lowerer, value);
}

IrValue *keep_place(Lowerer *lowerer, IrValue *place, Keep *keep) {
    if (place->kind == VALUE_VARIABLE)
        return place;
    IrValue *base = place->operands[0];
    IrValue *operands[] = {is_aggregate(base->type) || base->type->is_unboxed
                               ? keep_place(lowerer, base, keep)
                               : keep(lowerer, base),
                           NULL};
    if (place->kind == VALUE_ELEMENT)
        operands[1] = keep(lowerer, place->operands[1]);
    return with_operands(lowerer->program, place, operands);
}

IrValue *reusable(Lowerer *lowerer, IrValue *value) {
    return value->weight > HEAVIEST_REUSED ? in_temporary(lowerer, value) : value;
}

int last_call(Expressions expressions) {
    int last = expressions.count - 1;
    while (last >= 0 && !expressions.items[last]->has_call)
        last--;
    return last;
}
