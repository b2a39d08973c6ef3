// Types agree, and effects stand only where ir.h allows them.
#include "ir/verify/verify.h"

static void verify_steps(Verifier *verifier, Steps steps, bool is_in_loop);

// An integer may hold any ordinal, as a loop's hidden counter does.
static bool can_hold(const Type *place, const Type *value) {
    if (value->kind == TYPE_NIL)
        return is_reference(place) || place->kind == TYPE_POINTER || place->kind == TYPE_NIL;
    if (place->kind == TYPE_INTEGER)
        return is_ordinal(value);
    return place->kind == value->kind &&
           (place->base == value->base || place->kind == TYPE_SET || same_type(place, value));
}

static bool can_pass(const Verifier *verifier, const Variable *parameter, const IrValue *argument) {
    // The guards of a reference parameter take a pointer or a file of any type.
    if (parameter->type == verifier->program->checked->any_pointer)
        return argument->type->kind == TYPE_POINTER || argument->type->kind == TYPE_NIL;
    if (parameter->type->kind == TYPE_NIL)
        return argument->type->kind == TYPE_FILE || argument->type->kind == TYPE_NIL;
    return parameter->is_indirect == (argument->kind == VALUE_ADDRESS) &&
           can_hold(parameter->type, argument->type);
}

static bool is_visible(const Function *function, const Variable *variable) {
    while (function != NULL && function != variable->owner)
        function = function->parent;
    return function != NULL;
}

static bool has_proper_types(const Verifier *verifier, const IrValue *value) {
    if (value->kind == VALUE_CALL) {
        bool agrees = value->count == value->callee->parameters.count;
        for (int i = 0; agrees && i < value->count; i++)
            agrees = can_pass(verifier, value->callee->parameters.items[i], value->operands[i]);
        return agrees && value->type->base == value->callee->result->base;
    }
    if (value->count == 0)
        return value->kind != VALUE_VARIABLE || value->type->base == value->variable->type->base;
    const Type *first = value->operands[0]->type;
    const Type *last = value->operands[value->count - 1]->type;
    if (value->kind == VALUE_FIELD)
        return value->field->number < first->fields.count &&
               first->fields.items[value->field->number] == value->field &&
               value->type == value->field->type;
    if (is_selection(value))
        return first->element != NULL && same_type(value->type, first->element) &&
               (value->kind != VALUE_ELEMENT || is_ordinal(last));
    if (is_logical(value))
        return first->kind == TYPE_BOOLEAN && last->kind == TYPE_BOOLEAN;
    if (value->kind == VALUE_OPERATION)
        return can_hold(first, last) || can_hold(last, first);
    return value->kind != VALUE_LENGTH || first->kind == TYPE_HEAP_ARRAY;
}

static void verify_value(Verifier *verifier, const IrValue *value, bool may_act) {
    bool acts = value->kind == VALUE_CALL || value->kind == VALUE_SEQUENCE ||
                (value->kind == VALUE_ROUTINE && routine_effect(value->routine) != PURE);
    require_that(verifier, may_act || !acts, "an operand has an effect");
    require_that(verifier, has_proper_types(verifier, value), "a value's types disagree");
    if (value->kind == VALUE_VARIABLE)
        require_that(verifier, is_visible(verifier->function, value->variable),
                     "a variable is used outside its function");
    if (value->kind == VALUE_ADDRESS)
        require_that(verifier, is_place(value->operands[0]), "a value's address is taken");
    if (value->kind == VALUE_SEQUENCE)
        verify_steps(verifier, *value->steps, false);
    for (int i = 0; i < value->count; i++)
        verify_value(verifier, value->operands[i],
                     may_act && (value->kind == VALUE_SEQUENCE || is_logical(value)));
}

static void verify_condition(Verifier *verifier, const IrValue *condition) {
    if (condition != NULL)
        require_that(verifier, condition->type->kind == TYPE_BOOLEAN, "a condition is no boolean");
}

static void verify_step(Verifier *verifier, const Step *step, bool is_in_loop) {
    if (step == NULL)
        return;
    verifier->span = step->span;
    if (step->value != NULL)
        verify_value(verifier, step->value, true);
    if (step->kind == STEP_ASSIGN) {
        verify_value(verifier, step->place, false);
        require_that(verifier, can_hold(step->place->type, step->value->type),
                     "an assignment's types disagree");
    } else if (step->kind == STEP_RETURN) {
        const Type *result = verifier->function->result;
        require_that(verifier,
                     step->value == NULL ? result->kind == TYPE_VOID
                                         : can_hold(result, step->value->type),
                     "a result has the wrong type");
    } else if (step->kind == STEP_LOOP) {
        verify_condition(verifier, step->value);
        verify_step(verifier, step->loop->start, false);
        verify_step(verifier, step->loop->advance, false);
        verify_steps(verifier, step->loop->body, true);
    }
    require_that(verifier, step->kind != STEP_BREAK || is_in_loop, "a break leaves no loop");
    for (int i = 0; has_arms(step) && i < step->arm_count; i++) {
        verify_condition(verifier, step->arms[i].condition);
        if (step->arms[i].condition != NULL)
            verify_value(verifier, step->arms[i].condition, true);
        verify_steps(verifier, step->arms[i].body, is_in_loop && step->kind == STEP_IF);
    }
}

static void verify_steps(Verifier *verifier, Steps steps, bool is_in_loop) {
    for (int i = 0; i < steps.count; i++)
        verify_step(verifier, steps.items[i], is_in_loop);
}

void verify_forms(Verifier *verifier) {
    verify_steps(verifier, verifier->function->body, false);
}
