#include "base/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CHUNK = 16 << 10, LARGEST_CHUNK = 8 << 20 };

typedef struct Chunk {
    struct Chunk *previous;
    double bytes[];
} Chunk;

typedef struct Spare {
    struct Spare *next;
} Spare;

static void *or_give_up(void *memory) {
    if (memory == NULL) {
        fputs("pcat2c: error: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *reallocate(void *memory, size_t size) {
    return or_give_up(realloc(memory, size));
}

void *arena_lend(const Arena *arena, size_t size) {
    void *memory = or_give_up(calloc(1, size));
    if (arena->prepare != NULL)
        arena->prepare(memory, size);
    return memory;
}

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = arena_lend(arena, sizeof(Chunk) + size);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    return (char *)chunk->bytes;
}

void arena_reuse(Arena *arena, void *piece) {
    Spare *spare = piece;
    spare->next = arena->spares;
    arena->spares = spare;
}

// Memory that the system has yet to supply costs several times as much as clearing a spare piece.
void *arena_allocate_afresh(Arena *arena, size_t size) {
    if (size > SPARE_PIECE || size > arena->chunk_size / 4 + FIRST_CHUNK / 4)
        return add_chunk(arena, size);
    if (arena->spares != NULL) {
        arena->next = (char *)arena->spares;
        arena->spares = arena->spares->next;
        arena->room = SPARE_PIECE;
        memset(arena->next, 0, SPARE_PIECE);
    } else {
        arena->chunk_size = arena->chunk_size == 0              ? FIRST_CHUNK
                            : arena->chunk_size < LARGEST_CHUNK ? 2 * arena->chunk_size
                                                                : LARGEST_CHUNK;
        arena->next = add_chunk(arena, arena->chunk_size);
        arena->room = arena->chunk_size;
    }
    arena->next += size;
    arena->room -= size;
    return arena->next - size;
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
        free(chunk);
    }
    *arena = (Arena){0};
}

void *list_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size) {
    *capacity = count == 0 ? 2 : count * 2;
    void *larger = arena_allocate(arena, (size_t)*capacity * item_size);
    if (count > 0)
        memcpy(larger, items, (size_t)count * item_size);
    return larger;
}
