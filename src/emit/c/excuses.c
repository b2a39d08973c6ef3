// A C compiler may warn of what the source itself chose to say, such as `x = x` or a recursion with
// no way out. Only a program that says such a thing gets the pragma that excuses it.
#include "emit/c/writer.h"

enum { FOREGONE_COMPARISON, INDEX_OUTSIDE, ENDLESS_RECURSION, EXCUSES };

static const char *const warnings[EXCUSES][4] = {
    [FOREGONE_COMPARISON] = {"tautological-compare", "type-limits", "bool-compare"},
    [INDEX_OUTSIDE] = {"array-bounds"},
    [ENDLESS_RECURSION] = {"infinite-recursion"},
};

static void excuse(Writer *writer, int which, bool is_needed) {
    writer->excuses |= (unsigned)is_needed << which;
}

static bool holds(int64_t left, Operator code, int64_t right) {
    bool if_less =
        code == OPERATOR_LESS || code == OPERATOR_LESS_EQUAL || code == OPERATOR_NOT_EQUAL;
    bool if_equal =
        code == OPERATOR_EQUAL || code == OPERATOR_LESS_EQUAL || code == OPERATOR_GREATER_EQUAL;
    bool if_greater =
        code == OPERATOR_GREATER || code == OPERATOR_GREATER_EQUAL || code == OPERATOR_NOT_EQUAL;
    return left < right ? if_less : left == right ? if_equal : if_greater;
}

// Which operand of a comparison is a constant ordinal; -1 if neither, or for any other value.
static int constant_side(const IrValue *value) {
    if (value->kind != VALUE_OPERATION || !is_comparison(value->code))
        return -1;
    return value->operands[1]->kind == VALUE_ORDINAL   ? 1
           : value->operands[0]->kind == VALUE_ORDINAL ? 0
                                                       : -1;
}

static bool holds_for(const IrValue *comparison, int64_t ordinal) {
    return constant_side(comparison) == 1
               ? holds(ordinal, comparison->code, comparison->operands[1]->ordinal)
               : holds(comparison->operands[0]->ordinal, comparison->code, ordinal);
}

// Whether two comparisons of one thing with constants, joined by && or ||, always come out alike.
static bool is_foregone_pair(const IrValue *pair) {
    const IrValue *first = pair->operands[0], *second = pair->operands[1];
    int sides[] = {constant_side(first), constant_side(second)};
    if (sides[0] < 0 || sides[1] < 0 ||
        !same_value(first->operands[1 - sides[0]], second->operands[1 - sides[1]]))
        return false;
    bool seen[2] = {false, false};
    for (int i = 0; i < 6; i++) {
        int64_t probe = (int64_t)pair->operands[i / 3]->operands[sides[i / 3]]->ordinal + i % 3 - 1;
        bool left = holds_for(first, probe), right = holds_for(second, probe);
        seen[pair->code == OPERATOR_AND ? left && right : left || right] = true;
    }
    return !seen[false] || !seen[true];
}

static bool is_fixed(const IrValue *value) {
    for (int i = 0; i < value->count; i++)
        if (!is_fixed(value->operands[i]))
            return false;
    return value->kind != VALUE_CALL &&
           (value->kind != VALUE_VARIABLE || value->variable->constant != NULL);
}

// Whether a character or a boolean on that side may be compared with a constant beyond its range.
static bool is_foregone_by_type(const IrValue *comparison, int side) {
    const IrValue *narrow = comparison->operands[side], *bound = comparison->operands[1 - side];
    // C sees through a conversion to the narrower type inside it.
    while (narrow->kind == VALUE_CONVERSION && narrow->operands[0]->type->size < narrow->type->size)
        narrow = narrow->operands[0];
    const Type *type = narrow->type->base;
    if (type->size != 1 || narrow->kind == VALUE_ORDINAL || !is_fixed(bound))
        return false;
    return bound->kind != VALUE_ORDINAL ||
           ((comparison->code >= OPERATOR_LESS || !covers(type, bound->ordinal, bound->ordinal)) &&
            holds_for(comparison, type->low) == holds_for(comparison, type->high));
}

