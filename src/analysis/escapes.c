// A variable can hold an object itself if it is that object's only name: the object is new or comes
// from a temporary, and is otherwise only lent, to parameters that do not keep it. A record that is
// never changed or compared may also be copied between such variables. A function can return the
// object itself if it only ever returns such variables.
#include "analysis/escapes.h"

#include "analysis/escape_facts.h"
#include "analysis/frame_sizes.h"

typedef struct {
    Court *court;
    Facts *variables, *results; // by number
    Ruling *shows_identity;     // by Type number
    int *longest;               // by Type number, among the arrays that a variable could hold
    const Function *function;
    const Step *making; // the last to make a record, whose fields the next steps fill in
} Analysis;

// NULL unless the value is a variable of a type that matters here.
static Facts *facts_of(const Analysis *analysis, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && may_be_local(value->type)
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

// Returns whether the value is a new object that a variable could hold.
static bool note_new(const Analysis *analysis, const IrValue *value) {
    if (!is_routine(value, ROUTINE_NEW_ARRAY))
        return value->kind == VALUE_NIL || is_routine(value, ROUTINE_NEW_RECORD);
    int *longest = &analysis->longest[value->type->number];
    *longest = small_length(value) > *longest ? small_length(value) : *longest;
    return small_length(value) >= 0;
}

// The value goes to a variable or a result. With `is_last_use`, no other name for it remains.
static void note_flow(Analysis *analysis, const IrValue *value, Facts *to, bool is_last_use) {
    Facts *from = facts_of(analysis, value);
    if (from != NULL) {
        imply(analysis->court, &to->is_kept, &from->is_kept);
        imply(analysis->court, &to->is_pointer, &from->is_pointer);
        imply(analysis->court, &from->is_pointer, &to->is_pointer);
    }
    if (value->kind == VALUE_CALL) {
        Facts *result = &analysis->results[value->callee->number];
        imply(analysis->court, &result->is_pointer, &to->is_pointer);
        APPEND(&analysis->court->arena, result->takers, &to->is_pointer);
    } else if (from != NULL && !is_last_use && value->type->kind == TYPE_HEAP_RECORD) {
        imply(analysis->court, &analysis->shows_identity[value->type->number], &to->is_pointer);
    } else if (from != NULL ? !is_last_use : !note_new(analysis, value)) {
        rule(analysis->court, &to->is_pointer);
    }
}

static void note_change(Analysis *analysis, const Step *step) {
    if (is_routine(step->value, ROUTINE_NEW_RECORD))
        analysis->making = step;
    const Step *making = analysis->making;
    for (const IrValue *place = step->place; place->kind == VALUE_FIELD;) {
        place = place->operands[0];
        if (making == NULL || making->span.start != step->span.start ||
            !same_value(making->place, place))
            rule(analysis->court, &analysis->shows_identity[place->type->number]);
        if (is_reference(place->type))
            return;
    }
}

static void note_step(void *context, Step *step) {
    Analysis *analysis = context;
    const IrValue *value = step->value;
    if (step->kind == STEP_ASSIGN)
        note_change(analysis, step);
    if (value == NULL || !may_be_local(value->type))
        return;
    Facts *from = facts_of(analysis, value);
    Facts *to = step->kind == STEP_ASSIGN ? facts_of(analysis, step->place) : NULL;
    if (step->kind == STEP_RETURN) {
        Facts *result = &analysis->results[analysis->function->number];
        rule(analysis->court, &result->is_kept);
        note_flow(analysis, value, result, true);
    } else if (to != NULL) {
        note_flow(analysis, value, to,
                  from != NULL && value->variable->name == NULL && !value->variable->has_many_uses);
        if (from != NULL && step->place->variable->owner != value->variable->owner)
            rule(analysis->court, &from->is_kept);
    } else if (from != NULL) {
        rule(analysis->court, &from->is_kept);
        rule(analysis->court, &from->is_pointer);
    }
}

// Whether the value only looks into that operand, or fills it.
static bool only_uses(const IrValue *value, int operand) {
    if (value->kind == VALUE_OPERATION)
        return value->operands[1 - operand]->kind == VALUE_NIL;
    if (value->kind != VALUE_ROUTINE)
        return value->kind >= VALUE_FIELD && value->kind <= VALUE_LENGTH;
    return operand == 0 &&
           (value->routine == ROUTINE_CHECK_NIL ||
            (value->routine >= ROUTINE_FILL_INTEGERS && value->routine <= ROUTINE_COPY_ITEMS));
}

static void note_value(void *context, const IrValue *value) {
    Analysis *analysis = context;
    for (int i = 0; i < value->count; i++) {
        Facts *facts = facts_of(analysis, value->operands[i]);
        const Type *type = value->operands[i]->type;
        if (value->kind == VALUE_OPERATION && is_reference(type) && !only_uses(value, i))
            rule(analysis->court, &analysis->shows_identity[type->number]);
        if (facts == NULL || only_uses(value, i))
            continue;
        if (i == 0 && is_routine(value, ROUTINE_WRITE_BARRIER)) {
            // The collector must not remember a slot of what was only lent.
            imply(analysis->court, &facts->is_pointer, &facts->is_kept);
        } else if (value->kind == VALUE_CALL) {
            Ruling *is_kept =
                &analysis->variables[value->callee->parameters.items[i]->number].is_kept;
            imply(analysis->court, is_kept, &facts->is_kept);
            imply(analysis->court, is_kept, &facts->is_pointer);
        } else {
            rule(analysis->court, &facts->is_pointer);
            if (value->kind != VALUE_OPERATION)
                rule(analysis->court, &facts->is_kept);
        }
    }
}

static void note_variables(Analysis *analysis, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        Facts *facts = &analysis->variables[variable->number];
        if (!may_be_local(variable->type))
            continue;
        if (variable->is_parameter || variable->is_captured || variable->is_aliased ||
            variable->storage != STORAGE_LOCAL)
            rule(analysis->court, &facts->is_pointer);
        if (variable->is_aliased || variable->storage != STORAGE_LOCAL)
            rule(analysis->court, &facts->is_kept);
    }
}

