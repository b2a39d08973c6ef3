// Compares the runtime's shortest digits with those of the C++ library's to_chars.
// usage: compare [how many million random values]
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>

extern "C" uint64_t our_digits(uint64_t bits, bool is_float, int *exponent);

static long long compared, differing;

template <typename Real> static void compare(Real x) {
    if (!std::isfinite(x) || x <= 0)
        return;
    char text[48] = "";
    std::to_chars(text, text + sizeof text, x, std::chars_format::scientific);
    uint64_t digits = 0;
    const char *at = text;
    int exponent = 1;
    for (; *at != 'e'; at++) {
        digits = *at == '.' ? digits : digits * 10 + (uint64_t)(*at - '0');
        exponent -= *at != '.';
    }
    exponent += (int)std::strtol(at + 1, nullptr, 10);

    std::conditional_t<sizeof x == 4, uint32_t, uint64_t> bits = 0;
    std::memcpy(&bits, &x, sizeof x);
    int ours = 0;
    compared++;
    if ((our_digits(bits, sizeof x == 4, &ours) != digits || ours != exponent) && differing++ < 10)
        std::printf("we differ on %s\n", text);
}

template <typename Real> static void compare_around(Real x, int count) {
    for (Real below = x, above = x; count-- > 0;) {
        compare(below = std::nextafter(below, Real(0)));
        compare(above);
        above = std::nextafter(above, Real(INFINITY));
    }
}

template <typename Real> static void compare_edges() {
    for (int power = -1074; power <= 1024; power++)
        compare_around(std::ldexp(Real(1), power), 200);
    for (int power = -324; power <= 308; power++)
        for (int digit = 1; digit <= 9; digit++)
            compare_around(Real(digit * std::pow(10.0L, power)), 20);
    compare_around(Real(0), 100000);
}

int main(int count, char **arguments) {
    long long values = (count > 1 ? std::strtol(arguments[1], nullptr, 10) : 100) * 1000000LL;
    std::mt19937_64 random(values);
    compare_edges<double>();
    compare_edges<float>();
    for (long long i = 0; i < values; i++) {
        uint64_t bits = random() >> 1;
        uint32_t half = (uint32_t)bits >> 1;
        double any = 0;
        float single = 0;
        std::memcpy(&any, &bits, sizeof any);
        std::memcpy(&single, &half, sizeof single);
        compare(any);
        compare(single);
        // Programs mostly write numbers of few digits.
        compare((double)(half >> bits % 31) / std::pow(10.0, (double)(bits >> 59)));
    }
    std::printf("%lld values compared, %lld differ\n", compared, differing);
    return differing != 0;
}
