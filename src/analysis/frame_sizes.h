// Estimates of frame size: how many bytes variables take in an activation record, and how many
// objects a function can afford to keep there. A record of two INTEGERs takes 8 bytes as a
// reference, and 16 as an object with its header.
#ifndef ANALYSIS_FRAME_SIZES_H
#define ANALYSIS_FRAME_SIZES_H

#include "ir/ir.h"

enum { REFERENCE_SIZE = 8, OBJECT_HEADER_SIZE = 8 };

// The size of a record, or of an array of that length, when a variable holds the object itself.
uint64_t object_size(const Type *type, int length);
// 0 for a global or unused variable, which is in no frame.
uint64_t variable_size(const Program *program, const Variable *variable);
// Whether a function may hold `count` objects in its variables, when they take `extra_bytes` more
// than references to them would.
bool can_afford_objects(bool is_recursive, int count, uint64_t extra_bytes);

#endif
