// One function's IR as text.
#ifndef TEACH_IR_TEXT_H
#define TEACH_IR_TEXT_H

#include "teach/views.h"

typedef struct {
    Program *program;
    Unit *unit;
    Text out;
} Listing;

void list_variable(Listing *listing, const Variable *variable);
void list_value(Listing *listing, const IrValue *value);
// An assignment or an evaluation.
void list_simple_step(Listing *listing, const Step *step);

#endif
