#include "habits/outline.h"

#include <string.h>

#define ROUTINES "procedure|function"
#define SECTIONS "var|const|type"
#define TYPES "int|integer|real|boolean|bool|string|void"
#define STATEMENT_ENDS ";|endif|fi|ifend|endwhile|whileend"
#define STATEMENT_WORDS                                                                            \
    "if|while|for|loop|when|exit|break|return|ret|get|put|putln|read|write|scan|print|scanf|"      \
    "printf"

// Steps through the text token by token, and counts how deep it is in the language's own blocks and
// brackets.
typedef struct {
    const PatternMatcher *matcher;
    const char *text;
    const char *openers, *closers; // as end_of_any takes them
    int limit;
    int at;
    int previous, previous_end; // NOWHERE at first
    int depth;
} Cursor;

static void add_spellings(Text *list, const FrontEnd *front_end, const char *aliases) {
    for (; *aliases != '\0'; aliases = strchr(aliases, ' ') + 1) {
        int kind = token_kind(front_end, aliases);
        if (kind != INVALID_TOKEN)
            text_format(list, "%s%s", list->length > 0 ? "|" : "", token_name(front_end, kind));
    }
}

static Cursor cursor_at(const PatternMatcher *matcher, int at) {
    const FrontEnd *front_end = &matcher->scanner.language->front_end;
    Text openers = new_text(matcher->arena), closers = openers;
    for (const BlockPair *pair = front_end->blocks; pair->closer != NULL; pair++) {
        if (token_kind(front_end, pair->closer) != INVALID_TOKEN) {
            add_spellings(&openers, front_end, pair->openers);
            add_spellings(&closers, front_end, pair->closer);
        }
    }
    return (Cursor){matcher,
                    matcher->scanner.source->text,
                    text_finish(&openers, matcher->arena),
                    text_finish(&closers, matcher->arena),
                    at + FURTHEST,
                    end_of_gap(&matcher->scanner, at),
                    NOWHERE,
                    NOWHERE,
                    0};
}

static bool is_at(const Cursor *cursor, const char *words) {
    return end_of_any(&cursor->matcher->scanner, cursor->at, words) != NOWHERE;
}

static bool is_after(const Cursor *cursor, const char *words) {
    return cursor->previous != NOWHERE &&
           end_of_any(&cursor->matcher->scanner, cursor->previous, words) != NOWHERE;
}

// What is a keyword in one language may be a name in another.
static bool is_at_keyword(const Cursor *cursor, const char *words) {
    const LooseScanner *scanner = &cursor->matcher->scanner;
    int end = end_of_any(scanner, cursor->at, words);
    return end != NOWHERE &&
           is_own_word(scanner->language, text_of(cursor->matcher, (Span){cursor->at, end}));
}

static bool has_more(const Cursor *cursor) {
    return cursor->text[cursor->at] != '\0' && cursor->at < cursor->limit;
}

static bool opens_line(const Cursor *cursor) {
    return cursor->previous != NOWHERE &&
           is_on_later_line(&cursor->matcher->scanner, cursor->previous, cursor->at);
}

static int indentation_at(const Cursor *cursor, int at) {
    return source_indentation(cursor->matcher->scanner.source, at);
}

static bool is_at_closer(const Cursor *cursor) {
    return cursor->depth == 0 && is_at(cursor, cursor->closers);
}

static void advance(Cursor *cursor) {
    const LooseScanner *scanner = &cursor->matcher->scanner;
    // In `end if`, the second word opens nothing.
    bool is_suffix = is_after(cursor, "end") && !opens_line(cursor);
    cursor->depth +=
        (is_at(cursor, cursor->openers) && !is_suffix) - is_at(cursor, cursor->closers);
    cursor->previous = cursor->at;
    cursor->previous_end = end_of_token(scanner, cursor->at);
    cursor->at = end_of_gap(scanner, cursor->previous_end);
}

