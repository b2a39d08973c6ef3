// What functions, steps and values read, change and allocate.
#ifndef ANALYSIS_EFFECTS_H
#define ANALYSIS_EFFECTS_H

#include "ir/ir.h"

// Finds what each function calls, changes and allocates, and drops those that are never called.
void analyse_effects(Program *program);
// By Function number.
Functions *callers_of_each(Program *program);
// Whether the loop, one inside it, or one in a function that it calls, could run for ever.
bool may_not_end(Step *loop);

// What a step changes itself, and what a value changes by the calls in it. Neither looks at parts.
void add_step_writes(Locations *writes, const Step *step);
void add_value_writes(Locations *writes, const IrValue *value);
// Everything that the steps, or the value, can change.
Locations writes_of(Steps steps);
void add_writes_within(Locations *writes, const IrValue *value);
Locations reads_of(const IrValue *value);
// Whether the value is pure, and nothing in `writes` can change it.
bool is_invariant(const IrValue *value, const Locations *writes);
bool overlap(const Locations *first, const Locations *second);
void add_locations(Locations *to, const Locations *more);

#endif
