// Takes a checked tree. Gives IR in which the order of evaluation and every check are explicit,
// and then, after any optimisation, decides where each variable lives.
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "ir/effects.h"

Program *lower_program(Unit *unit, const CheckedProgram *checked, bool unboxes);

// Adds frames for captured variables and roots, links, stack checks, and heap storage for large
// variables. It relies on `analyse_effects`.
void place_variables(Program *program);

// The parts of `place_variables`.
void link_frames(Program *program);
void plan_stack(Program *program);

#endif
