// Reading and writing text files, with Pascal's lines and field widths.
#pragma once
#include "streams.h"

// part: current_character
/* Gives '\n' at a line end of either kind, and at one that the file's last line lacks. */
static int current_character(Stream *stream, const char *at) {
    int byte = peek(stream->reader, 0, at);
    if (byte == '\r' && peek(stream->reader, 1, at) == '\n')
        return '\n';
    return byte == EOF && stream->is_mid_line ? '\n' : byte;
}

// part: fail_past_end
#define fail_past_end(at) fail(at, "reading past the end of the file")

// part: take_character
static int take_character(Stream *stream, const char *at) {
    int character = current_character(stream, at);
    int byte = peek(stream->reader, 0, at);
    if (character == EOF)
        fail_past_end(at);
    stream->reader->next += byte == EOF ? 0 : byte == character ? 1 : 2;
    stream->is_mid_line = character != '\n';
    stream->is_loaded = false;
    return character;
}

// part: at_line_end
static bool at_line_end(void *file, const char *at) {
    int character = current_character(for_reading(file, at), at);
    return character == '\n' || character == EOF;
}

// part: get_line_end
static void get_line_end(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    while (take_character(stream, at) != '\n')
        continue;
}

// part: get_character
static unsigned char get_character(void *file, const char *at) {
    int character = take_character(for_reading(file, at), at);
    return (unsigned char)(character == '\n' ? ' ' : character);
}

// part: get_text
static void get_text(void *file, void *array, int32_t length, const char *at) {
    if (current_character(for_reading(file, at), at) == EOF)
        fail_past_end(at);
    for (int32_t i = 0; i < length; i++)
        ((unsigned char *)array)[i] = at_line_end(file, at) ? ' ' : get_character(file, at);
}

// part: number_reader
static Reader *number_reader(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    stream->reader->has_started = stream->is_mid_line = true;
    stream->is_loaded = false;
    return stream->reader;
}

// part: get_integer
#define get_integer(file, at) scan_integer(number_reader(file, at), false, at)

// part: get_real
#define get_real(file, at) strtod(scan_real(number_reader(file, at), false, at), NULL)

// part: put_line_end
#define put_line_end(file, at) put_bytes(for_writing(file, at), "\n", 1, at)

// part: put_copies
static void put_copies(Stream *stream, char byte, int64_t count, const char *at) {
    char run[64];
    memset(run, byte, sizeof run);
    for (; count > 0; count -= (int64_t)sizeof run)
        put_bytes(stream, run, count < (int64_t)sizeof run ? (size_t)count : sizeof run, at);
}

// part: put_field
static void put_field(void *file, const void *text, size_t length, int64_t width, const char *at) {
    Stream *stream = for_writing(file, at);
    if (width > (int64_t)length)
        put_copies(stream, ' ', width - (int64_t)length, at);
    put_bytes(stream, text, length, at);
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
static void put_character(void *file, unsigned char value, int32_t width, const char *at) {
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
    char text[48];
    if (is_finite(x)) {
        /* The sign, a digit, the point and the exponent take eight places. */
        snprintf(text, sizeof text, "% .*e", width < 9 ? 1 : width > 24 ? 16 : (int)width - 8, x);
        char *exponent = strchr(text, 'e') + 1;
        snprintf(exponent, 8, "%+04d", (int)(strtol(exponent, NULL, 10) % 1000));
    } else {
        snprintf(text, sizeof text, "%s", x > 0 ? "+Inf" : x < 0 ? "-Inf" : "Nan");
    }
    put_field(file, text, strlen(text), width, at);
}

// part: put_fixed
static void put_fixed(void *file, double x, int32_t width, int32_t decimals, const char *at) {
    /* No double has more decimals than this, nor more than 309 digits before them. */
    enum { MOST_DECIMALS = 1074 };
    static char text[MOST_DECIMALS + 320];
    if (decimals < 0 || !is_finite(x)) {
        put_real(file, x, width, at);
        return;
    }
    int32_t zeros = decimals > MOST_DECIMALS ? decimals - MOST_DECIMALS : 0;
    snprintf(text, sizeof text, "%.*f", (int)(decimals - zeros), x);
    put_field(file, text, strlen(text), (int64_t)width - zeros, at);
    put_copies(for_writing(file, at), '0', zeros, at);
}
