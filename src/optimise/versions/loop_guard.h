// The guard of a versioned loop (see version_loops.c): conditions that are tested once, in front of
// the loop, and that imply that checks inside the loop will pass.
//
//     in a loop of i from lo to hi     the guard
//     CHECK_NIL(p)                     p <> NIL
//     CHECK_INDEX(i + 1, length(a))    lo + 1 and hi + 1 are both indices of a
//
// An invariant check gives the same answer in every iteration, and an affine index stays between
// its values at the two ends (analysis/induction.h). The guard itself cannot fail: it computes
// indices in 64 bits, and tests that each read is safe before making it.
#ifndef OPTIMISE_VERSIONS_LOOP_GUARD_H
#define OPTIMISE_VERSIONS_LOOP_GUARD_H

#include "analysis/induction.h"
#include "optimise/optimise.h"

typedef struct {
    Program *program;
    Step *loop;
    InductionVariable induction;
    Values conditions; // in order: each may rely on those before it being true
    Steps proved;      // the checks that the conditions imply
    Values indices;    // affine indices, and the counter's next value, proved not to overflow
    int checks_saved;  // how many of the proved checks would have cost time
    bool may_improve;  // the loop is of the right kind, but has calls or unproved checks
    bool has_call;

    // Used only while the guard is being built.
    int step_count, check_count;
    bool has_inner_loop;
    bool tests_counter; // the body compares the counter, as in `if i > 0`
    const Step *outer;  // the top-level step of the body that is being visited
    bool is_abandoned;
} LoopGuard;

// `proved` is empty if the loop is best left as it is.
LoopGuard build_guard(Program *program, Step *loop);
// Whether the unchecked version can omit the step: a proved check, or the exit for a counter that
// would overflow. The context is a LoopGuard.
bool is_proved(void *context, const Step *step);

#endif
