// Lets a run of the parser start in the middle of a program, so that trying a repair costs no more
// at the end of a long program than at its start.
//
// What an LR parser does next depends only on its stack of states. If the stack is the same at two
// moments, the tokens read between them made no difference, and can be left out. What remains of
//     BEGIN  x := 1;  y := 2;  WHILE x < y DO  x := x + 1;  WRITE (
// is a short *prefix* that brings the real parser to the very same stack:
//     BEGIN  WHILE x DO  WRITE (
#ifndef SYNTAX_PREFIX_H
#define SYNTAX_PREFIX_H

#include "base/arena.h"

// A list of token kinds, from the last to the first. NULL is the empty one.
typedef struct Prefix {
    const struct Prefix *before;
    int kind;
    int length;
    uint64_t stack; // a hash of the stack that it leads to, or UNKNOWN_STACK
} Prefix;

enum { UNKNOWN_STACK = 0 };

uint64_t hash_stack(const void *states, size_t size);
// The prefix after one more token, which has left the parser with that stack.
const Prefix *extend_prefix(Arena *arena, const Prefix *prefix, int kind, uint64_t stack);
int count_in_prefix(const Prefix *prefix, int kind);

// A place in the text at which scanning and parsing can start.
typedef struct {
    int offset;
    const Prefix *prefix; // stands for all the text before it
} Checkpoint;

typedef LIST(Checkpoint) Checkpoints;

#endif