void consider_operation(Writer *writer, const IrValue *operation) {
    if (is_short_circuit(operation))
        excuse(writer, FOREGONE_COMPARISON, is_foregone_pair(operation));
    else if (is_comparison(operation->code))
        excuse(writer, FOREGONE_COMPARISON,
               same_value(operation->operands[0], operation->operands[1]) ||
                   is_foregone_by_type(operation, 0) || is_foregone_by_type(operation, 1));
}

void consider_element(Writer *writer, const IrValue *element) {
    const Type *array = element->operands[0]->type;
    const IrValue *index = element->operands[1];
    bool is_inside = index->kind == VALUE_ORDINAL && !is_object_variable(element->operands[0]) &&
                     (array->kind == TYPE_ARRAY ? covers(array, index->ordinal, index->ordinal)
                                                : index->ordinal >= 0);
    excuse(writer, INDEX_OUTSIDE, !is_inside && is_fixed(index));
}

// The ways through some steps that plainly avoid a call of the function at hand.
enum { RETURNS = 1, GOES_ON = 2 };

static unsigned ways_through(const Function *function, Steps steps);

typedef struct {
    const Function *function;
    bool must_recurse;
} Search;

static void note_call(void *context, const IrValue *value) {
    Search *search = context;
    const Function *callee = value->kind == VALUE_CALL ? value->callee : NULL;
    search->must_recurse |=
        callee != NULL && callee->is_recursive &&
        (callee == search->function ||
         (callee->is_inlined && ways_through(search->function, callee->body) == 0));
}

static bool must_recurse(const Function *function, const IrValue *value) {
    Search search = {function, false};
    visit_value(&(Visitor){NULL, note_call, &search}, value);
    return search.must_recurse;
}

static unsigned ways_through_arms(const Function *function, const Step *step) {
    unsigned ways = 0;
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        if (arm->condition != NULL &&
            (is_fixed(arm->condition) || must_recurse(function, arm->condition)))
            return ways;
        ways |= ways_through(function, arm->body);
        if (arm->condition == NULL && arm->labels.count == 0)
            return ways;
    }
    return ways | GOES_ON;
}

static unsigned ways_through(const Function *function, Steps steps) {
    unsigned ways = GOES_ON;
    for (int i = 0; i < steps.count && ways == GOES_ON; i++) {
        const Step *step = steps.items[i];
        if (must_recurse(function, step->value))
            ways = 0;
        else if (step->kind == STEP_RETURN)
            ways = RETURNS;
        else if (has_arms(step))
            ways = ways_through_arms(function, step);
        else if (step->kind == STEP_LOOP &&
                 (step->value == NULL || step->loop->tests_last || is_fixed(step->value)))
            ways = ways_through(function, step->loop->body);
    }
    return ways;
}

void consider_function(Writer *writer, const Function *function) {
    excuse(writer, ENDLESS_RECURSION,
           function->is_recursive && !function->is_inlined &&
               ways_through(function, function->body) == 0);
}

void put_excuses(Writer *writer) {
    if (writer->excuses == 0)
        return;
    put(writer, "/* These would only remark on what the source program chose to say. */\n"
                "#ifdef __GNUC__\n#pragma GCC diagnostic ignored \"-Wpragmas\"\n"
                "#pragma GCC diagnostic ignored \"-Wunknown-warning-option\"\n");
    for (int i = 0; i < EXCUSES; i++)
        for (int j = 0; (writer->excuses >> i & 1) != 0 && warnings[i][j] != NULL; j++)
            put(writer, "#pragma GCC diagnostic ignored \"-W%s\"\n", warnings[i][j]);
    put(writer, "#endif\n");
}
