#include "base/table.h"

typedef struct Entry {
    const void *owner;
    int64_t number;
    void *value;
} Entry;

static Entry *find_entry(const Table *table, const void *owner, int64_t number) {
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15U;
    uint64_t hash = ((uintptr_t)owner * golden_ratio + (uint64_t)number) * golden_ratio;
    size_t mask = table->capacity - 1;
    for (size_t i = (size_t)(hash >> 32) & mask;; i = (i + 1) & mask) {
        Entry *entry = &table->entries[i];
        if (entry->value == NULL || (entry->owner == owner && entry->number == number))
            return entry;
    }
}

void *table_get(const Table *table, const void *owner, int64_t number) {
    return table->count == 0 ? NULL : find_entry(table, owner, number)->value;
}

static void grow(Arena *arena, Table *table) {
    Table old = *table;
    table->capacity = old.capacity == 0 ? 16 : old.capacity * 2;
    table->entries = NEW_ARRAY(arena, Entry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].value != NULL)
            *find_entry(table, old.entries[i].owner, old.entries[i].number) = old.entries[i];
}

void table_put(Arena *arena, Table *table, const void *owner, int64_t number, void *value) {
    if (table->count >= table->capacity / 2)
        grow(arena, table);
    Entry *entry = find_entry(table, owner, number);
    table->count += entry->value == NULL;
    *entry = (Entry){owner, number, value};
}
