// Allocating and filling the arrays that the garbage collector manages.
#pragma once
#include "collector.h"

// part: new_array
/* A count below 1 gives no items. */
ALWAYS_INLINE static void *new_array(int layout, size_t item_size, int32_t count, const char *at) {
    int32_t length = count < 0 ? 0 : count;
    void *array = allocate(layout, 8 + (uint64_t)length * item_size, at);
    LENGTH_OF(array) = length;
    return array;
}

// part: box_array
/* Copies an array that was returned by value into a new object on the heap. */
static void *box_array(int layout, const void *array, size_t size, const char *at) {
    char *box = allocate(layout, size, at);
    memcpy(box + sizeof(Header), (const char *)array + sizeof(Header), size - sizeof(Header));
    return box;
}

// part: add_length
static int32_t add_length(int32_t length, int32_t count, const char *at) {
    if (count > INT32_MAX - length)
        fail(at, "out of memory: an array cannot have %.0f elements", (double)length + count);
    return count < 0 ? length : length + count;
}

// part: COPY_ITEMS
#define COPY_ITEMS(array, table) move_bytes((array)->item, table, sizeof(table))

// part: fill_items
/* Stores `count` copies of a value, starting at index `from`. Returns the index after the last. */
ALWAYS_INLINE static int32_t fill_items(void *array, int32_t from, int32_t count, const void *value,
                                        size_t size) {
    static const char zeros[64];
    char *items = (char *)array + 8 + (size_t)from * size;
    /* A large array is already zeroed, and pages that are never written cost nothing. */
    if ((size_t)LENGTH_OF(array) <= LARGEST_YOUNG / size || memcmp(value, zeros, size) != 0)
        for (int32_t i = 0; i < count; i++)
            memcpy(items + (size_t)i * size, value, size);
    return count < 0 ? from : from + count;
}

// part: fill_integers
ALWAYS_INLINE static int32_t fill_integers(void *array, int32_t from, int32_t count,
                                           int32_t value) {
    return fill_items(array, from, count, &value, sizeof value);
}

// part: fill_reals
ALWAYS_INLINE static int32_t fill_reals(void *array, int32_t from, int32_t count, double value) {
    return fill_items(array, from, count, &value, sizeof value);
}

// part: fill_booleans
ALWAYS_INLINE static int32_t fill_booleans(void *array, int32_t from, int32_t count, bool value) {
    return fill_items(array, from, count, &value, sizeof value);
}

// part: fill_references
ALWAYS_INLINE static int32_t fill_references(void *array, int32_t from, int32_t count,
                                             void *value) {
    return fill_items(array, from, count, &value, sizeof value);
}

// part: shortest_row
/* Returns the length of the shortest row. Finding it visits every row, so that waits until loops
   have run as many iterations as there are rows; until then the result is minus the iterations so
   far. `known` is the previous result, or 0. */
ALWAYS_INLINE static int32_t shortest_row(int32_t known, void *rows, int64_t first, int64_t last) {
    if (known > 0)
        return known;
    int64_t steps = (last < first ? 1 : last - first + 1) - known;
    if (steps < LENGTH_OF(rows))
        return (int32_t)-steps;
    int32_t shortest = INT32_MAX;
    for (size_t i = 0; i < (size_t)LENGTH_OF(rows); i++) {
        int32_t length = LENGTH_OF(load_reference((char *)rows + 8 + i * sizeof(char *)));
        shortest = length < shortest ? length : shortest;
    }
    return shortest;
}
