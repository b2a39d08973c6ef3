// Which small records and arrays never outlive the variable that they were made for.
#ifndef ANALYSIS_ESCAPES_H
#define ANALYSIS_ESCAPES_H

#include "analysis/effects.h"

// Sets `holds_object` and `returns_object` wherever that is safe. Returns whether it set any.
bool find_local_objects(Program *program);
// The length of a new array that is small enough for a variable, or else -1.
int32_t small_length(const IrValue *allocation);

#endif
