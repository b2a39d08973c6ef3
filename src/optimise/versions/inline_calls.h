// A copy of a loop in which more of its checks can be seen, and seen through.
#ifndef OPTIMISE_VERSIONS_INLINE_CALLS_H
#define OPTIMISE_VERSIONS_INLINE_CALLS_H

#include "analysis/induction.h"
#include "optimise/optimise.h"

// A check that was a callee's, and the call in the loop that led to it.
typedef struct {
    const Step *check;
    const IrValue *call;
} Borrowed;

typedef struct {
    Program *program;
    Function *function;
    Values kept_calls; // those that are to stay calls
    LIST(Borrowed) borrowed;
} Unfolder;

// A copy of an innermost loop, with the bodies of short procedures in place of calls.
Step *unfold_calls(Unfolder *unfolder, const Step *loop);

// In such a copy: where a variable is given an invariant, or a value that follows the counter,
// later steps use that value instead. Variables from `first_new` on belong to the copy alone.
void forward_values(Program *program, Step *loop, int first_new);
// Whether that would change a loop without calls. Asking costs less than the copy.
bool has_value_to_forward(Program *program, Step *loop);

#endif
