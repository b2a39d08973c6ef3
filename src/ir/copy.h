// Copies IR, with replacements.
#ifndef IR_COPY_H
#define IR_COPY_H

#include "ir/ir.h"

// Returns a replacement, or NULL to keep the value and go on to its operands.
typedef IrValue *Replace(void *context, IrValue *value);

typedef struct {
    Program *program;
    Replace *replace;
    // If set, returns true for a step that the copy is to leave out.
    bool (*omit)(void *context, const Step *step);
    void *context;
} Copier;

typedef IrValue *Map(void *context, IrValue *operand);
// The value with `map` applied to each operand. It is the same value if no operand changes.
IrValue *map_operands(Program *program, IrValue *value, Map *map, void *context);

IrValue *copy_value(const Copier *copier, IrValue *value);
Steps copy_steps(const Copier *copier, Steps steps);
Step *copy_step(const Copier *copier, const Step *step);

#endif
