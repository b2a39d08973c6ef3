// Liveness analysis, for the collector. A variable is live at a point if some path from there reads
// it before assigning to it. This finds the variables that are live where the collector may run:
//
//     a := f();  b := g();     `a` is live across the call of g, and `b` is not
//     WRITE(a.x, b.x);
//
// It is a backward data-flow analysis: live before = (live after - assigned) + read. Where paths
// split, it takes the union of their sets. So it may call a dead variable live, which is safe, but
// never a live variable dead.
#ifndef ANALYSIS_LIVENESS_H
#define ANALYSIS_LIVENESS_H

#include "ir/ir.h"

// A set of variables, with one bit for each that is tracked.
typedef uint64_t LiveSet;
enum { MOST_TRACKED = 64 };

// A step `variable := new_record(...)`, and the other variables that are live after it.
typedef struct {
    Step *step;
    LiveSet live;
} Allocation;

typedef struct {
    LIST(Allocation) allocations; // of small records, which collect only if the nursery is full
    LiveSet across_collections;   // live at any other point where the collector may run
} Liveness;

// `bits` gives each variable's bit, by Variable number, or 0 for one that is not to be tracked.
Liveness analyse_liveness(Arena *arena, const Function *function, const LiveSet *bits);

#endif
