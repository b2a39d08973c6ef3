#include "base/memory.h"

#include <stdlib.h>

// It stands in front of each block, and links the blocks in both directions.
typedef union Header {
    struct {
        union Header *earlier, *later;
        size_t size;
    };
    long double alignment;
} Header;

static void check_limit(Memory *memory, size_t size) {
    if (memory->limit != 0 && size > memory->limit - memory->used)
        memory->give_up(memory);
}

static void *link_block(Memory *memory, Header *header, size_t size) {
    header->earlier = memory->latest;
    header->later = NULL;
    header->size = size;
    if (memory->latest != NULL)
        memory->latest->later = header;
    memory->latest = header;
    memory->used += size;
    return header + 1;
}

static Header *unlink_block(Memory *memory, void *block) {
    Header *header = (Header *)block - 1;
    *(header->later != NULL ? &header->later->earlier : &memory->latest) = header->earlier;
    if (header->earlier != NULL)
        header->earlier->later = header->later;
    memory->used -= header->size;
    return header;
}

void *allocate_zeroed(Memory *memory, size_t size) {
    check_limit(memory, size);
    Header *header = calloc(1, sizeof(Header) + size);
    if (header == NULL) {
        memory->give_up(memory);
        return NULL;
    }
    if (memory->prepare != NULL)
        memory->prepare(header + 1, size);
    return link_block(memory, header, size);
}

void *reallocate(Memory *memory, void *block, size_t size) {
    check_limit(memory, size);
    Header *old = block == NULL ? NULL : unlink_block(memory, block);
    Header *header = realloc(old, sizeof(Header) + size);
    if (header == NULL) {
        free(old);
        memory->give_up(memory);
        return NULL;
    }
    return link_block(memory, header, size);
}

void release(Memory *memory, void *block) {
    if (block != NULL)
        free(unlink_block(memory, block));
}

void release_all(Memory *memory) {
    for (Header *header = memory->latest, *earlier = NULL; header != NULL; header = earlier) {
        earlier = header->earlier;
        free(header);
    }
    memory->latest = NULL;
    memory->used = 0;
}
