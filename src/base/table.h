// A hash table from a pointer and a number to a pointer. It cannot be iterated, so addresses
// never influence the order of any output.
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/arena.h"

#include <stdint.h>

// A zeroed Table is empty.
typedef struct {
    struct Entry *entries;
    size_t count;
    size_t capacity;
} Table;

// NULL if nothing is stored.
void *table_get(const Table *table, const void *owner, int64_t number);
// `value` must not be NULL.
void table_put(Arena *arena, Table *table, const void *owner, int64_t number, void *value);

#endif
