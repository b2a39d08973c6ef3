// The runtime's digits, for C++ to call.
#include "digits.h"

uint64_t our_digits(uint64_t bits, bool is_float, int *exponent) {
    Decimal decimal = decimal_of(bits, is_float);
    *exponent = decimal.exponent;
    return decimal.digits;
}
