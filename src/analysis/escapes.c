// Generates the constraints of escape analysis, which escapes.h explains, and solves them.
#include "analysis/escapes.h"

#include "analysis/escape_facts.h"
#include "analysis/frame_sizes.h"

typedef struct {
    Solver *solver;
    EscapeFacts *variables, *results; // by number
    Proposition *shows_identity;      // by Type number: a program could tell a record from a copy
    int *longest; // by Type number: the longest new array that would fit a variable
    const Function *function;
    const Step *allocation; // the latest to allocate a record; the next steps set its fields
} Analysis;

// NULL unless the value is a variable whose type allows stack allocation.
static EscapeFacts *facts_of(const Analysis *analysis, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && may_be_on_stack(value->type)
               ? &analysis->variables[value->variable->number]
               : NULL;
}

int32_t small_length(const IrValue *allocation) {
    enum { MOST_BYTES = 256 };
    const IrValue *length = allocation->operands[2];
    if (length->kind == VALUE_VARIABLE && length->variable->constant != NULL)
        length = length->variable->constant;
    int64_t most = MOST_BYTES / (int64_t)allocation->type->element->size;
    return length->kind == VALUE_ORDINAL && length->ordinal >= 0 && length->ordinal <= most
               ? length->ordinal
               : -1;
}

// Returns whether the value is NIL, or a new object that is small enough for a variable. It also
// records the length of such an array.
static bool note_new(const Analysis *analysis, const IrValue *value) {
    if (!is_routine(value, ROUTINE_NEW_ARRAY))
        return value->kind == VALUE_NIL || is_routine(value, ROUTINE_NEW_RECORD);
    int *longest = &analysis->longest[value->type->number];
    *longest = small_length(value) > *longest ? small_length(value) : *longest;
    return small_length(value) >= 0;
}

// Adds the constraints for a value that flows to a variable or a result. `is_last_use` says that
// the source is not read again, so the object moves and does not gain a second name.
static void note_flow(Analysis *analysis, const IrValue *value, EscapeFacts *to, bool is_last_use) {
    EscapeFacts *from = facts_of(analysis, value);
    if (from != NULL) {
        add_implication(analysis->solver, &to->escapes, &from->escapes);
        add_implication(analysis->solver, &to->needs_heap, &from->needs_heap);
        add_implication(analysis->solver, &from->needs_heap, &to->needs_heap);
    }
    if (value->kind == VALUE_CALL) {
        EscapeFacts *result = &analysis->results[value->callee->number];
        add_implication(analysis->solver, &result->needs_heap, &to->needs_heap);
        APPEND(&analysis->solver->arena, result->receivers, &to->needs_heap);
    } else if (from != NULL && !is_last_use && value->type->kind == TYPE_HEAP_RECORD) {
        add_implication(analysis->solver, &analysis->shows_identity[value->type->number],
                        &to->needs_heap);
    } else if (from != NULL ? !is_last_use : !note_new(analysis, value)) {
        set_true(analysis->solver, &to->needs_heap);
    }
}

// Once a field is assigned, a record could be told from its copy. The assignments that initialise a
// new record, in the statement that allocates it, do not count.
static void note_field_assignment(Analysis *analysis, const Step *step) {
    if (is_routine(step->value, ROUTINE_NEW_RECORD))
        analysis->allocation = step;
    const Step *allocation = analysis->allocation;
    for (const IrValue *place = step->place; place->kind == VALUE_FIELD;) {
        place = place->operands[0];
        if (allocation == NULL || allocation->span.start != step->span.start ||
            !same_value(allocation->place, place))
            set_true(analysis->solver, &analysis->shows_identity[place->type->number]);
        if (is_reference(place->type))
            return;
    }
}