// The dangling `else`: it could belong to the `if` at `head`, or to an `if` nested in that one. The
// indentation tells which was meant.
static bool is_meant_for(const Cursor *cursor, int head, int least_inner_indentation) {
    int indentation = indentation_at(cursor, head);
    return least_inner_indentation == NOWHERE ||
           (least_inner_indentation > indentation &&
            indentation_at(cursor, cursor->at) == indentation);
}

Span find_ungrouped(const PatternMatcher *matcher, int head, int at) {
    Cursor cursor = cursor_at(matcher, at);
    int start = cursor.at, inner = NOWHERE, waiting = 0; // inner `if`s that may yet take an `else`
    bool has_several = false;
    for (; has_more(&cursor); advance(&cursor)) {
        if (cursor.depth > 0)
            continue;
        bool is_else = is_at_keyword(&cursor, "else|otherwise");
        if (is_else && waiting == 0)
            return has_several && is_meant_for(&cursor, head, inner)
                       ? (Span){start, cursor.previous_end}
                       : NO_SPAN;
        if (is_at_closer(&cursor))
            return has_several && !is_at(&cursor, "end|}|)|]") ? (Span){start, cursor.previous_end}
                                                               : NO_SPAN;
        has_several |= is_after(&cursor, "}|" STATEMENT_ENDS);
        waiting = is_at(&cursor, ";") ? 0 : waiting + is_at(&cursor, "then") - is_else;
        if (is_at(&cursor, "then") &&
            (inner == NOWHERE || indentation_at(&cursor, cursor.at) < inner))
            inner = indentation_at(&cursor, cursor.at);
    }
    return NO_SPAN;
}

Span find_unopened(const PatternMatcher *matcher, int head, int at) {
    Cursor cursor = cursor_at(matcher, at);
    int start = cursor.at, indentation = indentation_at(&cursor, head);
    if (is_at(&cursor, "begin|{"))
        return NO_SPAN;
    while (has_more(&cursor) && !is_at_closer(&cursor) &&
           indentation_at(&cursor, cursor.at) > indentation)
        advance(&cursor);
    return is_at_closer(&cursor) && is_at(&cursor, "end|}") && opens_line(&cursor) &&
                   indentation_at(&cursor, cursor.at) == indentation
               ? (Span){start, cursor.previous_end}
               : NO_SPAN;
}

// Once a declaration has given a value, as in `VAR a := 1; b := 2;`, the next one looks just like
// an assignment. So after a value, an assignment is not taken for the first statement.
static bool is_at_statement(const Cursor *cursor, bool has_seen_value) {
    const LooseScanner *scanner = &cursor->matcher->scanner;
    if (cursor->depth > 0 || !starts_word(cursor->text[cursor->at]) ||
        !(is_after(cursor, ";|is|]|)") ||
          (opens_line(cursor) && !is_after(cursor, SECTIONS "|,|:"))))
        return false;
    if (is_at_keyword(cursor, STATEMENT_WORDS))
        return true;
    int next = end_of_gap(scanner, end_of_token(scanner, cursor->at));
    bool assigns_with_equals = token_kind(&scanner->language->front_end, ":= ") == INVALID_TOKEN;
    if (end_of_any(scanner, next, assigns_with_equals ? "=" : ":=") != NOWHERE)
        return !has_seen_value;
    return !is_at_keyword(cursor, "array") && end_of_any(scanner, next, "(|[") != NOWHERE;
}

int end_of_declarations(const PatternMatcher *matcher, int at) {
    Cursor cursor = cursor_at(matcher, at);
    bool has_seen_value = false;
    for (; has_more(&cursor); advance(&cursor)) {
        if (is_at(&cursor, "forward") || is_at_closer(&cursor))
            return NOWHERE;
        if (is_at(&cursor, "begin|{") || is_at_keyword(&cursor, ROUTINES) ||
            is_at_statement(&cursor, has_seen_value))
            return cursor.at;
        has_seen_value |= is_at(&cursor, ":=");
    }
    return NOWHERE;
}

