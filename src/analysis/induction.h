// Loops whose counter runs one way through a range that is known before they start.
#ifndef ANALYSIS_INDUCTION_H
#define ANALYSIS_INDUCTION_H

#include "analysis/effects.h"

typedef struct {
    IrValue *counter;
    IrValue *next;        // the counter's value for the next round
    IrValue *last;        // no iteration sees a value beyond this
    IrValue *cannot_wrap; // the condition for the counter never to overflow; NULL if it cannot
    Locations writes;     // of the whole loop
} Counted;

bool is_conjunction(const IrValue *test);
// The loop's test may be a conjunction that starts with the counter's.
bool recognise_counted(Program *program, Step *loop, Counted *counted);
// The same, overlooking any steps that the test needs first. Those are for the caller to vet.
bool recognise_counted_after_steps(Program *program, const Step *loop, Counted *counted);

// Whether the index is the counter, perhaps times an invariant, with invariants added or taken
// away.
bool follows_counter(const Counted *counted, const IrValue *index);
// Such an index with `counter` for the counter, in 64 bits, where it cannot overflow.
IrValue *exact_at(Program *program, const Counted *counted, IrValue *index, IrValue *counter);
// Such an index, whose exact value is known to fit, with C's own operators where that is safe.
IrValue *plain_index(Program *program, const Counted *counted, IrValue *index);

#endif
