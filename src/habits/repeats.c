// Some trials must read much of the text: those for the checker's errors, and those for a habit
// whose error comes far after it. A program with `print` on every line cannot have one for each.
// But a word that is undeclared in one place is the same habit wherever else it matches. So all its
// later uses are rewritten at once, and share one trial. So do the habits that share one distant
// error.
#include "habits/cures.h"

#include <string.h>

enum { MOST_TRIALS = 2 };

static Cures match_later_uses(Inquiry *inquiry, Arena *arena, const Cure *first) {
    Arena scratch = new_arena(arena);
    Spotter spotter = spotter_for(inquiry, &scratch);
    Cures cures = {0};
    int free_from = first->rewriting.span.end;
    for (Start start = first->place; start.at < first->repeats_until && inquiry->budget > 0;
         start = start_after(&spotter.skimmer, start)) {
        if (start.at < free_from || !match_pattern(&spotter, first->pattern, start) ||
            strcmp(text_of(&spotter, spotter.sighting.key), first->key) != 0)
            continue;
        Cure cure = make_cure(inquiry, arena, &spotter, first->answer);
        if (cure.is_found) {
            APPEND(arena, cures, cure);
            free_from = cure.rewriting.span.end;
        }
    }
    arena_free(&scratch);
    return cures;
}

static bool has_error(const Inquiry *inquiry, const Cure *cure, Offsets errors) {
    for (int i = 0; i < errors.count; i++)
        if (errors.items[i] >= cure->start &&
            errors.items[i] <= inquiry->draft.origins[cure->rewriting.span.end])
            return true;
    return false;
}

// Drops those that are still wrong once rewritten. Returns whether the trial found nothing amiss.
static bool try_together(Inquiry *inquiry, Arena *arena, const Cure *first, Cures *cures) {
    Rewriting *rewritings = NEW_ARRAY(arena, Rewriting, cures->count + 1);
    rewritings[0] = first->rewriting;
    for (int i = 0; i < cures->count; i++)
        rewritings[i + 1] = cures->items[i].rewriting;
    Offsets errors = {0};
    bool is_sound = survey_changes(inquiry, rewritings, cures->count + 1, &errors);
    int kept = 0;
    for (int i = 0; i < cures->count; i++)
        if (!has_error(inquiry, &cures->items[i], errors))
            cures->items[kept++] = cures->items[i];
    is_sound &= kept == cures->count;
    cures->count = kept;
    return is_sound;
}

Cures find_repeats(Inquiry *inquiry, Arena *arena, const Cure *first) {
    Cures cures = match_later_uses(inquiry, arena, first);
    for (int i = 0; i < MOST_TRIALS && cures.count > 0; i++)
        if (try_together(inquiry, arena, first, &cures))
            return cures;
    return (Cures){0};
}
