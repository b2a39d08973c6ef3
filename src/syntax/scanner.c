#include "syntax/scanner.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *matched_text(const Scanner *scanner) {
    return scanner->unit->source->text + scanner->match.start;
}

static int matched_length(const Scanner *scanner) {
    return scanner->match.end - scanner->match.start;
}

static bool is_ignored(const Scanner *scanner) {
    return scanner->match.start > scanner->ignored.start &&
           scanner->match.start < scanner->ignored.end;
}

Diagnostic *report_lexical(Scanner *scanner, Span span, const char *message) {
    return is_ignored(scanner) ? NULL : report_error(scanner->unit, span, "%s", message);
}

void note_match(Scanner *scanner, int rule, int condition) {
    APPEND(&scanner->unit->arena, *scanner->matches,
           ((Match){scanner->match, rule, condition, scanner->tokens.count}));
}

static Token *next_slot(Scanner *scanner) {
    Tokens *tokens = &scanner->tokens;
    if (tokens->count == tokens->capacity) {
        tokens->capacity = tokens->capacity * 2 + 256;
        tokens->items = reallocate(scanner->unit->arena.memory, tokens->items,
                                   (size_t)tokens->capacity * sizeof(Token));
    }
    return &tokens->items[tokens->count++];
}

// The parser measures nesting exactly. This only spares us storing megabytes of parentheses.
static bool is_hopelessly_nested(Scanner *scanner) {
    char first = *matched_text(scanner);
    scanner->open_parentheses += (first == '(') - (first == ')');
    if (first == '(' && scanner->open_parentheses == NESTING_LIMIT + 1)
        scanner->excess_parenthesis = scanner->match;
    if (scanner->open_parentheses <= 2 * NESTING_LIMIT)
        return false;
    report_nesting(scanner->unit, scanner->excess_parenthesis, "expressions");
    return true;
}

bool add_token(Scanner *scanner, int kind, const Value *value) {
    if (kind == END_OF_FILE)
        return false;
    if (kind == NO_TOKEN || is_ignored(scanner))
        return true;
    bool gives_up = !scanner->lists_everything &&
                    (scanner->unit->error_count > ERROR_LIMIT || is_hopelessly_nested(scanner));
    Span span =
        scanner->ignored.start == scanner->match.start && scanner->ignored.end > scanner->match.end
            ? scanner->ignored
            : scanner->match;
    *next_slot(scanner) = (Token){gives_up ? INVALID_TOKEN : kind, span, value->token};
    return !gives_up;
}

static Tokens scan(Scanner scanner) {
    Unit *unit = scanner.unit;
    scanner.tokens.capacity = unit->source->length / 3 + 1;
    scanner.tokens.items =
        allocate_zeroed(unit->arena.memory, (size_t)scanner.tokens.capacity * sizeof(Token));
    scanner.front_end->scan(&scanner);
    // A message about the end of the file is more use at the last token than after blank lines.
    int end = scanner.tokens.count == 0 ? 0 : LAST(scanner.tokens).span.end;
    *next_slot(&scanner) = (Token){.kind = END_OF_FILE, .span = {end, end}};
    return scanner.tokens;
}

Tokens scan_source(Unit *unit, const FrontEnd *front_end) {
    return scan((Scanner){.unit = unit, .front_end = front_end});
}

Tokens scan_excerpt(Unit *unit, const FrontEnd *front_end, const Prefix *prefix) {
    int depth = count_in_prefix(prefix, token_kind(front_end, "( ")) -
                count_in_prefix(prefix, token_kind(front_end, ") "));
    return scan((Scanner){.unit = unit,
                          .front_end = front_end,
                          .open_parentheses = depth,
                          .has_reported_space = true,
                          .is_excerpt = true});
}

Tokens list_tokens(Unit *unit, const FrontEnd *front_end) {
    return scan((Scanner){.unit = unit, .front_end = front_end, .lists_everything = true});
}

void free_tokens(Unit *unit, Tokens *tokens) {
    release(unit->arena.memory, tokens->items);
    *tokens = (Tokens){0};
}

Matches list_matches(Unit *unit, const FrontEnd *front_end) {
    Matches matches = {0};
    Scanner scanner = {.unit = unit, .front_end = front_end, .matches = &matches};
    unit->is_muted = true;
    front_end->scan(&scanner);
    unit->is_muted = false;
    free_tokens(unit, &scanner.tokens);
    return matches;
}

static void check_length(Scanner *scanner, const char *what, int length) {
    int limit = scanner->front_end->longest_token;
    if (limit != 0 && length > limit)
        report_lexical(scanner, scanner->match,
                       arena_format(&scanner->unit->arena,
                                    "this %s has %d characters; the limit is %d", what, length,
                                    limit));
}