// Whether the `begin` at the cursor opens the main block, which is the last outermost block.
static bool is_at_main_block(Cursor cursor) {
    do
        advance(&cursor);
    while (has_more(&cursor) && !(cursor.depth <= 0 && is_at(&cursor, "begin")));
    return !is_at(&cursor, "begin");
}

static bool is_mark(char byte) {
    return byte != '\0' && strchr("%$#@", byte) != NULL;
}

static bool is_at_next_part(const Cursor *cursor) {
    char byte = cursor->text[cursor->at];
    bool is_between = is_after(cursor, ";|}") || opens_line(cursor);
    return is_at_keyword(cursor, ROUTINES "|" SECTIONS "|" TYPES) ||
           (is_between && is_mark(byte)) ||
           (byte == '.' && !is_word_byte(cursor->text[cursor->at + 1]));
}

Span find_unopened_body(const PatternMatcher *matcher, int head, int at, bool *is_closed) {
    Cursor cursor = cursor_at(matcher, at);
    int start = cursor.at, indentation = indentation_at(&cursor, head);
    if (is_at(&cursor, "begin|{") || is_at_keyword(&cursor, ROUTINES))
        return NO_SPAN;
    for (; has_more(&cursor) && !is_at_closer(&cursor); advance(&cursor)) {
        if (cursor.depth == 0 && is_at_next_part(&cursor))
            break;
        if (cursor.depth > 0 || !is_at(&cursor, "begin") || is_after(&cursor, "then|else|do"))
            continue;
        // This `begin` opens the procedure's own body, unless it clearly opens an outer one.
        if (indentation_at(&cursor, cursor.at) >= indentation && !is_at_main_block(cursor))
            return NO_SPAN;
        break;
    }
    *is_closed = is_at_closer(&cursor);
    return cursor.depth == 0 && cursor.at < cursor.limit && cursor.previous != NOWHERE
               ? (Span){start, cursor.previous_end}
               : NO_SPAN;
}

int end_of_section(const PatternMatcher *matcher, int at) {
    const LooseScanner *scanner = &matcher->scanner;
    Cursor cursor = cursor_at(matcher, at);
    int end = NOWHERE;
    while (starts_word(cursor.text[cursor.at])) {
        int next = end_of_gap(scanner, end_of_token(scanner, cursor.at));
        if (end_of_any(scanner, next, ":|,|=") == NOWHERE ||
            end_of_any(scanner, next, ":=") != NOWHERE)
            break;
        while (has_more(&cursor) && !is_at(&cursor, ";|begin|end|var|const|" ROUTINES))
            advance(&cursor);
        if (!is_at(&cursor, ";"))
            return NOWHERE;
        advance(&cursor);
        end = cursor.previous_end;
    }
    return end;
}

// Where to start scanning for the context of `at`: about FURTHEST bytes back, and at the start of a
// line unless that line is very long.
static int lookback_from(const Source *source, int at) {
    int start = source_line(source, source_line_number(source, at - FURTHEST)).start;
    return start < at - 2 * FURTHEST ? at - FURTHEST : start;
}

// Moves past one declaration, and returns whether it found the end. A procedure ends with its body,
// and any other declaration with a ';'.
static bool pass_declaration(Cursor *cursor) {
    int bodies = 0;
    bool is_in_body = false;
    for (; has_more(cursor) && !is_at_closer(cursor); advance(cursor)) {
        if (cursor->depth > 0)
            continue;
        bodies += is_at_keyword(cursor, ROUTINES) - is_in_body;
        bool has_ended = bodies == 0 && (is_in_body || is_at(cursor, ";"));
        is_in_body = is_at(cursor, "begin|{") && bodies > 0;
        if (has_ended) {
            if (is_at(cursor, ";"))
                advance(cursor);
            return true;
        }
        if (bodies == 0 && cursor->previous != NOWHERE && opens_line(cursor) &&
            is_at_keyword(cursor, "begin|" STATEMENT_WORDS))
            return false;
    }
    return is_in_body && bodies == 1 && cursor->text[cursor->at] == '\0';
}

