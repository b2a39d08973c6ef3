// The metavariables for statements that lack the block around them.
#include "habits/metavariables.h"
#include "habits/outline.h"

#include <string.h>

// Captures all that has matched so far as $head, and the statements as $block. $statements is
// $block without a final ';'.
static int take_statements(const MatchContext *context, Span statements) {
    PatternMatcher *matcher = context->matcher;
    if (statements.end == NOWHERE)
        return NOWHERE;
    capture_span(matcher, "head", (Span){matcher->match.span.start, statements.start});
    capture_span(
        matcher, "statements",
        (Span){statements.start, statements.end - (context->text[statements.end - 1] == ';')});
    return capture_span(matcher, "block", statements);
}

// Also captures the word after the statements, as $ending.
int match_ungrouped(const MatchContext *context) {
    int end =
        take_statements(context, find_ungrouped(context->matcher,
                                                context->matcher->match.span.start, context->from));
    return end == NOWHERE
               ? NOWHERE
               : capture_span(context->matcher, "ending",
                              (Span){end, end_of_token(context->scanner,
                                                       end_of_gap(context->scanner, end))});
}

// The parser may notice the missing opener only at the closer or later, so $closer records where
// that is.
int match_unopened(const MatchContext *context) {
    int end =
        take_statements(context, find_unopened(context->matcher, context->matcher->match.span.start,
                                               context->from));
    return capture_span(context->matcher, "closer", (Span){end, end});
}

int match_heading(const MatchContext *context) {
    return end_of_declarations(context->matcher, context->from);
}

// A body that has neither an opener nor a closer ($unmarked), or has only the closer ($unbegun).
int match_unopened_body(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    int head = context->matcher->match.span.start;
    bool is_main = end_of_any(scanner, head, "procedure|function") == NOWHERE;
    bool wants_closer = strcmp(context->name, "unbegun") == 0, is_closed = false;
    if (is_main && !wants_closer && scanner->source->length - context->from > FURTHEST)
        return NOWHERE;
    Span statements = find_unopened_body(context->matcher, head, context->from, &is_closed);
    if (statements.end == NOWHERE || is_closed != wants_closer)
        return NOWHERE;
    // A main body must reach the end of the program. If there is no full stop and the match began
    // at an `end`, that `end` may have closed the program, so the statements are not taken for its
    // body.
    char next = context->text[end_of_gap(scanner, statements.end)];
    bool is_last = next == '.' || (next == '\0' && end_of_any(scanner, head, "end") == NOWHERE);
    return is_main && !is_closed && !is_last ? NOWHERE : take_statements(context, statements);
}

// The optional parameters and result type between a Ratpas procedure's name and its '='. If both
// are absent, `name = ...` could be a mistyped assignment, so the name must not be assignable.
int match_signature(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    int end =
        context->text[context->at] == '(' ? end_of_group(scanner, context->at) : context->from;
    int colon = end == NOWHERE ? NOWHERE : end_of_any(scanner, end_of_blanks(scanner, end), ":");
    if (colon != NOWHERE)
        return end_of_name(context, end_of_blanks(scanner, colon));
    return end == context->from &&
                   is_assignable(context, capture_named(&context->matcher->match, "name")->span)
               ? NOWHERE
               : end;
}

static bool declares_procedure(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    int end = text[at] == '(' ? end_of_group(scanner, at) : at;
    int sign = end == NOWHERE ? NOWHERE : end_of_any(scanner, end_of_blanks(scanner, end), "=");
    return sign != NOWHERE && text[end_of_gap(scanner, sign)] == '{';
}

static bool is_use(const LooseScanner *scanner, int at) {
    return strchr("=,", scanner->source->text[at]) == NULL;
}

// `a = b` usually declares a constant or a type. It is taken for a body that calls `b` only if `b`
// is declared as a procedure, and `a` is used somewhere.
static bool calls_procedure(const MatchContext *context, Span callee) {
    const PatternMatcher *matcher = context->matcher;
    const char *name = text_of(matcher, capture_named(&matcher->match, "name")->span);
    return occurs_before(context->scanner, text_of(matcher, callee), declares_procedure) &&
           occurs_before(context->scanner, name, is_use);
}

static bool starts_action(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    if (end_of_any(scanner, context->at,
                   "if|while|for|repeat|switch|return|skip|abort|"
                   "new|dispose|read|readln|write|writeln") != NOWHERE)
        return true;
    int end = end_of_name(context, context->at) == NOWHERE ? NOWHERE
                                                           : end_of_target(scanner, context->at);
    if (end == NOWHERE)
        return false;
    int next = end_of_gap(scanner, end);
    if (end_of_any(scanner, next, ":=") != NOWHERE ||
        calls_procedure(context, (Span){context->at, end}))
        return true;
    // After a result's type, a call is an expression, which needs no braces.
    int sign = context->matcher->match.trigger.start, name = context->matcher->match.span.start;
    while (sign > name && context->text[sign] != ':' && context->text[sign] != ')')
        sign--;
    return context->text[sign] != ':' && !is_predefined_function(context, context->at) &&
           (context->text[next] == '(' || context->text[sign] == ')');
}

// The offset of the first '}' that has no '{' within the text being matched; `end` if there is
// none.
static int find_stray_brace(const MatchContext *context, int end) {
    int depth = 0;
    for (int at = context->at; at < end;
         at = end_of_gap(context->scanner, end_of_token(context->scanner, at))) {
        depth += (context->text[at] == '{') - (context->text[at] == '}');
        if (depth < 0)
            return at;
    }
    return end;
}

// The rest of the line, and the lines indented under it, if they start like a statement. They may
// end in a '}', and lack only the '{'.
int match_actions(const MatchContext *context) {
    int end = end_of_indented(context->scanner, context->matcher->match.span.start, context->from);
    if (end <= context->at || !starts_action(context))
        return NOWHERE;
    int brace = find_stray_brace(context, end);
    return take_statements(context, (Span){context->at, brace}) + (brace < end);
}
