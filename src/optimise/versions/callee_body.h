// The inliner's rewriting of a callee's body (see inline_calls.h). Parameters and locals become
// temporaries of the caller, and returns become assignments:
//
//     max(i, 0), whose body is           t1 := i;  t2 := 0
//       if a > b then return a     =>    if t1 > t2 then t3 := t1
//       return b                         else t3 := t2
//
// The temporaries are new, so they cannot clash with the caller's variables, and each argument is
// still evaluated once, before the body. A body that cannot be rewritten so sets `has_failed`.
#ifndef OPTIMISE_VERSIONS_CALLEE_BODY_H
#define OPTIMISE_VERSIONS_CALLEE_BODY_H

#include "optimise/optimise.h"

enum { MOST_VARIABLES = 24 };

typedef struct {
    Program *program;
    Function *caller;
    const Function *callee;
    bool has_failed; // the call cannot be inlined
    // Each of the callee's variables, and what stands for it in the caller.
    const Variable *originals[MOST_VARIABLES];
    IrValue *copies[MOST_VARIABLES];
    int count;
} InlinedBody;

// These three are called in this order.
void pass_arguments(InlinedBody *inlined, const IrValue *call, Span span, Steps *out);
Steps renamed_body(InlinedBody *inlined, Steps body);
// Removes the returns from the body, and gives the value of the call: NULL if it has none.
IrValue *take_result(InlinedBody *inlined, Steps *body);

#endif
