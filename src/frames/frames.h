// Lays out the activation records (frames) of optimised IR: where each variable lives, and what
// each call must do about static links, the collector and the stack.
#ifndef FRAMES_FRAMES_H
#define FRAMES_FRAMES_H

#include "analysis/effects.h"

// Adds frame structs for captured variables and roots, static links, stack checks, and heap storage
// for large variables. `analyse_effects` must have run.
void lay_out_frames(Program *program);

// The parts of `lay_out_frames`, each explained in its own file.
void find_roots(Program *program);
void add_static_links(Program *program);
void place_stack_checks(Program *program);

#endif
