// Reading words and numbers.
#pragma once
#include "reader.h"

// part: is_space word_length fail_input
ALWAYS_INLINE static bool is_digit(int byte) {
    return byte >= '0' && byte <= '9';
}

ALWAYS_INLINE static bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline size_t word_length(Reader *reader, size_t longest, const char *at) {
    size_t length = 0;
    for (int byte = 0;
         length < longest && (byte = peek(reader, length, at)) != EOF && !is_space(byte);)
        length++;
    return length;
}

/* Input pasted from a web page or a slide may have characters that only look like ASCII. If the
   word has one, this names it in a note for the error message. */
AT_O0 static void name_lookalike(const char *word) {
    static const char space[] = "replace it with an ordinary space", drop[] = "remove it",
                      minus[] = "replace it with '-'", plain[] = "use the ASCII one";
    static const struct {
        const char *first, *last; /* in UTF-8, or as one byte of Windows-1252 */
        const char *name, *advice;
    } lookalikes[] = {
        {"\xC2\xA0", "\xC2\xA0", "a no-break space", space},
        {"\xA0", "\xA0", "a no-break space", space},
        {"\xE2\x80\xAF", "\xE2\x80\xAF", "a narrow no-break space", space},
        {"\xE2\x80\x89", "\xE2\x80\x89", "a thin space", space},
        {"\xE2\x80\x80", "\xE2\x80\x8A", "a typographic space", space},
        {"\xE3\x80\x80", "\xE3\x80\x80", "an ideographic space", space},
        {"\xE2\x80\x8B", "\xE2\x80\x8B", "a zero-width space", drop},
        {"\xE2\x80\x8C", "\xE2\x80\x8F", "an invisible character", drop},
        {"\xE2\x81\xA0", "\xE2\x81\xA0", "an invisible character", drop},
        {"\xEF\xBB\xBF", "\xEF\xBB\xBF", "a byte-order mark", drop},
        {"\xC2\xAD", "\xC2\xAD", "a soft hyphen", minus},
        {"\xE2\x88\x92", "\xE2\x88\x92", "a Unicode minus sign", minus},
        {"\xE2\x80\x90", "\xE2\x80\x92", "a typographic hyphen", minus},
        {"\xE2\x80\x93", "\xE2\x80\x93", "an en dash", minus},
        {"\x96", "\x96", "an en dash", minus},
        {"\xE2\x80\x94", "\xE2\x80\x94", "an em dash", minus},
        {"\x97", "\x97", "an em dash", minus},
        {"\xE2\x80\x98", "\xE2\x80\x9F", "a curly quote", drop},
        {"\x91", "\x94", "a curly quote", drop},
        {"\xEF\xBC\x81", "\xEF\xBD\x9E", "a full-width character", plain},
    };
    static char cause[100];
    while (*word != '\0' && (unsigned char)*word < 0x80)
        word++;
    for (size_t i = 0; i < sizeof lookalikes / sizeof *lookalikes; i++) {
        size_t length = strlen(lookalikes[i].first);
        if (strncmp(word, lookalikes[i].first, length) >= 0 &&
            strncmp(word, lookalikes[i].last, length) <= 0) {
            snprintf(cause, sizeof cause, "the input has %s here; %s", lookalikes[i].name,
                     lookalikes[i].advice);
            error_cause = cause;
            return;
        }
    }
}

NORETURN static void fail_input(Reader *reader, const char *wanted, const char *at) {
    enum { SHOWN = 40 };
    char shown[4 * SHOWN + 1] = "";
    size_t length = word_length(reader, SHOWN + 1, at);
    if (length == 0)
        fail(at, "expected %s, found the end of the input", wanted);
    for (size_t i = 0, used = 0; i < length && i < SHOWN; i++) {
        int byte = peek(reader, i, at);
        used += (size_t)snprintf(shown + used, sizeof shown - used,
                                 byte < ' ' || byte == 0x7F ? "\\x%02X" : "%c", byte);
        if (byte == ',' && i + 1 < length && is_digit(peek(reader, i + 1, at)))
            error_cause =
                "a decimal comma cannot be read: a real has a point, and blanks separate numbers";
    }
    name_lookalike(shown);
    fail(at, "expected %s, found \"%s%s\"", wanted, shown, length > SHOWN ? "..." : "");
}

// part: skip_space
static inline void skip_space(Reader *reader, const char *at) {
    while (is_space(peek(reader, 0, at)))
        reader->next++;
}

// part: skip_sign require_word_end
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
/* With `is_word`, white space or the end of the input must follow the number. */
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

/* True for 2,5 but not for the lists 2,5,7 and 2,5.5. `digits` is the length before the comma. */
static bool has_decimal_comma(Reader *reader, size_t digits, const char *at) {
    if (peek(reader, digits, at) != ',' ||
        (reader->next > 0 && reader->bytes[reader->next - 1] == ','))
        return false;
    size_t end = skip_digits(reader, digits + 1, at);
    int after = peek(reader, end, at);
    return end > digits + 1 &&
           !((after == ',' || after == '.') && is_digit(peek(reader, end + 1, at)));
}

/* Returns the number's text, which is valid until the next call. */
static const char *scan_real(Reader *reader, bool is_word, bool allows_comma, const char *at) {
    static char *text;
    static size_t capacity;
    skip_space(reader, at);
    size_t length = skip_sign(reader, 0, at);
    if (!is_digit(peek(reader, length, at)))
        fail_input(reader, "a number", at);
    length = skip_digits(reader, length, at);
    if (!allows_comma && has_decimal_comma(reader, length, at))
        fail_input(reader, "a number", at);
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
static int32_t read_integer(const char *at) {
    return scan_integer(&console, true, at);
}

// part: read_real
static double read_real(const char *at) {
    return strtod(scan_real(&console, true, false, at), NULL);
}

// part: read_float
static float read_float(const char *at) {
    return strtof(scan_real(&console, true, false, at), NULL);
}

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