static void note_step(void *context, Step *step) {
    Analysis *analysis = context;
    const IrValue *value = step->value;
    if (step->kind == STEP_ASSIGN)
        note_field_assignment(analysis, step);
    if (value == NULL || !may_be_on_stack(value->type))
        return;
    EscapeFacts *from = facts_of(analysis, value);
    EscapeFacts *to = step->kind == STEP_ASSIGN ? facts_of(analysis, step->place) : NULL;
    if (step->kind == STEP_RETURN) {
        EscapeFacts *result = &analysis->results[analysis->function->number];
        set_true(analysis->solver, &result->escapes);
        note_flow(analysis, value, result, true);
    } else if (to != NULL) {
        note_flow(analysis, value, to,
                  from != NULL && value->variable->name == NULL && !value->variable->has_many_uses);
        if (from != NULL && step->place->variable->owner != value->variable->owner)
            set_true(analysis->solver, &from->escapes);
    } else if (from != NULL) {
        set_true(analysis->solver, &from->escapes);
        set_true(analysis->solver, &from->needs_heap);
    }
}

static bool only_accesses_first_operand(Routine routine) {
    switch (routine) {
    case ROUTINE_CHECK_NIL:
    case ROUTINE_FILL_INTEGERS:
    case ROUTINE_FILL_REALS:
    case ROUTINE_FILL_BOOLEANS:
    case ROUTINE_FILL_REFERENCES:
    case ROUTINE_FILL_RECORDS:
    case ROUTINE_SHORTEST_ROW:
    case ROUTINE_COPY_ITEMS: return true;
    default: return false;
    }
}

// Whether the value only reads or fills the object in that operand, or compares it with NIL. Such a
// use cannot make a second reference to the object.
static bool only_accesses(const IrValue *value, int operand) {
    switch (value->kind) {
    case VALUE_FIELD:
    case VALUE_ELEMENT:
    case VALUE_TARGET:
    case VALUE_BUFFER:
    case VALUE_LENGTH: return true;
    case VALUE_OPERATION: return value->operands[1 - operand]->kind == VALUE_NIL;
    case VALUE_ROUTINE: return operand == 0 && only_accesses_first_operand(value->routine);
    default: return false;
    }
}

static void note_value(void *context, const IrValue *value) {
    Analysis *analysis = context;
    for (int i = 0; i < value->count; i++) {
        EscapeFacts *facts = facts_of(analysis, value->operands[i]);
        const Type *type = value->operands[i]->type;
        if (value->kind == VALUE_OPERATION && is_reference(type) && !only_accesses(value, i))
            set_true(analysis->solver, &analysis->shows_identity[type->number]);
        if (facts == NULL || only_accesses(value, i))
            continue;
        if (i == 0 && is_routine(value, ROUTINE_WRITE_BARRIER)) {
            // The write barrier may remember the address of a field. That must not be in a caller's
            // stack object, so a reference that is stored through counts as escaping.
            add_implication(analysis->solver, &facts->needs_heap, &facts->escapes);
        } else if (value->kind == VALUE_CALL) {
            Proposition *escapes =
                &analysis->variables[value->callee->parameters.items[i]->number].escapes;
            add_implication(analysis->solver, escapes, &facts->escapes);
            add_implication(analysis->solver, escapes, &facts->needs_heap);
        } else {
            set_true(analysis->solver, &facts->needs_heap);
            if (value->kind != VALUE_OPERATION)
                set_true(analysis->solver, &facts->escapes);
        }
    }
}

static void note_variables(Analysis *analysis, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        EscapeFacts *facts = &analysis->variables[variable->number];
        if (!may_be_on_stack(variable->type))
            continue;
        if (variable->is_parameter || variable->is_captured || variable->is_aliased ||
            variable->storage != STORAGE_LOCAL)
            set_true(analysis->solver, &facts->needs_heap);
        if (variable->is_aliased || variable->storage != STORAGE_LOCAL)
            set_true(analysis->solver, &facts->escapes);
    }
}

