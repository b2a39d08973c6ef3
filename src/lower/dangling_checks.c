// Checks on a reference parameter that may dangle. After `p (cell^.x)`, the parameter is a plain
// address, and `p` might dispose of that cell and then use the address. Where the checker has found
// such a hazard, the call passes a hidden parameter, called a guard, which is checked at each use.
// The guard is the pointer to the cell, or the file whose buffer the argument is part of.
#include "lower/lowerer.h"

static const Type *guard_type(const Lowerer *lowerer, unsigned hazard) {
    const CheckedProgram *checked = lowerer->program->checked;
    return hazard == MAY_BE_IN_CELL ? checked->any_pointer : checked->basic[TYPE_NIL];
}

static IrValue *guard_of(Lowerer *lowerer, const Variable *variable, unsigned hazard) {
    Variable *guard = table_get(&lowerer->guards, variable, hazard);
    return guard == NULL ? NULL : variable_value(lowerer->program, guard);
}

static void declare_guard(Lowerer *lowerer, Function *function, const Variable *guarded,
                          unsigned hazard) {
    const char *name = arena_format(lowerer->arena, "%s_%s", guarded->name,
                                    hazard == MAY_BE_IN_CELL ? "cell" : "file");
    Variable *guard = add_variable(lowerer->program, function, name, guard_type(lowerer, hazard));
    function->locals.count--;
    guard->is_parameter = true;
    APPEND(lowerer->arena, function->parameters, guard);
    table_put(lowerer->arena, &lowerer->guards, guarded, hazard, guard);
}

void declare_guards(Lowerer *lowerer, Function *function, const Symbol *parameter) {
    if (may_dangle(parameter))
        declare_guard(lowerer, function, lowerer->variables[parameter->number], MAY_BE_IN_CELL);
    if ((parameter->hazards & MAY_BE_IN_BUFFER) != 0)
        declare_guard(lowerer, function, lowerer->variables[parameter->number], MAY_BE_IN_BUFFER);
}

// NULL if the place is sure to be free of the hazard.
static IrValue *find_guard(Lowerer *lowerer, const IrValue *place, unsigned hazard) {
    const IrValue *whole = whole_of(place);
    for (; place != whole; place = place->operands[0])
        if (place->kind == VALUE_BUFFER && hazard == MAY_BE_IN_BUFFER)
            return address_of(lowerer, place->operands[0]);
    if (whole->kind == VALUE_VARIABLE)
        return guard_of(lowerer, whole->variable, hazard);
    return whole->kind == VALUE_TARGET && hazard == MAY_BE_IN_CELL ? whole->operands[0] : NULL;
}

void pass_guards(Lowerer *lowerer, const Symbol *parameter, IrValue *place, Values *arguments) {
    for (unsigned hazard = MAY_BE_IN_CELL; hazard <= MAY_BE_IN_BUFFER; hazard <<= 1) {
        if (guard_of(lowerer, lowerer->variables[parameter->number], hazard) == NULL)
            continue;
        IrValue *guard = find_guard(lowerer, place, hazard);
        if (guard == NULL)
            guard = type_value(lowerer->program, VALUE_NIL, guard_type(lowerer, hazard));
        APPEND(lowerer->arena, *arguments, guard);
    }
}

void check_guards(Lowerer *lowerer, const Variable *variable, Access access, Span span) {
    if (!variable->is_indirect)
        return;
    IrValue *cell = guard_of(lowerer, variable, MAY_BE_IN_CELL);
    IrValue *file = guard_of(lowerer, variable, MAY_BE_IN_BUFFER);
    if (cell != NULL)
        call_runtime(lowerer, ROUTINE_CHECK_CELL, NULL,
                     OPERANDS(cell, text_value(lowerer->program, variable->name),
                              position_of(lowerer, span)));
    if (file != NULL && access != BINDING)
        call_runtime(lowerer,
                     access == READING ? ROUTINE_LOAD_IF_BUFFER
                                       : ROUTINE_LOAD_BEFORE_WRITE_IF_BUFFER,
                     NULL, OPERANDS(file, position_of(lowerer, span)));
}

void recheck_place(Lowerer *lowerer, IrValue *place, Span span) {
    const IrValue *whole = whole_of(place);
    if ((lowerer->scope->procedure->symbol->hazards & MAY_DISPOSE) == 0)
        return;
    if (whole->kind == VALUE_TARGET)
        call_runtime(lowerer, ROUTINE_CHECK_POINTER, NULL,
                     OPERANDS(whole->operands[0], position_of(lowerer, span)));
    else if (whole->kind == VALUE_VARIABLE)
        check_guards(lowerer, whole->variable, BINDING, span);
}
