// What each function does, counting everything that it calls.
#include "ir/effects.h"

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
    survey->function->has_release |= step->kind == STEP_RELEASE;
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

// Tarjan's algorithm for strongly connected components, with its own stack: a chain of calls may
// be of any length.
typedef struct {
    int index; // from 1, in the order of discovery
    int lowest;
    int next_callee;
    bool is_open;
} Mark;

typedef struct {
    Arena *arena;
    Mark *marks; // by Function number
    int discovered;
    Functions path, open, finished;
} Components;

static void discover(Components *search, Function *function) {
    search->discovered++;
    search->marks[function->number] = (Mark){search->discovered, search->discovered, 0, true};
    APPEND(search->arena, search->path, function);
    APPEND(search->arena, search->open, function);
}

// The members of a component can all reach one another, so they share their effects.
static void close_component(Components *search, const Function *first) {
    int start = search->finished.count;
    Function total = {0};
    Function *member = NULL;
    do {
        member = search->open.items[--search->open.count];
        search->marks[member->number].is_open = false;
        APPEND(search->arena, search->finished, member);
        for (int i = -1; i < member->callees.count; i++) {
            const Function *part = i < 0 ? member : member->callees.items[i];
            total.collects |= part->collects;
            total.may_not_end |= part->may_not_end;
            total.is_recursive |= i >= 0 && part == first;
            add_locations(&total.writes, &part->writes);
        }
    } while (member != first);
    for (int i = start; i < search->finished.count; i++) {
        search->finished.items[i]->collects = total.collects;
        search->finished.items[i]->may_not_end = total.may_not_end;
        search->finished.items[i]->is_recursive = total.is_recursive;
        search->finished.items[i]->writes = total.writes;
    }
}

static Functions share_effects(Program *program) {
    Arena *arena = &program->unit->arena;
    Components search = {.arena = arena, .marks = NEW_ARRAY(arena, Mark, program->functions.count)};
    discover(&search, program->functions.items[0]);
    while (search.path.count > 0) {
        const Function *function = LAST(search.path);
        Mark *mark = &search.marks[function->number];
        if (mark->next_callee == function->callees.count) {
            search.path.count--;
            if (mark->lowest == mark->index)
                close_component(&search, function);
            continue;
        }
        Function *callee = function->callees.items[mark->next_callee];
        const Mark *next = &search.marks[callee->number];
        if (next->index == 0) {
            discover(&search, callee);
            continue;
        }
        if (next->is_open && next->lowest < mark->lowest)
            mark->lowest = next->lowest;
        mark->next_callee++;
    }
    return search.finished;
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
    program->callees_first = share_effects(program);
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
