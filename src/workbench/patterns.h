// Flex's regular expressions. They are read into trees, so that a skeleton's are written afresh,
// and so that we can say which other rules matched where Flex tells only the winner.
#ifndef WORKBENCH_PATTERNS_H
#define WORKBENCH_PATTERNS_H

#include "base/table.h"
#include "base/unit.h"
#include "grammar/nfa.h"

typedef struct {
    Table definitions; // by Name: the Span of its text
    bool ignores_case;
    int size; // of all the patterns so far
} PatternSettings;

// Reads from `start` to the first blank, and returns where that is. On an error, `body` is NULL.
int read_pattern(Unit *unit, PatternSettings *settings, int start, Pattern *pattern);
// With nothing but operators and hexadecimal escapes.
void write_pattern(Text *out, const Pattern *pattern);
bool has_bounded_length(const Regex *regex);

#endif
