// The shapes of statements that lack the block around them.
#include "habits/outline.h"
#include "habits/shapes.h"

#include <string.h>

// Gives $head, which is all that has matched so far, and the statements as $block. $statements is
// the same without a last ';'.
static int take_statements(const Place *place, Span statements) {
    Spotter *spotter = place->spotter;
    if (statements.end == NOWHERE)
        return NOWHERE;
    capture_span(spotter, "head", (Span){spotter->sighting.span.start, statements.start});
    capture_span(
        spotter, "statements",
        (Span){statements.start, statements.end - (place->text[statements.end - 1] == ';')});
    return capture_span(spotter, "block", statements);
}

// Also takes the word after them, as $ending.
int match_ungrouped(const Place *place) {
    int end = take_statements(
        place, find_ungrouped(place->spotter, place->spotter->sighting.span.start, place->from));
    return end == NOWHERE
               ? NOWHERE
               : capture_span(
                     place->spotter, "ending",
                     (Span){end, end_of_piece(place->skimmer, end_of_gap(place->skimmer, end))});
}

// The error may show only at the closer, or after it.
int match_unopened(const Place *place) {
    int end = take_statements(
        place, find_unopened(place->spotter, place->spotter->sighting.span.start, place->from));
    return capture_span(place->spotter, "closer", (Span){end, end});
}

int match_heading(const Place *place) {
    return end_of_declarations(place->spotter, place->from);
}

// $unmarked has neither an opener nor a closer, and $unbegun has only the closer.
int match_unopened_body(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    int head = place->spotter->sighting.span.start;
    bool is_main = end_of_any(skimmer, head, "procedure|function") == NOWHERE;
    bool wants_closer = strcmp(place->name, "unbegun") == 0, is_closed = false;
    if (is_main && !wants_closer && skimmer->source->length - place->from > FURTHEST)
        return NOWHERE;
    Span statements = find_unopened_body(place->spotter, head, place->from, &is_closed);
    if (statements.end == NOWHERE || is_closed != wants_closer)
        return NOWHERE;
    // Nothing but the end of the program follows its main body. Without a full stop, an `end`
    // before the statements may have been that end.
    char next = place->text[end_of_gap(skimmer, statements.end)];
    bool is_last = next == '.' || (next == '\0' && end_of_any(skimmer, head, "end") == NOWHERE);
    return is_main && !is_closed && !is_last ? NOWHERE : take_statements(place, statements);
}

// What may stand between a procedure's name and its '=': parameters, and a result's type. With
// neither, the name must not be one that could be assigned to.
int match_signature(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    int end = place->text[place->at] == '(' ? end_of_group(skimmer, place->at) : place->from;
    int colon = end == NOWHERE ? NOWHERE : end_of_any(skimmer, end_of_blanks(skimmer, end), ":");
    if (colon != NOWHERE)
        return end_of_name(place, end_of_blanks(skimmer, colon));
    return end == place->from &&
                   is_assignable(place, capture_named(&place->spotter->sighting, "name")->span)
               ? NOWHERE
               : end;
}

static bool declares_procedure(const Skimmer *skimmer, int at) {
    const char *text = skimmer->source->text;
    int end = text[at] == '(' ? end_of_group(skimmer, at) : at;
    int sign = end == NOWHERE ? NOWHERE : end_of_any(skimmer, end_of_blanks(skimmer, end), "=");
    return sign != NOWHERE && text[end_of_gap(skimmer, sign)] == '{';
}

static bool is_use(const Skimmer *skimmer, int at) {
    return strchr("=,", skimmer->source->text[at]) == NULL;
}

// `a = b` may rename a constant or a type, so `b` must be a procedure, and `a` be used.
static bool calls_procedure(const Place *place, Span callee) {
    const Spotter *spotter = place->spotter;
    const char *name = text_of(spotter, capture_named(&spotter->sighting, "name")->span);
    return occurs_before(place->skimmer, text_of(spotter, callee), declares_procedure) &&
           occurs_before(place->skimmer, name, is_use);
}

static bool starts_action(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    if (end_of_any(skimmer, place->at,
                   "if|while|for|repeat|switch|return|skip|abort|"
                   "new|dispose|read|readln|write|writeln") != NOWHERE)
        return true;
    int end =
        end_of_name(place, place->at) == NOWHERE ? NOWHERE : end_of_target(skimmer, place->at);
    if (end == NOWHERE)
        return false;
    int next = end_of_gap(skimmer, end);
    if (end_of_any(skimmer, next, ":=") != NOWHERE ||
        calls_procedure(place, (Span){place->at, end}))
        return true;
    // After a result's type, a call is an expression, which needs no braces.
    int sign = place->spotter->sighting.key.start, name = place->spotter->sighting.span.start;
    while (sign > name && place->text[sign] != ':' && place->text[sign] != ')')
        sign--;
    return place->text[sign] != ':' && !is_predefined_function(place, place->at) &&
           (place->text[next] == '(' || place->text[sign] == ')');
}

// Where a '}' stands that nothing from the place on has opened; or else `end`.
static int find_stray_brace(const Place *place, int end) {
    int depth = 0;
    for (int at = place->at; at < end;
         at = end_of_gap(place->skimmer, end_of_piece(place->skimmer, at))) {
        depth += (place->text[at] == '{') - (place->text[at] == '}');
        if (depth < 0)
            return at;
    }
    return end;
}

// The rest of the line, and the lines that are indented under it, if they start as a statement
// does. They may have their '}', and lack only the '{'.
int match_actions(const Place *place) {
    int end = end_of_indented(place->skimmer, place->spotter->sighting.span.start, place->from);
    if (end <= place->at || !starts_action(place))
        return NOWHERE;
    int brace = find_stray_brace(place, end);
    return take_statements(place, (Span){place->at, brace}) + (brace < end);
}
