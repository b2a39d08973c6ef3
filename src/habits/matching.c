// Matches a habit's pattern against the text. Matching is greedy and never backtracks: each element
// takes all that it can.
#include "habits/habits.h"

#include <limits.h>
#include <string.h>

// A test of a position, such as START, like ^ and $ in a regular expression. Returns where matching
// goes on, or NOWHERE.
typedef int Anchor(const PatternMatcher *matcher, int at);

typedef struct Element {
    enum { ELEMENT_WORDS, ELEMENT_ANCHOR, ELEMENT_METAVARIABLE, ELEMENT_PRESET } kind;
    const char *text; // the words, or the name without its $
    bool is_trigger, is_optional;
    union {
        Anchor *anchor;
        const Metavariable *metavariable;
        const char *preset;
    };
} Element;

const char *text_of(const PatternMatcher *matcher, Span span) {
    return arena_copy(matcher->arena, matcher->scanner.source->text + span.start,
                      (size_t)(span.end - span.start));
}

const Capture *capture_named(const PatternMatch *match, const char *name) {
    for (int i = 0; i < match->captures.count; i++)
        if (strcmp(match->captures.items[i].name, name) == 0)
            return &match->captures.items[i];
    return NULL;
}

static void capture(PatternMatcher *matcher, const char *name, const char *text, Span span) {
    APPEND(matcher->arena, matcher->match.captures, ((Capture){name, text, span}));
}

void capture_text(PatternMatcher *matcher, const char *name, const char *text) {
    if (text != NULL)
        capture(matcher, name, arena_copy(matcher->arena, text, strlen(text)), NO_SPAN);
}

// Most matches are thrown away, so the text is copied only when a template asks for it.
int capture_span(PatternMatcher *matcher, const char *name, Span span) {
    if (span.end != NOWHERE)
        capture(matcher, name, NULL, span);
    return span.end;
}

static bool may_start_statement(const PatternMatcher *matcher, int at) {
    int end = matcher->start.previous_end;
    char last = (char)(end == 0 ? ';' : matcher->scanner.source->text[end - 1]);
    return is_on_later_line(&matcher->scanner, end, at) ? last != ','
                                                        : strchr("+-*/=<>([,.&|!%", last) == NULL;
}

static int match_stop(const PatternMatcher *matcher, int at) {
    const LooseScanner *scanner = &matcher->scanner;
    int next = end_of_blanks(scanner, at);
    char byte = scanner->source->text[next];
    if (byte == ';')
        return next + 1;
    bool stops = byte == '\0' || starts_word(byte) || is_on_later_line(scanner, at, next) ||
                 end_of_comment(scanner, next) != NOWHERE ||
                 end_of_any(scanner, next, "}|//|/*|#|.") != NOWHERE;
    return stops ? at : NOWHERE;
}

static bool is_in_brackets(const LooseScanner *scanner, int at) {
    enum { LONGEST_HEADING = 200 };
    int depth = 0;
    for (int i = at - 1; i >= 0 && i > at - LONGEST_HEADING && depth <= 0; i--) {
        char byte = scanner->source->text[i];
        depth += (byte == '(' || byte == '[') - (byte == ')' || byte == ']');
    }
    return depth > 0;
}

static int match_start(const PatternMatcher *matcher, int at) {
    return may_start_statement(matcher, at) ? at : NOWHERE;
}

static int match_line(const PatternMatcher *matcher, int at) {
    int end = matcher->start.previous_end;
    return end == 0 || is_on_later_line(&matcher->scanner, end, at) ? at : NOWHERE;
}

static int match_first(const PatternMatcher *matcher, int at) {
    return matcher->start.previous_end == 0 ? at : NOWHERE;
}

static int match_apart(const PatternMatcher *matcher, int at) {
    bool is_apart = at == matcher->match.span.start ? at == 0 || at > matcher->start.previous_end
                                                    : end_of_blanks(&matcher->scanner, at) > at;
    return is_apart ? at : NOWHERE;
}

static int match_inside(const PatternMatcher *matcher, int at) {
    return is_in_brackets(&matcher->scanner, at) ? at : NOWHERE;
}

