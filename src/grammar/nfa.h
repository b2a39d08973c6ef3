// Regular expressions, and an automaton that runs many of them at once.
#ifndef GRAMMAR_NFA_H
#define GRAMMAR_NFA_H

#include "base/arena.h"

#include <stdbool.h>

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

bool has_byte(const Bytes *bytes, int byte);

typedef struct Matcher Matcher;
Matcher *new_matcher(Arena *arena);
// Patterns are numbered from 0.
void add_pattern(Matcher *matcher, const Pattern *pattern);
// Sets each of `lengths` to that pattern's longest match, context included, or to 0.
void match_all(Matcher *matcher, const char *text, int available, int *lengths);
bool can_start_with(Matcher *matcher, int pattern, int byte);

#endif
