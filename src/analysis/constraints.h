// A solver for boolean constraints, by a worklist algorithm.
//
// Every proposition, such as "x escapes", starts false. An analysis sets some propositions true,
// and adds implications between them. `solve` follows the implications until nothing changes:
//
//     given   "y escapes", and "if y escapes, so does x"
//     finds   "x escapes"; "z escapes" stays false
//
// The result is the least fixed point. An analysis words each proposition as a danger, and records
// every way in which that danger can arise. A proposition that is still false is then safe to rely
// on. More constraints may be added after solving, and `solve` called again.
#ifndef ANALYSIS_CONSTRAINTS_H
#define ANALYSIS_CONSTRAINTS_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct Proposition Proposition;
typedef LIST(Proposition *) Propositions;

struct Proposition {
    bool is_true;
    Propositions successors; // the propositions that this one implies
};

typedef struct {
    Arena arena;
    Propositions worklist; // true propositions whose successors have not been visited yet
} Solver;

void set_true(Solver *solver, Proposition *proposition);
void add_implication(Solver *solver, Proposition *premise, Proposition *conclusion);
void solve(Solver *solver);

#endif
