// Writing reals to standard output.
#pragma once
#include "decimals.h"
#include "output.h"

// part: is_finite
static bool is_finite(double x) {
    return x - x == 0;
}

// part: write_nonfinite
/* C libraries disagree on how to print infinities and NaNs. */
static void write_nonfinite(double x) {
    write_text(x > 0 ? "inf" : x < 0 ? "-inf" : "nan");
}

// part: write_decimals
static void write_decimals(double x, int decimals) {
    char text[LONGEST_FIXED];
    if (is_finite(x))
        write_bytes(text, format_fixed(text, x, decimals));
    else
        write_nonfinite(x);
}

// part: write_decimal
/* The layout is that of Python's repr. */
static void write_decimal(bool is_negative, Decimal decimal) {
    char backwards[20], text[48] = "-";
    int count = 0, length = is_negative;
    do
        backwards[count++] = (char)('0' + decimal.digits % 10);
    while ((decimal.digits /= 10) != 0);
    int exponent = decimal.exponent + count - 1;
    bool is_scientific = exponent < -4 || exponent >= 16;
    int point = is_scientific ? 1 : exponent + 1; /* how many digits precede the point */
    int last = is_scientific || count > point ? count : point + 1;
    for (int i = point > 0 ? 0 : point - 1; i < last; i++) {
        if (i == point)
            text[length++] = '.';
        text[length++] = (char)(i >= 0 && i < count ? backwards[count - 1 - i] : '0');
    }
    if (is_scientific)
        length += snprintf(text + length, 16, "e%+03d", exponent);
    write_bytes(text, (size_t)length);
}

// part: write_real
static void write_real(double x) {
    uint64_t bits = bits_of(x);
    if (is_finite(x))
        write_decimal(bits >> 63 != 0, decimal_of(bits & INT64_MAX, false));
    else
        write_nonfinite(x);
}

// part: write_float
static void write_float(float x) {
    uint32_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    if (is_finite(x))
        write_decimal(bits >> 31 != 0, decimal_of(bits & INT32_MAX, true));
    else
        write_nonfinite(x);
}
