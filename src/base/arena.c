#include "base/arena.h"

#include <string.h>

// Each chunk is about as large as all those before it, so that there are few, and little is wasted.
enum { SMALLEST_CHUNK = 8 << 10, LARGEST_CHUNK = 32 << 20 };

typedef struct Chunk {
    struct Chunk *previous;
    double bytes[];
} Chunk;

Arena new_arena(const Arena *other) {
    return (Arena){.memory = other->memory};
}

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = allocate_zeroed(arena->memory, sizeof(Chunk) + size);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    arena->total += size;
    return (char *)chunk->bytes;
}

// A large request gets a chunk of its own, and leaves the room in the latest one for others.
void *arena_allocate_afresh(Arena *arena, size_t size) {
    size_t usual = arena->total < SMALLEST_CHUNK  ? SMALLEST_CHUNK
                   : arena->total > LARGEST_CHUNK ? LARGEST_CHUNK
                                                  : arena->total;
    if (size > usual / 4)
        return add_chunk(arena, size);
    char *memory = add_chunk(arena, usual);
    arena->next = memory + size;
    arena->room = usual - size;
    return memory;
}

char *arena_copy(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}

void arena_free(Arena *arena) {
    while (arena->chunks != NULL) {
        Chunk *chunk = arena->chunks;
        arena->chunks = chunk->previous;
        release(arena->memory, chunk);
    }
    *arena = new_arena(arena);
}

void *list_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size) {
    *capacity = count == 0 ? 2 : count * 2;
    void *larger = arena_allocate(arena, (size_t)*capacity * item_size);
    if (count > 0)
        memcpy(larger, items, (size_t)count * item_size);
    return larger;
}
