// Memory that is freed all at once, so that no error path has anything to clean up.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/memory.h"

#include <stdint.h>

// One that has only its `memory` set is empty and ready for use.
typedef struct {
    Memory *memory;
    struct Chunk *chunks;
    char *next; // in the latest chunk
    size_t room;
    size_t total; // of all the chunks
} Arena;

// An empty arena, which can be freed before the other.
Arena new_arena(const Arena *other);
// Returns zeroed memory.
static inline void *arena_allocate(Arena *arena, size_t size);
char *arena_copy(Arena *arena, const char *bytes, size_t length);
// Leaves it empty.
void arena_free(Arena *arena);

#define NEW(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count)                                                              \
    ((Type *)arena_allocate(arena, sizeof(Type) * (size_t)(count)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

// A growing array in an arena. A zeroed one is empty.
#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

// Evaluating `item` must not change the list.
#define APPEND(arena, list, item)                                                                  \
    ((list).items = (list).count < (list).capacity                                                 \
                        ? (list).items                                                             \
                        : list_grow(arena, (list).items, (list).count, &(list).capacity,           \
                                    sizeof *(list).items),                                         \
     (list).items[(list).count++] = (item))
#define LAST(list) ((list).items[(list).count - 1])

void *list_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size);
void *arena_allocate_afresh(Arena *arena, size_t size);

static inline void *arena_allocate(Arena *arena, size_t size) {
    size = (size + sizeof(double) - 1) / sizeof(double) * sizeof(double);
    if (size >= arena->room)
        return arena_allocate_afresh(arena, size);
    arena->next += size;
    arena->room -= size;
    return arena->next - size;
}

// A hint that what was allocated a little after `node` will soon be read. A pass meets the nodes of
// a long program in about the order that they were made, but too unevenly for the cache to tell.
static inline void fetch_ahead(const void *node) {
#ifdef __GNUC__
    enum { DISTANCE = 2048, LINE = 64, LINES = 7 };
    for (int i = 0; i < LINES; i++)
        __builtin_prefetch((const void *)((uintptr_t)node + DISTANCE + (uintptr_t)i * LINE));
#endif
    (void)node;
}

#endif
