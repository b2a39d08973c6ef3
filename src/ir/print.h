// The IR as text.
#ifndef IR_PRINT_H
#define IR_PRINT_H

#include "ir/ir.h"

typedef struct {
    Program *program;
    Unit *unit;
    Text out;
} Listing;

void list_variable(Listing *listing, const Variable *variable);
void list_value(Listing *listing, const IrValue *value);
// An assignment or an evaluation.
void list_simple_step(Listing *listing, const Step *step);
void list_steps(Listing *listing, Steps steps, int level);

#endif
