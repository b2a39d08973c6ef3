// Memory for the expressions and statements of a long program, in the order of its text, so that
// each stretch can be used again once it has been lowered.
#ifndef SYNTAX_SHELVES_H
#define SYNTAX_SHELVES_H

#include "base/arena.h"

typedef struct {
    char *memory;
    int reach; // how far into the source the parser had come when it last put something here
} Shelf;

// A zeroed one is empty.
typedef struct {
    LIST(Shelf) list;
    size_t room; // on the last
    int cleared;
} Shelves;

void *shelve(Arena *arena, Shelves *shelves, size_t size, int reach);
// Gives up whatever was made before the parser came to `offset`.
void clear_shelves(Arena *arena, Shelves *shelves, int offset);

#endif
