// Matches a form's pattern against the text. There is no going back: each element takes what it
// can.
#include "diagnose/habits.h"

#include <string.h>

enum { LONGEST_ELEMENT = 128 };

const char *text_of(const Spotter *spotter, Span span) {
    return arena_copy(spotter->arena, spotter->skimmer.source->text + span.start,
                      (size_t)(span.end - span.start));
}

const Capture *capture_named(const Sighting *sighting, const char *name) {
    for (int i = 0; i < sighting->captures.count; i++)
        if (strcmp(sighting->captures.items[i].name, name) == 0)
            return &sighting->captures.items[i];
    return NULL;
}

static void capture(Spotter *spotter, const char *name, const char *text, Span span) {
    name = arena_copy(spotter->arena, name, strlen(name));
    APPEND(spotter->arena, spotter->sighting.captures, ((Capture){name, text, span}));
}

void capture_text(Spotter *spotter, const char *name, const char *text) {
    if (text != NULL)
        capture(spotter, name, arena_copy(spotter->arena, text, strlen(text)), NO_SPAN);
}

// Most sightings come to nothing, so the text is copied only when it is wanted.
int capture_span(Spotter *spotter, const char *name, Span span) {
    if (span.end != NOWHERE)
        capture(spotter, name, NULL, span);
    return span.end;
}

static bool may_start_statement(const Spotter *spotter, int at) {
    int end = spotter->previous_end;
    char last = (char)(end == 0 ? ';' : spotter->skimmer.source->text[end - 1]);
    return is_on_later_line(&spotter->skimmer, end, at) ? last != ','
                                                        : strchr("+-*/=<>([,.&|!%", last) == NULL;
}

static int match_stop(const Skimmer *skimmer, int at) {
    int next = end_of_blanks(skimmer, at);
    char byte = skimmer->source->text[next];
    if (byte == ';')
        return next + 1;
    bool stops = byte == '\0' || starts_word(byte) || is_on_later_line(skimmer, at, next) ||
                 end_of_comment(skimmer, next) != NOWHERE ||
                 end_of_any(skimmer, next, "}|//|/*|#|.") != NOWHERE;
    return stops ? at : NOWHERE;
}

static bool is_in_brackets(const Skimmer *skimmer, int at) {
    enum { LONGEST_HEADING = 200 };
    int depth = 0;
    for (int i = at - 1; i >= 0 && i > at - LONGEST_HEADING && depth <= 0; i--)
        depth += (strchr("([", skimmer->source->text[i]) != NULL) -
                 (strchr(")]", skimmer->source->text[i]) != NULL);
    return depth > 0;
}

static int match_place(const Spotter *spotter, const char *place, int at) {
    const Skimmer *skimmer = &spotter->skimmer;
    int next = end_of_blanks(skimmer, at);
    bool holds = false;
    if (strcmp(place, "STOP") == 0)
        return match_stop(skimmer, at);
    if (strcmp(place, "START") == 0)
        holds = may_start_statement(spotter, at);
    if (strcmp(place, "LINE") == 0)
        holds = spotter->previous_end == 0 || is_on_later_line(skimmer, spotter->previous_end, at);
    if (strcmp(place, "FIRST") == 0)
        holds = spotter->previous_end == 0;
    if (strcmp(place, "APART") == 0)
        holds =
            at == spotter->sighting.span.start ? at == 0 || at > spotter->previous_end : next > at;
    if (strcmp(place, "INSIDE") == 0)
        holds = is_in_brackets(skimmer, at);
    if (strcmp(place, "CLOSE") == 0)
        holds = is_on_later_line(skimmer, at, next) ||
                strchr(";,)]", skimmer->source->text[next]) != NULL;
    return holds ? at : NOWHERE;
}

static bool is_place(const char *element) {
    return strspn(element, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == strlen(element);
}

static int match_preset(Spotter *spotter, char *element, int at) {
    char *value = strchr(element, '=');
    *value++ = '\0';
    capture_text(spotter, element,
                 strcmp(element, "sign") == 0 ? own_operator(spotter->skimmer.language, value)
                                              : value);
    return at;
}

// `*at` moves to where the element starts.
static int match_element(Spotter *spotter, char *element, int *at, const char *next) {
    const Skimmer *skimmer = &spotter->skimmer;
    if (is_place(element))
        return match_place(spotter, element, *at);
    if (*element == '$' && strchr(element, '=') != NULL)
        return match_preset(spotter, element + 1, *at);
    if (*element == '$') {
        int end = match_shape(spotter, element + 1, *at, next);
        *at = end_of_blanks(skimmer, *at);
        return end;
    }
    // A comment's opener may be the very habit, so it is passed over only on a second try.
    *at = end_of_blanks(skimmer, *at);
    if (end_of_any(skimmer, *at, element) == NOWHERE && *at > spotter->sighting.span.start)
        *at = end_of_gap(skimmer, *at);
    return end_of_any(skimmer, *at, element);
}

static const char *take_element(const char *pattern, char element[LONGEST_ELEMENT]) {
    size_t length = strcspn(pattern, " ");
    memcpy(element, pattern, length);
    element[length] = '\0';
    return pattern + length + (pattern[length] == ' ');
}

bool match_form(Spotter *spotter, const Form *form, int at) {
    Sighting *sighting = &spotter->sighting;
    *sighting = (Sighting){form, {at, at}, NO_SPAN, NO_SPAN, sighting->captures};
    sighting->captures.count = 0;
    char element[LONGEST_ELEMENT], next[LONGEST_ELEMENT];
    for (const char *rest = form->pattern; *rest != '\0';) {
        rest = take_element(rest, element);
        take_element(rest, next);
        bool is_key = *element == '@';
        char *last = element + strlen(element) - 1;
        bool is_optional = *last == '?' && last > element + is_key;
        *last = (char)(is_optional ? '\0' : *last);
        int start = sighting->span.end;
        int end = match_element(spotter, element + is_key, &start, next);
        if (end == NOWHERE && !is_optional)
            return false;
        if (is_key)
            sighting->key =
                (Span){start, sighting->inner.start > start ? sighting->inner.start : end};
        sighting->span.end = end == NOWHERE ? sighting->span.end : end;
    }
    capture_span(spotter, "key", sighting->key);
    return true;
}
