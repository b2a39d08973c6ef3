// Buffered writing to standard output. A failed write is recorded in output_error, and reported at
// the end of the statement.
#pragma once
#include "errors.h"

// part: write_bytes
NOINLINE static void write_slowly(const void *bytes, size_t length) {
    if (output.used > 0)
        flush_output();
    if (length < output.room) {
        memcpy(output.bytes, bytes, length);
        set_used(&output, length);
        return;
    }
    is_in_library_write = true;
    if (fwrite(bytes, 1, length, stdout) != length)
        output_error = errno;
    end_library_write();
}

ALWAYS_INLINE static void write_bytes(const void *bytes, size_t length) {
    size_t used = output.used;
    if (length < output.room - used) {
        memcpy(output.bytes + used, bytes, length);
        set_used(&output, used + length);
    } else {
        write_slowly(bytes, length);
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
static void write_boolean(bool value, const char *truth, const char *falsehood) {
    write_text(value ? truth : falsehood);
}

// part: format_integer
/* Puts the digits just before `end`, and returns where they start. */
ALWAYS_INLINE static char *format_integer(char *end, int32_t value) {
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
