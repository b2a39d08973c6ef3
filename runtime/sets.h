// Sets of the ordinals 0..255, as bit vectors. A set whose type lies within 0..63 is a single word.
#pragma once
#include "checks.h"

// As in IN_RANGE, "0 +" stops the C compiler from warning about the range of a character.

// part: WORD_HAS
#define WORD_HAS(word, x) ((uint32_t)(0 + (x)) < 64 && ((uint64_t)(word) >> ((x)&63) & 1) != 0)

// part: WORD_FROM
/* Moves the members down by x, so that x becomes 0. */
#define WORD_FROM(word, x) ((uint32_t)(0 + (x)) < 64 ? (uint64_t)(word) >> ((x)&63) : 0)

// part: WORD_OF
#define WORD_OF(x) ((uint64_t)((uint32_t)(0 + (x)) < 64) << ((x)&63))

// part: WORD_UNION
#define WORD_UNION(a, b) ((a) | (b))

// part: WORD_DIFFERENCE
#define WORD_DIFFERENCE(a, b) ((a) & ~(uint64_t)(b))

// part: WORD_INTERSECTION
#define WORD_INTERSECTION(a, b) ((a) & (b))

// part: same_word
ALWAYS_INLINE static bool same_word(uint64_t a, uint64_t b) {
    return a == b;
}

// part: word_within
ALWAYS_INLINE static bool word_within(uint64_t a, uint64_t b) {
    return (a & ~b) == 0;
}

// part: word_between
/* Returns the set of those members of first..last that lie within 0..63. */
ALWAYS_INLINE static uint64_t word_between(int32_t first, int32_t last) {
    if (first > last || first > 63 || last < 0)
        return 0;
    return UINT64_MAX << (first < 0 ? 0 : first) & UINT64_MAX >> (last > 63 ? 0 : 63 - last);
}

// part: Set
typedef struct {
    uint64_t words[4];
} Set;

// part: SET_OF_WORD
#define SET_OF_WORD(word) ((Set){{word, 0, 0, 0}})

// part: FIRST_WORD
#define FIRST_WORD(set) ((set).words[0])

// part: SET_HAS
#define SET_HAS(set, x)                                                                            \
    ((uint32_t)(0 + (x)) < 256 && ((set).words[(x) >> 6 & 3] >> ((x)&63) & 1) != 0)

// part: set_include
ALWAYS_INLINE static void set_include(Set *set, int32_t member) {
    set->words[member >> 6 & 3] |= (uint64_t)1 << (member & 63);
}

// part: set_exclude
ALWAYS_INLINE static void set_exclude(Set *set, int32_t member) {
    set->words[member >> 6 & 3] &= ~((uint64_t)1 << (member & 63));
}

// part: check_members
ALWAYS_INLINE static void check_members(int32_t first, int32_t last, const char *at) {
    if (first <= last && (first < 0 || last > 255))
        fail_outside("the set member", IN_RANGE(first, 0, 255) ? last : first, 0, 255, at);
}

// part: CHECK_MEMBER
#define CHECK_MEMBER(x, low, high, at)                                                             \
    (IN_RANGE(x, low, high) ? (void)0 : fail_outside("the set member", x, low, high, at))

// part: set_union
ALWAYS_INLINE static Set set_union(Set a, Set b) {
    return (Set){{a.words[0] | b.words[0], a.words[1] | b.words[1], a.words[2] | b.words[2],
                  a.words[3] | b.words[3]}};
}

// part: set_difference
ALWAYS_INLINE static Set set_difference(Set a, Set b) {
    return (Set){{a.words[0] & ~b.words[0], a.words[1] & ~b.words[1], a.words[2] & ~b.words[2],
                  a.words[3] & ~b.words[3]}};
}

// part: set_intersection
ALWAYS_INLINE static Set set_intersection(Set a, Set b) {
    return set_difference(a, set_difference(a, b));
}

// part: set_with
/* Adds first..last to the set. Unless the range is empty, it must lie within 0..255. */
ALWAYS_INLINE static Set set_with(Set set, int32_t first, int32_t last) {
    if (first > last)
        return set;
    return set_union(
        set, (Set){{word_between(first, last), word_between(first - 64, last - 64),
                    word_between(first - 128, last - 128), word_between(first - 192, last - 192)}});
}

// part: set_within
ALWAYS_INLINE static bool set_within(Set a, Set b) {
    Set rest = set_difference(a, b);
    return (rest.words[0] | rest.words[1] | rest.words[2] | rest.words[3]) == 0;
}

// part: set_equal
ALWAYS_INLINE static bool set_equal(Set a, Set b) {
    return set_within(a, b) && set_within(b, a);
}

// part: fail_set
NORETURN static void fail_set(Set set, int32_t low, int32_t high, const char *at) {
    int32_t member = 0;
    while (member < 255 && (!SET_HAS(set, member) || IN_RANGE(member, low, high)))
        member++;
    fail_outside("the set member", member, low, high, at);
}

// part: check_set
NOINLINE static void check_set(Set set, int32_t low, int32_t high, const char *at) {
    if (!set_within(set, set_with(SET_OF_WORD(0), low, high)))
        fail_set(set, low, high, at);
}

// part: CHECK_SET
/* `surely_fits` is a cheap test that nearly always makes the full check unnecessary. */
#define CHECK_SET(surely_fits, set, low, high, at)                                                 \
    ((surely_fits) ? (void)0 : check_set(set, low, high, at))
