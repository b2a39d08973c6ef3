// Adding steps to the function at hand.
#include "lower/lowerer.h"

void add_step(Lowerer *lowerer, Step *step) {
    append_step(lowerer->program, &lowerer->steps, step);
}

void assign(Lowerer *lowerer, IrValue *place, IrValue *value) {
    add_step(lowerer, assignment_step(lowerer->program, lowerer->span, place, value));
}

IrValue *call_runtime(Lowerer *lowerer, Routine routine, const Type *type, int count,
                      IrValue *const *operands) {
    IrValue *call = routine_value(lowerer->program, routine, type, count, operands);
    if (type != NULL)
        return in_temporary(lowerer, call);
    add_step(lowerer, new_step(lowerer->program, STEP_EVALUATE, lowerer->span, call));
    return NULL;
}

IrValue *position_of(Lowerer *lowerer, Span span) {
    return position_value(lowerer->program, span);
}

IrValue *position_naming(Lowerer *lowerer, Span span, Span subject) {
    IrValue *position = position_value(lowerer->program, span);
    position->subject = subject;
    return position;
}

IrValue *address_of(Lowerer *lowerer, IrValue *place) {
    return unary_value(lowerer->program, VALUE_ADDRESS, place->type, place);
}

Steps begin_steps(Lowerer *lowerer) {
    Steps outer = lowerer->steps;
    lowerer->steps = (Steps){0};
    return outer;
}

Steps end_steps(Lowerer *lowerer, Steps outer) {
    Steps inner = lowerer->steps;
    lowerer->steps = outer;
    return inner;
}

IrValue *undo_temporary(Lowerer *lowerer, IrValue *value) {
    if (value->kind == VALUE_OPERATION && value->code == OPERATOR_NOT) {
        IrValue *operand = undo_temporary(lowerer, value->operands[0]);
        return operand == value->operands[0] ? value : negation_value(lowerer->program, operand);
    }
    if (lowerer->steps.count == 0 || value->kind != VALUE_VARIABLE || value->variable->name != NULL)
        return value;
    const Step *last = LAST(lowerer->steps);
    if (last->kind != STEP_ASSIGN || last->place != value)
        return value;
    lowerer->steps.count--;
    return last->value;
}

IrValue *end_sequence(Lowerer *lowerer, Steps outer, IrValue *last) {
    last = undo_temporary(lowerer, last);
    return sequence_value(lowerer->program, end_steps(lowerer, outer), last);
}
