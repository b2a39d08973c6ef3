// Run-time checks on indices, ranges and references. Most are macros, so that they cost no call
// even when the C compiler does not optimise. A macro may evaluate an argument twice, which is safe
// because the compiler passes only expressions without side effects.
#pragma once
#include "errors.h"

// "0 +" stops the C compiler from warning that a character is never below 0 or above 255.

// part: IN_RANGE
#define IN_RANGE(x, low, high) (0 + (x) >= (low) && 0 + (x) <= (high))

// part: fail_index
NORETURN static void fail_index(int32_t i, int32_t low, int32_t high, const char *at) {
    if (high < low)
        fail_on("array", at, "index %ld is outside an empty array", (long)i);
    fail_on("array", at, "index %ld is outside %ld..%ld", (long)i, (long)low, (long)high);
}

// part: fail_outside
NORETURN static void fail_outside(const char *what, int32_t x, int32_t low, int32_t high,
                                  const char *at) {
    fail(at, "%s %ld is outside %ld..%ld", what, (long)x, (long)low, (long)high);
}

// part: CHECK_INDEX
#define CHECK_INDEX(i, length, at)                                                                 \
    ((uint32_t)(i) < (uint32_t)(length) ? (void)0 : fail_index(i, 0, (length)-1, at))

// part: CHECK_COLUMN
/* No row is shorter than `shortest`, so `length` seldom needs to be read. */
#define CHECK_COLUMN(i, shortest, length, at)                                                      \
    ((i) >= 0 && (i) < (shortest) ? (void)0 : CHECK_INDEX(i, length, at))

// part: CHECK_BOUNDS
#define CHECK_BOUNDS(i, low, high, at)                                                             \
    (IN_RANGE(i, low, high) ? (void)0 : fail_index(i, low, high, at))

// part: CHECK_RANGE
#define CHECK_RANGE(x, low, high, at)                                                              \
    (IN_RANGE(x, low, high) ? (void)0 : fail_outside("the value", x, low, high, at))

// part: fail_nil
NORETURN static void fail_nil(const char *field, const char *at) {
    fail_on("record", at, "the record is NIL, so it has no field '%s'", field);
}

// part: CHECK_NIL
#define CHECK_NIL(record, field, at) ((record) != NULL ? (void)0 : fail_nil(field, at))

// part: CHECK_NOT_NIL
#define CHECK_NOT_NIL(record, field, at) ((record).is_not_nil ? (void)0 : fail_nil(field, at))

// part: check_neighbour
ALWAYS_INLINE static void check_neighbour(int32_t x, int32_t last, const char *function,
                                          const char *at) {
    if (x == last)
        fail(at, "%s is out of range: the value with ordinal %ld is at the end of its type",
             function, (long)x);
}

// part: check_slice
/* For pack and unpack: low..high must hold as many elements as first..last, from `start` on. */
ALWAYS_INLINE static void check_slice(int32_t start, int32_t low, int32_t high, int32_t first,
                                      int32_t last, const char *at) {
    int64_t end = (int64_t)start + last - first;
    if (start < low || end > high)
        fail(at, "indices %ld..%.0f are outside %ld..%ld", (long)start, (double)end, (long)low,
             (long)high);
}
