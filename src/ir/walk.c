// Ways of going through the IR.
#include "ir/ir.h"

void visit_value(const Visitor *visitor, const IrValue *value) {
    if (value == NULL)
        return;
    if (visitor->value != NULL)
        visitor->value(visitor->context, value);
    if (value->kind == VALUE_SEQUENCE)
        visit_steps(visitor, *value->steps);
    for (int i = 0; i < value->count; i++)
        visit_value(visitor, value->operands[i]);
}

// A variable that is only being assigned is not visited as a value.
static void visit_place(const Visitor *visitor, const IrValue *place) {
    if (place->kind == VALUE_VARIABLE)
        return;
    if (is_aggregate(place->operands[0]->type))
        visit_place(visitor, place->operands[0]);
    else
        visit_value(visitor, place->operands[0]);
    if (place->kind == VALUE_ELEMENT)
        visit_value(visitor, place->operands[1]);
}

void visit_step(const Visitor *visitor, Step *step) {
    if (step == NULL)
        return;
    if (visitor->step != NULL)
        visitor->step(visitor->context, step);
    if (step->kind == STEP_LOOP)
        visit_step(visitor, step->loop->start);
    visit_value(visitor, step->value);
    switch (step->kind) {
    case STEP_ASSIGN: visit_place(visitor, step->place); break;
    case STEP_IF:
    case STEP_SWITCH:
        for (int i = 0; i < step->arm_count; i++) {
            visit_value(visitor, step->arms[i].condition);
            visit_steps(visitor, step->arms[i].body);
        }
        break;
    case STEP_LOOP:
        visit_steps(visitor, step->loop->body);
        visit_step(visitor, step->loop->advance);
        break;
    case STEP_EVALUATE:
    case STEP_KILL:
    case STEP_BREAK:
    case STEP_RETURN: break;
    }
}

void visit_steps(const Visitor *visitor, Steps steps) {
    for (int i = 0; i < steps.count; i++)
        visit_step(visitor, steps.items[i]);
}

void rewrite_steps(Steps *steps, Rewrite *rewrite, void *context) {
    // The new steps take the place of the old, until they would overtake them.
    Steps out = {steps->items, 0, 0};
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (step->kind == STEP_LOOP)
            rewrite_steps(&step->loop->body, rewrite, context);
        for (int j = 0; has_arms(step) && j < step->arm_count; j++)
            rewrite_steps(&step->arms[j].body, rewrite, context);
        out.capacity = out.items == steps->items ? i + 1 : out.capacity;
        rewrite(context, step, &out);
    }
    *steps = out;
}

typedef struct {
    Program *program;
    Rewrite *rewrite;
    void *context;
} Rewriter;

static void rewrite_with_sequences(void *context, Step *step, Steps *out);

// Only the top of a value, and the operands of &&, || and !, can be sequences.
static IrValue *rewrite_sequences(Rewriter *rewriter, IrValue *value) {
    if (value != NULL && value->kind == VALUE_SEQUENCE) {
        Steps steps = *value->steps;
        rewrite_steps(&steps, rewrite_with_sequences, rewriter);
        return sequence_value(rewriter->program, steps,
                              rewrite_sequences(rewriter, value->operands[0]));
    }
    if (value == NULL || !is_logical(value))
        return value;
    IrValue *first = rewrite_sequences(rewriter, value->operands[0]);
    IrValue *second = value->count == 2 ? rewrite_sequences(rewriter, value->operands[1]) : NULL;
    bool is_same = first == value->operands[0] && (second == NULL || second == value->operands[1]);
    return is_same ? value : with_operands(rewriter->program, value, (IrValue *[]){first, second});
}

static void rewrite_with_sequences(void *context, Step *step, Steps *out) {
    Rewriter *rewriter = context;
    step->value = rewrite_sequences(rewriter, step->value);
    for (int i = 0; has_arms(step) && i < step->arm_count; i++)
        step->arms[i].condition = rewrite_sequences(rewriter, step->arms[i].condition);
    rewriter->rewrite(rewriter->context, step, out);
}

void rewrite_all_steps(Program *program, Steps *steps, Rewrite *rewrite, void *context) {
    rewrite_steps(steps, rewrite_with_sequences, &(Rewriter){program, rewrite, context});
}
