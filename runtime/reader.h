// Buffered input. Text may be UTF-8, or UTF-16 with a byte-order mark, and its lines may end in LF,
// CR or CR LF. The rest of the runtime sees only UTF-8 in which LF ends every line, even the last.
#pragma once
#include "memory.h"

// part: Reader
typedef enum { UNKNOWN_TEXT, PLAIN_TEXT, UTF16_LITTLE, UTF16_BIG, BINARY } Encoding;

typedef struct {
    unsigned char *bytes;
    size_t next, end, capacity;
    FILE *file; /* NULL for the console */
    bool has_ended;
    Encoding encoding;
    unsigned char held[4]; /* an incomplete character or byte-order mark */
    size_t held_count;
    bool is_mid_line, is_after_return;
} Reader;

// part: console
static Reader console;

// part: peek_slowly
/* Turns CR and CR LF into LF, from `start` on. There must be room to add a final LF. */
static void normalise_line_ends(Reader *reader, size_t start) {
    unsigned char *bytes = reader->bytes;
    size_t end = reader->end;
    if (reader->is_after_return || memchr(bytes + start, '\r', end - start) != NULL) {
        reader->end = start;
        for (size_t i = start; i < end; i++) {
            unsigned char byte = bytes[i];
            if (byte != '\n' || !reader->is_after_return)
                bytes[reader->end++] = byte == '\r' ? '\n' : byte;
            reader->is_after_return = byte == '\r';
        }
    }
    if (reader->end > start)
        reader->is_mid_line = bytes[reader->end - 1] != '\n';
    if (reader->has_ended && reader->is_mid_line)
        bytes[reader->end++] = '\n';
}

/* Does not wait to fill the buffer, so that a program can answer each line as it is typed. */
static size_t read_console(unsigned char *bytes, size_t room, const char *at) {
    waiting_at = at;
    flush_output();
    check_output(at);
#ifdef HAS_POSIX
    ssize_t count = 0;
    do
        count = read(STDIN_FILENO, bytes, room);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        fail(at, "cannot read the input: %s", strerror(errno));
#else
    size_t count = 0;
    for (int byte = 0; byte != '\n' && count < room && (byte = getchar()) != EOF;)
        bytes[count++] = (unsigned char)byte;
#endif
    waiting_at = NULL;
    return (size_t)count;
}

/* Appends the complete characters as UTF-8, and returns how many bytes of `raw` they took. */
static size_t add_utf16(Reader *reader, const unsigned char *raw, size_t count) {
    size_t high = reader->encoding == UTF16_LITTLE, i = 0;
    for (; i + 2 <= count; i += 2) {
        uint32_t code = (uint32_t)raw[i + high] << 8 | raw[i + 1 - high];
        if (code >> 10 == 0x36 && i + 4 > count)
            break;
        if (code >> 10 == 0x36 && raw[i + 2 + high] >> 2 == 0x37) {
            i += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (raw[i + high] & 3U) << 8 | raw[i + 1 - high]);
        }
        int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        reader->bytes[reader->end++] =
            (unsigned char)(more ? 0xFF80 >> more | code >> 6 * more : code);
        while (more-- > 0)
            reader->bytes[reader->end++] = (unsigned char)(0x80 | (code >> 6 * more & 0x3F));
    }
    return i;
}

static void add_input(Reader *reader, const unsigned char *raw, size_t count) {
    size_t start = reader->end, used = 0;
    if (reader->encoding == UNKNOWN_TEXT && (count >= 3 || reader->has_ended || raw[0] < 0xEF)) {
        int mark = count < 2 ? 0 : raw[0] << 8 | raw[1];
        reader->encoding = mark == 0xFFFE ? UTF16_LITTLE : mark == 0xFEFF ? UTF16_BIG : PLAIN_TEXT;
        used = reader->encoding != PLAIN_TEXT                  ? 2
               : mark == 0xEFBB && count > 2 && raw[2] == 0xBF ? 3
                                                               : 0;
    }
    if (reader->encoding == UTF16_LITTLE || reader->encoding == UTF16_BIG) {
        used += add_utf16(reader, raw + used, count - used);
    } else if (reader->encoding != UNKNOWN_TEXT) {
        memcpy(reader->bytes + start, raw + used, count - used);
        reader->end += count - used;
        used = count;
    }
    memcpy(reader->held, raw + used, reader->held_count = count - used);
    if (reader->encoding != BINARY)
        normalise_line_ends(reader, start);
}

NOINLINE static int peek_slowly(Reader *reader, size_t ahead, const char *at) {
    static unsigned char raw[16 << 10];
    while (!reader->has_ended && reader->next + ahead >= reader->end) {
        /* Drop the consumed bytes except the last, which has_decimal_comma looks back at. */
        if (reader->next > 1) {
            reader->end -= reader->next - 1;
            memmove(reader->bytes, reader->bytes + reader->next - 1, reader->end);
            reader->next = 1;
        }
        while (reader->capacity - reader->end <= sizeof raw / 2 * 3)
            reader->bytes = enlarge(reader->bytes, &reader->capacity, at);
        size_t held = reader->held_count;
        memcpy(raw, reader->held, held);
        size_t count = reader->file == NULL ? read_console(raw + held, sizeof raw - held, at)
                                            : fread(raw + held, 1, sizeof raw - held, reader->file);
        if (reader->file != NULL && ferror(reader->file))
            fail(at, "cannot read the file: %s", strerror(errno));
        reader->has_ended = count == 0;
        add_input(reader, raw, held + count);
    }
    return reader->next + ahead < reader->end ? reader->bytes[reader->next + ahead] : EOF;
}

// part: peek
/* The byte that is `ahead` places past the next, or EOF. */
ALWAYS_INLINE static int peek(Reader *reader, size_t ahead, const char *at) {
    size_t place = reader->next + ahead;
    return place < reader->end ? reader->bytes[place] : peek_slowly(reader, ahead, at);
}
