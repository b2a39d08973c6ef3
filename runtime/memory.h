// Memory from the C library, within a limit. Without a limit, a system that overcommits memory
// would kill a runaway program with a signal, and we could not report an error.
#pragma once
#include "machine.h"

// part: memory_used
static size_t memory_used;

// part: try_allocate free_spares
/* Frees blocks that are kept only for reuse: all of them, or just those over their allowance. */
static void (*free_spares)(bool is_all);

static void *try_within_limit(uint64_t size, bool is_zeroed) {
    static size_t memory_limit;
    if (memory_limit == 0)
        memory_limit = size_setting("PCAT_MEMORY", (size_t)(machine_memory() / 2));
    if (size > memory_limit - memory_used)
        return NULL;
    void *memory = is_zeroed ? calloc(1, (size_t)size) : malloc((size_t)size);
    memory_used += memory == NULL ? 0 : (size_t)size;
    return memory;
}

/* Returns NULL if there is not enough memory. Spare blocks are freed first, so they add little to
   the program's peak, and never make it run out. */
static void *try_allocate(uint64_t size, bool is_zeroed) {
    if (free_spares == NULL)
        return try_within_limit(size, is_zeroed);
    free_spares(false);
    void *memory = try_within_limit(size, is_zeroed);
    if (memory != NULL)
        return memory;
    free_spares(true);
    return try_within_limit(size, is_zeroed);
}

// part: fail_memory
NORETURN static void fail_memory(uint64_t size, const char *at) {
    fail(at, "out of memory: %.0f more bytes are needed, with %.0f in use", (double)size,
         (double)memory_used);
}

// part: free_memory
static void free_memory(void *memory, size_t size) {
    memory_used -= size;
    free(memory);
}

// part: allocate_zeroed
static void *allocate_zeroed(uint64_t size, const char *at) {
    void *memory = try_allocate(size, true);
    if (memory == NULL)
        fail_memory(size, at);
    return memory;
}

// part: enlarge
/* Doubles the capacity of a buffer from these functions. A NULL buffer has capacity 0. */
static void *enlarge(void *buffer, size_t *capacity, const char *at) {
    uint64_t larger = *capacity == 0 ? 1024 : (uint64_t)*capacity * 2;
    void *copy = allocate_zeroed(larger, at);
    if (buffer != NULL)
        memcpy(copy, buffer, *capacity);
    free_memory(buffer, *capacity);
    *capacity = (size_t)larger;
    return copy;
}

// part: PART
/* A field or element, by its offset, of a variable that is too large to have a C type. */
#define PART(Type, whole, offset) (*(Type *)(void *)((char *)&(whole) + (size_t)(offset)))

// part: move_bytes
NOINLINE static void move_bytes(void *to, const void *from, uint64_t size) {
    memmove(to, from, (size_t)size);
}

// part: new_global
/* Allocates a global variable that is too large to be static. */
static void *new_global(uint64_t size, const char *at) {
    return allocate_zeroed(size, at);
}
