#include "workbench/files.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 200, LARGEST = 200000 };

typedef struct {
    bool ignores_case, dot_takes_all, skips_blanks;
} Flags;

typedef struct {
    Unit *unit;
    PatternSettings *settings;
    const char *at;
    Flags flags;
    int depth;
    bool has_failed;
    Lookalike pasted; // the first character that is likely to be a mistake
} Reader;

static Regex *read_choice(Reader *reader);

static void add_byte(const Reader *reader, Bytes *bytes, int byte) {
    int other = reader->flags.ignores_case && isalpha(byte) ? byte ^ ('a' - 'A') : byte;
    bytes->bits[byte / 8] |= (uint8_t)(1 << byte % 8);
    bytes->bits[other / 8] |= (uint8_t)(1 << other % 8);
}

static Regex *new_regex(Reader *reader, RegexKind kind) {
    Regex *regex = NEW(&reader->unit->arena, Regex);
    *regex = (Regex){kind, .size = 1};
    return regex;
}

static int offset_of(const Reader *reader) {
    return (int)(reader->at - reader->unit->source->text);
}

// Flex takes any character as itself, so a pasted one quietly changes what a pattern matches.
static void note_pasted(Reader *reader) {
    Lookalike found = lookalike_at(reader->unit, offset_of(reader));
    if (reader->pasted.likeness == LIKE_NOTHING && found.likeness != LIKE_IN_MEANING)
        reader->pasted = found;
}

// A class may well list such characters. They are suspect only where '^' or '-' would be a sign.
static void note_pasted_in_class(Reader *reader) {
    Lookalike found = lookalike_at(reader->unit, offset_of(reader));
    if (found.likeness != LIKE_SIGN)
        return;
    unsigned char before = (unsigned char)reader->at[-1];
    unsigned char after = (unsigned char)reader->unit->source->text[found.span.end];
    if (*found.replacement == '^' ? before == '[' : isalnum(before) && isalnum(after))
        note_pasted(reader);
}

static Regex *fail(Reader *reader, const char *message) {
    Unit *unit = reader->unit;
    int offset = offset_of(reader);
    if (!reader->has_failed && reader->pasted.likeness != LIKE_NOTHING)
        report_lookalike(unit, SEVERITY_ERROR, reader->pasted, "spoils this pattern");
    else if (!reader->has_failed)
        report_error(unit, (Span){offset, offset + (offset < unit->source->length)}, "%s", message);
    reader->has_failed = true;
    return new_regex(reader, REGEX_SEQUENCE);
}

static bool take(Reader *reader, const char *text) {
    bool is_there = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += is_there ? strlen(text) : 0;
    return is_there;
}

static bool is_at(const Reader *reader, const char *characters) {
    return *reader->at == '\0' || strchr(characters, *reader->at) != NULL;
}

static void add_part(Reader *reader, Regex *whole, Regex *part, int copies) {
    APPEND(&reader->unit->arena, whole->parts, part);
    int64_t size = whole->size + (int64_t)part->size * copies;
    whole->size = size > LARGEST ? LARGEST : (int)size;
    if (size + reader->settings->size > LARGEST)
        fail(reader, "these patterns are too large, once their repetitions are written out");
}

static Regex *read_byte(Reader *reader) {
    Regex *regex = new_regex(reader, REGEX_BYTES);
    add_byte(reader, &regex->bytes, take_escaped(&reader->at));
    return regex;
}

static Regex *read_string(Reader *reader) {
    Regex *string = new_regex(reader, REGEX_SEQUENCE);
    const char *curly_quote = NULL;
    while (!is_at(reader, "\"\n") && !reader->has_failed) {
        if (lookalike_at(reader->unit, offset_of(reader)).likeness == LIKE_QUOTE)
            curly_quote = reader->at;
        add_part(reader, string, read_byte(reader), 1);
    }
    if (take(reader, "\""))
        return string;
    if (curly_quote != NULL) {
        reader->at = curly_quote;
        note_pasted(reader);
    }
    return fail(reader, "this pattern has a quote that is never closed");
}

// Returns false if no such name stands here.
static bool read_named_class(Reader *reader, Bytes *bytes) {
    static const struct {
        const char *name;
        int (*holds)(int byte);
    } classes[] = {{"alnum:]", isalnum}, {"alpha:]", isalpha}, {"blank:]", isblank},
                   {"cntrl:]", iscntrl}, {"digit:]", isdigit}, {"graph:]", isgraph},
                   {"lower:]", islower}, {"print:]", isprint}, {"punct:]", ispunct},
                   {"space:]", isspace}, {"upper:]", isupper}, {"xdigit:]", isxdigit}};
    const char *start = reader->at;
    bool is_negated = take(reader, "[:^");
    for (int i = 0; i < COUNT_OF(classes) && (reader->at > start || take(reader, "[:")); i++) {
        if (!take(reader, classes[i].name))
            continue;
        for (int byte = 0; byte <= UINT8_MAX; byte++)
            if ((byte <= INT8_MAX && classes[i].holds(byte) != 0) != is_negated)
                add_byte(reader, bytes, byte);
        return true;
    }
    reader->at = start;
    return false;
}

