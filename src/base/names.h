// Interned strings: equal text gives the same Name, so names compare as pointers.
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/arena.h"

#include <stdint.h>

typedef struct Name {
    // The spelling that stands for all spellings of this identifier, such as its lower case.
    struct Name *key;
    int number; // counts up from 0, for passes that keep an array of facts about names
    int length;
    uint32_t hash;
    char text[];
} Name;

typedef struct {
    Name **slots;
    int count;
    int capacity;
} Names;

Name *intern(Arena *arena, Names *names, const char *bytes, size_t length);
// NULL if the text has never been interned.
Name *find_name(const Names *names, const char *bytes, size_t length);

#endif
