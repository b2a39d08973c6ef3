// Checked pointers for `new` and `dispose`: dangling pointers are caught by lock and key.
//
// Each heap cell starts with a lock, and each pointer is a key. Both hold the cell's address and a
// generation, which counts how often the cell has been disposed of. A pointer may be followed only
// if it equals the lock of its cell:
//
//     new (p)       p = (A, 0)     the lock of cell A is (A, 0)
//     q := p        q = (A, 0)
//     dispose (p)                  the lock changes, and has generation 1
//     new (r)       r = (A, 1)     the cell is reused, and its lock is (A, 1)
//     q^ := 5                      (A, 0) is not (A, 1): a runtime error
//
// This is safe for two reasons. Each type has its own Pool of cells, whose memory is never freed or
// given to another type, so even a dangling pointer leads to a lock. And a cell that has used up
// its generations is never reused, so an old key can never fit again.
#pragma once
#include "memory.h"

// part: Pointer Pool CELL_OF POINTER_TO MAX_GENERATION TARGET IS_LIVE
/* A cell's address, then a 16-bit generation; nil is 0. A cell starts with a copy of its valid
   pointer (lock and key), so a dangling pointer does not match. A cell never changes its type. */
typedef uint64_t Pointer;

typedef struct {
    Pointer *free;
    char *next; /* the unused part of the newest chunk */
    size_t room;
    void *chunks;
} Pool;

#ifdef __aarch64__
/* The processor may check a tag in bits 56 to 59 of an address. A Pointer keeps that tag in the
   address's three low bits, which are always zero, and in one bit taken from the generation. */
#define CELL_OF(pointer)                                                                           \
    ((Pointer *)(uintptr_t)((pointer) >> 19 << 3 | ((pointer) >> 15 & 15) << 56))
#define POINTER_TO(cell)                                                                           \
    ((Pointer)(uintptr_t)(cell) << 16 | ((Pointer)(uintptr_t)(cell) >> 56 & 15) << 15)
#define MAX_GENERATION 0x7FFFU
#else
#define CELL_OF(pointer) ((Pointer *)(uintptr_t)((pointer) >> 16))
#define POINTER_TO(cell) ((Pointer)(uintptr_t)(cell) << 16)
#define MAX_GENERATION 0xFFFFU
#endif
#define TARGET(Type, pointer) (*(Type *)(void *)(CELL_OF(pointer) + 1))
#define IS_LIVE(pointer) ((pointer) != 0 && *CELL_OF(pointer) == (pointer))

// part: fail_pointer
NORETURN static void fail_pointer(Pointer pointer, const char *at) {
    fail_on("pointer", at,
            pointer == 0 ? "this pointer is nil" : "this pointer's variable has been disposed of");
}

// part: CHECK_POINTER
#define CHECK_POINTER(pointer, at) (IS_LIVE(pointer) ? (void)0 : fail_pointer(pointer, at))

// part: fail_cell
NORETURN static void fail_cell(const char *name, const char *at) {
    fail(at, "the variable that '%s' stands for has been disposed of", name);
}

// part: CHECK_CELL
/* `guard` comes with a var parameter: it points to the cell that holds the variable, or is nil. */
#define CHECK_CELL(guard, name, at)                                                                \
    ((guard) == 0 || *CELL_OF(guard) == (guard) ? (void)0 : fail_cell(name, at))

// part: new_cell
NOINLINE static void add_chunk(Pool *pool, uint64_t cell_size, const char *at) {
    enum { CHUNK_SIZE = 32 << 10, LINK_SIZE = 8 };
    uint64_t room = cell_size > CHUNK_SIZE ? cell_size : CHUNK_SIZE;
    char *chunk = allocate_zeroed(LINK_SIZE + room, at);
    pool->room = (size_t)room;
    memcpy(chunk, &pool->chunks, sizeof pool->chunks);
    pool->chunks = chunk;
    /* Below the top byte, where an Arm processor may have a tag, an address must fit 48 bits. */
    if ((((uint64_t)(uintptr_t)chunk << 8 >> 8) + LINK_SIZE + room) >> 48 != 0)
        fail_memory(room, at);
    pool->next = chunk + LINK_SIZE;
}

ALWAYS_INLINE static Pointer new_cell(Pool *pool, uint64_t size, const char *at) {
    uint64_t cell_size = sizeof(Pointer) + (size + 7) / 8 * 8;
    Pointer *cell = pool->free;
    if (cell != NULL) {
        pool->free = CELL_OF(*cell);
        memset(cell + 1, 0, (size_t)size);
    } else {
        if (pool->room < cell_size)
            add_chunk(pool, cell_size, at);
        cell = (Pointer *)(void *)pool->next;
        pool->next += cell_size;
        pool->room -= (size_t)cell_size;
    }
    return *cell = POINTER_TO(cell) | (*cell & MAX_GENERATION);
}

// part: dispose_cell
/* A free cell's lock holds the next free cell's address, and its own next generation. If the
   generation wraps round to 0, the cell is never used again. */
ALWAYS_INLINE static void dispose_cell(Pool *pool, Pointer pointer, const char *at) {
    CHECK_POINTER(pointer, at);
    Pointer generation = (pointer + 1) & MAX_GENERATION;
    *CELL_OF(pointer) = POINTER_TO(pool->free) | generation;
    if (generation != 0)
        pool->free = CELL_OF(pointer);
}
