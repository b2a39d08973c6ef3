// The metavariables that depend on how a name is declared, or on where a declaration stands.
#include "habits/metavariables.h"
#include "habits/outline.h"

#include <string.h>

static bool declares_with(const LooseScanner *scanner, int at, const char *words) {
    const char *text = scanner->source->text;
    while (text[at] == ',' && starts_word(text[end_of_blanks(scanner, at + 1)]))
        at = end_of_blanks(scanner, end_of_token(scanner, end_of_blanks(scanner, at + 1)));
    return text[at] == '=' && end_of_any(scanner, end_of_blanks(scanner, at + 1), words) != NOWHERE;
}

static bool declares_variable(const LooseScanner *scanner, int at) {
    return declares_with(scanner, at, "var");
}

static bool declares_assignable(const LooseScanner *scanner, int at) {
    const char *text = scanner->source->text;
    if (declares_with(scanner, at, "var|val"))
        return true;
    int end = text[at] == '(' ? end_of_group(scanner, at) : at;
    if (end == NOWHERE || text[end = end_of_blanks(scanner, end)] != ':')
        return false;
    int type = end_of_blanks(scanner, end + 1);
    return starts_word(text[type]) &&
           text[end_of_blanks(scanner, end_of_token(scanner, type))] == '=';
}

bool is_assignable(const MatchContext *context, Span name) {
    return occurs_before(context->scanner, text_of(context->matcher, name), declares_assignable);
}

// A $target whose name is declared somewhere as in `a, b = var`.
int match_variable(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    int end = end_of_name(context, context->at);
    if (end == NOWHERE || end_of_any(scanner, end_of_blanks(scanner, end), "=|[|.|^") == NOWHERE ||
        end_of_any(scanner, end_of_blanks(scanner, end), "= var|= val") != NOWHERE ||
        !occurs_before(scanner, text_of(context->matcher, (Span){context->at, end}),
                       declares_variable))
        return NOWHERE;
    return capture_span(context->matcher, "target",
                        (Span){context->at, end_of_target(scanner, context->at)});
}

// The declarations after `var` or `const`. An error among them has a cause of its own. If the
// section is out of order, the parser may notice only at the next heading. So the match includes
// that heading's first word, as $following.
int match_section(const MatchContext *context) {
    int end = end_of_section(context->matcher, context->from);
    bool lacks_semicolon = context->matcher->start.previous_end > 0 &&
                           context->text[context->matcher->start.previous_end - 1] != ';';
    if (end == NOWHERE || lacks_semicolon ||
        context->matcher->error > end_of_gap(context->scanner, end) ||
        follows_unclosed_block(context->matcher, context->matcher->match.trigger.start))
        return NOWHERE;
    context->matcher->match.inner = (Span){context->from, end};
    int word =
        end_of_any(context->scanner, end_of_gap(context->scanner, end), "procedure|function");
    return capture_span(context->matcher, "following", (Span){end, word == NOWHERE ? end : word});
}

// The rest of the declaration that the trigger opens. A misplaced declaration causes an error at
// its first word, so it cannot explain a later error.
int match_misplaced(const MatchContext *context) {
    PatternMatch *match = &context->matcher->match;
    if (context->matcher->error > match->trigger.start)
        return NOWHERE;
    int end = end_of_deliberate_declaration(context->matcher, match->trigger.start);
    match->inner = (Span){match->trigger.start, end};
    return end;
}

// Matches no text. Fails if a later `end` repeats the $name: the text is then not a variable's
// declaration, but a heading that lacks the word `procedure`.
int match_nonheading(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    const char *name =
        text_of(context->matcher, capture_named(&context->matcher->match, "name")->span);
    for (int at = context->at; at != NOWHERE && at < context->at + FURTHEST;) {
        bool is_end = end_of_any(scanner, at, "end") != NOWHERE;
        at = end_of_token(scanner, at);
        at = at == NOWHERE ? NOWHERE : end_of_gap(scanner, at);
        if (is_end && end_of_any(scanner, at, name) != NOWHERE)
            return NOWHERE;
    }
    return context->from;
}

// Matches no text. The full stop that ends an ICPL procedure must come just before.
int match_late(const MatchContext *context) {
    int end = context->matcher->start.previous_end;
    return end > 0 && context->text[end - 1] == '.' ? context->from : NOWHERE;
}

// A field's type, whether it is a name or is written out.
int match_kind(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    int end = match_type(context->matcher, context->at);
    if (end != NOWHERE)
        return end;
    for (int at = context->at; strchr(";,:=", context->text[at]) == NULL &&
                               end_of_any(scanner, at, "end|record") == NOWHERE &&
                               (end == NOWHERE || !is_on_later_line(scanner, end, at));
         at = end_of_gap(scanner, end)) {
        end = end_of_group(scanner, at);
        end = end != NOWHERE ? end : end_of_token(scanner, at);
    }
    return capture_span(context->matcher, "type", (Span){context->at, end});
}

// Matches no text, and only inside a record. Captures $fields, which declares each of the $names on
// its own, as in `a : T; b : T;`.
int match_field(const MatchContext *context) {
    PatternMatcher *matcher = context->matcher;
    if (!is_in_record(context->scanner, matcher->match.span.start))
        return NOWHERE;
    // An empty inner part stops touches_error from blaming this match for a checker's error.
    matcher->match.inner = (Span){context->from, context->from};
    const char *type = fill_advice(matcher, "$type");
    Span list = capture_named(&matcher->match, "names")->span;
    if (type == NULL)
        return context->from;
    Text fields = new_text(matcher->arena);
    for (int at = list.start; at < list.end; at = end_of_token(context->scanner, at))
        if (starts_word(context->text[at]))
            text_format(&fields, "%s%s : %s;", fields.length > 0 ? " " : "",
                        text_of(matcher, (Span){at, end_of_token(context->scanner, at)}), type);
    capture_text(matcher, "fields", text_finish(&fields, matcher->arena));
    return context->from;
}

// Matches no text, and only outside records.
int match_nonfield(const MatchContext *context) {
    return is_in_record(context->scanner, context->matcher->match.span.start) ? NOWHERE
                                                                              : context->from;
}
