// Array initialisation analysis, for optimise/nullness.c. An array of distinct records can only be
// made full of NIL and then filled by a loop, so it would seem that its elements may be NIL:
//
//     a := Points[< n OF NIL >];
//     FOR i := 0 TO n - 1 DO a[i] := Point{x := i; y := 0}; END;
//
// This looks ahead from the allocation for such a loop, also in the procedures that are called on
// the way. The NILs can safely be ignored if the loop assigns to every element, and nothing until
// then can jump away or read an element that has not been assigned.
#ifndef ANALYSIS_FILLED_ARRAYS_H
#define ANALYSIS_FILLED_ARRAYS_H

#include "analysis/effects.h"

// Whether the value calls the routine that gives a new array of records its initial values.
bool fills_with_records(const IrValue *value);
// Given the index of such a step: whether every value that it stores is overwritten before it can
// be read.
bool is_overwritten_unread(Program *program, Steps steps, int index);

#endif
