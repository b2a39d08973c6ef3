// A variable can hold an object itself if it is that object's only name: the object is new or comes
// from a temporary, and is otherwise only lent, to parameters that do not keep it. A function can
// return the object itself if it only ever returns such variables.
#include "optimise/escapes.h"

#include "optimise/rulings.h"

typedef struct {
    Ruling is_kept;    // what the variable points to may be stored where it lasts
    Ruling is_pointer; // the variable, or the result, must stay a reference
    Rulings takers;    // of a result: `is_pointer` of whatever receives it
} Facts;

typedef struct {
    Program *program;
    Court *court;
    Facts *variables, *results; // by number
    const Function *function;
} Analysis;

// NULL unless the value is a variable of a type that matters here.
static Facts *facts_of(const Analysis *analysis, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && may_be_local(value->type)
               ? &analysis->variables[value->variable->number]
               : NULL;
}

int32_t small_length(const IrValue *allocation) {
    const IrValue *length = allocation->operands[2];
    if (length->kind == VALUE_VARIABLE && length->variable->constant != NULL)
        length = length->variable->constant;
    int64_t most = (LARGEST_LOCAL_OBJECT - 8) / (int64_t)allocation->type->element->size;
    return length->kind == VALUE_ORDINAL && length->ordinal >= 0 && length->ordinal <= most
               ? length->ordinal
               : -1;
}

// Deep recursion should not run out of stack much sooner than it would have.
static bool is_new(const Analysis *analysis, const IrValue *value) {
    enum { LONGEST_IN_RECURSION = 10 };
    if (!is_routine(value, ROUTINE_NEW_ARRAY))
        return value->kind == VALUE_NIL || is_routine(value, ROUTINE_NEW_RECORD);
    return small_length(value) >= 0 &&
           (!analysis->function->is_recursive || small_length(value) <= LONGEST_IN_RECURSION);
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
    } else if (from != NULL ? !is_last_use : !is_new(analysis, value)) {
        rule(analysis->court, &to->is_pointer);
    }
}

static void note_step(void *context, Step *step) {
    Analysis *analysis = context;
    const IrValue *value = step->value;
    if (value == NULL || !may_be_local(value->type))
        return;
    Facts *from = facts_of(analysis, value);
    Facts *to = step->kind == STEP_ASSIGN ? facts_of(analysis, step->place) : NULL;
    if (step->kind == STEP_RETURN) {
        Facts *result = &analysis->results[analysis->function->number];
        rule(analysis->court, &result->is_kept);
        note_flow(analysis, value, result, true);
    } else if (to != NULL) {
        note_flow(analysis, value, to, from != NULL && value->variable->name == NULL);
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
        if (facts == NULL || only_uses(value, i))
            continue;
        if (value->kind == VALUE_CALL) {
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

// Returning the object gains nothing if every caller would move it to the heap.
static void rule_out_useless_results(Analysis *analysis) {
    for (int i = 0; i < analysis->program->functions.count; i++) {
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
    Court court = {0};
    Functions functions = program->functions;
    Analysis analysis = {program, &court, NEW_ARRAY(&court.arena, Facts, program->variable_count),
                         .results = NEW_ARRAY(&court.arena, Facts, functions.count)};
    for (int i = 0; i < functions.count; i++) {
        analysis.function = functions.items[i];
        note_variables(&analysis, analysis.function->parameters);
        note_variables(&analysis, analysis.function->locals);
        visit_steps(&(Visitor){note_step, note_value, &analysis}, analysis.function->body);
    }
    draw_consequences(&court);
    rule_out_useless_results(&analysis);
    bool has_any = false;
    for (int i = 0; i < functions.count; i++)
        has_any |= mark_function(&analysis, functions.items[i]);
    arena_free(&court.arena);
    return has_any;
}
