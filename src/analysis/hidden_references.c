// The collector does not look inside a record that a variable holds. So one with references may be
// held only if nothing collects from the first to the last outermost step that uses the variable.
// What collects depends in turn on which objects are held.
#include "analysis/escape_facts.h"

// A variable in use for more steps than this needs a function that never collects.
enum { LONGEST_STRETCH = 32 };

typedef struct {
    int first, last; // counting from 1
} Stretch;

typedef struct {
    const Escapes *escapes;
    Stretch *stretches;        // by Variable number
    Ruling *function_collects; // by Function number
    const Function *function;
    int position;               // of the outermost step
    Ruling *collects;           // that step
    const IrValue *placed_last; // an allocation whose fate is its variable's
} Survey;

static void note_use(Survey *survey, const IrValue *value) {
    if (value->kind != VALUE_VARIABLE)
        return;
    Stretch *stretch = &survey->stretches[value->variable->number];
    stretch->first = stretch->first == 0 ? survey->position : stretch->first;
    stretch->last = survey->position;
}

// NULL if the step's value goes neither to a variable nor to the result.
static Facts *taker_of(const Survey *survey, const Step *step) {
    if (step->kind == STEP_RETURN)
        return &survey->escapes->results[survey->function->number];
    return step->place->kind == VALUE_VARIABLE
               ? &survey->escapes->variables[step->place->variable->number]
               : NULL;
}

static void note_step(void *context, Step *step) {
    Survey *survey = context;
    const Escapes *escapes = survey->escapes;
    const IrValue *value = step->value;
    if ((step->kind != STEP_ASSIGN && step->kind != STEP_RETURN) || value == NULL ||
        value->kind == VALUE_NIL || !may_be_local(value->type))
        return;
    if (step->kind == STEP_ASSIGN)
        note_use(survey, step->place);
    bool is_made = is_routine(value, ROUTINE_NEW_RECORD) || is_routine(value, ROUTINE_NEW_ARRAY);
    bool may_be_moved =
        value->kind == VALUE_CALL && !escapes->results[value->callee->number].is_pointer.holds;
    if (!is_made && !may_be_moved)
        return;
    survey->placed_last = value;
    Facts *taker = taker_of(survey, step);
    if (taker == NULL)
        rule(escapes->court, survey->collects);
    else
        imply(escapes->court, &taker->is_pointer, survey->collects);
}

static void note_value(void *context, const IrValue *value) {
    Survey *survey = context;
    Court *court = survey->escapes->court;
    note_use(survey, value);
    if (value->kind == VALUE_CALL)
        imply(court, &survey->function_collects[value->callee->number], survey->collects);
    else if (value != survey->placed_last && may_collect(value))
        rule(court, survey->collects);
}

static bool is_in_question(const Escapes *escapes, const Variable *variable) {
    return variable->is_used && may_be_local(variable->type) && has_references(variable->type) &&
           !escapes->variables[variable->number].is_pointer.holds;
}

static void survey_function(Survey *survey, const Function *function) {
    Court *court = survey->escapes->court;
    Ruling *anywhere = &survey->function_collects[function->number];
    Ruling *steps = NEW_ARRAY(&court->arena, Ruling, function->body.count + 1);
    survey->function = function;
    for (int i = 1; i <= function->body.count; i++) {
        survey->position = i;
        survey->collects = &steps[i];
        imply(court, &steps[i], anywhere);
        visit_step(&(Visitor){note_step, note_value, survey}, function->body.items[i - 1]);
    }
    for (int i = 0; i < function->locals.count; i++) {
        const Variable *variable = function->locals.items[i];
        if (!is_in_question(survey->escapes, variable))
            continue;
        Ruling *is_pointer = &survey->escapes->variables[variable->number].is_pointer;
        Stretch stretch = survey->stretches[variable->number];
        if (stretch.last - stretch.first >= LONGEST_STRETCH)
            imply(court, anywhere, is_pointer);
        else
            for (int step = stretch.first; step <= stretch.last; step++)
                imply(court, &steps[step], is_pointer);
    }
}

static bool has_any_in_question(const Escapes *escapes) {
    Functions functions = escapes->program->functions;
    for (int i = 0; i < functions.count; i++)
        for (int j = 0; j < functions.items[i]->locals.count; j++)
            if (is_in_question(escapes, functions.items[i]->locals.items[j]))
                return true;
    return false;
}

void rule_out_hidden_references(const Escapes *escapes) {
    if (!has_any_in_question(escapes))
        return;
    const Program *program = escapes->program;
    Arena *arena = &escapes->court->arena;
    Survey survey = {escapes, NEW_ARRAY(arena, Stretch, program->variable_count),
                     .function_collects = NEW_ARRAY(arena, Ruling, program->functions.count)};
    for (int i = 0; i < program->functions.count; i++)
        survey_function(&survey, program->functions.items[i]);
    draw_consequences(escapes->court);
}