static Bytes read_class(Reader *reader) {
    Bytes bytes = {0};
    bool is_negated = take(reader, "^");
    for (const char *first = reader->at; !is_at(reader, reader->at == first ? "\n" : "]\n");) {
        if (read_named_class(reader, &bytes))
            continue;
        note_pasted_in_class(reader);
        int low = take_escaped(&reader->at), high = low;
        if (reader->at[0] == '-' && reader->at[1] != ']' && reader->at[1] != '\n' &&
            reader->at[1] != '\0') {
            reader->at++;
            high = take_escaped(&reader->at);
        }
        if (high < low)
            fail(reader, "a range in this class runs backwards; to mean a '-', put it last");
        for (int byte = low; byte <= high; byte++)
            add_byte(reader, &bytes, byte);
    }
    if (!take(reader, "]"))
        fail(reader, "this pattern has a '[' that is never closed");
    for (int i = 0; i < COUNT_OF(bytes.bits) && is_negated; i++)
        bytes.bits[i] = (uint8_t)~bytes.bits[i];
    return bytes;
}

static Regex *read_classes(Reader *reader) {
    Regex *regex = new_regex(reader, REGEX_BYTES);
    regex->bytes = read_class(reader);
    for (bool adds = false; (adds = take(reader, "{+}[")) || take(reader, "{-}[");) {
        Bytes other = read_class(reader);
        for (int i = 0; i < COUNT_OF(other.bits); i++)
            regex->bytes.bits[i] =
                adds ? regex->bytes.bits[i] | other.bits[i] : regex->bytes.bits[i] & ~other.bits[i];
    }
    return regex;
}

static Regex *read_group(Reader *reader) {
    Flags outer = reader->flags;
    if (take(reader, "?#")) {
        reader->at += strcspn(reader->at, ")\n");
    } else if (take(reader, "?")) {
        for (bool is_on = true; !is_at(reader, ":\n"); reader->at++) {
            is_on &= *reader->at != '-';
            reader->flags.ignores_case = *reader->at == 'i' ? is_on : reader->flags.ignores_case;
            reader->flags.dot_takes_all = *reader->at == 's' ? is_on : reader->flags.dot_takes_all;
            reader->flags.skips_blanks = *reader->at == 'x' ? is_on : reader->flags.skips_blanks;
        }
        take(reader, ":");
    }
    Regex *inner = is_at(reader, ")") ? new_regex(reader, REGEX_SEQUENCE) : read_choice(reader);
    reader->flags = outer;
    return take(reader, ")")
               ? inner
               : fail(reader, "expected ')'; a blank ends a pattern, unless it is in quotes");
}

// Moves past {NAME}, and gives its text. NULL if no definition is named here.
static const char *take_definition(Reader *reader) {
    Unit *unit = reader->unit;
    if (*reader->at != '{')
        return NULL;
    size_t length = strcspn(reader->at + 1, "} \t\n");
    const Name *name = find_name(&unit->names, reader->at + 1, length);
    const Span *text = name == NULL ? NULL : table_get(&reader->settings->definitions, name, 0);
    if (text == NULL || reader->at[1 + length] != '}')
        return NULL;
    reader->at += length + 2;
    return unit->source->text + text->start;
}

static void end_definition(Reader *reader, const char *resumption) {
    if (reader->at[strspn(reader->at, " \t")] != '\n')
        fail(reader, "Flex takes all the rest of this line as part of the definition, even a blank "
                     "or a comment");
    reader->at = resumption;
}

static Regex *read_definition(Reader *reader) {
    const char *text = take_definition(reader);
    const char *resumption = reader->at;
    if (text == NULL)
        return fail(reader, "no definition has this name; to mean a brace, put it in quotes");
    reader->at = text;
    Regex *regex = read_choice(reader);
    end_definition(reader, resumption);
    return regex;
}

static Regex *read_atom(Reader *reader) {
    note_pasted(reader);
    if (is_at(reader, "*+?"))
        return fail(reader, "this has nothing to repeat; to mean the character, put it in quotes");
    if (*reader->at == '{')
        return read_definition(reader);
    if (take(reader, ".")) {
        Regex *any = new_regex(reader, REGEX_BYTES);
        for (int byte = 0; byte <= UINT8_MAX; byte++)
            if (byte != '\n' || reader->flags.dot_takes_all)
                add_byte(reader, &any->bytes, byte);
        return any;
    }
    return take(reader, "\"")  ? read_string(reader)
           : take(reader, "[") ? read_classes(reader)
           : take(reader, "(") ? read_group(reader)
                               : read_byte(reader);
}

static int take_count(Reader *reader) {
    char *end = NULL;
    long count = strtol(reader->at, &end, 10);
    reader->at = end;
    return count > LARGEST ? LARGEST : (int)count;
}

