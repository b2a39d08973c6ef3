// Takes a checked tree, and gives a standard Pascal program with the same output. It works from
// the tree rather than the IR, since Pascal has the source's own types and nested procedures.
#ifndef EMIT_PASCAL_H
#define EMIT_PASCAL_H

#include "check/check.h"

// `files` are names to add to the program's heading.
void emit_pascal(Text *out, Unit *unit, const CheckedProgram *program, const char *const *files);

#endif
