// Reading and writing text files, with Pascal's lines and field widths.
#pragma once
#include "reals.h"
#include "streams.h"

// part: current_byte
ALWAYS_INLINE static int current_byte(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    return has_bytes(stream, 1) ? stream->reader->bytes[stream->reader->next]
                                : peek_slowly(for_reading(file, at)->reader, 0, at);
}

// part: fail_past_end
#define fail_past_end(at) fail(at, "reading past the end of the file")

// part: take_byte
ALWAYS_INLINE static int take_byte(void *file, const char *at) {
    int byte = current_byte(file, at);
    if (byte == EOF)
        fail_past_end(at);
    Stream *stream = ((File *)file)->stream;
    stream->reader->next++;
    stream->is_loaded = false;
    return byte;
}

// part: at_line_end
ALWAYS_INLINE static bool at_line_end(void *file, const char *at) {
    int byte = current_byte(file, at);
    return byte == '\n' || byte == EOF;
}

// part: get_line_end
static void get_line_end(void *file, const char *at) {
    while (take_byte(file, at) != '\n')
        continue;
}

// part: get_character
ALWAYS_INLINE static unsigned char get_character(void *file, const char *at) {
    int byte = take_byte(file, at);
    return (unsigned char)(byte == '\n' ? ' ' : byte);
}

// part: get_text
static void get_text(void *file, void *array, int32_t length, const char *at) {
    if (current_byte(file, at) == EOF)
        fail_past_end(at);
    for (int32_t i = 0; i < length; i++)
        ((unsigned char *)array)[i] = at_line_end(file, at) ? ' ' : get_character(file, at);
}

// part: number_reader
static Reader *number_reader(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    stream->is_loaded = false;
    return stream->reader;
}

// part: get_integer
static int32_t get_integer(void *file, const char *at) {
    return scan_integer(number_reader(file, at), false, at);
}

// part: get_real
/* `allows_comma`: a program that can read a comma from the file may use it to separate numbers. */
static double get_real(void *file, bool allows_comma, const char *at) {
    return strtod(scan_real(number_reader(file, at), false, allows_comma, at), NULL);
}

// part: put_line_end
static void put_line_end(void *file, const char *at) {
    put_bytes(file, "\n", 1, at);
}

// part: put_copies
static void put_copies(void *file, char byte, int64_t count, const char *at) {
    for (; count > 0; count--)
        put_bytes(file, &byte, 1, at);
}

// part: put_field
static void put_field(void *file, const void *text, size_t length, int64_t width, const char *at) {
    put_copies(file, ' ', width - (int64_t)length, at);
    put_bytes(file, text, length, at);
}

// part: put_text
/* Unlike a number, text is cut to fit its field. */
static void put_text(void *file, const void *text, int32_t length, int32_t width, const char *at) {
    put_field(file, text, (size_t)(width >= 0 && width < length ? width : length), width, at);
}

// part: put_boolean
static void put_boolean(void *file, bool value, int32_t width, const char *at) {
    put_text(file, value ? "true" : "false", value ? 4 : 5, width, at);
}

// part: put_character
ALWAYS_INLINE static void put_character(void *file, unsigned char value, int32_t width,
                                        const char *at) {
    if (width == 1)
        put_bytes(file, &value, 1, at);
    else
        put_text(file, &value, 1, width, at);
}

// part: put_integer
static void put_integer(void *file, int32_t value, int32_t width, const char *at) {
    char digits[12];
    char *start = format_integer(digits + sizeof digits, value);
    put_field(file, start, (size_t)(digits + sizeof digits - start), width, at);
}

// part: put_real
static void put_real(void *file, double x, int32_t width, const char *at) {
    if (!is_finite(x)) {
        put_field(file, x > 0 ? "+Inf" : x < 0 ? "-Inf" : "Nan", x > 0 || x < 0 ? 4 : 3, width, at);
        return;
    }
    char text[48] = " ";
    int exponent = 0;
    /* The sign, a digit, the point and the exponent take eight places. */
    int decimals = width < 9 ? 1 : width > 24 ? 16 : (int)width - 8;
    char *end = text + 1 + format_significand(text + 1, x, decimals, &exponent);
    memcpy(end, exponent < 0 ? "e-000" : "e+000", 6);
    format_integer(end + 5, abs(exponent));
    char *start = text + (text[1] == '-');
    put_field(file, start, (size_t)(end + 5 - start), width, at);
}

// part: put_fixed
static void put_fixed(void *file, double x, int32_t width, int32_t decimals, const char *at) {
    static char text[LONGEST_FIXED];
    if (decimals < 0 || !is_finite(x)) {
        put_real(file, x, width, at);
        return;
    }
    int32_t zeros = decimals > MOST_DECIMALS ? decimals - MOST_DECIMALS : 0;
    size_t length = format_fixed(text, x, (int)(decimals - zeros));
    put_field(file, text, length, (int64_t)width - zeros, at);
    put_copies(file, '0', zeros, at);
}
