// Safety of speculative reads. A pass that moves a read in front of its loop also moves it in front
// of the check that protects it. These functions give the conditions under which the read cannot
// fail:
//
//     rows[k].cells   is safe to read if k is an index of `rows`, and then rows[k] <> NIL
//
// The conditions are derived from the read itself and not from its checks, so they are right even
// if another pass has removed those checks.
#ifndef ANALYSIS_SAFE_READS_H
#define ANALYSIS_SAFE_READS_H

#include "analysis/effects.h"

// The test `low <= value && value <= high`.
IrValue *in_range_value(Program *program, IrValue *value, IrValue *low, IrValue *high);
// The condition for the value's outermost operation to be safe, once its operands have been read.
// NULL if that operation is always safe.
IrValue *condition_for_reading(Program *program, const IrValue *value);
// Whether the test, when it is true, makes the whole value safe to read. The test may be NULL.
bool is_safe_after(Program *program, const IrValue *test, const IrValue *value);

#endif
