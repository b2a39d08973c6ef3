// Takes optimised IR, and lays out the activation records: where each variable lives, and what each
// call must do about static links, the collector and the stack.
#ifndef FRAMES_FRAMES_H
#define FRAMES_FRAMES_H

#include "analysis/effects.h"

// Adds frames for captured variables and roots, links, stack checks, and heap storage for large
// variables. It relies on `analyse_effects`.
void lay_out_frames(Program *program);

// The parts of `lay_out_frames`.
// Marks the variables that the collector must see.
void find_roots(Program *program);
void link_frames(Program *program);
void plan_stack(Program *program);

#endif
