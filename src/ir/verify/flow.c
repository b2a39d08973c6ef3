// On every path, a temporary is set before it is read, and nothing that the collector cannot see
// points into an object while the collector runs. This shares no reasoning with roots.c.
#include "ir/verify/verify.h"

#include <stdlib.h>
#include <string.h>

enum { MAY_BE_UNSET = 1, MAY_BE_STALE = 2, MAY_HIDE_REFERENCES = 4 };

// A byte of those flags for each watched variable. The first byte says whether any path gets here.
typedef unsigned char *State;

typedef struct {
    Verifier *verifier;
    Variables watched; // from slot 1
    State after_loop;
} Flow;

static void follow_steps(Flow *flow, Steps steps, State state);

static Memory *memory_of(const Flow *flow) {
    return flow->verifier->program->unit->arena.memory;
}

static size_t size_of_state(const Flow *flow) {
    return (size_t)flow->watched.count + 1;
}

// NULL gives the state where no path has arrived.
static State copy_state(const Flow *flow, const unsigned char *state) {
    State copy = reallocate(memory_of(flow), NULL, size_of_state(flow));
    return state == NULL ? memset(copy, 0, size_of_state(flow))
                         : memcpy(copy, state, size_of_state(flow));
}

// Returns whether that changed anything.
static bool join(const Flow *flow, State into, const unsigned char *other) {
    bool has_changed = false;
    for (size_t i = 0; other[0] != 0 && i < size_of_state(flow); i++) {
        has_changed |= (other[i] & ~into[i]) != 0;
        into[i] |= other[i];
    }
    return has_changed;
}

static void replace_state(const Flow *flow, State state, State replacement) {
    memcpy(state, replacement, size_of_state(flow));
    release(memory_of(flow), replacement);
}

// 0 if it is not watched.
static int slot_of(const Flow *flow, const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->owner == flow->verifier->function
               ? flow->verifier->slots[value->variable->number]
               : 0;
}

static bool is_unrooted(const Flow *flow, const Variable *variable) {
    return flow->verifier->program->has_roots && holds_reference(variable) && !variable->is_root;
}

static bool hides_references(const IrValue *value) {
    return is_object_variable(value) && has_references(value->type);
}

static bool is_in_object(const IrValue *place) {
    const IrValue *whole = whole_of(place);
    return whole->count > 0 && is_reference(whole->operands[0]->type);
}

static void set_flags(const Flow *flow, const IrValue *place, State state, unsigned char flags) {
    if (slot_of(flow, place) != 0)
        state[slot_of(flow, place)] = flags;
}

static void follow_read(Flow *flow, const IrValue *value, const unsigned char *state) {
    Verifier *verifier = flow->verifier;
    const Variable *variable = value->variable;
    int flags = state[0] == 0 || slot_of(flow, value) == 0 ? 0 : state[slot_of(flow, value)];
    require_that(verifier, (flags & MAY_BE_UNSET) == 0, "a temporary is read before it is set");
    require_that(verifier, (flags & MAY_BE_STALE) == 0,
                 "a reference is read after a collection, and is no root");
    require_that(verifier,
                 variable->owner == verifier->function || !variable->owner->collects ||
                     !is_unrooted(flow, variable),
                 "a shared reference is no root");
}

static void follow_value(Flow *flow, const IrValue *value, State state) {
    if (value == NULL)
        return;
    if (value->kind == VALUE_VARIABLE)
        follow_read(flow, value, state);
    if (value->kind == VALUE_SEQUENCE)
        follow_steps(flow, *value->steps, state);
    bool is_lazy = is_short_circuit(value);
    for (int i = 0; i < value->count; i++) {
        const IrValue *operand = value->operands[i];
        State if_skipped = is_lazy && i == 1 ? copy_state(flow, state) : NULL;
        // A routine that is given an address may be what fills the place.
        if (operand->kind == VALUE_ADDRESS && value->kind == VALUE_ROUTINE)
            set_flags(flow, operand->operands[0], state, 0);
        require_that(flow->verifier,
                     operand->kind != VALUE_ADDRESS || !may_collect(value) ||
                         !is_in_object(operand->operands[0]),
                     "an address inside an object lives across a collection");
        follow_value(flow, operand, state);
        // A record on its way to the heap has its references put back afterwards.
        if (hides_references(operand) && is_routine(value, ROUTINE_ALLOCATE_BOX))
            set_flags(flow, operand, state, 0);
        else
            require_that(flow->verifier, !hides_references(operand) || !may_collect(value),
                         "a record with references is lent across a collection");
        if (if_skipped != NULL)
            join(flow, state, if_skipped);
        release(memory_of(flow), if_skipped);
    }
    for (int i = 0; may_collect(value) && i < flow->watched.count; i++)
        if (is_unrooted(flow, flow->watched.items[i]) || (state[i + 1] & MAY_HIDE_REFERENCES))
            state[i + 1] |= MAY_BE_STALE;
    for (int i = FIRST_ROOT; is_routine(value, ROUTINE_NEW_WITH_ROOTS) && i < value->count; i++)
        set_flags(flow, value->operands[i], state, 0);
}

