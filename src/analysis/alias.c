// What a step can change, and what a value depends on.
#include "analysis/effects.h"

// Everything that has more than one name is one location. Variables count up from it, and the
// fields and elements of collected objects count down, so small programs share no bits.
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
    if (value->kind != VALUE_ROUTINE || routine_conduct(value->routine) < ACTION)
        return;
    if (value->routine == ROUTINE_DISPOSE || value->routine == ROUTINE_NEW_CELL ||
        value->routine == ROUTINE_LOAD_IF_BUFFER || value->routine == ROUTINE_SETTLE_IF_BUFFER)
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
    if (value->kind >= VALUE_VARIABLE && value->kind <= VALUE_BUFFER)
        add_place(reads, value);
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
        (value->kind == VALUE_ROUTINE && routine_conduct(value->routine) >= ACTION))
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
