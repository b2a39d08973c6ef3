#include "ir/copy.h"

// Values are shared, so the first operand that changes calls for a copy.
IrValue *map_operands(Program *program, IrValue *value, Map *map, void *context) {
    IrValue *copy = value;
    for (int i = 0; i < value->count; i++) {
        IrValue *operand = map(context, value->operands[i]);
        if (operand != value->operands[i] && copy == value)
            copy = with_operands(program, value, value->operands);
        copy->operands[i] = operand;
    }
    // A second copy works out the weight again, from the new operands.
    return copy == value ? value : with_operands(program, copy, copy->operands);
}

static IrValue *copy_operand(void *copier, IrValue *operand) {
    return copy_value(copier, operand);
}

static IrValue *copy_sequence(const Copier *copier, IrValue *sequence) {
    Steps steps = copy_steps(copier, *sequence->steps);
    return sequence_value(copier->program, steps, copy_value(copier, sequence->operands[0]));
}

IrValue *copy_value(const Copier *copier, IrValue *value) {
    if (value == NULL || is_constant(value))
        return value;
    IrValue *replacement = copier->replace == NULL ? NULL : copier->replace(copier->context, value);
    if (replacement != NULL)
        return replacement;
    if (value->kind == VALUE_SEQUENCE)
        return copy_sequence(copier, value);
    Copier context = *copier;
    return map_operands(copier->program, value, copy_operand, &context);
}

static void copy_arms(const Copier *copier, Step *copy, const Step *step) {
    copy->arms = NEW_ARRAY(&copier->program->unit->arena, Arm, step->arm_count);
    for (int i = 0; i < step->arm_count; i++) {
        copy->arms[i] = step->arms[i];
        copy->arms[i].condition = copy_value(copier, step->arms[i].condition);
        copy->arms[i].body = copy_steps(copier, step->arms[i].body);
    }
}

Step *copy_step(const Copier *copier, const Step *step) {
    if (step == NULL)
        return NULL;
    Arena *arena = &copier->program->unit->arena;
    Step *copy = NEW(arena, Step);
    *copy = *step;
    copy->value = copy_value(copier, step->value);
    if (step->kind == STEP_ASSIGN)
        copy->place = copy_value(copier, step->place);
    if (has_arms(step))
        copy_arms(copier, copy, step);
    if (step->kind == STEP_LOOP) {
        copy->loop = NEW(arena, Loop);
        *copy->loop = *step->loop;
        copy->loop->start = copy_step(copier, step->loop->start);
        copy->loop->body = copy_steps(copier, step->loop->body);
        copy->loop->advance = copy_step(copier, step->loop->advance);
    }
    return copy;
}

Steps copy_steps(const Copier *copier, Steps steps) {
    Steps copies = {NEW_ARRAY(&copier->program->unit->arena, Step *, steps.count), 0, steps.count};
    for (int i = 0; i < steps.count; i++)
        if (copier->omit == NULL || !copier->omit(copier->context, steps.items[i]))
            append_step(copier->program, &copies, copy_step(copier, steps.items[i]));
    return copies;
}
