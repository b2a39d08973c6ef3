// Takes IR whose effects have been analysed, and gives faster IR with the same behaviour.
#ifndef OPTIMISE_OPTIMISE_H
#define OPTIMISE_OPTIMISE_H

#include "analysis/effects.h"
#include "ir/copy.h"

typedef struct {
    const char *name;
    void (*run)(Program *program); // NULL for unboxing, which `lower` does as it makes the IR
} Pass;

typedef struct {
    bool unboxes;
    LIST(const Pass *) list; // all the others
} Passes;

// The passes in their usual order; NULL past the last. Any others of them, in any order and however
// often, also give a right program, though perhaps a slower one.
const Pass *pass_at(int index);
// NULL if there is none of that name, which ends at a comma or a NUL.
const Pass *pass_named(const char *name);
// Those that the settings ask for.
Passes chosen_passes(Arena *arena, const Settings *settings);

void fold_constants(Program *program);
void localise_globals(Program *program);
void find_never_nil(Program *program);
void keep_objects_local(Program *program);
void share_arguments(Program *program);
void pass_captures_by_value(Program *program);
void choose_inlining(Program *program);
void read_hidden_counters(Program *program);
void track_scratch_arrays(Program *program);
void remove_redundant_checks(Program *program);
void version_loops(Program *program);
void shorten_column_checks(Program *program);
void hoist_invariants(Program *program);

#endif
