// Which variables the collector must see: those that may be read after it has run, with no
// assignment in between. If that is only so where a record is made, which seldom collects, they are
// handed to it there. Only the rest are roots, and need a frame.
#include "frames/frames.h"

// Beyond these, variables are simply roots. A record of more fields might not fit the nursery.
enum { MOST_FOLLOWED = 64, MOST_KEPT = 4, MOST_FIELDS = 100 };

// A bit for each followed variable whose value may yet be read.
typedef uint64_t Live;

typedef struct {
    Step *step;
    Live live;
} Allocation;

typedef struct {
    Program *program;
    const Function *function;
    Live *bits; // by Variable number
    Variable *followed[MOST_FOLLOWED];
    int count;
    Live roots;
    LIST(Allocation) allocations;
    Live after_loop;
    bool is_rehearsal; // what is live at the top of some loop is not yet known
    int sequences;     // that the scan is inside
} Scan;

// These go backwards: each is given what is live after, and returns what is live before.
static Live scan_steps(Scan *scan, Steps steps, Live live);

static Live bit_of(const Scan *scan, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->owner == scan->function
               ? scan->bits[value->variable->number]
               : 0;
}

static Live scan_value(Scan *scan, const IrValue *value, Live live) {
    if (value == NULL)
        return live;
    if (may_collect(value))
        scan->roots |= live;
    bool is_lazy = is_short_circuit(value);
    for (int i = value->count - 1; i >= 0; i--)
        live = scan_value(scan, value->operands[i], live) | (is_lazy && i == 1 ? live : 0);
    if (value->kind == VALUE_SEQUENCE) {
        scan->sequences++;
        live = scan_steps(scan, *value->steps, live);
        scan->sequences--;
    }
    return live | bit_of(scan, value);
}

// A step in a sequence may be shared by two copies of a loop, so it is never changed.
static Live scan_assignment(Scan *scan, Step *step, Live live) {
    if (step->place->kind != VALUE_VARIABLE)
        return scan_value(scan, step->value, scan_value(scan, step->place, live));
    live &= ~bit_of(scan, step->place);
    if (!is_routine(step->value, ROUTINE_NEW_RECORD) || scan->sequences > 0 ||
        step->value->type->fields.count > MOST_FIELDS)
        return scan_value(scan, step->value, live);
    if (live != 0 && !scan->is_rehearsal)
        APPEND(&scan->program->unit->arena, scan->allocations, ((Allocation){step, live}));
    return live;
}

static Live scan_clause(Scan *scan, Step *step, Live live) {
    return scan_steps(scan, (Steps){&step, step != NULL, 1}, live);
}

static Live scan_round(Scan *scan, const Step *step, Live live) {
    const Loop *loop = step->loop;
    if (loop->tests_last && step->value != NULL)
        live = scan_value(scan, step->value, live | scan->after_loop);
    live = scan_steps(scan, loop->body, scan_clause(scan, loop->advance, live));
    if (!loop->tests_last && step->value != NULL)
        live = scan_value(scan, step->value, live | scan->after_loop);
    return live;
}

// One round finds what is live at the top. A second carries that into the round before.
static Live scan_loop(Scan *scan, const Step *step, Live live) {
    Live outer = scan->after_loop;
    bool was_rehearsal = scan->is_rehearsal;
    scan->after_loop = live;
    scan->is_rehearsal = true;
    live = scan_round(scan, step, 0);
    scan->is_rehearsal = was_rehearsal;
    if (!was_rehearsal)
        scan_round(scan, step, live);
    scan->after_loop = outer;
    return scan_clause(scan, step->loop->start, live);
}

static Live scan_arms(Scan *scan, const Step *step, Live after) {
    Live live = after;
    for (int i = step->arm_count - 1; i >= 0; i--) {
        const Arm *arm = &step->arms[i];
        bool is_otherwise = arm->condition == NULL && arm->labels.count == 0;
        live = scan_steps(scan, arm->body, after) | (is_otherwise ? 0 : live);
        live = scan_value(scan, arm->condition, live);
    }
    return scan_value(scan, step->value, live);
}

static Live scan_steps(Scan *scan, Steps steps, Live live) {
    for (int i = steps.count - 1; i >= 0; i--) {
        Step *step = steps.items[i];
        switch (step->kind) {
        case STEP_ASSIGN: live = scan_assignment(scan, step, live); break;
        case STEP_EVALUATE: live = scan_value(scan, step->value, live); break;
        case STEP_KILL: break;
        case STEP_IF:
        case STEP_SWITCH: live = scan_arms(scan, step, live); break;
        case STEP_LOOP: live = scan_loop(scan, step, live); break;
        case STEP_BREAK: live = scan->after_loop; break;
        case STEP_RETURN: live = scan_value(scan, step->value, 0); break;
        }
    }
    return live;
}

static void follow(Scan *scan, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (!variable->is_used || !holds_reference(variable))
            continue;
        variable->is_root = variable->is_captured || variable->storage == STORAGE_GLOBAL ||
                            scan->count == MOST_FOLLOWED;
        if (!variable->is_root) {
            scan->bits[variable->number] = (Live)1 << scan->count;
            scan->followed[scan->count++] = variable;
        }
    }
}

static int count_of(Live live) {
    int count = 0;
    for (; live != 0; live &= live - 1)
        count++;
    return count;
}

static void keep_variables(const Scan *scan, Step *step, Live kept) {
    const IrValue *old = step->value;
    IrValue *operands[FIRST_ROOT + MOST_KEPT];
    int count = 0;
    for (; count < FIRST_ROOT; count++)
        operands[count] = old->operands[count];
    for (int i = 0; i < scan->count; i++)
        if (kept >> i & 1)
            operands[count++] = variable_value(scan->program, scan->followed[i]);
    if (kept != 0)
        step->value =
            routine_value(scan->program, ROUTINE_NEW_WITH_ROOTS, old->type, count, operands);
}

static void settle(Scan *scan) {
    Allocation *allocations = scan->allocations.items;
    for (int i = 0; i < scan->allocations.count; i++)
        if (count_of(allocations[i].live & ~scan->roots) > MOST_KEPT)
            scan->roots |= allocations[i].live;
    for (int i = 0; i < scan->allocations.count; i++)
        keep_variables(scan, allocations[i].step, allocations[i].live & ~scan->roots);
    for (int i = 0; i < scan->count; i++)
        scan->followed[i]->is_root = scan->roots >> i & 1;
}

static void count_roots(Function *function, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (variable->is_root && variable->storage != STORAGE_GLOBAL) {
            variable->storage = STORAGE_FRAME;
            function->has_frame = true;
            function->root_count++;
        }
    }
}

void find_roots(Program *program) {
    program->has_roots = true;
    if (!program->functions.items[0]->collects)
        return;
    Scan scan = {program, .bits = NEW_ARRAY(&program->unit->arena, Live, program->variable_count)};
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        if (!function->collects)
            continue;
        scan.function = function;
        scan.roots = 0;
        scan.count = scan.allocations.count = 0;
        follow(&scan, function->parameters);
        follow(&scan, function->locals);
        scan_steps(&scan, function->body, 0);
        settle(&scan);
        count_roots(function, function->parameters);
        count_roots(function, function->locals);
    }
}