static uint64_t extra_bytes(const Analysis *analysis, const Type *type, const Facts *facts) {
    if (type == NULL || !may_be_local(type) || facts->is_pointer.holds)
        return 0;
    uint64_t size = object_size(type, analysis->longest[type->number]);
    return size > REFERENCE_SIZE ? size - REFERENCE_SIZE : 0;
}

// An object that a call returns takes room in the caller's frame too.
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
        rule(analysis->court, &analysis->variables[locals.items[i]->number].is_pointer);
    for (int i = 0; i < callees.count; i++)
        rule(analysis->court, &analysis->results[callees.items[i]->number].is_pointer);
    draw_consequences(analysis->court);
}

// Returning the object gains nothing if every caller would move it to the heap.
static void rule_out_useless_results(Analysis *analysis, int count) {
    for (int i = 0; i < count; i++) {
        Facts *result = &analysis->results[i];
        bool is_useful = false;
        for (int j = 0; j < result->takers.count; j++)
            is_useful |= !result->takers.items[j]->holds;
        if (!is_useful)
            rule(analysis->court, &result->is_pointer);
        draw_consequences(analysis->court);
    }
}

static bool mark_function(const Analysis *analysis, Function *function) {
    bool has_any = function->returns_object = !analysis->results[function->number].is_pointer.holds;
    for (int i = 0; i < function->locals.count; i++) {
        Variable *variable = function->locals.items[i];
        variable->holds_object = variable->is_used && may_be_local(variable->type) &&
                                 !analysis->variables[variable->number].is_pointer.holds;
        has_any |= variable->holds_object;
    }
    return has_any;
}

bool find_local_objects(Program *program) {
    Court court = {.arena = new_arena(&program->unit->arena)};
    Functions functions = program->functions;
    Analysis analysis = {&court, NEW_ARRAY(&court.arena, Facts, program->variable_count),
                         NEW_ARRAY(&court.arena, Facts, functions.count),
                         .shows_identity =
                             NEW_ARRAY(&court.arena, Ruling, program->checked->types.count),
                         .longest = NEW_ARRAY(&court.arena, int, program->checked->types.count)};
    for (int i = 0; i < functions.count; i++) {
        analysis.function = functions.items[i];
        note_variables(&analysis, analysis.function->parameters);
        note_variables(&analysis, analysis.function->locals);
        visit_steps(&(Visitor){note_step, note_value, &analysis}, analysis.function->body);
    }
    draw_consequences(&court);
    for (int i = 0; i < functions.count; i++)
        rule_out_large_frame(&analysis, functions.items[i]);
    rule_out_hidden_references(&(Escapes){program, &court, analysis.variables, analysis.results});
    rule_out_useless_results(&analysis, functions.count);
    bool has_any = false;
    for (int i = 0; i < functions.count; i++)
        has_any |= mark_function(&analysis, functions.items[i]);
    arena_free(&court.arena);
    return has_any;
}
