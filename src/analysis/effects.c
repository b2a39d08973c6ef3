// What each function does, counting everything that it calls.
#include "analysis/effects.h"

#include "base/graph.h"

typedef struct {
    Program *program;
    Function *function;
    Functions reached;
    const Function **last_caller; // by Function number, and
    const Function **last_user;   // by Variable number, so that each is listed once
} Survey;

static void note_variable(Survey *survey, Variable *variable) {
    Function *function = survey->function;
    variable->is_used = true;
    if (variable->owner == function || survey->last_user[variable->number] == function)
        return;
    variable->is_captured = true;
    survey->last_user[variable->number] = function;
    if (variable->owner->parent != NULL)
        APPEND(&survey->program->unit->arena, function->free_variables, variable);
}

static void reach(Survey *survey, Function *function) {
    if (!function->is_reachable)
        APPEND(&survey->program->unit->arena, survey->reached, function);
    function->is_reachable = true;
}

static void survey_step(void *context, Step *step) {
    Survey *survey = context;
    survey->function->step_count++;
    survey->function->has_loop |= step->kind == STEP_LOOP;
    survey->function->has_hidden_counter |= step->follows_counter;
    survey->function->has_kill |= step->kind == STEP_KILL;
    survey->function->may_not_end |= step->kind == STEP_LOOP && !step->loop->is_bounded;
    if (step->kind != STEP_ASSIGN)
        return;
    const IrValue *whole = whole_of(step->place);
    if (whole->kind == VALUE_VARIABLE) {
        note_variable(survey, whole->variable);
        // Nothing outside the function sees its own variables.
        if (whole->variable->owner == survey->function && !whole->variable->is_indirect)
            return;
    }
    add_step_writes(&survey->function->writes, step);
}

static void survey_value(void *context, const IrValue *value) {
    Survey *survey = context;
    Function *function = survey->function;
    function->has_heap_array |= value->type->kind == TYPE_HEAP_ARRAY;
    if (value->kind == VALUE_VARIABLE) {
        note_variable(survey, value->variable);
        value->variable->is_read = true;
    } else if (value->kind == VALUE_ROUTINE) {
        add_value_writes(&function->writes, value);
        function->collects |= may_collect(value);
        function->has_check |= routine_conduct(value->routine) == CHECK;
    } else if (value->kind == VALUE_CALL &&
               survey->last_caller[value->callee->number] != function) {
        survey->last_caller[value->callee->number] = function;
        APPEND(&survey->program->unit->arena, function->callees, value->callee);
        reach(survey, value->callee);
    }
}

// The members of a component can all reach one another, so they share their effects.
static void share_in_component(Program *program, Component component) {
    Function total = {0};
    for (int i = 0; i < component.members.count; i++) {
        const Function *member = program->functions.items[component.members.items[i]];
        for (int j = -1; j < member->callees.count; j++) {
            const Function *part = j < 0 ? member : member->callees.items[j];
            total.collects |= part->collects;
            total.may_not_end |= part->may_not_end;
            add_locations(&total.writes, &part->writes);
        }
    }
    for (int i = 0; i < component.members.count; i++) {
        Function *member = program->functions.items[component.members.items[i]];
        member->collects = total.collects;
        member->may_not_end = total.may_not_end;
        member->is_recursive = component.has_cycle;
        member->writes = total.writes;
        APPEND(&program->unit->arena, program->callees_first, member);
    }
}

static void share_effects(Program *program) {
    Arena arena = new_arena(&program->unit->arena);
    Functions functions = program->functions;
    Vertices *callees = NEW_ARRAY(&arena, Vertices, functions.count);
    for (int i = 0; i < functions.count; i++)
        for (int j = 0; j < functions.items[i]->callees.count; j++)
            APPEND(&arena, callees[i], functions.items[i]->callees.items[j]->number);
    Components components = strong_components(&arena, callees, functions.count);
    program->callees_first.count = 0;
    for (int i = 0; i < components.count; i++)
        share_in_component(program, components.items[i]);
    arena_free(&arena);
}

static void forget_effects(Function *function) {
    function->callees.count = function->free_variables.count = function->step_count = 0;
    function->is_reachable = function->collects = false;
    function->writes = (Locations){0};
}

void analyse_effects(Program *program) {
    Arena *arena = &program->unit->arena;
    Functions *functions = &program->functions;
    Survey survey = {.program = program,
                     .last_caller = NEW_ARRAY(arena, const Function *, functions->count),
                     .last_user = NEW_ARRAY(arena, const Function *, program->variable_count)};
    for (int i = 0; i < functions->count; i++)
        forget_effects(functions->items[i]);
    reach(&survey, functions->items[0]);
    for (int i = 0; i < survey.reached.count; i++) {
        survey.function = survey.reached.items[i];
        visit_steps(&(Visitor){survey_step, survey_value, &survey}, survey.function->body);
    }

    int kept = 0;
    for (int i = 0; i < functions->count; i++) {
        if (functions->items[i]->is_reachable) {
            functions->items[i]->number = kept;
            functions->items[kept++] = functions->items[i];
        }
    }
    functions->count = kept;
    share_effects(program);
}

Functions *callers_of_each(Program *program) {
    Arena *arena = &program->unit->arena;
    Functions *callers = NEW_ARRAY(arena, Functions, program->functions.count);
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        for (int j = 0; j < function->callees.count; j++)
            APPEND(arena, callers[function->callees.items[j]->number], function);
    }
    return callers;
}

static void note_endless_step(void *found, Step *step) {
    *(bool *)found |= step->kind == STEP_LOOP && !step->loop->is_bounded;
}

static void note_endless_call(void *found, const IrValue *value) {
    *(bool *)found |= value->kind == VALUE_CALL && value->callee->may_not_end;
}

bool may_not_end(Step *loop) {
    bool found = !loop->loop->is_bounded;
    if (!found)
        visit_step(&(Visitor){note_endless_step, note_endless_call, &found}, loop);
    return found;
}
