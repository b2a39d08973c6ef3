#include "base/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A large chunk is so large that the C library is sure to return it to the system when it is freed.
enum { FIRST_CHUNK = 16 << 10, LARGEST_SMALL_CHUNK = 256 << 10, LARGE_CHUNK = 32 << 20 };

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

// A large one starts at a large page. What is skipped is never touched, and so costs nothing.
static char *add_chunk(Arena *arena, size_t size) {
    size_t slack = size < LARGE_PAGE ? 0 : LARGE_PAGE;
    Chunk *chunk = arena_lend(arena, sizeof(Chunk) + slack + size);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    return (char *)chunk->bytes + (slack == 0 ? 0 : (0 - (uintptr_t)chunk->bytes) % LARGE_PAGE);
}

static char *cut(Arena *arena, size_t size) {
    if (size > arena->uncut_size) {
        if (size > LARGE_CHUNK / 4)
            return add_chunk(arena, size);
        size_t wanted = size > 2 * arena->chunk_size ? size : 2 * arena->chunk_size;
        arena->chunk_size = wanted > LARGEST_SMALL_CHUNK ? LARGE_CHUNK : wanted;
        arena->uncut = add_chunk(arena, arena->chunk_size);
        arena->uncut_size = arena->chunk_size;
    }
    arena->uncut += size;
    arena->uncut_size -= size;
    return arena->uncut - size;
}

void arena_reuse(Arena *arena, void *memory, size_t size) {
    for (; size >= SPARE_PIECE; size -= SPARE_PIECE) {
        Spare *spare = memory;
        spare->next = arena->spares;
        arena->spares = spare;
        memory = (char *)memory + SPARE_PIECE;
    }
}

// Memory that the system has yet to supply costs several times as much as clearing a spare piece.
void *arena_allocate_afresh(Arena *arena, size_t size) {
    size_t piece = arena->chunk_size < LARGE_CHUNK ? FIRST_CHUNK : SPARE_PIECE;
    if (size > piece / 4 && (size != SPARE_PIECE || arena->spares == NULL))
        return cut(arena, size);
    char *memory = (char *)arena->spares;
    if (memory != NULL) {
        piece = SPARE_PIECE;
        arena->spares = arena->spares->next;
        memset(memory, 0, piece);
    } else {
        memory = cut(arena, piece);
    }
    if (size < piece) {
        arena->next = memory + size;
        arena->room = piece - size;
    }
    return memory;
}

char *arena_copy(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}

Arena *arena_branch(Arena *arena) {
    Arena *branch = NEW(arena, Arena);
    *branch = (Arena){.sibling = arena->branch, .prepare = arena->prepare};
    return arena->branch = branch;
}

void arena_free(Arena *arena) {
    for (Arena *branch = arena->branch; branch != NULL; branch = branch->sibling)
        arena_free(branch);
    while (arena->chunks != NULL) {
        Chunk *chunk = arena->chunks;
        arena->chunks = chunk->previous;
        free(chunk);
    }
    *arena = (Arena){.sibling = arena->sibling};
}

void *list_grow(Arena *arena, void *items, int count, int *capacity, size_t item_size) {
    *capacity = count == 0 ? 2 : count * 2;
    void *larger = arena_allocate(arena, (size_t)*capacity * item_size);
    if (count > 0)
        memcpy(larger, items, (size_t)count * item_size);
    return larger;
}
