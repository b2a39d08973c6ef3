// A step that a pass has put ahead of a loop reads values before their checks have run. Each must
// be safe in itself, or be made so by the test that chooses the loop's fast copy.
#include "ir/verify/verify.h"

typedef struct {
    Verifier *verifier;
    LIST(const IrValue *) facts;
} Prover;

static bool is_ordinal_value(const IrValue *value, int32_t ordinal) {
    return value->kind == VALUE_ORDINAL && value->ordinal == ordinal;
}

static bool is_last_index(const IrValue *value, const IrValue *array) {
    if (array->type->kind != TYPE_HEAP_ARRAY)
        return is_ordinal_value(value, array->type->high);
    return value->kind == VALUE_OPERATION && value->code == OPERATOR_SUBTRACT &&
           value->operands[0]->kind == VALUE_LENGTH &&
           same_value(value->operands[0]->operands[0], array) &&
           is_ordinal_value(value->operands[1], 1);
}

static bool settles(const IrValue *fact, const IrValue *value) {
    const IrValue *first = value->operands[0];
    const IrValue *subject = value->operands[value->count - 1];
    if (fact->count == 0 || !same_value(fact->operands[0], subject))
        return false;
    if (value->kind == VALUE_ELEMENT)
        return is_routine(fact, ROUTINE_IN_RANGE) && is_last_index(fact->operands[2], first) &&
               is_ordinal_value(fact->operands[1],
                                first->type->kind == TYPE_HEAP_ARRAY ? 0 : first->type->low);
    if (value->kind == VALUE_TARGET)
        return is_routine(fact, ROUTINE_IS_LIVE);
    return fact->kind == VALUE_OPERATION && fact->code == OPERATOR_NOT_EQUAL &&
           (fact->operands[1]->kind == VALUE_NIL || is_ordinal_value(fact->operands[1], 0));
}

static bool needs_check(const IrValue *value) {
    if (value->count == 0)
        return false;
    const Type *whole = value->operands[0]->type;
    const IrValue *last = value->operands[value->count - 1];
    bool is_known = last->kind == VALUE_ORDINAL;
    if (value->kind == VALUE_ELEMENT)
        return whole->kind == TYPE_HEAP_ARRAY ||
               !covers(whole, is_known ? last->ordinal : last->type->low,
                       is_known ? last->ordinal : last->type->high);
    if (is_routine(value, ROUTINE_QUOTIENT) || is_routine(value, ROUTINE_REMAINDER))
        return !is_known || last->ordinal == 0;
    return value->kind == VALUE_TARGET ||
           (value->kind == VALUE_FIELD && whole->kind == TYPE_HEAP_RECORD);
}

static void prove_value(void *context, const IrValue *value) {
    Prover *prover = context;
    bool is_safe = !needs_check(value);
    for (int i = 0; i < prover->facts.count && !is_safe; i++)
        is_safe = settles(prover->facts.items[i], value);
    require_that(prover->verifier, is_safe, "a value is read ahead of its check");
}

static void assume(Prover *prover, const IrValue *test) {
    if (test->kind == VALUE_OPERATION && test->code == OPERATOR_AND) {
        assume(prover, test->operands[0]);
        assume(prover, test->operands[1]);
        return;
    }
    visit_value(&(Visitor){NULL, prove_value, prover}, test);
    APPEND(&prover->verifier->program->unit->arena, prover->facts, test);
}

static void prove_steps(Prover *prover, Steps steps) {
    for (int i = 0; i < steps.count; i++) {
        const Step *step = steps.items[i];
        prover->verifier->span = step->span;
        if (step->is_hoisted)
            visit_value(&(Visitor){NULL, prove_value, prover}, step->value);
        if (step->kind == STEP_LOOP)
            prove_steps(prover, step->loop->body);
        for (int j = 0; has_arms(step) && j < step->arm_count; j++) {
            if (step->is_hoisted && j == 0)
                assume(prover, step->arms[0].condition);
            prove_steps(prover, step->arms[j].body);
            prover->facts.count = 0;
        }
    }
}

void verify_early_reads(Verifier *verifier) {
    prove_steps(&(Prover){.verifier = verifier}, verifier->function->body);
}
