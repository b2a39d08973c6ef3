// The tokens of an input: from what the scanner's probe recorded, or from their names.
#include "workbench/probe/operations.h"
#include "workbench/workbench.h"

#include <string.h>

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

// A user's grammar does not say which class a token is in, so this goes by its looks.
static const char *class_of(const Bench *bench, Token token, bool is_fixed) {
    const char *text = bench->input->text + token.span.start;
    const char *name = bench->automaton->symbols.items[token.kind].name;
    size_t length = (size_t)(token.span.end - token.span.start), name_length = strlen(name);
    if (token.kind < FIRST_TOKEN)
        return token.kind == END_OF_FILE ? NULL : "unknown";
    if (length == 0)
        return "separator";
    if (strchr(WORD_CHARACTERS, *text) != NULL) {
        size_t same = 0;
        while (same < length && length <= name_length &&
               lower_case(text[same]) == lower_case(name[name_length - length + same]))
            same++;
        return length > 1 && (is_fixed || same == length) ? "keyword" : "identifier";
    }
    if (strspn(text + (length > 1 && strchr("+-.", *text) != NULL), "0123456789") > 0)
        return memchr(text, '.', length) != NULL ? "real" : "integer";
    return *text == '"' || *text == '\''                          ? "string"
           : length == 1 && strchr("()[]{},;:.\n", *text) != NULL ? "separator"
                                                                  : "operator";
}

static void add_token(Bench *bench, int kind, Span span, bool is_fixed) {
    Tokens *tokens = &bench->tokens;
    if (tokens->count == tokens->capacity) {
        tokens->capacity = tokens->capacity * 2 + 256;
        tokens->items = reallocate(bench->unit->arena.memory, tokens->items,
                                   (size_t)tokens->capacity * sizeof(Token));
    }
    // A message about the end of the file is more use at the last token than after blank lines.
    if (kind == END_OF_FILE && span.start == span.end)
        span.start = span.end = tokens->count == 0 ? 0 : LAST(*tokens).span.end;
    tokens->items[tokens->count++] = (Token){.kind = kind, .span = span};
    APPEND(&bench->unit->arena, bench->classes, class_of(bench, LAST(*tokens), is_fixed));
}

void report_unreadable(Bench *bench, ScannerRule *rule, const Name *name) {
    Unit *unit = bench->unit;
    if (rule->is_unreadable)
        return;
    rule->is_unreadable = true;
    unit->source = bench->scanner->source;
    const char *taken =
        rule->is_for_end && name != NULL ? "the end of the file" : "an invalid token";
    Diagnostic *note =
        name != NULL
            ? report_note(unit, rule->span, "the grammar has no token '%s', so that is taken as %s",
                          name->text, taken)
            : report_note(unit, rule->span,
                          "cannot tell which token this rule returns, so it gives %s", taken);
    if (name == NULL)
        add_hint(unit, note, "a comment in its action can say: /* pcat2c: return NAME; */");
}

// With no grammar, each name that turns up is a token.
static int invent_token(Bench *bench, const char *name) {
    Automaton *automaton = bench->automaton;
    for (int i = FIRST_TOKEN; i < automaton->symbols.count; i++)
        if (strcmp(automaton->symbols.items[i].name, name) == 0)
            return i;
    APPEND(&bench->unit->arena, automaton->symbols, ((GrammarSymbol){name, name, 0, true}));
    return automaton->terminal_count++;
}

// Bison numbers the tokens that have no number, in order, after the highest that has.
static int token_for_code(const Bench *bench, int code) {
    const GrammarFile *grammar = bench->grammar;
    int next = 258;
    for (int i = 0; i < grammar->mentions.count; i++) {
        if (grammar->mentions.items[i]->code == code)
            return grammar->mentions.items[i]->symbol;
        next =
            grammar->mentions.items[i]->code >= next ? grammar->mentions.items[i]->code + 1 : next;
    }
    for (int i = 0; i < grammar->mentions.count; i++) {
        const Mention *mention = grammar->mentions.items[i];
        if (mention->code < 0 && mention->spelled->text[0] != '"' && mention->character < 0 &&
            mention->symbol >= FIRST_TOKEN && mention->symbol < bench->automaton->terminal_count &&
            next++ == code)
            return mention->symbol;
    }
    return code <= UINT8_MAX ? token_for_character(bench, code)
           : code == 256     ? ERROR_TOKEN
                             : NO_SYMBOL;
}

