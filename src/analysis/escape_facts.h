// The state of escape analysis (see escapes.h) that escapes.c and hidden_references.c share.
#ifndef ANALYSIS_ESCAPE_FACTS_H
#define ANALYSIS_ESCAPE_FACTS_H

#include "analysis/constraints.h"
#include "analysis/effects.h"

// What is known about one variable, or about one function's result.
typedef struct {
    Proposition escapes;    // its object may be stored somewhere that outlives the call
    Proposition needs_heap; // it must stay a reference, and cannot hold the object itself
    Propositions receivers; // of a result: `needs_heap` of each variable or result it goes to
} EscapeFacts;

typedef struct {
    Program *program;
    Solver *solver;
    EscapeFacts *variables, *results; // by number
} EscapeState;

// Sets `needs_heap` for each variable whose record would hide references from the collector.
void rule_out_hidden_references(const EscapeState *state);

#endif
