// Explains a character that no rule of the scanner wants. Most come from word processors.
#include "base/lookalikes.h"
#include "syntax/scanner.h"

#include <string.h>

// The first of the spellings that this language has.
static const char *own_spelling(const FrontEnd *front_end, const char *spellings) {
    for (; *spellings != '\0'; spellings = strchr(spellings, ' ') + 1)
        if (token_kind(front_end, spellings) != INVALID_TOKEN)
            return token_name(front_end, token_kind(front_end, spellings));
    return NULL;
}

// The languages differ in how they write comparisons.
static Lookalike find_lookalike(const Scanner *scanner, int offset) {
    Lookalike found = lookalike_at(scanner->unit, offset);
    const char *spellings = found.character == 0x2264   ? "<= =< "
                            : found.character == 0x2265 ? ">= => "
                            : found.character == 0x2260 ? "<> ^= # "
                                                        : NULL;
    if (spellings != NULL)
        found.replacement = own_spelling(scanner->front_end, spellings);
    return found;
}

static uint32_t character_at(const Source *source, int offset, int *end) {
    uint32_t character = 0;
    int size = utf8_decode(source->text + offset, (size_t)(source->length - offset), &character);
    *end = offset + (size == 0 ? 1 : size);
    return character;
}

// A string in curly quotes is one mistake, not two with some words between.
static int end_of_quotation(const Scanner *scanner, int from) {
    const Source *source = scanner->unit->source;
    for (int at = from; at < source->length && source->text[at] != '\n';) {
        bool is_curly = lookalike_at(scanner->unit, at).likeness == LIKE_QUOTE;
        if (character_at(source, at, &at) == '"' || is_curly)
            return at;
    }
    return from;
}

static int reject_lookalike(Scanner *scanner, Lookalike lookalike, Span span) {
    Unit *unit = scanner->unit;
    bool is_space = lookalike.likeness == LIKE_SPACE;
    scanner->ignored = span;
    if (is_space && scanner->has_reported_space)
        return NO_TOKEN;
    Diagnostic *error =
        report_error(unit, span, "found %s (U+%04X), which cannot stand in a program",
                     lookalike.name, (unsigned)lookalike.character);
    if (is_space) {
        add_hint(unit, error, "replace it, and any others like it, with an ordinary space");
        add_fix(unit, error, span, lookalike.replacement);
        scanner->has_reported_space = true;
        return NO_TOKEN;
    }
    if (lookalike.likeness != LIKE_QUOTE) {
        add_hint(unit, error, "replace it with '%s'", lookalike.replacement);
        add_fix(unit, error, span, lookalike.replacement);
        return INVALID_TOKEN;
    }
    if (!scanner->lists_everything)
        scanner->ignored.end = end_of_quotation(scanner, span.end);
    if (scanner->front_end->string_quote != NULL)
        add_hint(unit, error, "replace it with a straight quote: %s",
                 scanner->front_end->string_quote);
    return INVALID_TOKEN;
}

int reject_character(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Source *source = unit->source;
    Span span = scanner->match;
    if (span.start < scanner->ignored.end)
        return NO_TOKEN;
    uint32_t character = character_at(source, span.start, &span.end);
    Lookalike lookalike = find_lookalike(scanner, span.start);
    if (lookalike.replacement != NULL)
        return reject_lookalike(scanner, lookalike, span);

    if ((character == '\'' || character == '"') && scanner->front_end->string_quote == NULL) {
        report_error(unit, span, "this language has no strings");
    } else if (character < ' ' || character == 0x7F) {
        report_error(unit, span, "the control character U+%04X cannot stand in a program",
                     (unsigned)character);
    } else if (character < 0x7F) {
        Diagnostic *error =
            report_error(unit, span, "the character '%c' has no meaning here", (int)character);
        if (character == '_')
            add_hint(unit, error,
                     scanner->front_end->member == NULL ? "a name has only letters and digits"
                                                        : "a name starts with a letter");
        else if (character == '\'' || character == '"')
            add_hint(unit, error, "a string is written between two of these: %s",
                     scanner->front_end->string_quote);
    } else {
        Diagnostic *error =
            report_error(unit, span, "the character '%.*s' (U+%04X) cannot stand in a program",
                         span.end - span.start, source->text + span.start, (unsigned)character);
        add_hint(unit, error, "outside comments and strings, use only ASCII");
        // A word in another script is one mistake.
        while ((source->text[span.end] & 0x80) != 0)
            span.end++;
    }
    scanner->ignored = span;
    if ((character == '\'' || character == '"') && !scanner->lists_everything) {
        const char *rest = source->text + span.end;
        size_t inside = strcspn(rest, character == '"' ? "\"\n" : "'\n");
        scanner->ignored.end += (uint32_t)rest[inside] == character ? (int)inside + 1 : 0;
    }
    return INVALID_TOKEN;
}
