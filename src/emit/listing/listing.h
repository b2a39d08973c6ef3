// Takes a checked program, and writes the code that a course's stack machine would run.
#ifndef EMIT_LISTING_LISTING_H
#define EMIT_LISTING_LISTING_H

#include "check/check.h"

// Reports the first thing that the machine cannot do, and returns whether there is none.
bool suits_listing(Unit *unit, const CheckedProgram *program);
void emit_listing(Text *out, Arena *arena, const CheckedProgram *program,
                  const StackMachine *machine);

#endif
