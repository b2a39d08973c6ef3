// Which variables the collector must see: those that may be read after it has run, with no
// assignment in between. The rest stay ordinary C variables.
#include "ir/effects.h"

typedef struct {
    const Function *function;
    int collections; // how many points where the collector may run have been passed
    int *since;      // by Variable number: `collections` when its value was made, plus one
} Scan;

static void scan_steps(Scan *scan, Steps steps, bool is_unconditional);

static void scan_value(Scan *scan, const IrValue *value) {
    if (value == NULL)
        return;
    if (value->kind == VALUE_VARIABLE && holds_reference(value->variable) &&
        value->variable->owner == scan->function) {
        int since = scan->since[value->variable->number];
        value->variable->is_root |= (since == 0 ? 0 : since - 1) != scan->collections;
    }
    if (value->kind == VALUE_SEQUENCE)
        scan_steps(scan, *value->steps, false);
    for (int i = 0; i < value->count; i++)
        scan_value(scan, value->operands[i]);
    scan->collections += may_collect(value);
}

static void scan_assignment(Scan *scan, const Step *step, bool is_unconditional) {
    if (step->place->kind != VALUE_VARIABLE)
        scan_value(scan, step->place);
    // A temporary is always assigned before it is read, on every path.
    else if (step->place->variable->owner == scan->function &&
             (is_unconditional || step->place->variable->name == NULL))
        scan->since[step->place->variable->number] = scan->collections + 1;
}

static void note_collection(void *collects, const IrValue *value) {
    *(bool *)collects |= may_collect(value);
}

// In a loop, what comes later has also come before.
static void scan_loop(Scan *scan, Step *step) {
    bool collects = false;
    visit_step(&(Visitor){NULL, note_collection, &collects}, step);
    scan->collections += collects;
    if (step->loop->start != NULL)
        scan_value(scan, step->loop->start->value);
    scan_value(scan, step->value);
    scan_steps(scan, step->loop->body, false);
}

// An arm starts from where the conditions left off, and one that returns affects nothing after it.
static void scan_arms(Scan *scan, const Step *step) {
    bool collected = false;
    for (int i = 0; i < step->arm_count; i++) {
        scan_value(scan, step->arms[i].condition);
        int before = scan->collections;
        scan_steps(scan, step->arms[i].body, false);
        Steps body = step->arms[i].body;
        collected |=
            scan->collections != before && (body.count == 0 || LAST(body)->kind != STEP_RETURN);
        scan->collections = before;
    }
    scan->collections += collected;
}

static void scan_steps(Scan *scan, Steps steps, bool is_unconditional) {
    for (int i = 0; i < steps.count; i++) {
        Step *step = steps.items[i];
        if (step->kind == STEP_LOOP) {
            scan_loop(scan, step);
            continue;
        }
        scan_value(scan, step->value);
        if (step->kind == STEP_ASSIGN)
            scan_assignment(scan, step, is_unconditional);
        if (step->kind == STEP_IF || step->kind == STEP_SWITCH)
            scan_arms(scan, step);
    }
}

static void count_roots(Function *function, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        bool is_shared = variable->is_captured || variable->storage == STORAGE_GLOBAL;
        variable->is_root |= is_shared && variable->is_used && holds_reference(variable);
        if (variable->is_root && variable->storage != STORAGE_GLOBAL) {
            variable->storage = STORAGE_FRAME;
            function->has_frame = true;
            function->root_count++;
        }
    }
}

void find_roots(Program *program) {
    program->has_roots = true;
    int *since = NEW_ARRAY(&program->unit->arena, int, program->variable_count);
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        if (!function->collects)
            continue;
        scan_steps(&(Scan){function, 0, since}, function->body, true);
        count_roots(function, function->parameters);
        count_roots(function, function->locals);
    }
}
