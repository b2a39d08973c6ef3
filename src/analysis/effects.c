#include "analysis/effects.h"

#include "base/graph.h"

typedef struct {
    Program *program;
    Function *function;
    Functions reached;
    const Function **last_caller; // by Function number, so that a callee is listed once
    const Function **last_user;   // by Variable number, so that a free variable is listed once
} EffectScan;

static void note_variable(EffectScan *scan, Variable *variable) {
    Function *function = scan->function;
    variable->is_used = true;
    if (variable->owner == function || scan->last_user[variable->number] == function)
        return;
    variable->is_captured = true;
    scan->last_user[variable->number] = function;
    if (variable->owner->parent != NULL)
        APPEND(&scan->program->unit->arena, function->free_variables, variable);
}

static void reach(EffectScan *scan, Function *function) {
    if (!function->is_reachable)
        APPEND(&scan->program->unit->arena, scan->reached, function);
    function->is_reachable = true;
}

static void scan_step(void *context, Step *step) {
    EffectScan *scan = context;
    scan->function->step_count++;
    scan->function->has_loop |= step->kind == STEP_LOOP;
    scan->function->has_hidden_counter |= step->copies_counter;
    scan->function->has_kill |= step->kind == STEP_KILL;
    scan->function->may_not_end |= step->kind == STEP_LOOP && !step->loop->is_bounded;
    if (step->kind != STEP_ASSIGN)
        return;
    // This step says what an indirect variable stands for, and C needs the variable for that.
    if (step->place->kind == VALUE_ADDRESS)
        note_variable(scan, step->place->operands[0]->variable);
    const IrValue *whole = whole_of(step->place);
    if (whole->kind == VALUE_VARIABLE) {
        note_variable(scan, whole->variable);
        // A caller cannot see a change to the function's own variables, except to `var` parameters
        // and others that stand for an address.
        if (whole->variable->owner == scan->function && !whole->variable->is_indirect)
            return;
    }
    add_step_writes(&scan->function->writes, step);
}

static void scan_value(void *context, const IrValue *value) {
    EffectScan *scan = context;
    Function *function = scan->function;
    function->has_heap_array |= value->type->kind == TYPE_HEAP_ARRAY;
    if (value->kind == VALUE_VARIABLE) {
        note_variable(scan, value->variable);
        value->variable->is_read = true;
    } else if (value->kind == VALUE_ROUTINE) {
        add_value_writes(&function->writes, value);
        function->collects |= may_collect(value);
        function->has_check |= routine_effect(value->routine) == CHECK;
    } else if (value->kind == VALUE_CALL && scan->last_caller[value->callee->number] != function) {
        scan->last_caller[value->callee->number] = function;
        APPEND(&scan->program->unit->arena, function->callees, value->callee);
        reach(scan, value->callee);
    }
}

// The functions in a strongly connected component of the call graph can all reach one another, so
// they all have the same effects. Callees outside the component are already done.
static void propagate_in_component(Program *program, Component component) {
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

static void propagate_effects(Program *program) {
    Arena arena = new_arena(&program->unit->arena);
    Functions functions = program->functions;
    Vertices *callees = NEW_ARRAY(&arena, Vertices, functions.count);
    for (int i = 0; i < functions.count; i++)
        for (int j = 0; j < functions.items[i]->callees.count; j++)
            APPEND(&arena, callees[i], functions.items[i]->callees.items[j]->number);
    Components components = strong_components(&arena, callees, functions.count);
    program->callees_first.count = 0;
    for (int i = 0; i < components.count; i++)
        propagate_in_component(program, components.items[i]);
    arena_free(&arena);
}

static void reset_uses(Variables variables) {
    for (int i = 0; i < variables.count; i++)
        variables.items[i]->is_used = variables.items[i]->is_read = false;
}

static void reset_effects(Function *function) {
    reset_uses(function->parameters);
    reset_uses(function->locals);
    function->callees.count = function->free_variables.count = function->step_count = 0;
    function->is_reachable = function->collects = false;
    function->writes = (Locations){0};
}

void analyse_effects(Program *program) {
    Arena *arena = &program->unit->arena;
    Functions *functions = &program->functions;
    EffectScan scan = {.program = program,
                       .last_caller = NEW_ARRAY(arena, const Function *, functions->count),
                       .last_user = NEW_ARRAY(arena, const Function *, program->variable_count)};
    for (int i = 0; i < functions->count; i++)
        reset_effects(functions->items[i]);
    reach(&scan, functions->items[0]);
    for (int i = 0; i < scan.reached.count; i++) {
        scan.function = scan.reached.items[i];
        visit_steps(&(Visitor){scan_step, scan_value, &scan}, scan.function->body);
    }

    int kept = 0;
    for (int i = 0; i < functions->count; i++) {
        if (functions->items[i]->is_reachable) {
            functions->items[i]->number = kept;
            functions->items[kept++] = functions->items[i];
        }
    }
    functions->count = kept;
    propagate_effects(program);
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
