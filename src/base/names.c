#include "base/names.h"

#include <string.h>

// FNV-1a.
static uint32_t hash_bytes(const char *bytes, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 16777619U;
    return hash;
}

static Name **find_slot(const Names *names, const char *bytes, size_t length, uint32_t hash) {
    uint32_t mask = (uint32_t)names->capacity - 1;
    for (uint32_t i = hash & mask;; i = (i + 1) & mask) {
        const Name *name = names->slots[i];
        if (name == NULL || (name->hash == hash && (size_t)name->length == length &&
                             memcmp(name->text, bytes, length) == 0))
            return &names->slots[i];
    }
}

static void grow(Arena *arena, Names *names) {
    Names old = *names;
    names->capacity = old.capacity == 0 ? 512 : old.capacity * 2;
    names->slots = NEW_ARRAY(arena, Name *, names->capacity);
    for (int i = 0; i < old.capacity; i++) {
        Name *name = old.slots[i];
        if (name != NULL)
            *find_slot(names, name->text, (size_t)name->length, name->hash) = name;
    }
}

Name *intern(Arena *arena, Names *names, const char *bytes, size_t length) {
    if (names->count >= names->capacity / 2)
        grow(arena, names);
    uint32_t hash = hash_bytes(bytes, length);
    Name **slot = find_slot(names, bytes, length, hash);
    if (*slot == NULL) {
        Name *name = arena_allocate(arena, sizeof(Name) + length + 1);
        name->key = name;
        name->number = names->count++;
        name->length = (int)length;
        name->hash = hash;
        memcpy(name->text, bytes, length);
        *slot = name;
    }
    return *slot;
}

Name *find_name(const Names *names, const char *bytes, size_t length) {
    return names->count == 0 ? NULL : *find_slot(names, bytes, length, hash_bytes(bytes, length));
}
