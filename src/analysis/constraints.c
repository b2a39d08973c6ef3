#include "analysis/constraints.h"

void set_true(Solver *solver, Proposition *proposition) {
    if (!proposition->is_true)
        APPEND(&solver->arena, solver->worklist, proposition);
    proposition->is_true = true;
}

void add_implication(Solver *solver, Proposition *premise, Proposition *conclusion) {
    if (premise->is_true)
        set_true(solver, conclusion);
    else
        APPEND(&solver->arena, premise->successors, conclusion);
}

void solve(Solver *solver) {
    while (solver->worklist.count > 0) {
        const Proposition *proposition = solver->worklist.items[--solver->worklist.count];
        for (int i = 0; i < proposition->successors.count; i++)
            set_true(solver, proposition->successors.items[i]);
    }
}
