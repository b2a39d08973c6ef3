// The part of escape analysis (see escapes.h) for records that contain references. The collector
// does not scan a record on the stack, so it would neither keep nor update what such a record
// refers to:
//
//     pair := Pair{left := a; right := b};
//     grow(tree);              may collect, and move the object that a refers to
//     WRITE(pair.left.key);    so `pair` must be on the heap
//
// Such a record is safe on the stack if nothing can collect during its variable's live range. That
// range is taken to run from the first to the last top-level step of the function that mentions the
// variable, so it includes the whole of any loop. An allocation collects only if it stays on the
// heap, so these constraints are solved together with the others.
#include "analysis/escape_facts.h"

// A variable with a longer live range is on the stack only if its function never collects. This
// limits the number of constraints.
enum { LONGEST_RANGE = 32 };

typedef struct {
    int first, last; // positions of top-level steps, counting from 1
} LiveRange;

typedef struct {
    const EscapeState *state;
    LiveRange *ranges;              // by Variable number
    Proposition *function_collects; // by Function number
    const Function *function;
    int position;          // of the current top-level step
    Proposition *collects; // that step may run the collector
    const IrValue
        *conditional_allocation; // an allocation that collects only if its receiver needs the heap
} CollectionScan;

static void note_use(CollectionScan *scan, const IrValue *value) {
    if (value->kind != VALUE_VARIABLE)
        return;
    LiveRange *range = &scan->ranges[value->variable->number];
    range->first = range->first == 0 ? scan->position : range->first;
    range->last = scan->position;
}

// The facts of the variable or result that receives the step's value; NULL for any other place.
static EscapeFacts *receiver_of(const CollectionScan *scan, const Step *step) {
    if (step->kind == STEP_RETURN)
        return &scan->state->results[scan->function->number];
    return step->place->kind == VALUE_VARIABLE
               ? &scan->state->variables[step->place->variable->number]
               : NULL;
}

static void note_step(void *context, Step *step) {
    CollectionScan *scan = context;
    const EscapeState *state = scan->state;
    const IrValue *value = step->value;
    if ((step->kind != STEP_ASSIGN && step->kind != STEP_RETURN) || value == NULL ||
        value->kind == VALUE_NIL || !may_be_on_stack(value->type))
        return;
    if (step->kind == STEP_ASSIGN)
        note_use(scan, step->place);
    bool is_allocation =
        is_routine(value, ROUTINE_NEW_RECORD) || is_routine(value, ROUTINE_NEW_ARRAY);
    bool may_be_boxed =
        value->kind == VALUE_CALL && !state->results[value->callee->number].needs_heap.is_true;
    if (!is_allocation && !may_be_boxed)
        return;
    scan->conditional_allocation = value;
    EscapeFacts *receiver = receiver_of(scan, step);
    if (receiver == NULL)
        set_true(state->solver, scan->collects);
    else
        add_implication(state->solver, &receiver->needs_heap, scan->collects);
}

static void note_value(void *context, const IrValue *value) {
    CollectionScan *scan = context;
    Solver *solver = scan->state->solver;
    note_use(scan, value);
    if (value->kind == VALUE_CALL)
        add_implication(solver, &scan->function_collects[value->callee->number], scan->collects);
    else if (value != scan->conditional_allocation && may_collect(value))
        set_true(solver, scan->collects);
}

// Whether the variable is so far to be on the stack, and its record contains references.
static bool is_candidate(const EscapeState *state, const Variable *variable) {
    return variable->is_used && may_be_on_stack(variable->type) && has_references(variable->type) &&
           !state->variables[variable->number].needs_heap.is_true;
}

static void scan_function(CollectionScan *scan, const Function *function) {
    Solver *solver = scan->state->solver;
    Proposition *anywhere = &scan->function_collects[function->number];
    Proposition *steps = NEW_ARRAY(&solver->arena, Proposition, function->body.count + 1);
    scan->function = function;
    for (int i = 1; i <= function->body.count; i++) {
        scan->position = i;
        scan->collects = &steps[i];
        add_implication(solver, &steps[i], anywhere);
        visit_step(&(Visitor){note_step, note_value, scan}, function->body.items[i - 1]);
    }
    for (int i = 0; i < function->locals.count; i++) {
        const Variable *variable = function->locals.items[i];
        if (!is_candidate(scan->state, variable))
            continue;
        Proposition *needs_heap = &scan->state->variables[variable->number].needs_heap;
        LiveRange range = scan->ranges[variable->number];
        if (range.last - range.first >= LONGEST_RANGE)
            add_implication(solver, anywhere, needs_heap);
        else
            for (int step = range.first; step <= range.last; step++)
                add_implication(solver, &steps[step], needs_heap);
    }
}

static bool has_candidate(const EscapeState *state) {
    Functions functions = state->program->functions;
    for (int i = 0; i < functions.count; i++)
        for (int j = 0; j < functions.items[i]->locals.count; j++)
            if (is_candidate(state, functions.items[i]->locals.items[j]))
                return true;
    return false;
}

void rule_out_hidden_references(const EscapeState *state) {
    if (!has_candidate(state))
        return;
    const Program *program = state->program;
    Arena *arena = &state->solver->arena;
    CollectionScan scan = {state, NEW_ARRAY(arena, LiveRange, program->variable_count),
                           .function_collects =
                               NEW_ARRAY(arena, Proposition, program->functions.count)};
    for (int i = 0; i < program->functions.count; i++)
        scan_function(&scan, program->functions.items[i]);
    solve(state->solver);
}
