// The functions that need the maths library.
#pragma once
#include "arithmetic.h"

// part: sin cos atan exp log sqrt pow
#include <math.h>

// part: opaque
/* A C compiler that works out a constant call may round differently from the library. */
static inline double opaque(double x) {
    volatile double copy = x;
    return copy;
}

// part: real_sin
#define real_sin(x) sin(opaque(x))

// part: real_cos
#define real_cos(x) cos(opaque(x))

// part: real_arctan
#define real_arctan(x) atan(opaque(x))

// part: real_exp
#define real_exp(x) exp(opaque(x))

// part: real_power
#define real_power(x, y) pow(opaque(x), opaque(y))

// part: real_ln
static inline double real_ln(double x, const char *at) {
    if (!(x > 0))
        fail(at, "ln needs a number above 0, not %s", shown_real(x));
    return log(opaque(x));
}

// part: real_sqrt
static inline double real_sqrt(double x, const char *at) {
    if (!(x >= 0))
        fail(at, "sqrt needs a number of 0 or more, not %s", shown_real(x));
    return sqrt(x);
}
