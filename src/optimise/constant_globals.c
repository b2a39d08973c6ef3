// A global that procedures use, and that keeps its constant initial value, becomes a C constant.
// PCAT has no other way to name one, and dividing by a constant is several times faster.
#include "optimise/optimise.h"

// NULL unless the value is a constant, or simple arithmetic on integer constants.
static IrValue *folded(Program *program, IrValue *value) {
    if (value->kind == VALUE_ORDINAL || value->kind == VALUE_REAL)
        return value;
    if (value->kind == VALUE_VARIABLE)
        return value->variable->constant;
    bool is_sum = is_routine(value, ROUTINE_ADD), is_product = is_routine(value, ROUTINE_MULTIPLY);
    if (!is_sum && !is_product && !is_routine(value, ROUTINE_SUBTRACT))
        return NULL;
    const IrValue *left = folded(program, value->operands[0]);
    const IrValue *right = left == NULL ? NULL : folded(program, value->operands[1]);
    if (right == NULL)
        return NULL;
    int64_t a = left->ordinal, b = right->ordinal;
    int64_t result = is_sum ? a + b : is_product ? a * b : a - b;
    return result < INT32_MIN || result > INT32_MAX ? NULL
                                                    : integer_value(program, (int32_t)result);
}

static bool sets_a_fixed_global(const Step *step) {
    if (step->kind != STEP_ASSIGN || step->place->kind != VALUE_VARIABLE)
        return false;
    const Variable *variable = step->place->variable;
    return variable->storage == STORAGE_GLOBAL && variable->is_captured &&
           variable->assignments == 1 && !variable->is_reassigned && !variable->is_aliased;
}

// Nothing can read a variable before its initial value, so that may as well be there from the
// start.
void make_globals_constant(Program *program) {
    Steps *body = &program->functions.items[0]->body;
    int kept = 0;
    for (int i = 0; i < body->count; i++) {
        Step *step = body->items[i];
        IrValue *constant = sets_a_fixed_global(step) ? folded(program, step->value) : NULL;
        if (constant != NULL)
            step->place->variable->constant = constant;
        else
            body->items[kept++] = step;
    }
    body->count = kept;
}
