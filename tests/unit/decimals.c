// Compares the runtime's formatting of reals with that of the C library's printf.
#include "decimals.h"
#include "expect.h"

#ifndef RANDOM_VALUES
#define RANDOM_VALUES 20000
#endif

static uint64_t next_random(uint64_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    return *state ^= *state << 17;
}

static void compare(double x, int decimals) {
    char ours[LONGEST_FIXED], theirs[LONGEST_FIXED];
    ours[format_fixed(ours, x, decimals)] = '\0';
    snprintf(theirs, sizeof theirs, "%.*f", decimals, x);
    EXPECT(strcmp(ours, theirs) == 0);

    int exponent = 0;
    decimals = 1 + decimals % 16;
    size_t length = format_significand(ours, x, decimals, &exponent);
    snprintf(theirs, sizeof theirs, "%.*e", decimals, x);
    EXPECT(memcmp(ours, theirs, length) == 0 && theirs[length] == 'e');
    EXPECT(exponent == strtol(theirs + length + 1, NULL, 10));
}

static double with_bits(uint64_t bits) {
    double x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static void compare_around(double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    for (int decimals = 0; decimals <= 21; decimals++)
        for (uint64_t near = bits < 2 ? 0 : bits - 2; near <= bits + 2; near++) {
            compare(with_bits(near), decimals);
            compare(-with_bits(near), decimals);
        }
}

int main(void) {
    uint64_t state = 1;
    compare_around(0);
    for (uint64_t power = 930; power < 1100; power++)
        compare_around(with_bits(power << 52));
    for (int power = -25; power <= 25; power++) {
        char text[16];
        snprintf(text, sizeof text, "1e%d", power);
        compare_around(strtod(text, NULL));
        compare_around(strtod(text, NULL) * 0.95);
    }
    for (long left = RANDOM_VALUES; left > 0; left--) {
        uint64_t bits = next_random(&state), choice = next_random(&state);
        compare(with_bits(bits >> 12 | (940 + choice % 150) << 52), (int)(choice >> 32) & 31);
        // These have few binary places, and so often lie halfway between two results.
        compare((double)(bits >> 40) / (double)(1 << choice % 20), (int)(choice >> 40) % 20);
    }
    return 0;
}
