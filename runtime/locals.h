// Local variables that are too large for the stack: heap allocation in stack order, with lazy
// zeroing of arrays.
//
// A procedure calls new_local for each such variable on entry, and free_locals before it returns.
// The blocks form a linked stack, so free_locals needs only a count. Running out of memory is then
// an ordinary runtime error, and not a crash.
//
// A variable must start as zeros, and clearing a large array can cost far more than the call. A
// merge sort may declare a buffer of 100,000 items, and use two of them in most calls. So an array
// from new_lazily_zeroed records the range of indices that were written (note_write). On return
// only that range is cleared, and the block is kept as a spare for the next array of the same size.
//
// This is safe because src/optimise/lazy_zeroing.c covers every write to the array with a
// note_write, so a spare block is all zeros again. Spares are freed if other memory is needed.
#pragma once
#include "memory.h"

// part: Local
/* The header of a large local variable, which follows it in memory. */
typedef struct Local {
    struct Local *previous;
    size_t size;
    /* For lazy zeroing: the index range to clear before reuse. Otherwise item_size is 0. */
    int64_t item_size, low, first_written, last_written;
} Local;

// part: note_write
ALWAYS_INLINE static void note_write(void *array, int64_t index) {
    Local *local = (Local *)array - 1;
    if (index < local->first_written)
        local->first_written = index < INT32_MIN ? (int64_t)INT32_MIN - 1 : index;
    if (index > local->last_written)
        local->last_written = index > INT32_MAX ? (int64_t)INT32_MAX + 1 : index;
}

// part: free_locals spare_locals push_local
enum { MOST_SPARE_LOCALS = 64, LARGEST_SPARE_LOCAL = 32 << 20 };

static Local *newest_local, *spare_locals;
static size_t counted_bytes, spare_count;

/* Each variable counts for at most 1 MiB against the limit. So runaway recursion ends long before
   it fills the machine, while one huge variable is allowed. */
static size_t counted_size(uint64_t size) {
    return size < (size_t)1 << 20 ? (size_t)size : (size_t)1 << 20;
}

/* `local` is a spare block to reuse, or NULL to allocate a new one. */
static Local *push_local(Local *local, uint64_t size, const char *at) {
    if (counted_bytes > (size_t)1 << 30)
        fail(at, "stack exhausted: too many calls hold a copy of this variable of %.0f bytes",
             (double)size);
    spare_count -= local != NULL;
    local = local != NULL ? local : allocate_zeroed(sizeof(Local) + size, at);
    local->previous = newest_local;
    local->size = (size_t)size;
    counted_bytes += counted_size(size);
    return newest_local = local;
}

static void keep_spare(Local *local) {
    int64_t start = (local->first_written - local->low) * local->item_size;
    int64_t end = (local->last_written + 1 - local->low) * local->item_size;
    /* A noted index outside the array means that any item may have been written. */
    if (start < end && (start < 0 || end > (int64_t)local->size))
        memset(local + 1, 0, local->size);
    else if (start < end)
        memset((char *)(local + 1) + start, 0, (size_t)(end - start));
    local->previous = spare_locals;
    spare_locals = local;
    spare_count++;
}

static void free_locals(int count) {
    while (count-- > 0) {
        Local *local = newest_local;
        newest_local = local->previous;
        counted_bytes -= counted_size(local->size);
        if (local->item_size != 0 && spare_count < MOST_SPARE_LOCALS &&
            local->size <= LARGEST_SPARE_LOCAL)
            keep_spare(local);
        else
            free_memory(local, sizeof(Local) + local->size);
    }
}

// part: new_local
static void *new_local(uint64_t size, const char *at) {
    return push_local(NULL, size, at) + 1;
}

// part: new_lazily_zeroed
/* A program that works in phases needs each large array once, so at first few spare bytes are kept.
   But procedures that are called in turn would then free each other's arrays for ever, so the
   allowance grows with each array that is freed. */
static void free_spare_locals(bool is_all) {
    static uint64_t allowance = 2 << 20;
    uint64_t kept_bytes = is_all ? 0 : allowance;
    for (Local **link = &spare_locals; *link != NULL;) {
        Local *spare = *link;
        if (spare->size <= kept_bytes) {
            kept_bytes -= spare->size;
            link = &spare->previous;
        } else {
            *link = spare->previous;
            spare_count--;
            allowance += spare->size / 16;
            free_memory(spare, sizeof(Local) + spare->size);
        }
    }
}

static void *new_lazily_zeroed(uint64_t size, size_t item_size, int32_t low, const char *at) {
    free_spares = free_spare_locals;
    Local **link = &spare_locals;
    while (*link != NULL && (*link)->size != size)
        link = &(*link)->previous;
    Local *spare = *link;
    if (spare != NULL)
        *link = spare->previous;
    Local *local = push_local(spare, size, at);
    local->item_size = (int64_t)item_size;
    local->low = low;
    local->first_written = INT32_MAX;
    local->last_written = INT32_MIN;
    return local + 1;
}
