// The functions that need the maths library.
#pragma once
#include "arithmetic.h"

// part: sin cos atan exp log sqrt pow
#include <math.h>

// part: opaque
/* Prevents constant folding, since the C compiler may round differently from the maths library. */
ALWAYS_INLINE static double opaque(double x) {
    volatile double copy = x;
    return copy;
}

// part: real_sin
ALWAYS_INLINE static double real_sin(double x) {
    return sin(opaque(x));
}

// part: real_cos
ALWAYS_INLINE static double real_cos(double x) {
    return cos(opaque(x));
}

// part: real_arctan
ALWAYS_INLINE static double real_arctan(double x) {
    return atan(opaque(x));
}

// part: real_exp
ALWAYS_INLINE static double real_exp(double x) {
    return exp(opaque(x));
}

// part: real_power
/* x and y hold floats. A float's square is exact in a double, so each shortcut rounds only once. */
ALWAYS_INLINE static double real_power(double x, double y) {
    return y == 2   ? x * x
           : y == 3 ? x * x * x
           : y == 4 ? (x * x) * (x * x)
                    : pow(opaque(x), opaque(y));
}

// part: real_ln
ALWAYS_INLINE static double real_ln(double x, const char *at) {
    if (!(x > 0))
        fail(at, "ln needs a number above 0, not %s", real_for_message(x));
    return log(opaque(x));
}

// part: real_sqrt
ALWAYS_INLINE static double real_sqrt(double x, const char *at) {
    if (!(x >= 0))
        fail(at, "sqrt needs a number of 0 or more, not %s", real_for_message(x));
    return sqrt(x);
}
