// Reading bytes, words and numbers.
#pragma once
#include "memory.h"

// part: Reader console
#ifdef HAS_POSIX
#include <unistd.h>
#endif

typedef struct {
    unsigned char *bytes;
    size_t next, end, capacity;
    FILE *file; /* NULL once nothing more can come */
    bool has_started;
} Reader;

static Reader console;

// part: peek
/* Takes only what is there already, so that a program can answer each line as it is typed. */
static size_t read_console(unsigned char *bytes, size_t room, const char *at) {
    flush_output(at);
#ifdef HAS_POSIX
    ssize_t count = 0;
    do
        count = read(STDIN_FILENO, bytes, room);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        fail(at, "cannot read the input: %s", strerror(errno));
    return (size_t)count;
#else
    size_t count = 0;
    for (int byte = 0; byte != '\n' && count < room && (byte = getchar()) != EOF;)
        bytes[count++] = (unsigned char)byte;
    return count;
#endif
}

RARE static int peek_slowly(Reader *reader, size_t ahead, const char *at) {
    if (reader == &console && !reader->has_started)
        reader->file = stdin;
    reader->has_started = true;
    while (reader->file != NULL && reader->next + ahead >= reader->end) {
        size_t kept = reader->end - reader->next;
        if (reader->next > 0)
            memmove(reader->bytes, reader->bytes + reader->next, kept);
        while (reader->capacity - kept < 16 << 10)
            reader->bytes = enlarge(reader->bytes, &reader->capacity, at);
        size_t room = reader->capacity - kept;
        size_t count = reader == &console ? read_console(reader->bytes + kept, room, at)
                                          : fread(reader->bytes + kept, 1, room, reader->file);
        if (ferror(reader->file))
            fail(at, "cannot read the file: %s", strerror(errno));
        reader->next = 0;
        reader->end = kept + count;
        reader->file = count == 0 ? NULL : reader->file;
    }
    return reader->next + ahead < reader->end ? reader->bytes[reader->next + ahead] : EOF;
}

/* The byte that is `ahead` places past the next, or EOF. */
static inline int peek(Reader *reader, size_t ahead, const char *at) {
    size_t place = reader->next + ahead;
    return place < reader->end ? reader->bytes[place] : peek_slowly(reader, ahead, at);
}

// part: skip_byte_order_mark
static void skip_byte_order_mark(Reader *reader, const char *at) {
    if (peek(reader, 0, at) == 0xEF && peek(reader, 1, at) == 0xBB && peek(reader, 2, at) == 0xBF)
        reader->next += 3;
}

// part: is_space word_length fail_input
static inline bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline size_t word_length(Reader *reader, size_t longest, const char *at) {
    size_t length = 0;
    for (int byte = 0;
         length < longest && (byte = peek(reader, length, at)) != EOF && !is_space(byte);)
        length++;
    return length;
}

FAILS static void fail_input(Reader *reader, const char *wanted, const char *at) {
    enum { SHOWN = 40 };
    char shown[4 * SHOWN + 1] = "";
    size_t length = word_length(reader, SHOWN + 1, at);
    if (length == 0)
        fail(at, "expected %s, found the end of the input", wanted);
    for (size_t i = 0, used = 0; i < length && i < SHOWN; i++) {
        int byte = peek(reader, i, at);
        used += (size_t)snprintf(shown + used, sizeof shown - used,
                                 byte < ' ' || byte == 0x7F ? "\\x%02X" : "%c", byte);
    }
    fail(at, "expected %s, found \"%s%s\"", wanted, shown, length > SHOWN ? "..." : "");
}

// part: skip_space
static inline void skip_space(Reader *reader, const char *at) {
    if (!reader->has_started)
        skip_byte_order_mark(reader, at);
    while (is_space(peek(reader, 0, at)))
        reader->next++;
}

// part: is_digit skip_sign require_word_end
static inline bool is_digit(int byte) {
    return byte >= '0' && byte <= '9';
}

static inline size_t skip_sign(Reader *reader, size_t from, const char *at) {
    int byte = peek(reader, from, at);
    return from + (byte == '+' || byte == '-');
}

static inline void require_word_end(Reader *reader, size_t length, const char *wanted,
                                    const char *at) {
    int byte = peek(reader, length, at);
    if (byte != EOF && !is_space(byte))
        fail_input(reader, wanted, at);
}

// part: scan_integer
/* With `is_word`, nothing may follow the number directly. */
static int32_t scan_integer(Reader *reader, bool is_word, const char *at) {
    skip_space(reader, at);
    bool is_negative = peek(reader, 0, at) == '-';
    size_t length = skip_sign(reader, 0, at);
    if (!is_digit(peek(reader, length, at)))
        fail_input(reader, "an integer", at);
    int64_t value = 0;
    for (int byte = 0; is_digit(byte = peek(reader, length, at)); length++) {
        value = value * 10 + (byte - '0');
        if (value > (int64_t)INT32_MAX + is_negative)
            fail_input(reader, "an integer within -2147483648..2147483647", at);
    }
    if (is_word)
        require_word_end(reader, length, "an integer", at);
    reader->next += length;
    return (int32_t)(is_negative ? -value : value);
}

// part: scan_real
static size_t skip_digits(Reader *reader, size_t from, const char *at) {
    while (is_digit(peek(reader, from, at)))
        from++;
    return from;
}

/* Returns the number's text, which lasts until the next call. */
static const char *scan_real(Reader *reader, bool is_word, const char *at) {
    static char *text;
    static size_t capacity;
    skip_space(reader, at);
    size_t length = skip_sign(reader, 0, at);
    if (!is_digit(peek(reader, length, at)))
        fail_input(reader, "a number", at);
    length = skip_digits(reader, length, at);
    if (peek(reader, length, at) == '.' && (is_word || is_digit(peek(reader, length + 1, at))))
        length = skip_digits(reader, length + 1, at);
    int letter = peek(reader, length, at);
    size_t exponent = letter == 'e' || letter == 'E' ? skip_sign(reader, length + 1, at) : length;
    if (is_digit(peek(reader, exponent, at)))
        length = skip_digits(reader, exponent, at);
    if (is_word)
        require_word_end(reader, length, "a number", at);

    while (capacity <= length)
        text = enlarge(text, &capacity, at);
    memcpy(text, reader->bytes + reader->next, length);
    text[length] = '\0';
    reader->next += length;
    return text;
}

// part: read_integer
#define read_integer(at) scan_integer(&console, true, at)

// part: read_real
#define read_real(at) strtod(scan_real(&console, true, at), NULL)

// part: read_float
#define read_float(at) strtof(scan_real(&console, true, at), NULL)

// part: read_boolean
static bool read_boolean(const char *at) {
    char word[7] = "";
    skip_space(&console, at);
    size_t length = word_length(&console, sizeof word - 1, at);
    for (size_t i = 0; i < length; i++) {
        int byte = peek(&console, i, at);
        word[i] = (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte == 0 ? '?' : byte);
    }
    bool value = strcmp(word, "true") == 0 || strcmp(word, "1") == 0;
    if (!value && strcmp(word, "false") != 0 && strcmp(word, "0") != 0)
        fail_input(&console, "true, false, 1 or 0", at);
    console.next += length;
    return value;
}