static bool is_at_digit(const Reader *reader, int ahead) {
    return reader->at[ahead] >= '0' && reader->at[ahead] <= '9';
}

static void skip_blanks(Reader *reader) {
    reader->at += reader->flags.skips_blanks ? strspn(reader->at, " \t") : 0;
}

static Regex *read_repetitions(Reader *reader) {
    Regex *regex = read_atom(reader);
    int depth = reader->depth;
    for (skip_blanks(reader);
         !reader->has_failed && *reader->at != '\0' &&
         (is_at(reader, "*+?") || (*reader->at == '{' && is_at_digit(reader, 1)));
         skip_blanks(reader)) {
        Regex *repetition = new_regex(reader, REGEX_REPETITION);
        char sign = *reader->at++;
        repetition->least = sign == '{' ? take_count(reader) : sign == '+';
        repetition->most = sign == '?' ? 1 : sign == '{' ? repetition->least : UNBOUNDED;
        if (sign == '{' && take(reader, ","))
            repetition->most = is_at_digit(reader, 0) ? take_count(reader) : UNBOUNDED;
        if (sign == '{' && (!take(reader, "}") || (repetition->most != UNBOUNDED &&
                                                   repetition->most < repetition->least)))
            fail(reader, "a count is written as {2}, {2,} or {2,5}");
        if (++depth > DEEPEST)
            fail(reader, "this pattern is nested too deeply");
        add_part(reader, repetition, regex,
                 repetition->most == UNBOUNDED ? repetition->least + 1 : repetition->most);
        regex = repetition;
    }
    return regex;
}

static bool is_at_line_end_sign(const Reader *reader) {
    return *reader->at == '$' && strchr(" \t\n", reader->at[1]) != NULL;
}

static Regex *read_choice(Reader *reader) {
    Regex *choice = new_regex(reader, REGEX_CHOICE);
    if (reader->depth == DEEPEST)
        return fail(reader, "this pattern is nested too deeply, or a definition uses itself");
    reader->depth++;
    do {
        Regex *sequence = new_regex(reader, REGEX_SEQUENCE);
        for (skip_blanks(reader);
             !is_at(reader, " \t\n|)/") && !is_at_line_end_sign(reader) && !reader->has_failed;)
            add_part(reader, sequence, read_repetitions(reader), 1);
        if (sequence->parts.count == 0)
            fail(reader, strncmp(reader->at, "/*", 2) == 0 || strncmp(reader->at, "//", 2) == 0
                             ? "Flex reads this as a pattern; among the rules, a comment is "
                               "indented, and in /* */"
                             : "expected a pattern here; to mean this character, put it in quotes");
        add_part(reader, choice, sequence, 1);
    } while (!reader->has_failed && take(reader, "|"));
    reader->depth--;
    return choice;
}

// Where the action is likely to start. A pasted space was meant to end the pattern, like any other.
static int end_of_faulty_pattern(const Reader *reader, int start) {
    int end = start + (int)strcspn(reader->unit->source->text + start, " \t\n");
    int pasted = reader->pasted.span.start;
    return reader->pasted.likeness == LIKE_SPACE && pasted > start && pasted < end ? pasted : end;
}

// A warning would be hidden beside the error in the input that such a pattern leads to.
static void remark_on_pasted(const Reader *reader) {
    Diagnostic *note = report_lookalike(reader->unit, SEVERITY_NOTE, reader->pasted,
                                        "Flex takes as text that this pattern must match");
    add_hint(reader->unit, note, "to mean the character, put it in quotes");
}

int read_pattern(Unit *unit, PatternSettings *settings, int start, Pattern *pattern) {
    Reader reader = {unit, settings, unit->source->text + start,
                     .flags.ignores_case = settings->ignores_case};
    // A definition that is the whole pattern may have ^, $ or / in it.
    const char *whole = take_definition(&reader);
    const char *resumption = whole != NULL && is_at(&reader, " \t\n") ? reader.at : NULL;
    reader.at = resumption != NULL ? whole : unit->source->text + start;

    *pattern = (Pattern){.starts_line = take(&reader, "^")};
    pattern->body = read_choice(&reader);
    if (take(&reader, "/"))
        pattern->context = read_choice(&reader);
    if (pattern->context == NULL && take(&reader, "$")) {
        pattern->context = new_regex(&reader, REGEX_BYTES);
        add_byte(&reader, &pattern->context->bytes, '\n');
    }
    if (!is_at(&reader, " \t\n"))
        fail(&reader,
             "this cannot stand here in a pattern; to mean the character, put it in quotes");
    if (resumption != NULL)
        end_definition(&reader, resumption);
    settings->size +=
        reader.has_failed
            ? 0
            : pattern->body->size + (pattern->context == NULL ? 0 : pattern->context->size);
    pattern->body = reader.has_failed ? NULL : pattern->body;
    if (reader.has_failed)
        return end_of_faulty_pattern(&reader, start);
    remark_on_pasted(&reader);
    return offset_of(&reader);
}
