// Rewrites a copy of a procedure's body, so that it can stand in its caller.
#ifndef OPTIMISE_VERSIONS_CALLEE_BODY_H
#define OPTIMISE_VERSIONS_CALLEE_BODY_H

#include "optimise/optimise.h"

enum { MOST_VARIABLES = 24 };

typedef struct {
    Program *program;
    Function *caller;
    const Function *callee;
    bool has_failed; // the body cannot stand there
    // What each of the callee's variables has become.
    const Variable *originals[MOST_VARIABLES];
    IrValue *copies[MOST_VARIABLES];
    int count;
} Graft;

// These three are called in this order.
void pass_arguments(Graft *graft, const IrValue *call, Span span, Steps *out);
Steps renamed_body(Graft *graft, Steps body);
// Takes the returns out of the body. The result is NULL for a procedure that has none.
IrValue *take_result(Graft *graft, Steps *body);

#endif