static int kind_given(Bench *bench, ScannerRule *rule, Record record) {
    int value = record.value;
    bool is_name = value >= FIRST_NAME_VALUE && value < FIRST_TEXT_VALUE;
    const Name *name = is_name ? bench->variable_names.items[value - FIRST_NAME_VALUE] : NULL;
    if (value >= FIRST_TOKEN_VALUE && value < FIRST_NAME_VALUE)
        return value - FIRST_TOKEN_VALUE;
    if (is_name && bench->grammar == NULL && record.rule != AT_END)
        return invent_token(bench, name->text);
    if (value == UNKNOWN || value >= FIRST_NAME_VALUE) {
        if (rule != NULL && (bench->grammar != NULL || !is_name))
            report_unreadable(bench, rule, name);
        return is_name && record.rule == AT_END ? END_OF_FILE : INVALID_TOKEN;
    }
    if (value <= 0)
        return END_OF_FILE;
    if (bench->grammar == NULL)
        return invent_token(
            bench,
            arena_format(&bench->unit->arena, value > ' ' && value <= '~' ? "'%c'" : "%d", value));
    int token = token_for_code(bench, value);
    return token == NO_SYMBOL ? INVALID_TOKEN : token;
}

static ScannerRule *rule_of(const Bench *bench, Record record) {
    const ScannerFile *file = bench->scanner;
    for (int i = 0; record.rule == AT_END && i < file->end_rules.count; i++)
        if (has_number(file->end_rules.items[i].conditions, record.condition))
            return &file->end_rules.items[i];
    return record.rule > 0 ? &file->rules.items[record.rule - 1] : NULL;
}

static void note_guess(Bench *bench, ScannerRule *rule, Record record) {
    Unit *unit = bench->unit;
    if (rule == NULL || rule->has_guessed)
        return;
    rule->has_guessed = true;
    unit->source = bench->scanner->source;
    Position place = source_position(bench->input, record.start);
    Diagnostic *note =
        report_note(unit, rule->span,
                    "what this rule does rests on its own code; guessed %s at %d:%d of the input",
                    record.outcome == OUTCOME_TOKEN
                        ? bench->automaton->symbols.items[LAST(bench->tokens).kind].name
                        : "no token",
                    place.line, place.column);
    add_hint(unit, note, "a comment in its action can say otherwise: /* pcat2c: return NAME; */");
}

static void give_up(Bench *bench, ScannerRule *rule, Record record) {
    Arena *arena = &bench->unit->arena;
    int line = rule == NULL ? 0 : source_line_number(bench->scanner->source, rule->span.start);
    const char *culprit =
        rule == NULL ? "its code"
                     : arena_format(arena, "the rule at %s:%d", bench->scanner->source->path, line);
    Span span = {record.start, record.end};
    if (record.outcome == OUTCOME_ENDLESS && record.rule == AT_END && rule != NULL &&
        rule->may_stop &&
        (bench->tokens.count == 0 || LAST(bench->tokens).span.start < record.start)) {
        add_token(bench, END_OF_FILE, span, false);
        return;
    }
    const char *message =
        record.outcome == OUTCOME_STOP ? "the scanner stops the program here, in %s"
        : record.rule == AT_END
            ? "the scanner never ends: at the end of the file, %s runs again and again"
            : "the scanner never ends: here %s gets no further in the input";
    bench->scanner_error = NEW(arena, Diagnostic);
    *bench->scanner_error =
        (Diagnostic){.span = span, .message = arena_format(arena, message, culprit)};
    add_token(bench, INVALID_TOKEN, span, false);
}

void report_scanner_error(Bench *bench) {
    bench->unit->source = bench->input;
    if (bench->scanner_error != NULL)
        report_error(bench->unit, bench->scanner_error->span, "%s", bench->scanner_error->message);
}

