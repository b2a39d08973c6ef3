// Takes a checked tree. Gives IR in which the order of evaluation and every check are explicit.
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "analysis/effects.h"

Program *lower_program(Unit *unit, const CheckedProgram *checked, bool unboxes);

#endif
