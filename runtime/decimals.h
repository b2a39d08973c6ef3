// Formatting reals with a given number of decimals, as printf does. Numbers of ordinary size are
// converted exactly in 128-bit integers, which is several times as fast. The rest go to snprintf.
#pragma once
#include "digits.h"

// part: scale_exactly
/* Returns |x| * 10^power, rounded half to even; or UINT64_MAX if x or the power is out of range. */
static uint64_t scale_exactly(double x, int power) {
    uint64_t bits = bits_of(x), ten = 1;
    int shift = 1075 - (int)(bits >> 52 & 0x7FF);
    if (x == 0 || power < 0 || power > 19 || shift < 1 || shift > 127)
        return x == 0 ? 0 : UINT64_MAX;
    while (power-- > 0)
        ten *= 10;
    Uint128 wide = full_product((bits << 12 >> 12) | (uint64_t)1 << 52, ten);
    /* Shift so that the integer part is in `high`, and the fraction in `low`. */
    if (shift < 64 && wide.high >> (shift - 1) != 0)
        return UINT64_MAX;
    if (shift < 64)
        wide = (Uint128){wide.high << (64 - shift) | wide.low >> shift, wide.low << (64 - shift)};
    if (shift > 64)
        wide = (Uint128){wide.high >> (shift - 64), wide.high << (128 - shift) |
                                                        wide.low >> (shift - 64) |
                                                        (wide.low << (128 - shift) != 0)};
    return wide.high + (wide.low > ((uint64_t)1 << 63) - wide.high % 2);
}

// part: format_scaled
/* Writes digits / 10^decimals, with the sign of x. Returns the length. */
static size_t format_scaled(char *text, double x, uint64_t digits, int decimals) {
    char room[48];
    char *start = room + sizeof room;
    for (int place = 0; place <= decimals || digits != 0; place++, digits /= 10) {
        if (place == decimals && place > 0)
            *--start = '.';
        *--start = (char)('0' + digits % 10);
    }
    if (bits_of(x) >> 63 != 0)
        *--start = '-';
    memcpy(text, start, (size_t)(room + sizeof room - start));
    return (size_t)(room + sizeof room - start);
}

// part: MOST_DECIMALS LONGEST_FIXED format_fixed
/* No double has more decimals than this, nor more than 309 digits before the point. */
enum { MOST_DECIMALS = 1074, LONGEST_FIXED = MOST_DECIMALS + 320 };

/* As "%.*f", for a finite x. Returns the length. */
static size_t format_fixed(char *text, double x, int decimals) {
    uint64_t digits = decimals > 19 ? UINT64_MAX : scale_exactly(x, decimals);
    return digits != UINT64_MAX ? format_scaled(text, x, digits, decimals)
                                : (size_t)snprintf(text, LONGEST_FIXED, "%.*f", decimals, x);
}

// part: format_significand
/* What "%.*e" writes before the e, for a finite x and 1 to 16 decimals. Returns the length. */
static size_t format_significand(char *text, double x, int decimals, int *exponent) {
    uint64_t limit = 10;
    for (int i = 0; i < decimals; i++)
        limit *= 10;
    /* This estimate of the exponent may be 1 too small. */
    *exponent = x == 0 ? 0 : decimal_logarithm((int)(bits_of(x) >> 52 & 0x7FF) - 1023, false);
    uint64_t digits = scale_exactly(x, decimals - *exponent);
    if (digits >= limit && digits != UINT64_MAX)
        digits = scale_exactly(x, decimals - ++*exponent);
    if (digits < limit)
        return format_scaled(text, x, digits, decimals);
    snprintf(text, 32, "%.*e", decimals, x);
    *exponent = (int)strtol(strchr(text, 'e') + 1, NULL, 10);
    return strcspn(text, "e");
}
