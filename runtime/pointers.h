// Pointers that new and dispose manage, safely.
#pragma once
#include "memory.h"

// part: Cell Pointer Pool TARGET IS_LIVE
/* A cell is only ever reused for its own type. Each use has a new odd serial number, which tells
   stale pointers from live. */
typedef struct {
    uint64_t state; /* the serial number, or the address of the next free cell */
} Cell;

typedef struct {
    Cell *cell;
    uint64_t serial; /* 0 for nil */
} Pointer;

typedef struct {
    Cell *free;
    char *next; /* the unused part of the newest chunk */
    size_t room;
    void *chunks;
} Pool;

#define TARGET(Type, pointer) (*(Type *)(void *)((pointer).cell + 1))
#define IS_LIVE(pointer) ((pointer).cell != NULL && (pointer).cell->state == (pointer).serial)

// part: fail_pointer
FAILS static void fail_pointer(const Cell *cell, const char *at) {
    fail_on("pointer", at, cell == NULL ? "this pointer is nil" : "this pointer's variable has been disposed of");
}

// part: CHECK_POINTER
#define CHECK_POINTER(pointer, at) (IS_LIVE(pointer) ? (void)0 : fail_pointer((pointer).cell, at))

// part: fail_cell
FAILS static void fail_cell(const char *name, const char *at) {
    fail(at, "the variable that '%s' stands for has been disposed of", name);
}

// part: CHECK_CELL
/* `guard` comes with a var parameter: it points to the cell that holds the variable, or is nil. */
#define CHECK_CELL(guard, name, at)                                                                \
    ((guard).cell == NULL || IS_LIVE(guard) ? (void)0 : fail_cell(name, at))

// part: same_pointer
HOT static bool same_pointer(Pointer a, Pointer b) {
    return a.serial == b.serial;
}

// part: new_cell
RARE static void add_chunk(Pool *pool, uint64_t cell_size, const char *at) {
    enum { CHUNK_SIZE = 32 << 10, LINK_SIZE = 8 };
    uint64_t room = cell_size > CHUNK_SIZE ? cell_size : CHUNK_SIZE;
    char *chunk = take_memory(LINK_SIZE + room, at);
    pool->room = (size_t)room;
    memcpy(chunk, &pool->chunks, sizeof pool->chunks);
    pool->chunks = chunk;
    pool->next = chunk + LINK_SIZE;
}

HOT static Pointer new_cell(Pool *pool, uint64_t size, const char *at) {
    static uint64_t last_serial = 1;
    uint64_t cell_size = sizeof(Cell) + (size + 7) / 8 * 8;
    Pointer pointer = {pool->free, last_serial += 2};
    if (pointer.cell != NULL) {
        pool->free = (Cell *)(uintptr_t)pointer.cell->state;
        memset(pointer.cell + 1, 0, (size_t)size);
    } else {
        if (pool->room < cell_size)
            add_chunk(pool, cell_size, at);
        pointer.cell = (Cell *)(void *)pool->next;
        pool->next += cell_size;
        pool->room -= (size_t)cell_size;
    }
    pointer.cell->state = pointer.serial;
    return pointer;
}

// part: dispose_cell
HOT static void dispose_cell(Pool *pool, Pointer pointer, const char *at) {
    CHECK_POINTER(pointer, at);
    pointer.cell->state = (uintptr_t)pool->free;
    pool->free = pointer.cell;
}
