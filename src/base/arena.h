// Memory that is freed all at once, so that no error path has anything to clean up.
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include <stddef.h>
#include <stdint.h>

// Memory is handed out, and reused, in pieces of the first size. The system may have pages of the
// second.
enum { SPARE_PIECE = 128 << 10, LARGE_PAGE = 2 << 20 };

// A zeroed Arena is empty and ready for use.
typedef struct Arena {
    struct Arena *branch, *sibling;
    struct Chunk *chunks;
    char *next; // in the piece at hand
    size_t room;
    char *uncut; // in the latest chunk
    size_t uncut_size;
    size_t chunk_size;
    struct Spare *spares;
    // If set, it is told of each new chunk before that is used.
    void (*prepare)(void *memory, size_t size);
} Arena;

// Returns zeroed memory. Like `reallocate`, it ends the process when there is none.
static inline void *arena_allocate(Arena *arena, size_t size);
// Takes back some of the arena's own memory, to give out its whole pieces again.
void arena_reuse(Arena *arena, void *memory, size_t size);
char *arena_copy(Arena *arena, const char *bytes, size_t length);
// An arena that is freed with this one, if not before.
Arena *arena_branch(Arena *arena);
void arena_free(Arena *arena);
// A buffer for the caller to resize and free, prepared as the arena's own chunks are.
void *arena_lend(const Arena *arena, size_t size);
void *reallocate(void *memory, size_t size);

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
