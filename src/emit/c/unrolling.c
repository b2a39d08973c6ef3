// Which loops gcc is asked to unroll.
#include "emit/c/writer.h"

// In values.
enum { TIGHTEST = 70 };

static void note_cost(void *cost, const IrValue *value) {
    bool is_slow = value->kind == VALUE_CALL ||
                   (value->kind == VALUE_ROUTINE && has_side_effects(value->routine));
    *(int *)cost += is_slow ? TIGHTEST : 1;
}

static bool compares_element(const IrValue *element, const IrValue *other) {
    if (element->kind != VALUE_ELEMENT || element->type->size < sizeof(int32_t))
        return false;
    if (other->kind == VALUE_ORDINAL)
        return other->ordinal > INT32_MIN && other->ordinal < INT32_MAX;
    return other->kind == VALUE_VARIABLE && other->variable->constant == NULL;
}

// Whether no C compiler could settle it at a glance.
static bool is_open(const IrValue *test) {
    if (test->kind != VALUE_OPERATION)
        return test->kind == VALUE_ELEMENT;
    if (test->code == OPERATOR_NOT)
        return is_open(test->operands[0]);
    return is_comparison(test->code) && (compares_element(test->operands[0], test->operands[1]) ||
                                         compares_element(test->operands[1], test->operands[0]));
}

static bool plainly_goes_on(Steps steps);

static bool plainly_goes_past(const Step *choice) {
    if (choice->kind == STEP_IF && choice->arm_count == 1 && choice->arms[0].condition != NULL &&
        is_open(choice->arms[0].condition))
        return true;
    for (int i = 0; i < choice->arm_count; i++)
        if (!plainly_goes_on(choice->arms[i].body))
            return false;
    return true;
}

static bool plainly_goes_on(Steps steps) {
    for (int i = 0; i < steps.count; i++) {
        StepKind kind = steps.items[i]->kind;
        if (kind == STEP_BREAK || kind == STEP_RETURN ||
            (has_arms(steps.items[i]) && !plainly_goes_past(steps.items[i])))
            return false;
    }
    return true;
}

// It must do so little in a round that counting is a good part of the work. A fast copy has no loop
// inside it. If gcc sees that there is no second round, it gives a warning that nothing can hide.
bool is_worth_unrolling(const Function *function, const Step *loop) {
    int cost = 0;
    if (!loop->loop->is_unchecked_version || loop->value->kind != VALUE_OPERATION)
        return false;
    visit_steps(&(Visitor){NULL, note_cost, &cost}, loop->loop->body);
    return cost < TIGHTEST && plainly_goes_on(loop->loop->body) &&
           !is_too_large_to_optimise(function);
}
