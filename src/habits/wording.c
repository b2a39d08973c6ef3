// Fills in an answer's templates. Besides what the form captured, they may have:
//   $(value)    a capture, in parentheses unless it is one operand
//   $language   the language's name
//   $routine    the name of the function that the habit stands in
//   $separator  a ';', if another statement follows
//   ~           what follows is left out if the `if` goes on with another branch
//   `alias`     one of a dialect's own words
#include "habits/habits.h"

#include <string.h>

enum { LONGEST_QUOTATION = 40 };

static bool is_followed_by(const Spotter *spotter, const char *words) {
    return end_of_any(&spotter->skimmer, end_of_gap(&spotter->skimmer, spotter->sighting.span.end),
                      words) != NOWHERE;
}

static const char *enclosing_routine(const Spotter *spotter) {
    const Skimmer *skimmer = &spotter->skimmer;
    if (spotter->start.heading == NOWHERE ||
        end_of_any(skimmer, spotter->start.heading, "function") == NOWHERE)
        return NULL;
    int name = end_of_gap(skimmer, end_of_piece(skimmer, spotter->start.heading));
    return text_of(spotter, (Span){name, end_of_piece(skimmer, name)});
}

static Stretch stretch_named(const Spotter *spotter, const char *name) {
    const Capture *capture = capture_named(&spotter->sighting, name);
    if (capture != NULL)
        return (Stretch){capture->text != NULL ? capture->text : text_of(spotter, capture->span),
                         capture->span};
    if (strcmp(name, "separator") == 0)
        return (Stretch){is_followed_by(spotter, "end|else|elseif|elif|until|}|.") ? "" : ";",
                         NO_SPAN};
    return (Stretch){strcmp(name, "language") == 0  ? spotter->skimmer.language->name
                     : strcmp(name, "routine") == 0 ? enclosing_routine(spotter)
                                                    : NULL,
                     NO_SPAN};
}

static void add_stretch(const Spotter *spotter, Stretches *stretches, const char *text) {
    APPEND(spotter->arena, *stretches, ((Stretch){text, NO_SPAN}));
}

// Returns how much of the template it stands for.
static size_t add_named(const Spotter *spotter, Stretches *stretches, const char *template) {
    bool is_wrapped = template[1] == '(';
    size_t length = strspn(template + 1 + is_wrapped, "abcdefghijklmnopqrstuvwxyz");
    Stretch stretch =
        stretch_named(spotter, arena_copy(spotter->arena, template + 1 + is_wrapped, length));
    bool needs_parentheses =
        is_wrapped && stretch.from.start >= 0 &&
        end_of_operand(&spotter->skimmer, stretch.from.start) != stretch.from.end;
    add_stretch(spotter, stretches, needs_parentheses ? "(" : "");
    APPEND(spotter->arena, *stretches, stretch);
    add_stretch(spotter, stretches, needs_parentheses ? ")" : "");
    return 1 + length + (is_wrapped ? 2 : 0);
}

bool fill_reading(const Spotter *spotter, const char *template, Stretches *stretches) {
    for (size_t length = 0; *template != '\0'; template += length) {
        if (*template == '~' && is_followed_by(spotter, "else|elif|elsif|elseif|otherwise"))
            break;
        length = *template == '~'   ? 1
                 : *template == '`' ? strcspn(template + 1, "`") + 2
                                    : strcspn(template, "$~`");
        const char *text = arena_copy(spotter->arena, template, length);
        if (*template == '$')
            length = add_named(spotter, stretches, template);
        else if (*template != '~')
            add_stretch(spotter, stretches,
                        own_words(spotter->arena, &spotter->skimmer.language->front_end, text));
    }
    for (int i = 0; i < stretches->count; i++)
        if (stretches->items[i].text == NULL)
            return false;
    return true;
}

const char *fill_advice(const Spotter *spotter, const char *template) {
    Stretches stretches = {0};
    if (!fill_reading(spotter, template, &stretches))
        return NULL;
    Text advice = new_text(spotter->arena);
    for (int i = 0; i < stretches.count; i++) {
        Stretch stretch = stretches.items[i];
        bool is_long = stretch.from.start >= 0 && (strlen(stretch.text) > LONGEST_QUOTATION ||
                                                   strchr(stretch.text, '\n') != NULL);
        text_add(&advice, is_long ? "..." : stretch.text);
    }
    return text_finish(&advice, spotter->arena);
}
