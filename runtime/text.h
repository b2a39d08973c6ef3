// Two kinds of string: those that the garbage collector manages, and fixed arrays of characters.
#pragma once
#include "collector.h"
#include "input.h"
#include "output.h"

// part: String
/* NULL is the empty string. A literal is static, and always MARKED, so it is never traced. */
typedef struct {
    Header header;
    int32_t length;
    const char *literal; /* NULL if the bytes follow the struct */
} String;

// part: bytes_of length_of
ALWAYS_INLINE static const char *bytes_of(const String *string) {
    return string == NULL            ? ""
           : string->literal != NULL ? string->literal
                                     : (const char *)(string + 1);
}

ALWAYS_INLINE static size_t length_of(const String *string) {
    return string == NULL ? 0 : (size_t)string->length;
}

// part: write_string
static void write_string(const String *string) {
    write_bytes(bytes_of(string), length_of(string));
}

// part: compare_strings
NOINLINE static int32_t compare_strings(const String *a, const String *b) {
    size_t shorter = length_of(a) < length_of(b) ? length_of(a) : length_of(b);
    if (a == b)
        return 0;
    if (shorter > 0 && *bytes_of(a) != *bytes_of(b))
        return (unsigned char)*bytes_of(a) - (unsigned char)*bytes_of(b);
    int order = memcmp(bytes_of(a), bytes_of(b), shorter);
    return order != 0 ? order : (length_of(a) > shorter) - (length_of(b) > shorter);
}

// part: read_string
static String *read_string(int layout, const char *at) {
    skip_space(&console, at);
    size_t length = word_length(&console, INT32_MAX, at);
    if (length == 0)
        fail_input(&console, "a word", at);
    String *string = allocate(layout, (uint64_t)sizeof(String) + length, at);
    string->length = (int32_t)length;
    string->literal = NULL;
    memcpy(string + 1, console.bytes + console.next, length);
    console.next += length;
    return string;
}

// part: pad_text
ALWAYS_INLINE static void pad_text(void *array, int32_t room, const char *text, int32_t length) {
    memcpy(array, text, (size_t)length);
    memset((char *)array + length, ' ', (size_t)(room - length));
}

// part: compare_text
/* Compares as if the shorter text were padded with blanks. */
ALWAYS_INLINE static int32_t compare_text(const void *a, int32_t a_length, const void *b,
                                          int32_t b_length) {
    int32_t i = a_length < b_length ? a_length : b_length;
    int32_t order = memcmp(a, b, (size_t)i);
    for (; order == 0 && i < a_length; i++)
        order = ((const unsigned char *)a)[i] - ' ';
    for (; order == 0 && i < b_length; i++)
        order = ' ' - ((const unsigned char *)b)[i];
    return order;
}
