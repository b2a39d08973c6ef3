// A growing string, and the operations on text that several stages need.
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

#ifdef __GNUC__
#define PRINTF_LIKE(position) __attribute__((format(__printf__, position, (position) + 1)))
#else
#define PRINTF_LIKE(position)
#endif

// One that has only its `memory` set is empty. Once anything is added, `bytes` ends with a NUL.
typedef struct {
    Memory *memory;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

// An empty text, which has the same owner as the arena.
Text new_text(const Arena *arena);
void text_grow(Text *text, size_t length);

// Makes room for that many more bytes, and the NUL. Returns where they go.
static inline char *text_reserve(Text *text, size_t length) {
    if (text->length + length >= text->capacity)
        text_grow(text, length);
    return text->bytes + text->length;
}

static inline void text_add_byte(Text *text, int byte) {
    char *end = text_reserve(text, 1);
    text->length++;
    end[0] = (char)byte;
    end[1] = '\0';
}

void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_prepend(Text *text, const Text *start);
void text_repeat(Text *text, int byte, int count);
void text_add_integer(Text *text, int64_t value);
// The fewest digits that read back as `value`, always with a point or an exponent.
void text_add_real(Text *text, double value);
void text_add_utf8(Text *text, uint32_t character);
// A C string literal that holds exactly these bytes.
void text_add_c_string(Text *out, const char *text);
// A quoted JSON string that is also safe inside an HTML script element.
void text_add_json(Text *text, const char *bytes, size_t length);
// The bytes, with anything that could steer a terminal spelled out.
void text_add_visible(Text *text, const char *bytes, size_t length);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_format_list(Text *text, const char *format, va_list arguments);
void text_free(Text *text);
// Moves the text into the arena.
char *text_finish(Text *text, Arena *arena);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

enum { REPLACEMENT_CHARACTER = 0xFFFD };

// Returns the length of the well-formed UTF-8 sequence at `bytes`, or 0 if there is none.
int utf8_decode(const char *bytes, size_t available, uint32_t *character);
// How many terminal cells the text fills.
int display_width(const char *bytes, size_t length);

static inline int lower_case(int byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

bool equal_ignoring_case(const char *first, const char *second);
// How far `typed` is from `meant`: 0 if only case differs, -1 if too far to be a slip.
int misspelling_distance(const char *typed, const char *meant);

#endif
