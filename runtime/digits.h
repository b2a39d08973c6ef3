// Finding the shortest decimal that reads back as the same real, such as 0.1 and not
// 0.10000000000000001, by Giulietti's Schubfach method. Each power of ten is computed when it is
// first needed, so that programs need not carry a table of 617 constants.
#pragma once
#include "core.h"

// part: Uint128 full_product
typedef struct {
    uint64_t high, low;
} Uint128;

ALWAYS_INLINE static Uint128 full_product(uint64_t a, uint64_t b) {
    uint64_t low = (a & UINT32_MAX) * (b & UINT32_MAX);
    uint64_t middle = (a >> 32) * (b & UINT32_MAX) + (low >> 32);
    uint64_t other = (a & UINT32_MAX) * (b >> 32) + (middle & UINT32_MAX);
    return (Uint128){(a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32), a * b};
}

// part: bits_of
ALWAYS_INLINE static uint64_t bits_of(double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

// part: decimal_logarithm
/* Returns floor(log10(2^exponent)), or with `is_less`, floor(log10(3/4 * 2^exponent)). The bias of
   400 keeps the shifted number positive. */
ALWAYS_INLINE static int decimal_logarithm(int exponent, bool is_less) {
    return (int)((exponent * 1262611LL - (is_less ? 524031 : 0) + (400LL << 22)) >> 22) - 400;
}

// part: Decimal shortest_decimal
typedef struct {
    uint64_t digits;
    int exponent; /* of ten */
} Decimal;

/* Returns the 128 most significant bits of 10^exponent, rounded up. */
NOINLINE static Uint128 find_power(int exponent) {
    enum { LIMBS = 40 };
    uint32_t limbs[LIMBS] = {0}; /* the least significant first */
    limbs[exponent < 0 ? LIMBS - 1 : 4] = 1;
    for (int round = abs(exponent); round > 0; round--) {
        uint64_t carry = 0;
        for (int i = 0; i < LIMBS; i++) {
            uint32_t *limb = &limbs[exponent < 0 ? LIMBS - 1 - i : i];
            uint64_t part = exponent < 0 ? carry << 32 | *limb : (uint64_t)*limb * 10 + carry;
            *limb = (uint32_t)(exponent < 0 ? part / 10 : part);
            carry = exponent < 0 ? part % 10 : part >> 32;
        }
    }
    Uint128 power = {0, 0};
    for (int bit = 32 * LIMBS - 1; power.high >> 63 == 0; bit--)
        power = (Uint128){power.high << 1 | power.low >> 63,
                          power.low << 1 | (limbs[bit / 32] >> bit % 32 & 1)};
    power.low += exponent < 0 || exponent > 55; /* 10^0 to 10^55 fit exactly */
    return power;
}

/* Returns the top 64 bits of the product, with the lowest bit set if a fraction was dropped. */
static uint64_t scaled(Uint128 power, uint64_t factor) {
    Uint128 product = full_product(power.high, factor);
    uint64_t fraction = product.low + full_product(power.low, factor).high;
    return (product.high + (fraction < product.low)) | (fraction > 1);
}

/* Converts significand * 2^exponent, which is not 0. `is_narrow` is for a power of two, where the
   next real below is only half as far away as the next above. */
static Decimal shortest_decimal(uint64_t significand, int exponent, bool is_narrow) {
    static Uint128 powers[617];
    int k = decimal_logarithm(exponent, is_narrow);
    /* The same fixed-point method gives the binary logarithm of 10^-k. */
    int shift = exponent + (int)((-k * 1741647LL + (1100LL << 19)) >> 19) - 1100 + 1;
    Uint128 *power = &powers[292 - k];
    if (power->high == 0)
        *power = find_power(-k);

    /* In quarters of 10^k: the number, and the ends of the interval that rounds to it. */
    uint64_t middle = scaled(*power, 4 * significand << shift);
    uint64_t lower = scaled(*power, (4 * significand - 2 + is_narrow) << shift) + significand % 2;
    uint64_t upper = scaled(*power, (4 * significand + 2) << shift) - significand % 2;
    uint64_t digits = middle / 4, fewer = digits / 10;
    if (digits >= 10 && (lower <= 40 * fewer) != (40 * fewer + 40 <= upper))
        return (Decimal){fewer + (lower > 40 * fewer), k + 1};
    if ((lower <= 4 * digits) != (4 * digits + 4 <= upper))
        return (Decimal){digits + (lower > 4 * digits), k};
    return (Decimal){digits + (middle + digits % 2 > 4 * digits + 2), k};
}

// part: decimal_of
/* `bits` are those of a finite double or float, without the sign. Trailing zeros are removed. */
static Decimal decimal_of(uint64_t bits, bool is_float) {
    int width = is_float ? 23 : 52;
    uint64_t fraction = bits & (((uint64_t)1 << width) - 1);
    int biased = (int)(bits >> width);
    if (bits == 0)
        return (Decimal){0, 0};
    Decimal decimal = shortest_decimal(fraction | (uint64_t)(biased > 0) << width,
                                       (biased > 0 ? biased : 1) - (is_float ? 150 : 1075),
                                       fraction == 0 && biased > 1);
    for (; decimal.digits % 10 == 0; decimal.digits /= 10)
        decimal.exponent++;
    return decimal;
}