// Returns false if the note is not shown.
static bool note_echo(Unit *unit, Span matched) {
    Diagnostic *note = report_note(unit, matched,
                                   "no rule matches this, so Flex's default rule copies it to the "
                                   "output, and the parser never sees it");
    hint_at_lookalike(unit, note);
    return note != NULL;
}

void take_records(Bench *bench, const Text *records) {
    enum { MOST_IDLE_SHOWN = 20 };
    bool has_echoed = false;
    Record last;
    memcpy(&last, records->bytes + records->length - sizeof last, sizeof last);
    for (size_t at = 0, idle = 0; at + sizeof(Record) <= records->length; at += sizeof(Record)) {
        Record record;
        memcpy(&record, records->bytes + at, sizeof record);
        ScannerRule *rule = rule_of(bench, record);
        Span matched = {record.matched_start, record.matched_end};
        idle = bench->matches.count > 0 && LAST(bench->matches).span.start == matched.start
                   ? idle + 1
                   : 0;
        if (idle > MOST_IDLE_SHOWN && record.outcome < OUTCOME_STOP &&
            last.outcome == OUTCOME_ENDLESS && record.start == last.start)
            continue;
        APPEND(&bench->unit->arena, bench->matches,
               ((Match){matched, record.rule, record.condition, bench->tokens.count}));
        if (record.outcome == OUTCOME_TOKEN)
            add_token(bench, kind_given(bench, rule, record), (Span){record.start, record.end},
                      rule != NULL && !rule->is_for_end && has_bounded_length(rule->pattern.body));
        if (record.outcome >= OUTCOME_STOP)
            give_up(bench, rule, record);
        if (record.has_guessed != 0)
            note_guess(bench, rule, record);
        bench->unit->source = bench->input;
        if (record.rule == 0 && !has_echoed &&
            strchr(" \t\n", bench->input->text[matched.start]) == NULL)
            has_echoed = note_echo(bench->unit, matched);
    }
}

static int token_spelled(const Bench *bench, const char *word) {
    const Automaton *automaton = bench->automaton;
    for (int i = 0; i < automaton->terminal_count; i++)
        if (i != ERROR_TOKEN && (strcmp(word, automaton->symbols.items[i].spelled) == 0 ||
                                 strcmp(word, automaton->symbols.items[i].name) == 0))
            return i;
    int token = token_named(bench, word);
    return token == NO_SYMBOL && word[1] == '\0' ? token_for_character(bench, (unsigned char)*word)
                                                 : token;
}

static void reject_word(const Bench *bench, Span span, const char *word) {
    const Automaton *automaton = bench->automaton;
    Diagnostic *error =
        report_error(bench->unit, span, "'%s' is not a token of this grammar", word);
    hint_at_lookalike(bench->unit, error);
    for (int i = FIRST_TOKEN; i < automaton->terminal_count; i++) {
        if (misspelling_distance(word, automaton->symbols.items[i].name) >= 0) {
            add_hint(bench->unit, error, "did you mean %s?", automaton->symbols.items[i].name);
            return;
        }
    }
    add_hint(bench->unit, error,
             "with no --scanner, the input is names of tokens and literals, with blanks between");
}

void read_token_names(Bench *bench) {
    const char *text = bench->input->text, *blanks = " \t\r\n\f\v";
    bench->unit->source = bench->input;
    for (int at = 0; (at += (int)strspn(text + at, blanks)) < bench->input->length;) {
        size_t quoted = text[at] == '"'                 ? 1 + strcspn(text + at + 1, "\"\n")
                        : starts_with(text + at, "' '") ? 2
                                                        : 0;
        quoted = text[at + quoted] == text[at] ? quoted : 0;
        Span span = {at, at + (int)(quoted + 1 + strcspn(text + at + quoted + 1, blanks))};
        const char *word = arena_copy(&bench->unit->arena, text + at, (size_t)(span.end - at));
        int token = *word == '\0' ? NO_SYMBOL : token_spelled(bench, word);
        if (token == NO_SYMBOL)
            reject_word(bench, span, word);
        if (token == END_OF_FILE)
            break;
        add_token(bench, token == NO_SYMBOL ? INVALID_TOKEN : token, span, true);
        at = span.end;
    }
    add_token(bench, END_OF_FILE, (Span){0, 0}, false);
}
