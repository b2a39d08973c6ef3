// Escape analysis: which small records and arrays never outlive the variable that they were made
// for, and so need not be on the heap.
//
//     p := Point{x := 1; y := 2};  WRITE(length(p));   p does not escape, unless `length` stores it
//     q := Point{x := 3; y := 4};  list.head := q;     q escapes
//
// A variable may hold an object itself, in place of a reference, if it is the object's only name:
// the object is new or comes from a temporary, and is otherwise only passed to parameters that do
// not escape. Nothing can then refer to the object once the variable is gone or overwritten. A
// record may also be copied between such variables, if no record of its type is ever changed or
// compared, since nothing could then tell the copies apart. A function may return the object itself
// if all that it returns is new or is held in such variables.
//
// The analysis is flow-insensitive and covers the whole program. optimise/stack_allocation.c acts
// on its results.
#ifndef ANALYSIS_ESCAPES_H
#define ANALYSIS_ESCAPES_H

#include "analysis/effects.h"

// Sets `holds_object` and `returns_object` wherever that is safe. Returns whether it set any.
bool analyse_escapes(Program *program);
// The length of a new array, if that is a constant and small enough for a variable; otherwise -1.
int32_t small_length(const IrValue *allocation);

#endif