// A cursor that has come up to `at` from some way back, and so knows its depth there. `*opener`
// gets the offset of the last `begin` or '{' on the way, or NOWHERE.
static Cursor cursor_reaching(const PatternMatcher *matcher, int at, int *opener) {
    Cursor cursor = cursor_at(matcher, lookback_from(matcher->scanner.source, at));
    *opener = NOWHERE;
    while (cursor.at < at) {
        *opener = is_at(&cursor, "begin|{") ? cursor.at : *opener;
        advance(&cursor);
        cursor.depth = cursor.depth < 0 ? 0 : cursor.depth; // a block opened before the scan began
    }
    return cursor;
}

static bool is_laid_out_inside(const Cursor *cursor, int opener) {
    return opener != NOWHERE &&
           (opener == cursor->previous ||
            (is_after(cursor, "}|" STATEMENT_ENDS) &&
             indentation_at(cursor, cursor->at) > indentation_at(cursor, opener)));
}

bool follows_unclosed_block(const PatternMatcher *matcher, int at) {
    int opener = NOWHERE;
    Cursor cursor = cursor_reaching(matcher, at, &opener);
    return cursor.depth > 0 && !is_laid_out_inside(&cursor, opener);
}

int end_of_deliberate_declaration(const PatternMatcher *matcher, int at) {
    Cursor after = cursor_at(matcher, at);
    bool is_routine = is_at(&after, ROUTINES);
    if (!pass_declaration(&after))
        return NOWHERE;
    int end = after.previous_end, opener = NOWHERE;
    Cursor before = cursor_reaching(matcher, at, &opener);
    if (before.depth > 0)
        return is_laid_out_inside(&before, opener) ? end : NOWHERE;
    // The declaration is outside all blocks. That can be out of order only in a language whose
    // programs are divided by marks such as `%%`. Even then, the mistake may be a missing mark.
    if (token_kind(&matcher->scanner.language->front_end, "%% ") == INVALID_TOKEN)
        return NOWHERE;
    // A function between two marks is in the right place, so the mistake is in the first mark.
    if (is_routine)
        return before.previous == NOWHERE ||
                       (is_mark(before.text[before.previous]) && is_mark(after.text[after.at]))
                   ? NOWHERE
                   : end;
    while (is_at_keyword(&after, TYPES) && pass_declaration(&after))
        end = after.previous_end;
    return is_after(&before, STATEMENT_ENDS) || is_at(&after, ROUTINES) ||
                   is_mark(after.text[after.at])
               ? end
               : NOWHERE;
}

bool is_in_set(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int limit = at > FURTHEST ? at - FURTHEST : 0;
    for (int depth = 0; at > limit && depth <= 0;) {
        at--;
        depth += (text[at] == '[') - (text[at] == ']');
    }
    if (text[at] != '[')
        return false;
    while (at > 0 && strchr(" \t\n", text[at - 1]) != NULL)
        at--;
    int word = at - (int)strlen("array");
    return word < 0 || end_of_any(scanner, word, "array") == NOWHERE;
}

bool is_in_record(const LooseScanner *scanner, int at) {
    if (own_spelling_of(scanner->language, "record") == NULL)
        return false;
    int depth = 0;
    for (int from = end_of_gap(scanner, lookback_from(scanner->source, at)); from < at;
         from = end_of_gap(scanner, end_of_token(scanner, from))) {
        depth += end_of_any(scanner, from, "record") != NOWHERE;
        depth -= depth > 0 && end_of_any(scanner, from, "end") != NOWHERE;
    }
    return depth > 0;
}

bool occurs_before(const LooseScanner *scanner, const char *name,
                   bool (*follows)(const LooseScanner *scanner, int at)) {
    const char *text = scanner->source->text;
    for (const char *found = text; (found = strstr(found, name)) != NULL; found++) {
        int end = end_of_any(scanner, (int)(found - text), name);
        if (end != NOWHERE && (found == text || !is_word_byte(found[-1])) &&
            follows(scanner, end_of_blanks(scanner, end)))
            return true;
    }
    return false;
}
