// The owner of every block that one translation takes from the C library. Because it knows them
// all, the translation can be abandoned at any allocation and still leak nothing.
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>

// The system may have pages of this size.
enum { LARGE_PAGE = 2 << 20 };

typedef struct Memory {
    // It is called when there is no more memory, and must not return.
    void (*give_up)(struct Memory *memory);
    // If set, it is told of each new zeroed block before that is used.
    void (*prepare)(void *block, size_t size);
    size_t limit; // in bytes; 0 if there is none
    size_t used;
    union Header *latest;
} Memory;

void *allocate_zeroed(Memory *memory, size_t size);
// As realloc does, so `block` may be NULL.
void *reallocate(Memory *memory, void *block, size_t size);
// `block` may be NULL.
void release(Memory *memory, void *block);
void release_all(Memory *memory);

#endif
