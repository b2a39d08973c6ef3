// Type-based alias analysis: which locations a step may write, and which a value may read.
//
// A location is a variable, one field of all the heap records of a type, or all the elements of all
// the heap arrays of a type. So `p.x := 1` may change `q.x` if p and q have the same type, but it
// cannot change `q.y`, `a[i]` or `n`.
//
// This is safe because the languages have no casts: a heap object is only ever reached through its
// own type. Whatever can have a second name of another kind (a variable whose address is taken, a
// `var` parameter, the target of a pointer) counts as the single location ALIASED.
#include "analysis/effects.h"

// Each location is a bit. Variables are numbered upwards from ALIASED, and the fields and elements
// of heap objects downwards from the top. Two locations may share a bit in a large program, which
// can only make them seem to overlap when they do not.
enum { ALIASED = 0, LOCATION_COUNT = 256 };

static void add_location(Locations *locations, unsigned location) {
    location %= LOCATION_COUNT;
    locations->bits[location / 64] |= (uint64_t)1 << location % 64;
}

static void add_place(Locations *locations, const IrValue *place) {
    const IrValue *whole = whole_of(place);
    if (whole->kind == VALUE_TARGET ||
        (whole->kind == VALUE_VARIABLE && whole->variable->is_aliased)) {
        add_location(locations, ALIASED);
    } else if (whole->kind == VALUE_VARIABLE) {
        add_location(locations, 1 + (unsigned)whole->variable->number);
    } else {
        unsigned part = whole->kind == VALUE_FIELD ? (unsigned)whole->field->number : 0;
        add_location(locations, 0U - 1 - ((unsigned)whole->operands[0]->type->number * 5 + part));
    }
}

void add_locations(Locations *to, const Locations *more) {
    for (int i = 0; i < COUNT_OF(to->bits); i++)
        to->bits[i] |= more->bits[i];
}

bool overlap(const Locations *first, const Locations *second) {
    uint64_t common = 0;
    for (int i = 0; i < COUNT_OF(first->bits); i++)
        common |= first->bits[i] & second->bits[i];
    return common != 0;
}

void add_step_writes(Locations *writes, const Step *step) {
    if (step->kind == STEP_ASSIGN || step->kind == STEP_KILL)
        add_place(writes, step->place);
}

void add_value_writes(Locations *writes, const IrValue *value) {
    if (value->kind == VALUE_CALL)
        add_locations(writes, &value->callee->writes);
    if (value->kind != VALUE_ROUTINE || !has_side_effects(value->routine))
        return;
    if (value->routine == ROUTINE_DISPOSE || value->routine == ROUTINE_NEW_CELL ||
        value->routine == ROUTINE_LOAD_IF_BUFFER ||
        value->routine == ROUTINE_LOAD_BEFORE_WRITE_IF_BUFFER)
        add_location(writes, ALIASED);
    for (int i = 0; i < value->count; i++)
        if (value->operands[i]->kind == VALUE_ADDRESS)
            add_place(writes, value->operands[i]->operands[0]);
}

static void note_step(void *writes, Step *step) {
    add_step_writes(writes, step);
}

static void note_value(void *writes, const IrValue *value) {
    add_value_writes(writes, value);
}

Locations writes_of(Steps steps) {
    Locations writes = {0};
    visit_steps(&(Visitor){note_step, note_value, &writes}, steps);
    return writes;
}

void add_writes_within(Locations *writes, const IrValue *value) {
    visit_value(&(Visitor){note_step, note_value, writes}, value);
}

static void add_reads(Locations *reads, const IrValue *value) {
    if (is_place(value))
        add_place(reads, value);
    // These two checks look at the pointer's target, to see whether it has been disposed of.
    if (is_routine(value, ROUTINE_CHECK_POINTER) || is_routine(value, ROUTINE_CHECK_CELL))
        add_location(reads, ALIASED);
    for (int i = 0; i < value->count; i++)
        add_reads(reads, value->operands[i]);
}

Locations reads_of(const IrValue *value) {
    Locations reads = {0};
    add_reads(&reads, value);
    return reads;
}

static bool is_pure(const IrValue *value) {
    if (value->kind == VALUE_CALL || value->kind == VALUE_SEQUENCE ||
        (value->kind == VALUE_ROUTINE && has_side_effects(value->routine)))
        return false;
    for (int i = 0; i < value->count; i++)
        if (!is_pure(value->operands[i]))
            return false;
    return true;
}

bool is_invariant(const IrValue *value, const Locations *writes) {
    Locations reads = reads_of(value);
    return !overlap(&reads, writes) && is_pure(value);
}
