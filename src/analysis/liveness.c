#include "analysis/liveness.h"

// A record with more fields might not fit in the nursery.
enum { MOST_FIELDS = 100 };

typedef struct {
    Arena *arena;
    const Function *function;
    const LiveSet *bits; // by Variable number
    Liveness result;
    LiveSet after_loop;      // live after the innermost loop, where a break goes
    bool is_first_iteration; // what is live at the top of some enclosing loop is not yet known
    int sequences;           // how many sequences enclose the current step
} Scan;

// Each `scan_` function is given what is live after its code, and returns what is live before.
static LiveSet scan_steps(Scan *scan, Steps steps, LiveSet live);

static LiveSet bit_of(const Scan *scan, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->owner == scan->function
               ? scan->bits[value->variable->number]
               : 0;
}

static LiveSet scan_value(Scan *scan, const IrValue *value, LiveSet live) {
    if (value == NULL)
        return live;
    if (may_collect(value))
        scan->result.across_collections |= live;
    // The right operand of && or || may be skipped, so what is live after it is live before it.
    bool may_skip = is_short_circuit(value);
    for (int i = value->count - 1; i >= 0; i--)
        live = scan_value(scan, value->operands[i], live) | (may_skip && i == 1 ? live : 0);
    if (value->kind == VALUE_SEQUENCE) {
        scan->sequences++;
        live = scan_steps(scan, *value->steps, live);
        scan->sequences--;
    }
    return live | bit_of(scan, value);
}

// An allocation inside a sequence is not listed, and counts as any other collection. Its step may
// be shared by both versions of a loop, so it must not be rewritten to suit one of them.
static LiveSet scan_assignment(Scan *scan, Step *step, LiveSet live) {
    if (step->place->kind != VALUE_VARIABLE)
        return scan_value(scan, step->value, scan_value(scan, step->place, live));
    live &= ~bit_of(scan, step->place);
    if (!is_routine(step->value, ROUTINE_NEW_RECORD) || scan->sequences > 0 ||
        step->value->type->fields.count > MOST_FIELDS)
        return scan_value(scan, step->value, live);
    if (live != 0 && !scan->is_first_iteration)
        APPEND(scan->arena, scan->result.allocations, ((Allocation){step, live}));
    return live;
}

static LiveSet scan_clause(Scan *scan, Step *step, LiveSet live) {
    return scan_steps(scan, (Steps){&step, step != NULL, 1}, live);
}

static LiveSet scan_iteration(Scan *scan, const Step *step, LiveSet live) {
    const Loop *loop = step->loop;
    if (loop->tests_last && step->value != NULL)
        live = scan_value(scan, step->value, live | scan->after_loop);
    live = scan_steps(scan, loop->body, scan_clause(scan, loop->advance, live));
    if (!loop->tests_last && step->value != NULL)
        live = scan_value(scan, step->value, live | scan->after_loop);
    return live;
}

// The first scan of the body finds what is live at the top of the loop. The second carries that
// along the back edge, to the end of the body. It cannot add to what is live at the top, so two
// scans reach the fixed point.
static LiveSet scan_loop(Scan *scan, const Step *step, LiveSet live) {
    LiveSet outer = scan->after_loop;
    bool was_first_iteration = scan->is_first_iteration;
    scan->after_loop = live;
    scan->is_first_iteration = true;
    live = scan_iteration(scan, step, 0);
    scan->is_first_iteration = was_first_iteration;
    if (!was_first_iteration)
        scan_iteration(scan, step, live);
    scan->after_loop = outer;
    return scan_clause(scan, step->loop->start, live);
}

static LiveSet scan_arms(Scan *scan, const Step *step, LiveSet after) {
    LiveSet live = after;
    for (int i = step->arm_count - 1; i >= 0; i--) {
        const Arm *arm = &step->arms[i];
        bool is_otherwise = arm->condition == NULL && arm->labels.count == 0;
        live = scan_steps(scan, arm->body, after) | (is_otherwise ? 0 : live);
        live = scan_value(scan, arm->condition, live);
    }
    return scan_value(scan, step->value, live);
}

static LiveSet scan_steps(Scan *scan, Steps steps, LiveSet live) {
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

Liveness analyse_liveness(Arena *arena, const Function *function, const LiveSet *bits) {
    Scan scan = {arena, function, .bits = bits};
    scan_steps(&scan, function->body, 0);
    return scan.result;
}