static void note_collection(void *collects, const IrValue *value) {
    *(bool *)collects |= may_collect(value);
}

static void follow_assignment(Flow *flow, const Step *step, State state) {
    const IrValue *place = step->place;
    bool collects = false;
    visit_value(&(Visitor){NULL, note_collection, &collects}, step->value);
    require_that(flow->verifier, !collects || !is_in_object(place),
                 "a place inside an object lives across a collection");
    if (place->kind != VALUE_VARIABLE && place->kind != VALUE_ADDRESS)
        follow_value(flow, place, state);
    bool hides = hides_references(place) && step->value->kind != VALUE_NIL;
    set_flags(flow, place, state, hides ? MAY_HIDE_REFERENCES : 0);
}

static void follow_arms(Flow *flow, const Step *step, State state) {
    State after = copy_state(flow, NULL);
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        follow_value(flow, arm->condition, state);
        State inside = copy_state(flow, state);
        follow_steps(flow, arm->body, inside);
        join(flow, after, inside);
        release(memory_of(flow), inside);
        if (i == step->arm_count - 1 && arm->condition == NULL && arm->labels.count == 0)
            state[0] = 0;
    }
    join(flow, after, state);
    replace_state(flow, state, after);
}

static void follow_test(Flow *flow, const Step *loop, State state) {
    follow_value(flow, loop->value, state);
    if (loop->value != NULL)
        join(flow, flow->after_loop, state);
}

static void follow_loop(Flow *flow, const Step *step, State state) {
    Loop *loop = step->loop;
    State outer = flow->after_loop;
    flow->after_loop = copy_state(flow, NULL);
    follow_steps(flow, (Steps){&loop->start, loop->start != NULL, 1}, state);
    for (bool has_changed = true; has_changed;) {
        State inside = copy_state(flow, state);
        if (!loop->tests_last)
            follow_test(flow, step, inside);
        follow_steps(flow, loop->body, inside);
        follow_steps(flow, (Steps){&loop->advance, loop->advance != NULL, 1}, inside);
        if (loop->tests_last)
            follow_test(flow, step, inside);
        has_changed = join(flow, state, inside);
        release(memory_of(flow), inside);
    }
    replace_state(flow, state, flow->after_loop);
    flow->after_loop = outer;
}

static void follow_steps(Flow *flow, Steps steps, State state) {
    for (int i = 0; i < steps.count; i++) {
        const Step *step = steps.items[i];
        flow->verifier->span = step->span;
        if (step->kind != STEP_LOOP)
            follow_value(flow, step->value, state);
        switch (step->kind) {
        case STEP_ASSIGN: follow_assignment(flow, step, state); break;
        case STEP_KILL: set_flags(flow, step->place, state, MAY_BE_UNSET); break;
        case STEP_IF:
        case STEP_SWITCH: follow_arms(flow, step, state); break;
        case STEP_LOOP: follow_loop(flow, step, state); break;
        case STEP_BREAK:
        case STEP_RETURN:
            if (step->kind == STEP_BREAK && flow->after_loop != NULL)
                join(flow, flow->after_loop, state);
            state[0] = 0;
            break;
        case STEP_EVALUATE: break;
        }
    }
}

static void watch(Flow *flow, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (variable->name != NULL && !is_unrooted(flow, variable) && !variable->holds_object)
            continue;
        APPEND(&flow->verifier->program->unit->arena, flow->watched, variable);
        flow->verifier->slots[variable->number] = flow->watched.count;
    }
}

void verify_flow(Verifier *verifier) {
    Flow flow = {.verifier = verifier};
    watch(&flow, verifier->function->parameters);
    watch(&flow, verifier->function->locals);
    State state = copy_state(&flow, NULL);
    state[0] = 1;
    for (int i = 0; i < flow.watched.count; i++)
        if (flow.watched.items[i]->name == NULL && !flow.watched.items[i]->is_parameter)
            state[i + 1] = MAY_BE_UNSET;
    follow_steps(&flow, verifier->function->body, state);
    release(memory_of(&flow), state);
}
