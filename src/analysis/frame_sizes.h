// How much room variables take in a function's frame, and how much it can afford.
#ifndef ANALYSIS_FRAME_SIZES_H
#define ANALYSIS_FRAME_SIZES_H

#include "ir/ir.h"

enum { REFERENCE_SIZE = 8, OBJECT_HEADER_SIZE = 8 };

// Of a record, or of an array of that length, when a variable holds it in place of a reference.
uint64_t object_size(const Type *type, int length);
// 0 if it is in no frame.
uint64_t variable_size(const Program *program, const Variable *variable);
// Whether a function may hold that many objects in its variables, when they take that much more
// room than references to them would.
bool can_afford_objects(bool is_recursive, int count, uint64_t extra_bytes);

#endif
