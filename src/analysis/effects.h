// The call graph, and side-effect (MOD) analysis: what each function may modify, whether it may run
// the collector, and whether it may loop for ever.
//
//     PROCEDURE bump() IS BEGIN n := n + 1; END;        MOD(bump) = {n}
//     PROCEDURE run() IS BEGIN bump(); p.x := 0; END;   MOD(run)  = {n, field x}
//
// So a pass may assume that `a[i]` is the same after `run()` as before it. That is safe because
// every call names its callee, so the call graph is complete, and a function's effects include
// those of all its callees, on every path. alias.c says what a location is.
#ifndef ANALYSIS_EFFECTS_H
#define ANALYSIS_EFFECTS_H

#include "ir/ir.h"

// Computes the effects of every function. Functions that cannot be reached from the main body are
// dropped, and the rest are renumbered.
void analyse_effects(Program *program);
// The call graph reversed: an array of each function's callers, by Function number.
Functions *callers_of_each(Program *program);
// Whether the loop, a loop inside it, or a loop in a function that it calls, could run for ever.
bool may_not_end(Step *loop);

// These add what the step's own assignment, or the value's own call, may write. They do not look
// into operands or nested steps.
void add_step_writes(Locations *writes, const Step *step);
void add_value_writes(Locations *writes, const IrValue *value);
// These include everything that is nested in the steps, or in the value.
Locations writes_of(Steps steps);
void add_writes_within(Locations *writes, const IrValue *value);
Locations reads_of(const IrValue *value);
// Whether the value is pure, and reads no location in `writes`.
bool is_invariant(const IrValue *value, const Locations *writes);
bool overlap(const Locations *first, const Locations *second);
void add_locations(Locations *to, const Locations *more);

#endif
