// Integer arithmetic that wraps or traps, and the real functions that need no maths library.
//
// Signed overflow is undefined in C. So the wrapping macros compute in unsigned integers, and the
// checked functions compute in 64 bits and then test the result.
#pragma once
#include "errors.h"

// part: ADD
#define ADD(a, b) ((int32_t)((uint32_t)(a) + (uint32_t)(b)))

// part: SUBTRACT
#define SUBTRACT(a, b) ((int32_t)((uint32_t)(a) - (uint32_t)(b)))

// part: MULTIPLY
#define MULTIPLY(a, b) ((int32_t)((uint32_t)(a) * (uint32_t)(b)))

// part: NEGATE
#define NEGATE(a) ((int32_t)(0U - (uint32_t)(a)))

// part: TO_INT64
#define TO_INT64(a) ((int64_t)(a))

// part: TO_DOUBLE
/* Given a plain cast, gcc would turn 0.0 - n into -n, which is -0.0 when n is 0. */
#define TO_DOUBLE(n) ((double){(double)(n)})

// part: TO_FLOAT
/* Given a plain cast, gcc would turn 0.0f - n into -n, which is -0.0 when n is 0. */
#define TO_FLOAT(n) ((float){(float)(n)})

// part: STEP_WRAPS
#define STEP_WRAPS(a, step) ((int64_t)(a) + (step) > INT32_MAX || (int64_t)(a) + (step) < INT32_MIN)

// part: fail_divisor
NORETURN static void fail_divisor(const char *at) {
    fail_on("divisor", at, "division by zero");
}

// part: CHECK_DIVISOR
#define CHECK_DIVISOR(b, at) ((b) != 0 ? (void)0 : fail_divisor(at))

// part: quotient_of
/* Dividing the least integer by -1 overflows, and some processors trap. */
ALWAYS_INLINE static int32_t quotient_of(int32_t a, int32_t b) {
    return b == -1 ? NEGATE(a) : a / b;
}

// part: remainder_of
ALWAYS_INLINE static int32_t remainder_of(int32_t a, int32_t b) {
    return b == -1 ? 0 : a % b;
}

// part: check_overflow
ALWAYS_INLINE static int32_t check_overflow(int64_t result, int32_t a, const char *sign, int32_t b,
                                            const char *at) {
    if (result < INT32_MIN || result > INT32_MAX)
        fail(at, "integer overflow: %ld %s %ld", (long)a, sign, (long)b);
    return (int32_t)result;
}

// part: checked_add
ALWAYS_INLINE static int32_t checked_add(int32_t a, int32_t b, const char *at) {
    return check_overflow((int64_t)a + b, a, "+", b, at);
}

// part: checked_subtract
ALWAYS_INLINE static int32_t checked_subtract(int32_t a, int32_t b, const char *at) {
    return check_overflow((int64_t)a - b, a, "-", b, at);
}

// part: checked_multiply
ALWAYS_INLINE static int32_t checked_multiply(int32_t a, int32_t b, const char *at) {
    return check_overflow((int64_t)a * b, a, "*", b, at);
}

// part: checked_quotient
ALWAYS_INLINE static int32_t checked_quotient(int32_t a, int32_t b, const char *at) {
    return check_overflow((int64_t)a / b, a, "divided by", b, at);
}

// part: checked_negate
ALWAYS_INLINE static int32_t checked_negate(int32_t a, const char *at) {
    if (a == INT32_MIN)
        fail(at, "integer overflow: -(%ld)", (long)a);
    return -a;
}

// part: absolute_integer
ALWAYS_INLINE static int32_t absolute_integer(int32_t a) {
    return a < 0 ? NEGATE(a) : a;
}

// part: checked_absolute
ALWAYS_INLINE static int32_t checked_absolute(int32_t a, const char *at) {
    return a < 0 ? checked_negate(a, at) : a;
}

// part: power_of
ALWAYS_INLINE static int32_t power_of(int32_t base, int32_t exponent, bool traps, const char *at) {
    if (exponent < 0)
        fail(at, "an integer power needs an exponent of 0 or more, not %ld", (long)exponent);
    int32_t result = 1;
    int32_t square = base;
    for (int32_t rest = exponent; rest > 0; rest /= 2) {
        int64_t product = rest % 2 == 1 ? (int64_t)result * square : result;
        int64_t next = rest > 1 ? (int64_t)square * square : 0;
        if (traps) {
            check_overflow(product, base, "^", exponent, at);
            check_overflow(next, base, "^", exponent, at);
        }
        result = (int32_t)(uint32_t)product;
        square = (int32_t)(uint32_t)next;
    }
    return result;
}

// part: absolute_real
ALWAYS_INLINE static double absolute_real(double x) {
    return x <= 0 ? 0 - x : x;
}

// part: real_for_message
/* Formats x for an error message. C libraries disagree on how to print infinities and NaNs. */
AT_O0 static const char *real_for_message(double x) {
    static char text[32];
    if (x - x != 0)
        return x > 0 ? "inf" : x < 0 ? "-inf" : "nan";
    snprintf(text, sizeof text, "%.15g", x);
    return text;
}

// part: truncate_real
ALWAYS_INLINE static int32_t truncate_real(double x, const char *at) {
    if (!(x > -2147483649.0 && x < 2147483648.0))
        fail(at, "trunc(%s) is outside the integers", real_for_message(x));
    return (int32_t)x;
}

// part: round_real
/* Halves round away from zero. Adding 0.5 first would be wrong, as the sum can round up. */
ALWAYS_INLINE static int32_t round_real(double x, const char *at) {
    if (!(x > -2147483648.5 && x < 2147483647.5))
        fail(at, "round(%s) is outside the integers", real_for_message(x));
    int32_t whole = (int32_t)x;
    return whole + (x - whole >= 0.5) - (x - whole <= -0.5);
}
