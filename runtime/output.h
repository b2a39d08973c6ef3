// Writing to standard output. A failure is noted here, and reported at the statement's end.
#pragma once
#include "core.h"

// part: write_bytes
static inline void write_bytes(const char *bytes, size_t length) {
    FILE *out = stdout;
    for (size_t i = 0; i < length; i++) {
#ifdef HAS_POSIX
        if (putc_unlocked(bytes[i], out) == EOF)
#else
        if (putc(bytes[i], out) == EOF)
#endif
            output_error = errno;
    }
}

// part: write_text
static void write_text(const char *text) {
    write_bytes(text, strlen(text));
}

// part: end_line
static void end_line(const char *at) {
    write_bytes("\n", 1);
    check_output(at);
}

// part: write_boolean
#define write_boolean(value, truth, falsehood) write_text((value) ? (truth) : (falsehood))

// part: format_integer
/* Puts the digits just before `end`, and returns where they start. */
static inline char *format_integer(char *end, int32_t value) {
    uint32_t rest = value < 0 ? 0U - (uint32_t)value : (uint32_t)value;
    do {
        *--end = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (value < 0)
        *--end = '-';
    return end;
}

// part: write_integer
static void write_integer(int32_t value) {
    char digits[12];
    char *start = format_integer(digits + sizeof digits, value);
    write_bytes(start, (size_t)(digits + sizeof digits - start));
}

// part: is_finite
static bool is_finite(double x) {
    return x - x == 0;
}

// part: write_nonfinite
/* C libraries disagree on how to spell these. */
static void write_nonfinite(double x) {
    write_text(x > 0 ? "inf" : x < 0 ? "-inf" : "nan");
}

// part: write_decimals
static void write_decimals(double x, int decimals) {
    if (!is_finite(x))
        write_nonfinite(x);
    else if (printf("%.*f", decimals, x) < 0)
        output_error = errno;
}

// part: write_shortest
static bool reads_back(const char *text, double x, bool is_float) {
    return is_float ? strtof(text, NULL) == (float)x : strtod(text, NULL) == x;
}

/* Gives the fewest digits that read back as x, which is not negative, in the form d.ddde+dd. */
static void find_shortest(char *text, size_t size, double x, bool is_float) {
    /* A normal number that needs fewer digits than these shows them, followed by zeros. */
    bool is_normal = x >= (is_float ? 1.2e-38 : 2.3e-308);
    for (int decimals = !is_normal ? 0 : is_float ? 5 : 14; decimals < 17; decimals++) {
        snprintf(text, size, "%#.*e", decimals, x);
        if (reads_back(text, x, is_float))
            return;
        /* Just above a power of two the gaps double, so the next decimal up may do instead. */
        char *last = decimals == 0 ? text : text + 1 + decimals;
        if (*last < '9') {
            ++*last;
            if (reads_back(text, x, is_float))
                return;
        }
    }
}

/* The layout is that of Python's repr. */
static void write_shortest(double x, bool is_float) {
    char text[40];
    if (!is_finite(x)) {
        write_nonfinite(x);
        return;
    }
    uint64_t bits; /* arithmetic that tells the two zeros apart is lost on some versions of clang */
    memcpy(&bits, &x, sizeof bits);
    if (bits >> 63 != 0)
        write_text("-");
    find_shortest(text, sizeof text, x <= 0 ? 0 - x : x, is_float);
    char *end = strchr(text, 'e');
    int exponent = (int)strtol(end + 1, NULL, 10);
    char *digits = text + 1;
    *digits = *text; /* over the point */
    while (end > digits + 1 && end[-1] == '0')
        end--;
    int count = (int)(end - digits);

    bool is_scientific = exponent < -4 || exponent >= 16;
    int point = is_scientific ? 1 : exponent + 1; /* how many digits precede it */
    int last = is_scientific || count > point ? count : point + 1;
    for (int i = point > 0 ? 0 : point - 1; i < last; i++) {
        if (i == point)
            write_text(".");
        write_bytes(i >= 0 && i < count ? digits + i : "0", 1);
    }
    if (is_scientific) {
        snprintf(text, sizeof text, "e%+03d", exponent);
        write_text(text);
    }
}

// part: write_real
#define write_real(x) write_shortest(x, false)

// part: write_float
#define write_float(x) write_shortest(x, true)
