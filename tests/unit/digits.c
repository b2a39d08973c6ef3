#include "expect.h"
#include "output.h"

// Trailing zeros do not count.
static int significant_digits(const char *text) {
    const char *end = strchr(text, 'e');
    while (end[-1] == '0')
        end--;
    return (int)(end - text) - 1;
}

static bool has_digits(double x, bool is_float, int count) {
    char text[40];
    find_shortest(text, sizeof text, x, is_float);
    return significant_digits(text) == count;
}

static void check_random_reals(void) {
    uint64_t bits = 1;
    for (int i = 0; i < 20000; i++) {
        char text[40], shorter[40];
        double x = 0;
        bits = (bits * 6364136223846793005U + 1442695040888963407U) & (UINT64_MAX >> 1);
        memcpy(&x, &bits, sizeof x);
        if (!is_finite(x))
            continue;
        find_shortest(text, sizeof text, x, false);
        snprintf(shorter, sizeof shorter, "%.*e", (significant_digits(text) - 2) % 17, x);
        EXPECT(strtod(text, NULL) == x && strtod(shorter, NULL) != x);
    }
}

int main(void) {
    char digits[13] = "";
    EXPECT(strcmp(format_integer(digits + 12, INT32_MIN), "-2147483648") == 0);
    EXPECT(strcmp(format_integer(digits + 12, 0), "0") == 0);
    EXPECT(has_digits(0.1, false, 1) && has_digits(0.30000000000000004, false, 17));
    EXPECT(has_digits(5e-324, false, 1) && has_digits(1e23, false, 1));
    // 2 to the -44th: its nearest 16 digits do not read back, but the next ones up do.
    EXPECT(has_digits(5.684341886080802e-14, false, 16));
    EXPECT(has_digits(0.1F, true, 1) && has_digits(16777216.0F, true, 8));
    check_random_reals();
    return 0;
}
