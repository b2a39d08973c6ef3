#include "optimise/versions/callee_body.h"

static IrValue *rename_as(Graft *graft, const Variable *original, IrValue *copy) {
    graft->has_failed |= graft->count == MOST_VARIABLES;
    if (graft->has_failed)
        return copy;
    graft->originals[graft->count] = original;
    return graft->copies[graft->count++] = copy;
}

static IrValue *new_name(Graft *graft, const Variable *original) {
    graft->has_failed |= original->is_aliased || original->holds_object ||
                         original->storage != STORAGE_LOCAL || is_aggregate(original->type);
    return rename_as(graft, original, add_temporary(graft->program, graft->caller, original->type));
}

static IrValue *name_of(const Graft *graft, const Variable *original) {
    for (int i = 0; i < graft->count; i++)
        if (graft->originals[i] == original)
            return graft->copies[i];
    return NULL;
}

static IrValue *renamed(void *context, IrValue *value) {
    Graft *graft = context;
    if (value->kind != VALUE_VARIABLE || value->variable->owner != graft->callee)
        return NULL;
    IrValue *copy = name_of(graft, value->variable);
    // A variable that is not assigned first of all may rely on starting at zero.
    graft->has_failed |= copy == NULL && value->variable->name != NULL;
    return with_type(graft->program, copy != NULL ? copy : new_name(graft, value->variable),
                     value->type);
}

// Whether it means the same variable all through the call.
static bool is_fixed_place(const IrValue *place, const Locations *writes) {
    if (place->kind == VALUE_VARIABLE)
        return true;
    return (is_aggregate(place->operands[0]->type) ? is_fixed_place(place->operands[0], writes)
                                                   : is_invariant(place->operands[0], writes)) &&
           (place->kind != VALUE_ELEMENT || is_invariant(place->operands[1], writes));
}

void pass_arguments(Graft *graft, const IrValue *call, Span span, Steps *out) {
    for (int i = 0; i < call->count; i++) {
        const Variable *parameter = graft->callee->parameters.items[i];
        IrValue *argument = call->operands[i];
        graft->has_failed |= is_object_variable(argument) ||
                             parameter->is_indirect != (argument->kind == VALUE_ADDRESS);
        if (graft->has_failed || !parameter->is_used)
            continue;
        if (parameter->is_indirect) {
            graft->has_failed = !is_fixed_place(argument->operands[0], &graft->callee->writes);
            rename_as(graft, parameter, argument->operands[0]);
        } else {
            append_step(graft->program, out, new_step(graft->program, STEP_ASSIGN, span, argument));
            LAST(*out)->place = new_name(graft, parameter);
        }
    }
}

Steps renamed_body(Graft *graft, Steps body) {
    Copier copier = {graft->program, renamed, NULL, graft};
    Steps out = {0};
    for (int i = 0; i < body.count; i++) {
        const Step *step = body.items[i];
        const IrValue *place = step->kind == STEP_ASSIGN ? step->place : NULL;
        if (place != NULL && place->kind == VALUE_VARIABLE &&
            place->variable->owner == graft->callee && name_of(graft, place->variable) == NULL) {
            copy_value(&copier, step->value); // which fails if the value uses that same variable
            new_name(graft, place->variable);
        }
        append_step(graft->program, &out, copy_step(&copier, step));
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

// What follows an if whose arms all return becomes its last arm.
static void add_last_arm(Graft *graft, Step *choice, Steps rest) {
    Arm *arms = NEW_ARRAY(&graft->program->unit->arena, Arm, choice->arm_count + 1);
    for (int i = 0; i < choice->arm_count; i++) {
        arms[i] = choice->arms[i];
        graft->has_failed |= arms[i].condition == NULL || !ends_in_jump(arms[i].body);
    }
    arms[choice->arm_count++].body = rest;
    choice->arms = arms;
}

static void remove_returns(Graft *graft, Steps *steps, IrValue *result) {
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
        add_last_arm(graft, step, rest);
    for (int j = 0; j < step->arm_count; j++)
        remove_returns(graft, &step->arms[j].body, result);
}

IrValue *take_result(Graft *graft, Steps *body) {
    bool returns_early = false;
    for (int i = 0; i + 1 < body->count; i++)
        returns_early |= has_return(body->items[i]);
    if (!returns_early && body->count > 0 && LAST(*body)->kind == STEP_RETURN)
        return body->items[--body->count]->value;
    const Type *type = graft->callee->result;
    IrValue *result =
        type->kind == TYPE_VOID ? NULL : add_temporary(graft->program, graft->caller, type);
    remove_returns(graft, body, result);
    return result;
}
