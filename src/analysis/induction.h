// Induction variables. A counted loop has a counter that moves by a fixed stride towards a fixed
// limit, so its range is known before the loop starts. An index is affine if it has the form
// `counter * a + b`, where a and b are loop-invariant:
//
//     WHILE i < n DO v[i * 2 + k] := 0; i := i + 1; END;
//
// Here the counter is i, its last value is at most n - 1, and `i * 2 + k` is affine. An affine
// index only rises or only falls, so all its values lie between those at the two ends of the
// counter's range. That is safe to rely on if only the loop's last step writes the counter, nothing
// in the loop writes the limit or the stride, and the `no_overflow` test is true.
#ifndef ANALYSIS_INDUCTION_H
#define ANALYSIS_INDUCTION_H

#include "analysis/effects.h"

typedef struct {
    IrValue *counter;
    IrValue *next;        // the counter's value in the next iteration
    IrValue *last;        // no iteration sees a counter beyond this
    IrValue *no_overflow; // a test that the counter never overflows; NULL if none is needed
    Locations writes;     // all that the loop may write
} InductionVariable;

bool is_conjunction(const IrValue *test);
// Returns whether the loop is counted, and if so fills in the result. The loop's condition may be a
// chain of && that starts with the test of the counter.
bool find_induction_variable(Program *program, Step *loop, InductionVariable *induction);
// The same, but ignoring any steps that the condition runs first. The caller must examine those.
bool find_induction_after_steps(Program *program, const Step *loop, InductionVariable *induction);

// Whether the index is the counter, perhaps times an invariant, plus or minus invariants.
bool is_affine(const InductionVariable *induction, const IrValue *index);
// An affine index with `counter` in place of the loop's counter. It is computed in 64 bits, where
// it cannot overflow.
IrValue *evaluate_at(Program *program, const InductionVariable *induction, IrValue *index,
                     IrValue *counter);

#endif
