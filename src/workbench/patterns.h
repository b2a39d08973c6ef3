// Flex's regular expressions. They are read into trees, so that a skeleton's are written afresh,
// and so that we can say which other rules matched where Flex tells only the winner.
#ifndef WORKBENCH_PATTERNS_H
#define WORKBENCH_PATTERNS_H

#include "base/table.h"
#include "base/unit.h"

typedef struct {
    uint8_t bits[32];
} Bytes;

typedef enum { REGEX_BYTES, REGEX_SEQUENCE, REGEX_CHOICE, REGEX_REPETITION } RegexKind;
enum { UNBOUNDED = -1 };

typedef struct Regex {
    RegexKind kind;
    Bytes bytes;
    LIST(struct Regex *) parts;
    int least, most;
    int size; // with its repetitions written out
} Regex;

typedef struct {
    Regex *body;
    Regex *context; // what must follow; NULL if anything may
    bool starts_line;
} Pattern;

typedef struct {
    Table definitions; // by Name: the Span of its text
    bool ignores_case;
    int size; // of all the patterns so far
} PatternSettings;

bool has_byte(const Bytes *bytes, int byte);
// Reads from `start` to the first blank, and returns where that is. On an error, `body` is NULL.
int read_pattern(Unit *unit, PatternSettings *settings, int start, Pattern *pattern);
// With nothing but operators and hexadecimal escapes.
void write_pattern(Text *out, const Pattern *pattern);
bool has_bounded_length(const Regex *regex);

// matcher.c: runs many patterns at once.
typedef struct Matcher Matcher;
Matcher *new_matcher(Arena *arena);
// Patterns are numbered from 0.
void add_pattern(Matcher *matcher, const Pattern *pattern);
// Sets each of `lengths` to that pattern's longest match, context included, or to 0.
void match_all(Matcher *matcher, const char *text, int available, int *lengths);
bool can_start_with(Matcher *matcher, int pattern, int byte);

#endif
