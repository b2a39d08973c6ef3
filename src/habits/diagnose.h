// Takes a program that has been rejected, and works out what to say about it.
#ifndef HABITS_DIAGNOSE_H
#define HABITS_DIAGNOSE_H

#include "lang/language.h"

// Replaces the unit's diagnostics, unless the program `has_parsed` and there is nothing to add.
// Names and types are judged only if it `checks`.
void diagnose(Unit *unit, const Language *language, bool has_parsed, bool checks);

#endif
