// The places where a habit may start. What matching has shown of them is kept from one error to the
// next, so that the text is walked only once, however many errors it has.
#include "habits/cures.h"

#include <string.h>

Spotter spotter_for(Inquiry *inquiry, Arena *arena) {
    return (Spotter){{inquiry->draft.source, inquiry->language, &inquiry->budget}, .arena = arena};
}

Start start_after(const Skimmer *skimmer, Start start) {
    int end = end_of_comment(skimmer, start.at);
    if (end == NOWHERE) {
        end = start.previous_end = end_of_piece(skimmer, start.at);
        if (end_of_any(skimmer, start.at, "function|procedure") != NOWHERE)
            start.heading = start.at;
    }
    return (Start){end_of_blanks(skimmer, end), start.previous_end, start.heading};
}

Start first_untried(const Inquiry *inquiry, const Skimmer *skimmer) {
    return inquiry->tried.count == 0 ? (Start){end_of_blanks(skimmer, 0), 0, NOWHERE}
                                     : start_after(skimmer, LAST(inquiry->tried));
}

// A habit that starts a little earlier on the line may match only once this one has gone.
void apply_cure(Inquiry *inquiry, const Cure *cure) {
    enum { FURTHEST_BACK = 100 };
    const Source *source = inquiry->draft.source;
    Span span = cure->rewriting.span;
    int from = source_line(source, source_line_number(source, span.start)).start;
    from = from > span.start - FURTHEST_BACK ? from : span.start - FURTHEST_BACK;
    while (inquiry->tried.count > 0 && LAST(inquiry->tried).at >= from)
        inquiry->tried.count--;
    while (inquiry->waiting.count > 0 && LAST(inquiry->waiting).start.at >= from)
        inquiry->waiting.count--;
    for (int i = 0; i < inquiry->waiting.count; i++) {
        int *until = &inquiry->waiting.items[i].until;
        *until = *until < span.end ? 0 : *until + growth_of(&cure->rewriting);
    }
    rewrite(&inquiry->draft, &cure->rewriting);
    inquiry->is_checked = false;
}

static void find_declared_names(Inquiry *inquiry) {
    const Skimmer skimmer = {inquiry->original, inquiry->language, &inquiry->budget};
    for (int at = end_of_gap(&skimmer, 0); at < skimmer.source->length;) {
        bool declares =
            end_of_any(&skimmer, at, "procedure|function|def|var|int|integer") != NOWHERE;
        at = end_of_gap(&skimmer, end_of_piece(&skimmer, at));
        if (declares && starts_word(skimmer.source->text[at]) &&
            end_of_any(&skimmer, at, "procedure|int|integer") == NOWHERE)
            APPEND(inquiry->arena, inquiry->declared_names,
                   ((Span){at, end_of_piece(&skimmer, at)}));
    }
    inquiry->knows_declared_names = true;
}

bool is_key_declared(Inquiry *inquiry, const Spotter *spotter) {
    Span key = spotter->sighting.key;
    const char *word = inquiry->draft.text + key.start;
    int length = key.end - key.start;
    if (!starts_word(*word))
        return false;
    if (!inquiry->knows_declared_names)
        find_declared_names(inquiry);
    for (int i = 0; i < inquiry->declared_names.count; i++) {
        Span name = inquiry->declared_names.items[i];
        if (name.end - name.start == length && name.start != inquiry->draft.origins[key.start] &&
            memcmp(inquiry->original->text + name.start, word, (size_t)length) == 0)
            return true;
    }
    return false;
}
