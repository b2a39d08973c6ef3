#include "base/source.h"

#include <string.h>

enum { BLOCK = 128, CONTROL_Z = 0x1A, TAB_STOP = 8 };

static size_t unify_line_ends(char *text, size_t length) {
    if (memchr(text, '\r', length) == NULL)
        return length;
    size_t kept = 0;
    for (size_t at = 0; at < length; at++) {
        // Converting CRLF a second time leaves CR CR LF, which is still one line end.
        if (strncmp(text + at, "\r\n", 2) == 0 || strncmp(text + at, "\r\r\n", 3) == 0)
            continue;
        text[kept++] = (char)(text[at] == '\r' ? '\n' : text[at]);
    }
    return kept;
}

// DOS editors end a file with Ctrl-Z, and later ones add a line end after it.
static size_t without_end_mark(const char *text, size_t length) {
    size_t kept = length;
    for (size_t at = length; at > 0 && (text[at - 1] == '\n' || text[at - 1] == CONTROL_Z); at--)
        if (text[at - 1] == CONTROL_Z)
            kept = at - 1;
    return kept;
}

static bool looks_binary(const char *text, size_t length) {
    size_t controls = 0;
    size_t zeros = 0;
    for (size_t at = 0; at < length; at++) {
        controls += (unsigned char)text[at] < ' ' && (text[at] < '\t' || text[at] > '\r');
        zeros += text[at] == '\0';
    }
    return zeros > 16 || (controls > 2 && controls * 25 > length);
}

static int count_characters(const char *text, int length) {
    int count = 0;
    for (int at = 0; at < length; at++)
        count += (text[at] & 0xC0) != 0x80;
    return count;
}

static unsigned char is_odd(char byte) {
    return (unsigned char)((unsigned char)(byte - ' ') > '~' - ' ') &
           ((unsigned char)(byte - '\t') > 1);
}

// Whether it is all printable ASCII, tabs and LFs. C compilers do a block of fixed size in one go.
static bool is_plain(const char *text, size_t length) {
    unsigned char has_odd = false;
    for (; length >= BLOCK && !has_odd; length -= BLOCK, text += BLOCK)
        for (int i = 0; i < BLOCK; i++)
            has_odd |= is_odd(text[i]);
    while (length > 0 && !has_odd)
        has_odd = is_odd(text[--length]);
    return !has_odd;
}

void index_lines(Arena *arena, Source *source, int from) {
    const char *text = source->text;
    if (source->line_starts.count == 0)
        APPEND(arena, source->line_starts, 0);
    source->line_starts.count = source_line_number(source, from);
    for (const char *at = text + from, *end = text + source->length;
         (at = memchr(at, '\n', (size_t)(end - at))) != NULL;)
        APPEND(arena, source->line_starts, (int)(++at - text));
}

static void index_characters(Arena *arena, Source *source) {
    const char *text = source->text;
    int blocks = source->length / BLOCK;
    int total = count_characters(text, source->length);
    if (total == source->length)
        return;
    int *before = NEW_ARRAY(arena, int, blocks + 1);
    for (int i = 0; i < blocks; i++, text += BLOCK)
        before[i + 1] = before[i] + count_characters(text, BLOCK);
    source->characters_before = before;
}

Source *new_source(Arena *arena, const char *path, const char *bytes, size_t length) {
    Source *source = NEW(arena, Source);
    source->path = path;
    if (is_plain(bytes, length)) {
        source->text = arena_copy(arena, bytes, length);
        source->length = (int)length;
        index_lines(arena, source, 0);
        return source;
    }
    Text text = new_text(arena);
    text_add(&text, "");
    source->has_unknown_characters = !decode_source(&text, bytes, length);
    text.length = without_end_mark(text.bytes, unify_line_ends(text.bytes, text.length));
    source->looks_binary = looks_binary(text.bytes, text.length);
    source->length = (int)text.length;
    source->text = text_finish(&text, arena);
    index_lines(arena, source, 0);
    index_characters(arena, source);
    return source;
}

Source *new_exact_source(Arena *arena, const char *path, const char *bytes, size_t length) {
    Source *source = NEW(arena, Source);
    *source = (Source){path, .text = arena_copy(arena, bytes, length), .length = (int)length};
    index_lines(arena, source, 0);
    index_characters(arena, source);
    return source;
}

Source source_sample(const Source *source, int64_t length) {
    Source sample = *source;
    sample.length = length < source->length ? (int)length : source->length;
    while ((source->text[sample.length] & 0xC0) == 0x80)
        sample.length--;
    return sample;
}

int source_line_number(const Source *source, int offset) {
    int low = 0;
    int count = source->line_starts.count;
    while (count > 1) {
        int half = count / 2;
        low += source->line_starts.items[low + half] <= offset ? half : 0;
        count -= half;
    }
    return low + 1;
}

static int characters_before(const Source *source, int offset) {
    if (source->characters_before == NULL)
        return offset;
    int rest = offset % BLOCK;
    return source->characters_before[offset / BLOCK] +
           count_characters(source->text + offset - rest, rest);
}

Position source_position(const Source *source, int offset) {
    int line = source_line_number(source, offset);
    int start = source->line_starts.items[line - 1];
    return (Position){line,
                      characters_before(source, offset) - characters_before(source, start) + 1};
}

Span source_line(const Source *source, int line) {
    const int *starts = source->line_starts.items;
    Span span = {starts[line - 1],
                 line < source->line_starts.count ? starts[line] - 1 : source->length};
    span.end -= span.end > span.start && source->text[span.end - 1] == '\r';
    return span;
}

int source_indentation(const Source *source, int offset) {
    const char *at = source->text + source_line(source, source_line_number(source, offset)).start;
    int width = 0;
    for (; *at == ' ' || *at == '\t'; at++)
        width += *at == ' ' ? 1 : TAB_STOP - width % TAB_STOP;
    return width;
}

Span join_spans(Span first, Span last) {
    return (Span){first.start, last.end};
}
