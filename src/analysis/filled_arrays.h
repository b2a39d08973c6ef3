// Arrays of records that a loop fills straight after they are made.
#ifndef ANALYSIS_FILLED_ARRAYS_H
#define ANALYSIS_FILLED_ARRAYS_H

#include "analysis/effects.h"

// Whether it is the routine that gives a new array of records its first values.
bool fills_with_records(const IrValue *value);
// Given such a step: whether all that it stores is replaced before any of it can be read.
bool is_filled_anew(Program *program, Steps steps, int index);

#endif
