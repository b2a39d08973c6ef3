// Sets of the ordinals 0..255.
#pragma once
#include "checks.h"

// part: Set SET_WORDS
enum { SET_WORDS = 8 };

typedef struct {
    uint32_t words[SET_WORDS];
} Set;

// part: set_has
static inline bool set_has(Set set, int32_t member) {
    return (uint32_t)member <= 255 && (set.words[member / 32] >> member % 32 & 1) != 0;
}

// part: check_members
static inline void check_members(int32_t first, int32_t last, const char *at) {
    if (first <= last && (first < 0 || last > 255))
        fail_outside("the set member", WITHIN(first, 0, 255) ? last : first, 0, 255, at);
}

// part: set_with
static inline Set set_with(Set set, int32_t first, int32_t last) {
    for (int32_t member = first; member <= last; member++)
        set.words[member / 32] |= (uint32_t)1 << member % 32;
    return set;
}

// part: set_union
static inline Set set_union(Set a, Set b) {
    for (int i = 0; i < SET_WORDS; i++)
        a.words[i] |= b.words[i];
    return a;
}

// part: set_difference
static inline Set set_difference(Set a, Set b) {
    for (int i = 0; i < SET_WORDS; i++)
        a.words[i] &= ~b.words[i];
    return a;
}

// part: set_intersection
static inline Set set_intersection(Set a, Set b) {
    for (int i = 0; i < SET_WORDS; i++)
        a.words[i] &= b.words[i];
    return a;
}

// part: set_equal
static inline bool set_equal(Set a, Set b) {
    return memcmp(&a, &b, sizeof a) == 0;
}

// part: set_within
static inline bool set_within(Set a, Set b) {
    return set_equal(set_union(a, b), b);
}

// part: check_set
static inline void check_set(Set set, int32_t low, int32_t high, const char *at) {
    for (int32_t start = 0; start <= 255; start += 32) {
        uint32_t word = set.words[start / 32];
        for (int32_t member = start; word != 0 && (start < low || start + 31 > high);
             member++, word >>= 1)
            if ((word & 1) != 0 && !WITHIN(member, low, high))
                fail_outside("the set member", member, low, high, at);
    }
}
