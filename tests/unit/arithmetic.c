#include "arithmetic.h"
#include "expect.h"

int main(void) {
    EXPECT(ADD(INT32_MAX, 1) == INT32_MIN && SUBTRACT(INT32_MIN, 1) == INT32_MAX);
    EXPECT(MULTIPLY(65536, 65537) == 65536 && NEGATE(INT32_MIN) == INT32_MIN);
    EXPECT(quotient_of(-7, 2) == -3 && remainder_of(-7, 2) == -1 && remainder_of(7, -2) == 1);
    EXPECT(quotient_of(INT32_MIN, -1) == INT32_MIN && remainder_of(INT32_MIN, -1) == 0);
    EXPECT(STEP_WRAPS(INT32_MAX, 1) && STEP_WRAPS(INT32_MIN, -1) && !STEP_WRAPS(INT32_MAX - 1, 1));
    EXPECT(checked_subtract(-1, INT32_MAX, "") == INT32_MIN &&
           checked_multiply(-65536, 32768, "") == INT32_MIN);
    EXPECT(power_of(0, 0, true, "") == 1 && power_of(-2, 31, true, "") == INT32_MIN);
    EXPECT(power_of(2, 32, false, "") == 0 && power_of(-1, INT32_MAX, true, "") == -1);
    EXPECT(round_real(0.49999999999999994, "") == 0 && round_real(-2.5, "") == -3);
    EXPECT(truncate_real(-2147483648.9, "") == INT32_MIN && 1 / absolute_real(-0.0) > 0);
    return 0;
}
