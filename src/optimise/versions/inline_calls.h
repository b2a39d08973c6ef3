// Inlining, for loop versioning. In a copy of a loop, calls of short procedures are replaced by
// their bodies, so that the loop's guard can prove the checks inside them too:
//
//     x := get(a, i)     =>     t1 := a;  t2 := i
//                               CHECK_INDEX(t2, length(t1))
//                               x := t1[t2]
//
// It is safe because the body runs where the call did, on fresh temporaries (callee_body.h), and
// can fail only in its checks. version_loops.c uses the copy only if all of those are proved, so no
// error is ever reported from an inlined body, where the backtrace would lack a call.
#ifndef OPTIMISE_VERSIONS_INLINE_CALLS_H
#define OPTIMISE_VERSIONS_INLINE_CALLS_H

#include "analysis/induction.h"
#include "optimise/optimise.h"

// A check that came from an inlined body, and the call in the loop that it came from.
typedef struct {
    const Step *check;
    const IrValue *call;
} CalleeCheck;

typedef struct {
    Program *program;
    Function *function;
    Values kept_calls; // calls that must not be inlined
    LIST(CalleeCheck) callee_checks;
} Inliner;

// Returns a copy of an innermost loop, with the bodies of short procedures in place of their calls.
Step *inline_calls(Inliner *inliner, const Step *loop);

// Forward substitution (forward_substitution.c) in such a copy. Variables numbered from `first_new`
// on are used only by the copy.
void forward_values(Program *program, Step *loop, int first_new);
// Whether forward substitution would change a loop that has no calls. Asking is cheaper than
// copying the loop to try.
bool has_value_to_forward(Program *program, Step *loop);

#endif
