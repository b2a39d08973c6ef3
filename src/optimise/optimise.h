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
void promote_globals(Program *program);
void remove_nil_checks(Program *program);
void allocate_on_stack(Program *program);
void elide_copies(Program *program);
void lift_lambdas(Program *program);
void add_inline_hints(Program *program);
void propagate_counter_copies(Program *program);
void zero_arrays_lazily(Program *program);
void remove_redundant_checks(Program *program);
void version_loops(Program *program);
void use_row_bounds(Program *program);
void hoist_invariants(Program *program);

#endif
