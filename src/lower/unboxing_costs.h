// The record types that would cost too much as C structs, though the program could not tell.
#ifndef LOWER_UNBOXING_COSTS_H
#define LOWER_UNBOXING_COSTS_H

#include "check/check.h"

// `sizes` is by Type number, and is 0 for a type that stays on the heap. These set more to 0.

// For the sake of the stack, and of the C compiler's time.
void rule_out_large_frames(Arena *arena, const CheckedProgram *checked, uint64_t *sizes);
// For the sake of the heap.
void rule_out_empty_places(Arena *arena, const Unit *unit, const CheckedProgram *checked,
                           uint64_t *sizes);

#endif
