#include "expect.h"
#include "reals.h"

static bool has_digits(double x, uint64_t digits, int exponent) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    Decimal decimal = decimal_of(bits, false);
    return decimal.digits == digits && decimal.exponent == exponent;
}

static double read_back(uint64_t digits, int exponent) {
    char text[40];
    snprintf(text, sizeof text, "%llue%d", (unsigned long long)digits, exponent);
    return strtod(text, NULL);
}

// The digits read back, and neither neighbour with one digit fewer does.
static void check_random_reals(void) {
    uint64_t bits = 1;
    for (int i = 0; i < 20000; i++) {
        double x = 0;
        bits = (bits * 6364136223846793005U + 1442695040888963407U) & (UINT64_MAX >> 1);
        memcpy(&x, &bits, sizeof x);
        if (!is_finite(x))
            continue;
        Decimal decimal = decimal_of(bits, false);
        EXPECT(read_back(decimal.digits, decimal.exponent) == x);
        EXPECT(read_back(decimal.digits / 10, decimal.exponent + 1) != x &&
               read_back(decimal.digits / 10 + 1, decimal.exponent + 1) != x);
    }
}

int main(void) {
    char digits[13] = "";
    EXPECT(strcmp(format_integer(digits + 12, INT32_MIN), "-2147483648") == 0);
    EXPECT(strcmp(format_integer(digits + 12, 0), "0") == 0);
    EXPECT(has_digits(0.1, 1, -1) && has_digits(0.30000000000000004, 30000000000000004, -17));
    EXPECT(has_digits(5e-324, 5, -324) && has_digits(1e23, 1, 23));
    // 2 to the -44th: its nearest 16 digits do not read back, but the next ones up do.
    EXPECT(has_digits(5.684341886080802e-14, 5684341886080802, -29));
    // The floats 0.1 and 2 to the 24th.
    EXPECT(decimal_of(0x3DCCCCCD, true).digits == 1);
    EXPECT(decimal_of(0x4B800000, true).digits == 16777216);
    check_random_reals();
    return 0;
}
