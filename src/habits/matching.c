// Matches a form's pattern against the text. There is no going back: each element takes what it
// can.
#include "habits/habits.h"

#include <limits.h>
#include <string.h>

// A condition on a place, such as START. It returns where matching goes on, or NOWHERE.
typedef int Anchor(const Spotter *spotter, int at);

typedef struct Element {
    enum { ELEMENT_WORDS, ELEMENT_ANCHOR, ELEMENT_SHAPE, ELEMENT_PRESET } kind;
    const char *text; // the words, or the name without its $
    bool is_key, is_optional;
    union {
        Anchor *anchor;
        const Shape *shape;
        const char *preset;
    };
} Element;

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
    int end = spotter->start.previous_end;
    char last = (char)(end == 0 ? ';' : spotter->skimmer.source->text[end - 1]);
    return is_on_later_line(&spotter->skimmer, end, at) ? last != ','
                                                        : strchr("+-*/=<>([,.&|!%", last) == NULL;
}

static int match_stop(const Spotter *spotter, int at) {
    const Skimmer *skimmer = &spotter->skimmer;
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
    for (int i = at - 1; i >= 0 && i > at - LONGEST_HEADING && depth <= 0; i--) {
        char byte = skimmer->source->text[i];
        depth += (byte == '(' || byte == '[') - (byte == ')' || byte == ']');
    }
    return depth > 0;
}

static int match_start(const Spotter *spotter, int at) {
    return may_start_statement(spotter, at) ? at : NOWHERE;
}

static int match_line(const Spotter *spotter, int at) {
    int end = spotter->start.previous_end;
    return end == 0 || is_on_later_line(&spotter->skimmer, end, at) ? at : NOWHERE;
}

static int match_first(const Spotter *spotter, int at) {
    return spotter->start.previous_end == 0 ? at : NOWHERE;
}

static int match_apart(const Spotter *spotter, int at) {
    bool is_apart = at == spotter->sighting.span.start ? at == 0 || at > spotter->start.previous_end
                                                       : end_of_blanks(&spotter->skimmer, at) > at;
    return is_apart ? at : NOWHERE;
}

static int match_inside(const Spotter *spotter, int at) {
    return is_in_brackets(&spotter->skimmer, at) ? at : NOWHERE;
}

static int match_close(const Spotter *spotter, int at) {
    const Skimmer *skimmer = &spotter->skimmer;
    int next = end_of_blanks(skimmer, at);
    bool closes =
        is_on_later_line(skimmer, at, next) || strchr(";,)]", skimmer->source->text[next]) != NULL;
    return closes ? at : NOWHERE;
}

static Anchor *anchor_named(const char *name) {
    static const struct {
        const char *name;
        Anchor *match;
    } anchors[] = {{"STOP", match_stop},   {"START", match_start}, {"LINE", match_line},
                   {"FIRST", match_first}, {"APART", match_apart}, {"INSIDE", match_inside},
                   {"CLOSE", match_close}};
    for (int i = 0; i < COUNT_OF(anchors); i++)
        if (strcmp(anchors[i].name, name) == 0)
            return anchors[i].match;
    return NULL;
}

static Element compile_element(Arena *arena, const Language *language, const char *start) {
    Element element = {.is_key = *start == '@'};
    start += element.is_key;
    size_t length = strcspn(start, " ");
    element.is_optional = length > 1 && start[length - 1] == '?';
    char *text = arena_copy(arena, start, length - element.is_optional);
    char *sign = strchr(text, '=');
    element.text = text + (*text == '$');
    if (*text == '$' && sign != NULL) {
        *sign = '\0';
        element.kind = ELEMENT_PRESET;
        element.preset = strcmp(text, "$sign") == 0 ? own_operator(language, sign + 1) : sign + 1;
    } else if (*text == '$') {
        element.kind = ELEMENT_SHAPE;
        element.shape = shape_named(element.text);
    } else {
        element.anchor = anchor_named(text);
        element.kind = element.anchor != NULL ? ELEMENT_ANCHOR : ELEMENT_WORDS;
    }
    return element;
}

static bool may_start_with(const Pattern *pattern, char byte) {
    for (int i = 0; i < pattern->elements.count; i++) {
        const Element *element = &pattern->elements.items[i];
        if (element->kind == ELEMENT_ANCHOR || element->kind == ELEMENT_PRESET)
            continue;
        if (element->kind == ELEMENT_SHAPE ? may_start_shape(element->shape, byte)
                                           : may_start_any(element->text, byte))
            return true;
        if (!element->is_optional)
            return false;
    }
    return true;
}

static bool has_answer(const Language *language, Habit habit) {
    for (const Answer *answer = language->answers; answer->advice != NULL; answer++)
        if (answer->habit == habit)
            return true;
    return false;
}

Patterns *compile_patterns(Arena *arena, const Language *language) {
    Patterns *patterns = NEW_ARRAY(arena, Patterns, UCHAR_MAX + 1);
    for (int i = 0; form_at(i) != NULL; i++) {
        if (!has_answer(language, form_at(i)->habit))
            continue;
        Pattern *pattern = NEW(arena, Pattern);
        pattern->form = form_at(i);
        for (const char *at = pattern->form->pattern; *at != '\0'; at += *at == ' ') {
            APPEND(arena, pattern->elements, compile_element(arena, language, at));
            at += strcspn(at, " ");
        }
        for (int byte = '!'; byte <= '~'; byte++)
            if (may_start_with(pattern, (char)byte))
                APPEND(arena, patterns[byte], pattern);
    }
    return patterns;
}

// `*at` moves to where the element starts.
static int match_element(Spotter *spotter, const Element *element, int *at, const char *next) {
    const Skimmer *skimmer = &spotter->skimmer;
    int from = *at;
    switch (element->kind) {
    case ELEMENT_ANCHOR: return element->anchor(spotter, from);
    case ELEMENT_PRESET: capture_text(spotter, element->text, element->preset); return from;
    case ELEMENT_SHAPE:
        *at = end_of_blanks(skimmer, from);
        return match_shape(spotter, element->shape, element->text, from, next);
    case ELEMENT_WORDS: break;
    }
    // A comment's opener may be the very habit, so it is passed over only on a second try.
    *at = end_of_blanks(skimmer, from);
    int end = end_of_any(skimmer, *at, element->text);
    if (end != NOWHERE || *at == spotter->sighting.span.start ||
        end_of_comment(skimmer, *at) == NOWHERE)
        return end;
    *at = end_of_gap(skimmer, *at);
    return end_of_any(skimmer, *at, element->text);
}

bool match_pattern(Spotter *spotter, const Pattern *pattern, Start from) {
    spotter->start = from;
    spotter->pattern = pattern;
    Sighting *sighting = &spotter->sighting;
    *sighting = (Sighting){pattern->form, {from.at, from.at}, NO_SPAN, NO_SPAN, sighting->captures};
    sighting->captures.count = 0;
    for (int i = 0; i < pattern->elements.count; i++) {
        const Element *element = &pattern->elements.items[i];
        const char *next = i + 1 < pattern->elements.count ? element[1].text : "";
        int start = sighting->span.end;
        int end = match_element(spotter, element, &start, next);
        if (end == NOWHERE && !element->is_optional)
            return false;
        if (element->is_key)
            sighting->key =
                (Span){start, sighting->inner.start > start ? sighting->inner.start : end};
        sighting->span.end = end == NOWHERE ? sighting->span.end : end;
    }
    capture_span(spotter, "key", sighting->key);
    return true;
}
