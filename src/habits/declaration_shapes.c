// The shapes that depend on how a name is declared, or on where a declaration stands.
#include "habits/outline.h"
#include "habits/shapes.h"

#include <string.h>

static bool declares_with(const Skimmer *skimmer, int at, const char *words) {
    const char *text = skimmer->source->text;
    while (text[at] == ',' && starts_word(text[end_of_blanks(skimmer, at + 1)]))
        at = end_of_blanks(skimmer, end_of_piece(skimmer, end_of_blanks(skimmer, at + 1)));
    return text[at] == '=' && end_of_any(skimmer, end_of_blanks(skimmer, at + 1), words) != NOWHERE;
}

static bool declares_variable(const Skimmer *skimmer, int at) {
    return declares_with(skimmer, at, "var");
}

static bool declares_assignable(const Skimmer *skimmer, int at) {
    const char *text = skimmer->source->text;
    if (declares_with(skimmer, at, "var|val"))
        return true;
    int end = text[at] == '(' ? end_of_group(skimmer, at) : at;
    if (end == NOWHERE || text[end = end_of_blanks(skimmer, end)] != ':')
        return false;
    int type = end_of_blanks(skimmer, end + 1);
    return starts_word(text[type]) &&
           text[end_of_blanks(skimmer, end_of_piece(skimmer, type))] == '=';
}

bool is_assignable(const Place *place, Span name) {
    return occurs_before(place->skimmer, text_of(place->spotter, name), declares_assignable);
}

// A $target whose name is declared somewhere as in `a, b = var`.
int match_variable(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    int end = end_of_name(place, place->at);
    if (end == NOWHERE || end_of_any(skimmer, end_of_blanks(skimmer, end), "=|[|.|^") == NOWHERE ||
        end_of_any(skimmer, end_of_blanks(skimmer, end), "= var|= val") != NOWHERE ||
        !occurs_before(skimmer, text_of(place->spotter, (Span){place->at, end}), declares_variable))
        return NOWHERE;
    return capture_span(place->spotter, "target",
                        (Span){place->at, end_of_target(skimmer, place->at)});
}

// The declarations after `var` or `const`. An error among them has a cause of its own. The error
// that their place causes may show at the next heading, so its first word is taken, as $following.
int match_section(const Place *place) {
    int end = end_of_section(place->spotter, place->from);
    bool lacks_semicolon = place->spotter->start.previous_end > 0 &&
                           place->text[place->spotter->start.previous_end - 1] != ';';
    if (end == NOWHERE || lacks_semicolon ||
        place->spotter->error > end_of_gap(place->skimmer, end) ||
        follows_unclosed_block(place->spotter, place->spotter->sighting.key.start))
        return NOWHERE;
    place->spotter->sighting.inner = (Span){place->from, end};
    int word = end_of_any(place->skimmer, end_of_gap(place->skimmer, end), "procedure|function");
    return capture_span(place->spotter, "following", (Span){end, word == NOWHERE ? end : word});
}

// The rest of the declaration that the key opens. Only an error at the key can come from its place.
int match_misplaced(const Place *place) {
    Sighting *sighting = &place->spotter->sighting;
    if (place->spotter->error > sighting->key.start)
        return NOWHERE;
    int end = end_of_deliberate_declaration(place->spotter, sighting->key.start);
    sighting->inner = (Span){sighting->key.start, end};
    return end;
}

// Matches nothing. If some `end` repeats the $name, this is a heading that lacks its `procedure`.
int match_nonheading(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    const char *name =
        text_of(place->spotter, capture_named(&place->spotter->sighting, "name")->span);
    for (int at = place->at; at != NOWHERE && at < place->at + FURTHEST;) {
        bool is_end = end_of_any(skimmer, at, "end") != NOWHERE;
        at = end_of_piece(skimmer, at);
        at = at == NOWHERE ? NOWHERE : end_of_gap(skimmer, at);
        if (is_end && end_of_any(skimmer, at, name) != NOWHERE)
            return NOWHERE;
    }
    return place->from;
}

// Matches nothing. The full stop that ends a procedure must come just before.
int match_late(const Place *place) {
    int end = place->spotter->start.previous_end;
    return end > 0 && place->text[end - 1] == '.' ? place->from : NOWHERE;
}

// A field's type, whether it is a name or is written out.
int match_kind(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    int end = match_type(place->spotter, place->at);
    if (end != NOWHERE)
        return end;
    for (int at = place->at; strchr(";,:=", place->text[at]) == NULL &&
                             end_of_any(skimmer, at, "end|record") == NOWHERE &&
                             (end == NOWHERE || !is_on_later_line(skimmer, end, at));
         at = end_of_gap(skimmer, end)) {
        end = end_of_group(skimmer, at);
        end = end != NOWHERE ? end : end_of_piece(skimmer, at);
    }
    return capture_span(place->spotter, "type", (Span){place->at, end});
}

// Matches nothing, and only inside a record. Gives $fields, which has the $type after each name.
int match_field(const Place *place) {
    Spotter *spotter = place->spotter;
    if (!is_in_record(place->skimmer, spotter->sighting.span.start))
        return NOWHERE;
    // Having an inner part keeps the form from being blamed for an error of names or types.
    spotter->sighting.inner = (Span){place->from, place->from};
    const char *type = fill_advice(spotter, "$type");
    Span list = capture_named(&spotter->sighting, "names")->span;
    if (type == NULL)
        return place->from;
    Text fields = new_text(spotter->arena);
    for (int at = list.start; at < list.end; at = end_of_piece(place->skimmer, at))
        if (starts_word(place->text[at]))
            text_format(&fields, "%s%s : %s;", fields.length > 0 ? " " : "",
                        text_of(spotter, (Span){at, end_of_piece(place->skimmer, at)}), type);
    capture_text(spotter, "fields", text_finish(&fields, spotter->arena));
    return place->from;
}

// Matches nothing, and only outside records.
int match_nonfield(const Place *place) {
    return is_in_record(place->skimmer, place->spotter->sighting.span.start) ? NOWHERE
                                                                             : place->from;
}
