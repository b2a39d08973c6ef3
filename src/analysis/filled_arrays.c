#include "analysis/filled_arrays.h"

#include "analysis/induction.h"

// The search gives up after this many steps and values, which keeps the time linear.
enum { SEARCH_BUDGET = 2000 };

typedef struct {
    Program *program;
    int *budget;
    const Type *type;
    IrValue *array, *length;
    const IrValue *filled; // the element that this iteration has stored, and so may read
    int depth;             // of calls that are being looked into
    bool has_failed;       // the NILs may be seen, or the budget has run out
} Search;

bool fills_with_records(const IrValue *value) {
    return (is_routine(value, ROUTINE_FILL_REFERENCES) ||
            is_routine(value, ROUTINE_FILL_RECORDS)) &&
           value->operands[0]->type->element->kind == TYPE_HEAP_RECORD;
}

static void look_at_step(void *context, Step *step) {
    Search *search = context;
    bool leaves = step->kind == STEP_BREAK || step->kind == STEP_RETURN;
    search->has_failed |= --*search->budget < 0 || (leaves && search->depth == 0);
}

// Reading an element of any array of this type ends the search, since that array may be an alias.
static void look_at_value(void *context, const IrValue *value) {
    Search *search = context;
    bool may_be_read =
        search->depth == 0 && search->filled != NULL && same_value(value, search->filled);
    search->has_failed |= --*search->budget < 0 || (value->kind == VALUE_ELEMENT && !may_be_read &&
                                                    value->operands[0]->type == search->type);
    if (value->kind != VALUE_CALL || search->has_failed)
        return;
    search->has_failed = value->callee->is_recursive || value->callee->step_count > *search->budget;
    search->depth++;
    if (!search->has_failed)
        visit_steps(&(Visitor){look_at_step, look_at_value, search}, value->callee->body);
    search->depth--;
}

// Whether the step can be passed over: it uses no element of an array of this type, does not jump
// away, and does not change what the expressions for the array and its length refer to.
static bool is_harmless(Search *search, Step *step) {
    if (step->is_overflow_exit ||
        (step->value != NULL && is_routine(step->value, ROUTINE_WRITE_BARRIER)))
        return true;
    visit_step(&(Visitor){look_at_step, look_at_value, search}, step);
    Locations writes = writes_of((Steps){&step, 1, 1});
    return !search->has_failed && is_invariant(search->array, &writes) &&
           is_invariant(search->length, &writes);
}

static bool is_integer(const IrValue *value, int32_t integer) {
    return value->kind == VALUE_ORDINAL && value->ordinal == integer;
}

// Whether the value is `other + 1` or `other - 1`, according to the routine.
static bool differs_by_one(const IrValue *value, Routine routine, const IrValue *other) {
    return is_routine(value, routine) && same_value(value->operands[0], other) &&
           is_integer(value->operands[1], 1);
}

// If the step assigns to the variable, the value that it assigns; otherwise the variable itself.
static const IrValue *value_after(const Step *step, const IrValue *variable) {
    return step != NULL && step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE &&
                   same_value(step->place, variable)
               ? step->value
               : variable;
}

// Whether the loop's counter takes every value from 0 to the array's last index. `before` is the
// step in front of the loop, which may set the counter or the limit.
static bool covers_all(const Search *search, const Step *before, const Step *loop,
                       const InductionVariable *induction) {
    const IrValue *test = loop->value, *length = search->length;
    const Step *start = loop->loop->start != NULL ? loop->loop->start : before;
    if (!is_integer(value_after(start, induction->counter), 0) ||
        !is_integer(induction->next->operands[1], 1))
        return false;
    if (test->code == OPERATOR_LESS)
        return same_value(test->operands[1], length);
    if (test->code != OPERATOR_LESS_EQUAL)
        return false;
    const IrValue *last = value_after(before, test->operands[1]);
    if (last->kind == VALUE_ORDINAL && length->kind == VALUE_ORDINAL)
        return (int64_t)last->ordinal + 1 >= length->ordinal;
    return differs_by_one(last, ROUTINE_SUBTRACT, length) ||
           differs_by_one(length, ROUTINE_ADD, last);
}

// Whether the step is a loop that assigns to every element before it reads that element.
static bool fills_all(Search search, const Step *before, Step *loop) {
    InductionVariable induction;
    if (loop->kind != STEP_LOOP || !find_induction_variable(search.program, loop, &induction) ||
        !covers_all(&search, before, loop, &induction) ||
        !is_invariant(search.array, &induction.writes) ||
        !is_invariant(search.length, &induction.writes))
        return false;
    const IrValue *element = new_value(search.program, VALUE_ELEMENT, search.type->element,
                                       OPERANDS(search.array, induction.counter));
    for (int i = 0; i < loop->loop->body.count; i++) {
        Step *step = loop->loop->body.items[i];
        if (!is_harmless(&search, step))
            return false;
        if (step->kind == STEP_ASSIGN && same_value(step->place, element))
            search.filled = element;
    }
    return search.filled != NULL;
}

static bool is_filled_from(Search search, Steps steps, int first);

static bool is_filled_by_call(Search search, const Step *step) {
    const IrValue *call = step->value;
    if (step->kind != STEP_EVALUATE || call->kind != VALUE_CALL || call->callee->is_recursive)
        return false;
    for (int i = 0; i < call->count; i++) {
        IrValue *parameter = variable_value(search.program, call->callee->parameters.items[i]);
        visit_value(&(Visitor){look_at_step, look_at_value, &search}, call->operands[i]);
        search.array = same_value(call->operands[i], search.array) ? parameter : search.array;
        search.length = same_value(call->operands[i], search.length) ? parameter : search.length;
    }
    return !search.has_failed && is_filled_from(search, call->callee->body, 0);
}

// Whether the step moves the array from its temporary to a place, such as `a` or `r.items`, by
// which the search can know it from now on. The store must not change which place that is.
static bool names_array(const Search *search, Step *step) {
    if (step->kind != STEP_ASSIGN || !same_value(step->value, search->array) ||
        search->array->kind != VALUE_VARIABLE || search->array->variable->name != NULL)
        return false;
    Locations writes = writes_of((Steps){&step, 1, 1});
    for (int i = 0; i < step->place->count; i++)
        if (!is_invariant(step->place->operands[i], &writes))
            return false;
    return true;
}

static bool is_filled_from(Search search, Steps steps, int first) {
    for (int i = first; i < steps.count && --*search.budget > 0; i++) {
        Step *step = steps.items[i];
        if (fills_all(search, i > first ? steps.items[i - 1] : NULL, step) ||
            is_filled_by_call(search, step))
            return true;
        if (!is_harmless(&search, step))
            return false;
        if (names_array(&search, step))
            search.array = step->place;
    }
    return false;
}

bool is_overwritten_unread(Program *program, Steps steps, int index) {
    IrValue *const *operands = steps.items[index]->value->operands;
    int budget = SEARCH_BUDGET;
    Search search = {program, &budget, operands[0]->type, operands[0], .length = operands[2]};
    return is_integer(operands[1], 0) && is_filled_from(search, steps, index + 1);
}
