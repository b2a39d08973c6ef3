// Finds the conditions under which a loop's checks are sure to pass.
#ifndef OPTIMISE_VERSIONS_PLAN_H
#define OPTIMISE_VERSIONS_PLAN_H

#include "analysis/induction.h"
#include "optimise/optimise.h"

typedef struct {
    Program *program;
    Step *loop;
    Counted counted;
    Values conditions; // in order: each may rely on those before it
    Steps settled;     // the checks that they make needless
    Values indices;    // in those checks, and the counter's next value: they cannot overflow
    int checks_saved;  // those that would cost time
    bool may_improve;  // the loop is of the right kind, but has calls or unsettled checks
    bool has_call;

    // For use while it is being made.
    int step_count, check_count;
    bool has_inner_loop;
    bool tests_counter; // the body does, as in `if i > 0`
    const Step *outer;  // the step of the body that is being looked into
    bool is_abandoned;
} Plan;

// Nothing is settled if the loop is best left as it is.
Plan plan_version(Program *program, Step *loop);
// The context is a plan.
bool is_settled(void *context, const Step *step);

#endif
