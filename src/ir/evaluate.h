// Working out at compile time what the program would compute at run time.
#ifndef IR_EVALUATE_H
#define IR_EVALUATE_H

#include "ir/ir.h"

// The ordinal constant that a value is, or that a constant global holds; otherwise NULL.
const IrValue *known_ordinal(const IrValue *value);
// The constant that an operation, a conversion or a routine gives when all its operands are known
// ordinals. Returns NULL if some are not, or if the operation would fail or overflow.
IrValue *evaluate(Program *program, const IrValue *value);
// Whether all that a check tests is known, and the check is sure to pass.
bool is_sure_to_pass(const IrValue *check);

#endif
