// A program's text, decoded to UTF-8 with LF line ends, and positions within it.
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/text.h"

enum { SOURCE_LIMIT = 64 * 1024 * 1024 };

// Byte offsets into the decoded text; `end` is one past the last byte.
typedef struct {
    int start;
    int end;
} Span;

#define NO_SPAN ((Span){-1, -1})

// Both count from 1. A column counts characters, and a tab is one.
typedef struct {
    int line;
    int column;
} Position;

typedef struct {
    const char *path;
    int rank; // where there are several, their messages come in this order
    const char *text;
    int length;
    bool looks_binary; // it has a crowd of control characters, which may yet be in comments
    // Some characters could not be decoded, and stand as U+FFFD.
    bool has_unknown_characters;
    LIST(int) line_starts;
    // How many characters precede each block of text, so that long lines cost no more than short.
    int *characters_before;
} Source;

// Takes the bytes of a file in any encoding that `decode_source` knows.
Source *new_source(Arena *arena, const char *path, const char *bytes, size_t length);
// Keeps every byte as it is, even a CR, as someone else's scanner would find it.
Source *new_exact_source(Arena *arena, const char *path, const char *bytes, size_t length);
// For a source whose text has changed from that offset on.
void index_lines(Arena *arena, Source *source, int from);
// No more than its first `length` bytes. The text is shared, so no NUL ends it there.
Source source_sample(const Source *source, int64_t length);
Position source_position(const Source *source, int offset);
int source_line_number(const Source *source, int offset);
// Without its line end.
Span source_line(const Source *source, int line);
// The width of the white space that opens the line holding `offset`.
int source_indentation(const Source *source, int offset);
// How many terminal cells precede a span in its excerpt, and how many reach through it.
typedef struct {
    int before;
    int through;
} Marker;

// Fills an empty text with the line that holds the span, fit for a terminal, and cut if it is long.
Marker add_excerpt(Text *line, const Source *source, Span span);
Span join_spans(Span first, Span last);

// Adds the bytes to `decoded` as UTF-8. They may be UTF-8, UTF-16, Windows-1252 or GBK. Returns
// false if some characters are unknown, which is so for all of GBK beyond ASCII.
bool decode_source(Text *decoded, const char *bytes, size_t length);

#endif
