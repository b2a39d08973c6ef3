#include "syntax/prefix.h"

// These keep the work for each token constant. Very deep nesting goes past them, and then merely
// gets a longer prefix.
enum { LARGEST_STACK = 256, FURTHEST_BACK = 128 };

// The hash is FNV-1a.
uint64_t hash_stack(const void *states, size_t size) {
    if (size > LARGEST_STACK)
        return UNKNOWN_STACK;
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const unsigned char *)states)[i]) * 0x100000001B3U;
    return hash;
}

const Prefix *extend_prefix(Arena *arena, const Prefix *prefix, int kind, uint64_t stack) {
    const Prefix *shorter = stack == UNKNOWN_STACK ? NULL : prefix;
    for (int i = 0; shorter != NULL && i < FURTHEST_BACK; i++, shorter = shorter->before)
        if (shorter->stack == stack)
            return shorter;
    Prefix *longer = NEW(arena, Prefix);
    *longer = (Prefix){prefix, kind, prefix == NULL ? 1 : prefix->length + 1, stack};
    return longer;
}

int count_in_prefix(const Prefix *prefix, int kind) {
    int count = 0;
    for (; prefix != NULL; prefix = prefix->before)
        count += prefix->kind == kind;
    return count;
}
