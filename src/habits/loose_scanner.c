#include "habits/loose_scanner.h"

#include <string.h>

#define WORD_OPERATORS "and|or|div|mod"

bool starts_word(char byte) {
    return byte == '_' || (lower_case(byte) >= 'a' && lower_case(byte) <= 'z');
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

bool is_word_byte(char byte) {
    return starts_word(byte) || is_digit(byte);
}

static bool is_among(char byte, const char *bytes) {
    return byte != '\0' && strchr(bytes, byte) != NULL;
}

// The length of the first word in the list. A list that starts with '|' is one word, such as "||".
static int length_of_word(const char *words) {
    int length = 1;
    while (words[length] != '\0' && (words[length] != '|' || *words == '|'))
        length++;
    return length;
}

int end_of_any(const LooseScanner *scanner, int at, const char *words) {
    const char *text = scanner->source->text + at;
    for (;;) {
        int length = length_of_word(words), same = 0;
        while (same < length && lower_case(text[same]) == lower_case(words[same]))
            same++;
        if (same == length && !(is_word_byte(text[length - 1]) && is_word_byte(text[length])))
            return at + length;
        if (words[length] == '\0')
            return NOWHERE;
        words += length + 1;
    }
}

bool may_start_any(const char *words, char byte) {
    while (lower_case(*words) != lower_case(byte)) {
        words += length_of_word(words);
        if (*words++ == '\0')
            return false;
    }
    return true;
}

int end_of_blanks(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    while (text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\f'))
        at++;
    return at;
}

int end_of_line(const LooseScanner *scanner, int at) {
    const Source *source = scanner->source;
    spend(scanner->budget, 1);
    return source_line(source, source_line_number(source, at)).end;
}

bool is_on_later_line(const LooseScanner *scanner, int from, int to) {
    return memchr(scanner->source->text + from, '\n', (size_t)(to - from)) != NULL;
}

int end_of_comment(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    for (int i = 0; i < COUNT_OF(scanner->language->comments); i++) {
        const char *opener = scanner->language->comments[i][0],
                   *closer = scanner->language->comments[i][1];
        if (opener == NULL || strncmp(text + at, opener, strlen(opener)) != 0 ||
            strncmp(text + at, "!=", 2) == 0)
            continue;
        const char *end = strstr(text + at + strlen(opener), closer);
        return *closer == '\n' ? end_of_line(scanner, at)
               : end == NULL   ? NOWHERE
                               : (int)(end - text + (int)strlen(closer));
    }
    return NOWHERE;
}

int end_of_gap(const LooseScanner *scanner, int at) {
    for (int end = at; end != NOWHERE; end = end_of_comment(scanner, at))
        at = end_of_blanks(scanner, end);
    return at;
}

// Languages differ on whether a backslash escapes a quote. Here it does, unless the string would
// then have no end on its line.
int end_of_string(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int plain_end = NOWHERE;
    if (!is_among(text[at], "\"'"))
        return NOWHERE;
    for (int i = at + 1; text[i] != '\n' && text[i] != '\0'; i++) {
        if (text[i] == '\\' && (text[i + 1] == text[at] || text[i + 1] == '\\'))
            plain_end = text[++i] == text[at] && plain_end == NOWHERE ? i + 1 : plain_end;
        else if (text[i] == text[at] && text[++i] != text[at])
            return i;
    }
    return plain_end;
}

int end_of_token(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int end = end_of_string(scanner, at);
    spend(scanner->budget, 1);
    if (end != NOWHERE || text[at] == '\0')
        return end;
    for (end = at; is_word_byte(text[end]) ||
                   (is_digit(text[at]) && text[end] == '.' && is_digit(text[end + 1]));)
        end++;
    return end > at ? end : at + 1 + (text[at] == '%' && text[at + 1] == '%');
}

// Inside brackets, `{`, `!` and the `--` of `i--` are more likely to be foreign code than the start
// of a comment.
int end_of_group(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int depth = 0;
    if (!is_among(text[at], "([{"))
        return NOWHERE;
    int closer = (unsigned char)strchr("()[]{}", text[at])[1];
    while (at != NOWHERE) {
        bool may_be_comment =
            !is_among(text[at], "{!\"") && (depth == 0 || !is_word_byte(text[at - 1]));
        int comment = may_be_comment ? end_of_comment(scanner, at) : NOWHERE;
        depth += comment != NOWHERE ? 0 : is_among(text[at], "([{") - is_among(text[at], ")]}");
        if (depth == 0)
            return comment != NOWHERE || text[at] != closer ? NOWHERE : at + 1;
        at = comment != NOWHERE ? comment : end_of_token(scanner, at);
    }
    return NOWHERE;
}

static int next_on_line(const LooseScanner *scanner, int at) {
    return at + (int)strspn(scanner->source->text + at, " \t");
}

static int end_of_selectors(const LooseScanner *scanner, int at, const char *brackets) {
    const char *text = scanner->source->text;
    for (;;) {
        int next = next_on_line(scanner, at), end = NOWHERE;
        if (is_among(text[next], brackets))
            end = end_of_group(scanner, next);
        else if (text[at] == '.' && starts_word(text[at + 1]))
            end = end_of_token(scanner, at + 1);
        else if (text[at] == '^' && !is_word_byte(text[at + 1]) && !is_among(text[at + 1], "(="))
            end = at + 1;
        if (end == NOWHERE)
            return at;
        at = end;
    }
}

// A target with a call in it is refused. A replacement such as `x := x + 1` repeats the target, and
// so would make the call twice.
int end_of_target(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int end =
        starts_word(text[at]) ? end_of_selectors(scanner, end_of_token(scanner, at), "[") : NOWHERE;
    return end == NOWHERE || memchr(text + at, '(', (size_t)(end - at)) != NULL ? NOWHERE : end;
}

int end_of_operand(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    if (end_of_any(scanner, at, "then|do|begin|end|else|to|downto|of|until|loop|" WORD_OPERATORS) !=
        NOWHERE)
        return NOWHERE;
    if (starts_word(text[at]))
        return end_of_selectors(scanner, end_of_token(scanner, at), "[(");
    return is_digit(text[at])         ? end_of_token(scanner, at)
           : is_among(text[at], "([") ? end_of_group(scanner, at)
                                      : end_of_string(scanner, at);
}

static int end_of_signed_operand(const LooseScanner *scanner, int at) {
    for (int end = at; end != NOWHERE; end = end_of_any(scanner, at, "+|-|!|not"))
        at = end_of_blanks(scanner, end);
    return end_of_operand(scanner, at);
}

int end_of_value(const LooseScanner *scanner, int at) {
    int end = end_of_signed_operand(scanner, at);
    while (end != NOWHERE) {
        at = next_on_line(scanner, end);
        int operator_end = at + (int)strspn(scanner->source->text + at, "+-*/%<>=!&|^#");
        if (end_of_any(scanner, at, "//|/*|--|++|# ") != NOWHERE &&
            !is_word_byte(scanner->source->text[end]))
            return end;
        operator_end =
            operator_end > at ? operator_end : end_of_any(scanner, at, WORD_OPERATORS "|in");
        int further = operator_end == NOWHERE || end_of_comment(scanner, at) != NOWHERE
                          ? NOWHERE
                          : end_of_signed_operand(scanner, operator_end);
        if (further == NOWHERE)
            return end;
        end = further;
    }
    return NOWHERE;
}

int end_of_tail(const LooseScanner *scanner, int at) {
    for (int next = next_on_line(scanner, at);
         scanner->source->text[next] != '\0' && !is_among(scanner->source->text[next], ";}\n");
         next = next_on_line(scanner, at)) {
        if (end_of_comment(scanner, next) != NOWHERE ||
            end_of_any(scanner, next, "end|else|//") != NOWHERE)
            break;
        int group = end_of_group(scanner, next);
        at = group != NOWHERE ? group : end_of_token(scanner, next);
    }
    return at;
}