static uint64_t extra_bytes(const Analysis *analysis, const Type *type, const EscapeFacts *facts) {
    if (type == NULL || !may_be_on_stack(type) || facts->needs_heap.is_true)
        return 0;
    uint64_t size = object_size(type, analysis->longest[type->number]);
    return size > REFERENCE_SIZE ? size - REFERENCE_SIZE : 0;
}

// Sends all of a function's objects back to the heap if they would make its frame too large. In a
// recursive function, the objects that its callees return count too.
static void rule_out_large_frame(Analysis *analysis, const Function *function) {
    Variables locals = function->locals;
    Functions callees = function->is_recursive ? function->callees : (Functions){0};
    int named = 0;
    uint64_t bytes = 0;
    for (int i = 0; i < locals.count; i++) {
        const Variable *local = locals.items[i];
        uint64_t extra = extra_bytes(analysis, local->type, &analysis->variables[local->number]);
        named += extra > 0 && local->is_used && local->name != NULL;
        bytes += local->is_used ? extra : 0;
    }
    for (int i = 0; i < callees.count; i++)
        bytes += extra_bytes(analysis, callees.items[i]->result,
                             &analysis->results[callees.items[i]->number]);
    if (can_afford_objects(function->is_recursive, named, bytes))
        return;
    for (int i = 0; i < locals.count; i++)
        set_true(analysis->solver, &analysis->variables[locals.items[i]->number].needs_heap);
    for (int i = 0; i < callees.count; i++)
        set_true(analysis->solver, &analysis->results[callees.items[i]->number].needs_heap);
    solve(analysis->solver);
}

// Returning an object by value gains nothing if every caller would move it to the heap.
static void rule_out_useless_results(Analysis *analysis, int count) {
    for (int i = 0; i < count; i++) {
        EscapeFacts *result = &analysis->results[i];
        bool is_useful = false;
        for (int j = 0; j < result->receivers.count; j++)
            is_useful |= !result->receivers.items[j]->is_true;
        if (!is_useful)
            set_true(analysis->solver, &result->needs_heap);
        solve(analysis->solver);
    }
}

static bool mark_function(const Analysis *analysis, Function *function) {
    bool has_any = function->returns_object =
        !analysis->results[function->number].needs_heap.is_true;
    for (int i = 0; i < function->locals.count; i++) {
        Variable *variable = function->locals.items[i];
        variable->holds_object = variable->is_used && may_be_on_stack(variable->type) &&
                                 !analysis->variables[variable->number].needs_heap.is_true;
        has_any |= variable->holds_object;
    }
    return has_any;
}

bool analyse_escapes(Program *program) {
    Solver solver = {.arena = new_arena(&program->unit->arena)};
    Functions functions = program->functions;
    Analysis analysis = {&solver, NEW_ARRAY(&solver.arena, EscapeFacts, program->variable_count),
                         NEW_ARRAY(&solver.arena, EscapeFacts, functions.count),
                         .shows_identity =
                             NEW_ARRAY(&solver.arena, Proposition, program->checked->types.count),
                         .longest = NEW_ARRAY(&solver.arena, int, program->checked->types.count)};
    for (int i = 0; i < functions.count; i++) {
        analysis.function = functions.items[i];
        note_variables(&analysis, analysis.function->parameters);
        note_variables(&analysis, analysis.function->locals);
        visit_steps(&(Visitor){note_step, note_value, &analysis}, analysis.function->body);
    }
    solve(&solver);
    for (int i = 0; i < functions.count; i++)
        rule_out_large_frame(&analysis, functions.items[i]);
    rule_out_hidden_references(
        &(EscapeState){program, &solver, analysis.variables, analysis.results});
    rule_out_useless_results(&analysis, functions.count);
    bool has_any = false;
    for (int i = 0; i < functions.count; i++)
        has_any |= mark_function(&analysis, functions.items[i]);
    arena_free(&solver.arena);
    return has_any;
}
