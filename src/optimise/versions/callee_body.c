#include "optimise/versions/callee_body.h"

static IrValue *rename_as(InlinedBody *inlined, const Variable *original, IrValue *copy) {
    inlined->has_failed |= inlined->count == MOST_VARIABLES;
    if (inlined->has_failed)
        return copy;
    inlined->originals[inlined->count] = original;
    return inlined->copies[inlined->count++] = copy;
}

static IrValue *new_name(InlinedBody *inlined, const Variable *original) {
    inlined->has_failed |= original->is_aliased || original->holds_object ||
                           original->storage != STORAGE_LOCAL || is_aggregate(original->type);
    return rename_as(inlined, original,
                     add_temporary(inlined->program, inlined->caller, original->type));
}

static IrValue *name_of(const InlinedBody *inlined, const Variable *original) {
    for (int i = 0; i < inlined->count; i++)
        if (inlined->originals[i] == original)
            return inlined->copies[i];
    return NULL;
}

static IrValue *renamed(void *context, IrValue *value) {
    InlinedBody *inlined = context;
    if (value->kind != VALUE_VARIABLE || value->variable->owner != inlined->callee)
        return NULL;
    IrValue *copy = name_of(inlined, value->variable);
    // Inlining fails if a named variable is met before its first assignment: it may rely on
    // starting at zero in each call, which a temporary does not.
    inlined->has_failed |= copy == NULL && value->variable->name != NULL;
    return with_type(inlined->program, copy != NULL ? copy : new_name(inlined, value->variable),
                     value->type);
}

// Whether the place refers to the same storage throughout the call. Only then can it be written in
// place of a `var` parameter: `a[i]` cannot, if the callee changes i.
static bool is_fixed_place(const IrValue *place, const Locations *writes) {
    if (place->kind == VALUE_VARIABLE)
        return true;
    return (is_aggregate(place->operands[0]->type) ? is_fixed_place(place->operands[0], writes)
                                                   : is_invariant(place->operands[0], writes)) &&
           (place->kind != VALUE_ELEMENT || is_invariant(place->operands[1], writes));
}

void pass_arguments(InlinedBody *inlined, const IrValue *call, Span span, Steps *out) {
    for (int i = 0; i < call->count; i++) {
        const Variable *parameter = inlined->callee->parameters.items[i];
        IrValue *argument = call->operands[i];
        inlined->has_failed |= is_object_variable(argument) ||
                               parameter->is_indirect != (argument->kind == VALUE_ADDRESS);
        if (inlined->has_failed || !parameter->is_used)
            continue;
        if (parameter->is_indirect) {
            inlined->has_failed = !is_fixed_place(argument->operands[0], &inlined->callee->writes);
            rename_as(inlined, parameter, argument->operands[0]);
        } else {
            append_step(inlined->program, out,
                        new_step(inlined->program, STEP_ASSIGN, span, argument));
            LAST(*out)->place = new_name(inlined, parameter);
        }
    }
}

Steps renamed_body(InlinedBody *inlined, Steps body) {
    Copier copier = {inlined->program, renamed, NULL, inlined};
    Steps out = {0};
    for (int i = 0; i < body.count; i++) {
        const Step *step = body.items[i];
        const IrValue *place = step->kind == STEP_ASSIGN ? step->place : NULL;
        if (place != NULL && place->kind == VALUE_VARIABLE &&
            place->variable->owner == inlined->callee &&
            name_of(inlined, place->variable) == NULL) {
            copy_value(&copier, step->value); // fails if the value reads the variable being set
            new_name(inlined, place->variable);
        }
        append_step(inlined->program, &out, copy_step(&copier, step));
    }
    return out;
}

static void note_return(void *found, Step *step) {
    *(bool *)found |= step->kind == STEP_RETURN;
}

static bool has_return(Step *step) {
    bool found = false;
    visit_step(&(Visitor){note_return, NULL, &found}, step);
    return found;
}

// The steps after an `if` whose arms all return become its `else` arm.
static void add_last_arm(InlinedBody *inlined, Step *choice, Steps rest) {
    Arm *arms = NEW_ARRAY(&inlined->program->unit->arena, Arm, choice->arm_count + 1);
    for (int i = 0; i < choice->arm_count; i++) {
        arms[i] = choice->arms[i];
        inlined->has_failed |= arms[i].condition == NULL || !ends_in_jump(arms[i].body);
    }
    arms[choice->arm_count++].body = rest;
    choice->arms = arms;
}

// Turns each return into an assignment to `result`, and drops or moves the steps after it.
static void remove_returns(InlinedBody *inlined, Steps *steps, IrValue *result) {
    int i = 0;
    while (i < steps->count && !has_return(steps->items[i]))
        i++;
    if (i == steps->count)
        return;
    Step *step = steps->items[i];
    Steps rest = {steps->items + i + 1, steps->count - i - 1, 0};
    steps->count = i + (step->kind != STEP_RETURN || result != NULL);
    if (step->kind == STEP_RETURN) {
        *step = (Step){STEP_ASSIGN, .span = step->span, .value = step->value, .place = result};
        return;
    }
    if (rest.count > 0)
        add_last_arm(inlined, step, rest);
    for (int j = 0; j < step->arm_count; j++)
        remove_returns(inlined, &step->arms[j].body, result);
}

IrValue *take_result(InlinedBody *inlined, Steps *body) {
    bool returns_early = false;
    for (int i = 0; i + 1 < body->count; i++)
        returns_early |= has_return(body->items[i]);
    if (!returns_early && body->count > 0 && LAST(*body)->kind == STEP_RETURN)
        return body->items[--body->count]->value;
    const Type *type = inlined->callee->result;
    IrValue *result =
        type->kind == TYPE_VOID ? NULL : add_temporary(inlined->program, inlined->caller, type);
    remove_returns(inlined, body, result);
    return result;
}
