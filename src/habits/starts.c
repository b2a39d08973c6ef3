// Keeps track of the tokens at which a habit may start. The search remembers from one error to the
// next which starts it has tried, so it walks the text only once, however many errors there are.
#include "habits/search.h"

#include <string.h>

PatternMatcher new_pattern_matcher(RepairSearch *search, Arena *arena) {
    return (PatternMatcher){{search->edited.source, search->language, &search->budget},
                            .arena = arena};
}

Start start_after(const LooseScanner *scanner, Start start) {
    int end = end_of_comment(scanner, start.at);
    if (end == NOWHERE) {
        end = start.previous_end = end_of_token(scanner, start.at);
        if (end_of_any(scanner, start.at, "function|procedure") != NOWHERE)
            start.heading = start.at;
    }
    return (Start){end_of_blanks(scanner, end), start.previous_end, start.heading};
}

Start first_untried(const RepairSearch *search, const LooseScanner *scanner) {
    return search->tried.count == 0 ? (Start){end_of_blanks(scanner, 0), 0, NOWHERE}
                                    : start_after(scanner, LAST(search->tried));
}

// A pattern that failed earlier on the same line may match once this repair is made, so the starts
// there are marked as untried again.
void apply_repair(RepairSearch *search, const Repair *repair) {
    enum { FURTHEST_BACK = 100 };
    const Source *source = search->edited.source;
    Span span = repair->rewriting.span;
    int from = source_line(source, source_line_number(source, span.start)).start;
    from = from > span.start - FURTHEST_BACK ? from : span.start - FURTHEST_BACK;
    while (search->tried.count > 0 && LAST(search->tried).at >= from)
        search->tried.count--;
    while (search->waiting.count > 0 && LAST(search->waiting).start.at >= from)
        search->waiting.count--;
    for (int i = 0; i < search->waiting.count; i++) {
        int *until = &search->waiting.items[i].until;
        *until = *until < span.end ? 0 : *until + growth_of(&repair->rewriting);
    }
    rewrite(&search->edited, &repair->rewriting);
    search->is_checked = false;
}

static void find_declared_names(RepairSearch *search) {
    const LooseScanner scanner = {search->original, search->language, &search->budget};
    for (int at = end_of_gap(&scanner, 0); at < scanner.source->length;) {
        bool declares =
            end_of_any(&scanner, at, "procedure|function|def|var|int|integer") != NOWHERE;
        at = end_of_gap(&scanner, end_of_token(&scanner, at));
        if (declares && starts_word(scanner.source->text[at]) &&
            end_of_any(&scanner, at, "procedure|int|integer") == NOWHERE)
            APPEND(search->arena, search->declared_names, ((Span){at, end_of_token(&scanner, at)}));
    }
    search->knows_declared_names = true;
}

bool is_trigger_declared(RepairSearch *search, const PatternMatcher *matcher) {
    Span trigger = matcher->match.trigger;
    const char *word = search->edited.text + trigger.start;
    int length = trigger.end - trigger.start;
    if (!starts_word(*word))
        return false;
    if (!search->knows_declared_names)
        find_declared_names(search);
    for (int i = 0; i < search->declared_names.count; i++) {
        Span name = search->declared_names.items[i];
        if (name.end - name.start == length &&
            name.start != search->edited.origins[trigger.start] &&
            memcmp(search->original->text + name.start, word, (size_t)length) == 0)
            return true;
    }
    return false;
}