static int match_close(const PatternMatcher *matcher, int at) {
    const LooseScanner *scanner = &matcher->scanner;
    int next = end_of_blanks(scanner, at);
    bool closes =
        is_on_later_line(scanner, at, next) || strchr(";,)]", scanner->source->text[next]) != NULL;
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
    Element element = {.is_trigger = *start == '@'};
    start += element.is_trigger;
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
        element.kind = ELEMENT_METAVARIABLE;
        element.metavariable = metavariable_named(element.text);
    } else {
        element.anchor = anchor_named(text);
        element.kind = element.anchor != NULL ? ELEMENT_ANCHOR : ELEMENT_WORDS;
    }
    return element;
}

static bool may_start_with(const CompiledPattern *pattern, char byte) {
    for (int i = 0; i < pattern->elements.count; i++) {
        const Element *element = &pattern->elements.items[i];
        if (element->kind == ELEMENT_ANCHOR || element->kind == ELEMENT_PRESET)
            continue;
        if (element->kind == ELEMENT_METAVARIABLE
                ? may_start_metavariable(element->metavariable, byte)
                : may_start_any(element->text, byte))
            return true;
        if (!element->is_optional)
            return false;
    }
    return true;
}

static bool has_rule(const Language *language, Habit habit) {
    for (const RewriteRule *rule = language->rewrite_rules; rule->advice != NULL; rule++)
        if (rule->habit == habit)
            return true;
    return false;
}

CompiledPatterns *compile_patterns(Arena *arena, const Language *language) {
    CompiledPatterns *patterns = NEW_ARRAY(arena, CompiledPatterns, UCHAR_MAX + 1);
    for (int i = 0; habit_pattern_at(i) != NULL; i++) {
        if (!has_rule(language, habit_pattern_at(i)->habit))
            continue;
        CompiledPattern *pattern = NEW(arena, CompiledPattern);
        pattern->definition = habit_pattern_at(i);
        for (const char *at = pattern->definition->text; *at != '\0'; at += *at == ' ') {
            APPEND(arena, pattern->elements, compile_element(arena, language, at));
            at += strcspn(at, " ");
        }
        for (int byte = '!'; byte <= '~'; byte++)
            if (may_start_with(pattern, (char)byte))
                APPEND(arena, patterns[byte], pattern);
    }
    return patterns;
}

// Returns where the element ends, or NOWHERE. Moves `*at` past any blanks, to where it starts.
static int match_element(PatternMatcher *matcher, const Element *element, int *at,
                         const char *next) {
    const LooseScanner *scanner = &matcher->scanner;
    int from = *at;
    switch (element->kind) {
    case ELEMENT_ANCHOR: return element->anchor(matcher, from);
    case ELEMENT_PRESET: capture_text(matcher, element->text, element->preset); return from;
    case ELEMENT_METAVARIABLE:
        *at = end_of_blanks(scanner, from);
        return match_metavariable(matcher, element->metavariable, element->text, from, next);
    case ELEMENT_WORDS: break;
    }
    // The pattern may be looking for a comment's opener, so comments are skipped only if the first
    // try fails.
    *at = end_of_blanks(scanner, from);
    int end = end_of_any(scanner, *at, element->text);
    if (end != NOWHERE || *at == matcher->match.span.start ||
        end_of_comment(scanner, *at) == NOWHERE)
        return end;
    *at = end_of_gap(scanner, *at);
    return end_of_any(scanner, *at, element->text);
}

bool match_pattern(PatternMatcher *matcher, const CompiledPattern *pattern, Start from) {
    matcher->start = from;
    matcher->pattern = pattern;
    PatternMatch *match = &matcher->match;
    *match =
        (PatternMatch){pattern->definition, {from.at, from.at}, NO_SPAN, NO_SPAN, match->captures};
    match->captures.count = 0;
    for (int i = 0; i < pattern->elements.count; i++) {
        const Element *element = &pattern->elements.items[i];
        const char *next = i + 1 < pattern->elements.count ? element[1].text : "";
        int start = match->span.end;
        int end = match_element(matcher, element, &start, next);
        if (end == NOWHERE && !element->is_optional)
            return false;
        if (element->is_trigger)
            match->trigger = (Span){start, match->inner.start > start ? match->inner.start : end};
        match->span.end = end == NOWHERE ? match->span.end : end;
    }
    capture_span(matcher, "trigger", match->trigger);
    return true;
}
