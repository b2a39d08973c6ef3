// A pass that moves a read ahead of its loop also moves it ahead of its check. These say which
// conditions make that safe. They look only at the read itself, and not for its check, which
// another pass may have removed.
//
// Reading `rows[k].cells` is safe if `k` is within `rows`, and then `rows[k] <> nil`.
#ifndef ANALYSIS_SAFE_READS_H
#define ANALYSIS_SAFE_READS_H

#include "analysis/effects.h"

IrValue *within_value(Program *program, IrValue *value, IrValue *low, IrValue *high);
// The condition for this value's own operation, once its operands have been read. NULL if it needs
// none.
IrValue *condition_for_reading(Program *program, const IrValue *value);
// Whether the test, when it is true, makes the whole value safe to read. The test may be NULL.
bool is_safe_after(Program *program, const IrValue *test, const IrValue *value);

#endif