static Name *identifier_key(Scanner *scanner, Name *name) {
    Unit *unit = scanner->unit;
    int significant = scanner->front_end->significant_length;
    if (significant != 0 && name->length > significant)
        name = intern(&unit->arena, &unit->names, name->text, (size_t)significant);
    if (!scanner->front_end->folds_case ||
        strpbrk(name->text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == NULL)
        return name;
    char *folded = arena_copy(&unit->arena, name->text, (size_t)name->length);
    for (int i = 0; i < name->length; i++)
        folded[i] = (char)lower_case(folded[i]);
    return unit_name(unit, folded);
}

Identifier scan_identifier(Scanner *scanner) {
    Unit *unit = scanner->unit;
    check_length(scanner, "identifier", matched_length(scanner));
    Name *name =
        intern(&unit->arena, &unit->names, matched_text(scanner), (size_t)matched_length(scanner));
    if (name->key == name)
        name->key = identifier_key(scanner, name);
    return (Identifier){name, scanner->match};
}

int64_t scan_integer(Scanner *scanner) {
    int64_t largest = (int64_t)INT32_MAX + scanner->front_end->has_least_integer;
    int64_t value = 0;
    for (int i = 0; i < matched_length(scanner) && value <= largest; i++)
        value = value * 10 + (matched_text(scanner)[i] - '0');
    if (value <= largest)
        return value;
    report_lexical(scanner, scanner->match, "this integer is too large; the largest is 2147483647");
    return 0;
}

double scan_real(Scanner *scanner) {
    check_length(scanner, "real number", matched_length(scanner));
    const char *digits =
        arena_copy(&scanner->unit->arena, matched_text(scanner), (size_t)matched_length(scanner));
    // Rounding to a double first would round twice.
    double value =
        scanner->front_end->has_single_precision ? strtof(digits, NULL) : strtod(digits, NULL);
    if (!isinf(value))
        return value;
    if (scanner->front_end->longest_token == 0)
        report_lexical(scanner, scanner->match, "this number is too large for a real");
    return 0;
}

// Returns whether the character may stand in a string.
static bool check_string_character(Scanner *scanner, uint32_t character, Span span) {
    Unit *unit = scanner->unit;
    bool ascii_only = scanner->front_end->has_ascii_strings;
    const char *message = NULL;
    if (character == REPLACEMENT_CHARACTER && unit->source->has_unknown_characters)
        message = "this character is in an encoding that cannot be read; save the file as UTF-8";
    else if (ascii_only && character == '\t')
        message = "a string cannot contain a tab";
    else if (character == 0 || (ascii_only && (character < ' ' || character == 0x7F)))
        message = arena_format(&unit->arena, "a string cannot contain the control character U+%04X",
                               (unsigned)character);
    else if (ascii_only && character > 0x7F && !unit->settings.compat)
        message = "a character outside ASCII in a string is not standard; --compat accepts it";
    if (message != NULL)
        report_lexical(scanner, span, message);
    return message == NULL;
}

Name *scan_string(Scanner *scanner) {
    const char *text = scanner->unit->source->text;
    int end = scanner->match.end - 1;
    Text contents = new_text(&scanner->unit->arena);
    int characters = 0;
    bool is_sound = true;
    text_add(&contents, "");
    for (int at = scanner->match.start + 1; at < end; characters++) {
        uint32_t character = 0;
        int size = utf8_decode(text + at, (size_t)(end - at), &character);
        is_sound = is_sound && check_string_character(scanner, character, (Span){at, at + size});
        text_add_bytes(&contents, text + at, (size_t)size);
        at += scanner->front_end->doubles_quotes && text[at] == text[end] ? 2 : size;
    }
    check_length(scanner, "string", characters);
    Name *string =
        intern(&scanner->unit->arena, &scanner->unit->names, contents.bytes, contents.length);
    text_free(&contents);
    return string;
}

void open_comment(Scanner *scanner) {
    scanner->comment_opener = scanner->match;
}

int reject_open_comment(Scanner *scanner, const char *closer) {
    scanner->match = scanner->comment_opener;
    Diagnostic *error = report_lexical(scanner, scanner->match, "this comment is never closed");
    int last = scanner->unit->source->length - 1;
    while ((scanner->unit->source->text[last] & 0xC0) == 0x80)
        last--;
    add_note(scanner->unit, error, (Span){last, last}, "the file ends here with no '%s'", closer);
    return INVALID_TOKEN;
}

int reject_open_string(Scanner *scanner) {
    Diagnostic *error = report_lexical(scanner, scanner->match, "this string is never closed");
    add_hint(scanner->unit, error, "end it with %c on the same line", *matched_text(scanner));
    return INVALID_TOKEN;
}

int reject_spelling(Scanner *scanner, int meant) {
    const char *message = arena_format(&scanner->unit->arena, "expected '%s', found '%.*s'",
                                       token_name(scanner->front_end, meant),
                                       matched_length(scanner), matched_text(scanner));
    Diagnostic *error = report_lexical(scanner, scanner->match, message);
    add_hint(scanner->unit, error, "this language writes '%.*s' as '%s'", matched_length(scanner),
             matched_text(scanner), token_name(scanner->front_end, meant));
    add_fix(scanner->unit, error, scanner->match, token_name(scanner->front_end, meant));
    return meant;
}

int reject_token(Scanner *scanner, int stand_in, const char *message) {
    reject_text(scanner, message);
    return stand_in;
}

void reject_text(Scanner *scanner, const char *message) {
    report_lexical(scanner, scanner->match, message);
}
