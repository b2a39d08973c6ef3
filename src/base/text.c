#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Text new_text(const Arena *arena) {
    return (Text){.memory = arena->memory};
}

void text_grow(Text *text, size_t length) {
    text->capacity = (text->length + length) * 2 + 64;
    text->bytes = reallocate(text->memory, text->bytes, text->capacity);
}

// Returns where the `length` new bytes go.
static char *extend(Text *text, size_t length) {
    char *start = text_reserve(text, length);
    text->length += length;
    start[length] = '\0';
    return start;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    char *start = extend(text, length);
    if (length > 0)
        memcpy(start, bytes, length);
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_prepend(Text *text, const Text *start) {
    size_t length = text->length;
    extend(text, start->length);
    memmove(text->bytes + start->length, text->bytes, length);
    memcpy(text->bytes, start->bytes, start->length);
}

void text_repeat(Text *text, int byte, int count) {
    if (count > 0)
        memset(extend(text, (size_t)count), byte, (size_t)count);
}

void text_add_integer(Text *text, int64_t value) {
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    size_t length = 1 + (value < 0);
    for (uint64_t power = 10; power <= rest; power *= 10)
        length++;
    char *start = extend(text, length);
    *start = '-';
    do {
        start[--length] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
}

void text_add_real(Text *text, double value) {
    char digits[40];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    text_add(text, digits);
    if (strpbrk(digits, ".en") == NULL)
        text_add(text, ".0");
}

void text_add_c_string(Text *out, const char *text) {
    text_add_byte(out, '"');
    for (const char *at = text; *at != '\0'; at++) {
        const char *plain = at;
        // Two question marks could start a trigraph.
        while (*at >= ' ' && *at <= '~' && *at != '"' && *at != '\\' &&
               (*at != '?' || at == text || at[-1] != '?'))
            at++;
        text_add_bytes(out, plain, (size_t)(at - plain));
        if (*at == '\0')
            break;
        text_format(out, *at >= ' ' && *at <= '~' ? "\\%c" : "\\%03o", (unsigned char)*at);
    }
    text_add_byte(out, '"');
}

void text_add_json(Text *text, const char *bytes, size_t length) {
    text_add_byte(text, '"');
    for (size_t at = 0; at < length;) {
        uint32_t character = REPLACEMENT_CHARACTER;
        int size = utf8_decode(bytes + at, length - at, &character);
        at += size == 0 ? 1 : (size_t)size;
        if (character == '"' || character == '\\')
            text_format(text, "\\%c", (int)character);
        else if (character == '\n')
            text_add(text, "\\n");
        else if (character < ' ' || character == '<' || (character >= 0x7F && character < 0xA0))
            text_format(text, "\\u%04x", (unsigned)character);
        else
            text_add_utf8(text, character);
    }
    text_add_byte(text, '"');
}

void text_format_list(Text *text, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    vsnprintf(extend(text, length), length + 1, format, arguments);
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

void text_free(Text *text) {
    release(text->memory, text->bytes);
    *text = (Text){.memory = text->memory};
}

char *text_finish(Text *text, Arena *arena) {
    char *copy = arena_copy(arena, text->bytes, text->length);
    text_free(text);
    return copy;
}

char *arena_format(Arena *arena, const char *format, ...) {
    Text text = new_text(arena);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    return text_finish(&text, arena);
}
