// Takes a checked tree. Gives IR in which the order of evaluation and every check are explicit,
// and then, after any optimisation, decides where each variable lives.
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "lower/ir.h"

Program *lower_program(Unit *unit, const CheckedProgram *checked);

// Finds what each function calls, changes and allocates, and drops those that are never called.
void analyse_effects(Program *program);
// By Function number.
Functions *callers_of_each(Program *program);

// Adds frames for captured variables and roots, links, stack checks, and heap storage for large
// variables. It relies on `analyse_effects`.
void place_variables(Program *program);

// What a step changes itself, and what a value changes by the calls in it. Neither looks at parts.
void add_step_writes(Locations *writes, const Step *step);
void add_value_writes(Locations *writes, const IrValue *value);
// Everything that the steps can change.
Locations writes_of(Steps steps);
Locations reads_of(const IrValue *value);
bool overlap(const Locations *first, const Locations *second);
void add_locations(Locations *to, const Locations *more);
// Whether the value itself, rather than a part, may run the collector.
bool may_collect(const IrValue *value);

// The parts of `place_variables`.
void find_roots(Program *program);
void link_frames(Program *program);
void plan_stack(Program *program);

#endif
