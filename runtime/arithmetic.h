// Integer arithmetic that wraps or traps, and the real functions that need no maths library.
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

// part: WIDE
#define WIDE(a) ((int64_t)(a))

// part: TO_DOUBLE
/* Given a plain cast, gcc would turn 0.0 - n into -n, which is -0.0 when n is 0. */
#define TO_DOUBLE(n) ((double){(double)(n)})

// part: TO_FLOAT
/* Given a plain cast, gcc would turn 0.0f - n into -n, which is -0.0 when n is 0. */
#define TO_FLOAT(n) ((float){(float)(n)})

// part: STEP_WRAPS
#define STEP_WRAPS(a, step) ((int64_t)(a) + (step) > INT32_MAX || (int64_t)(a) + (step) < INT32_MIN)

// part: fail_divisor
FAILS static void fail_divisor(const char *at) {
    fail_on("divisor", at, "division by zero");
}

// part: CHECK_DIVISOR
#define CHECK_DIVISOR(b, at) ((b) != 0 ? (void)0 : fail_divisor(at))

// part: quotient_of
/* Dividing the least integer by -1 overflows, and some processors trap. */
HOT static int32_t quotient_of(int32_t a, int32_t b) {
    return b == -1 ? NEGATE(a) : a / b;
}

// part: remainder_of
HOT static int32_t remainder_of(int32_t a, int32_t b) {
    return b == -1 ? 0 : a % b;
}

// part: exactly
HOT static int32_t exactly(int64_t result, int32_t a, const char *sign, int32_t b, const char *at) {
    if (result < INT32_MIN || result > INT32_MAX)
        fail(at, "integer overflow: %ld %s %ld", (long)a, sign, (long)b);
    return (int32_t)result;
}

// part: add_exactly
HOT static int32_t add_exactly(int32_t a, int32_t b, const char *at) {
    return exactly((int64_t)a + b, a, "+", b, at);
}

// part: subtract_exactly
HOT static int32_t subtract_exactly(int32_t a, int32_t b, const char *at) {
    return exactly((int64_t)a - b, a, "-", b, at);
}

// part: multiply_exactly
HOT static int32_t multiply_exactly(int32_t a, int32_t b, const char *at) {
    return exactly((int64_t)a * b, a, "*", b, at);
}

// part: quotient_exactly
HOT static int32_t quotient_exactly(int32_t a, int32_t b, const char *at) {
    return exactly((int64_t)a / b, a, "divided by", b, at);
}

// part: negate_exactly
HOT static int32_t negate_exactly(int32_t a, const char *at) {
    if (a == INT32_MIN)
        fail(at, "integer overflow: -(%ld)", (long)a);
    return -a;
}

// part: absolute_integer
HOT static int32_t absolute_integer(int32_t a) {
    return a < 0 ? NEGATE(a) : a;
}

// part: absolute_exactly
HOT static int32_t absolute_exactly(int32_t a, const char *at) {
    return a < 0 ? negate_exactly(a, at) : a;
}

// part: power_of
HOT static int32_t power_of(int32_t base, int32_t exponent, bool traps, const char *at) {
    if (exponent < 0)
        fail(at, "an integer power needs an exponent of 0 or more, not %ld", (long)exponent);
    int32_t result = 1;
    int32_t square = base;
    for (int32_t rest = exponent; rest > 0; rest /= 2) {
        int64_t product = rest % 2 == 1 ? (int64_t)result * square : result;
        int64_t next = rest > 1 ? (int64_t)square * square : 0;
        if (traps) {
            exactly(product, base, "^", exponent, at);
            exactly(next, base, "^", exponent, at);
        }
        result = (int32_t)(uint32_t)product;
        square = (int32_t)(uint32_t)next;
    }
    return result;
}

// part: absolute_real
HOT static double absolute_real(double x) {
    return x <= 0 ? 0 - x : x;
}

// part: shown_real
/* For a message. C libraries disagree on how to spell what is not a finite number. */
ONCE static const char *shown_real(double x) {
    static char text[32];
    if (x - x != 0)
        return x > 0 ? "inf" : x < 0 ? "-inf" : "nan";
    snprintf(text, sizeof text, "%.15g", x);
    return text;
}

// part: truncate_real
HOT static int32_t truncate_real(double x, const char *at) {
    if (!(x > -2147483649.0 && x < 2147483648.0))
        fail(at, "trunc(%s) is outside the integers", shown_real(x));
    return (int32_t)x;
}

// part: round_real
/* Halves round away from zero. Adding 0.5 first would itself round. */
HOT static int32_t round_real(double x, const char *at) {
    if (!(x > -2147483648.5 && x < 2147483647.5))
        fail(at, "round(%s) is outside the integers", shown_real(x));
    int32_t whole = (int32_t)x;
    return whole + (x - whole >= 0.5) - (x - whole <= -0.5);
}
