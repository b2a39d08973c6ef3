// Fills in the templates of a rewrite rule: its replacement, advice and message. Besides the
// captures of the pattern, a template may use:
//   $(value)    a capture, in parentheses unless it is one operand
//   $trigger    the text of the pattern's trigger
//   $language   the language's name
//   $routine    the name of the function that contains the habit
//   $separator  a ';', if another statement follows
//   ~           the rest of the template is left out if the `if` goes on with another branch
//   `alias`     the dialect's own spelling of that word
#include "habits/habits.h"

#include <string.h>

enum { LONGEST_QUOTATION = 40 };

static bool is_followed_by(const PatternMatcher *matcher, const char *words) {
    return end_of_any(&matcher->scanner, end_of_gap(&matcher->scanner, matcher->match.span.end),
                      words) != NOWHERE;
}

static const char *enclosing_routine(const PatternMatcher *matcher) {
    const LooseScanner *scanner = &matcher->scanner;
    if (matcher->start.heading == NOWHERE ||
        end_of_any(scanner, matcher->start.heading, "function") == NOWHERE)
        return NULL;
    int name = end_of_gap(scanner, end_of_token(scanner, matcher->start.heading));
    return text_of(matcher, (Span){name, end_of_token(scanner, name)});
}

static Segment segment_named(const PatternMatcher *matcher, const char *name) {
    const Capture *capture = capture_named(&matcher->match, name);
    if (capture != NULL)
        return (Segment){capture->text != NULL ? capture->text : text_of(matcher, capture->span),
                         capture->span};
    if (strcmp(name, "separator") == 0)
        return (Segment){is_followed_by(matcher, "end|else|elseif|elif|until|}|.") ? "" : ";",
                         NO_SPAN};
    return (Segment){strcmp(name, "language") == 0  ? matcher->scanner.language->name
                     : strcmp(name, "routine") == 0 ? enclosing_routine(matcher)
                                                    : NULL,
                     NO_SPAN};
}

static void add_segment(const PatternMatcher *matcher, Segments *segments, const char *text) {
    APPEND(matcher->arena, *segments, ((Segment){text, NO_SPAN}));
}

// Expands the $name or $(name) at the start of the template, and returns its length there.
static size_t add_named(const PatternMatcher *matcher, Segments *segments, const char *template) {
    bool is_wrapped = template[1] == '(';
    size_t length = strspn(template + 1 + is_wrapped, "abcdefghijklmnopqrstuvwxyz");
    Segment segment =
        segment_named(matcher, arena_copy(matcher->arena, template + 1 + is_wrapped, length));
    bool needs_parentheses =
        is_wrapped && segment.from.start >= 0 &&
        end_of_operand(&matcher->scanner, segment.from.start) != segment.from.end;
    add_segment(matcher, segments, needs_parentheses ? "(" : "");
    APPEND(matcher->arena, *segments, segment);
    add_segment(matcher, segments, needs_parentheses ? ")" : "");
    return 1 + length + (is_wrapped ? 2 : 0);
}

bool fill_template(const PatternMatcher *matcher, const char *template, Segments *segments) {
    for (size_t length = 0; *template != '\0'; template += length) {
        if (*template == '~' && is_followed_by(matcher, "else|elif|elsif|elseif|otherwise"))
            break;
        length = *template == '~'   ? 1
                 : *template == '`' ? strcspn(template + 1, "`") + 2
                                    : strcspn(template, "$~`");
        const char *text = arena_copy(matcher->arena, template, length);
        if (*template == '$')
            length = add_named(matcher, segments, template);
        else if (*template != '~')
            add_segment(matcher, segments,
                        own_words(matcher->arena, &matcher->scanner.language->front_end, text));
    }
    for (int i = 0; i < segments->count; i++)
        if (segments->items[i].text == NULL)
            return false;
    return true;
}

const char *fill_advice(const PatternMatcher *matcher, const char *template) {
    Segments segments = {0};
    if (!fill_template(matcher, template, &segments))
        return NULL;
    Text advice = new_text(matcher->arena);
    for (int i = 0; i < segments.count; i++) {
        Segment segment = segments.items[i];
        bool is_long = segment.from.start >= 0 && (strlen(segment.text) > LONGEST_QUOTATION ||
                                                   strchr(segment.text, '\n') != NULL);
        text_add(&advice, is_long ? "..." : segment.text);
    }
    return text_finish(&advice, matcher->arena);
}
