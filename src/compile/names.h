// The names that a request may use, for a caller that wants to check or list them first.
#ifndef COMPILE_NAMES_H
#define COMPILE_NAMES_H

#include "views/views.h"

typedef enum { NAME_OF_OUTPUT, NAME_OF_FORMAT, NAME_OF_LANGUAGE, NAMES_OF_PASSES } NameKind;

// Returns a message that lists the choices if the name is none of them, and otherwise NULL.
const char *check_name(Arena *arena, NameKind kind, const char *name);
// Text, unless it is the name of another.
Format format_named(const char *name);

#endif
