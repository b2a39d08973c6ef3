// Repairs many occurrences of one habit with a single trial.
//
// A trial is costly if it runs the checker, or if the error comes long after the habit. One trial
// for each `print` in a program would take quadratic time. But a word that is undeclared in one
// place is the same habit wherever else the pattern matches. So all its later uses are rewritten
// together, and share a trial. Habits that cause one distant error between them do the same.
#include "habits/search.h"

#include <string.h>

enum { MOST_TRIALS = 2 };

static Repairs match_later_uses(RepairSearch *search, Arena *arena, const Repair *first) {
    Arena scratch = new_arena(arena);
    PatternMatcher matcher = new_pattern_matcher(search, &scratch);
    Repairs repairs = {0};
    int free_from = first->rewriting.span.end;
    for (Start start = first->match_start; start.at < first->repeats_until && search->budget > 0;
         start = start_after(&matcher.scanner, start)) {
        if (start.at < free_from || !match_pattern(&matcher, first->pattern, start) ||
            strcmp(text_of(&matcher, matcher.match.trigger), first->trigger) != 0)
            continue;
        Repair repair = make_repair(search, arena, &matcher, first->rule);
        if (repair.is_found) {
            APPEND(arena, repairs, repair);
            free_from = repair.rewriting.span.end;
        }
    }
    arena_free(&scratch);
    return repairs;
}

static bool has_error(const RepairSearch *search, const Repair *repair, Offsets errors) {
    for (int i = 0; i < errors.count; i++)
        if (errors.items[i] >= repair->start &&
            errors.items[i] <= search->edited.origins[repair->rewriting.span.end])
            return true;
    return false;
}

// Drops the repairs whose text still has an error once it is rewritten. Returns true if none was
// dropped, and no syntax error was added.
static bool try_together(RepairSearch *search, Arena *arena, const Repair *first,
                         Repairs *repairs) {
    Rewriting *rewritings = NEW_ARRAY(arena, Rewriting, repairs->count + 1);
    rewritings[0] = first->rewriting;
    for (int i = 0; i < repairs->count; i++)
        rewritings[i + 1] = repairs->items[i].rewriting;
    Offsets errors = {0};
    bool is_sound = try_rewritings(search, rewritings, repairs->count + 1, &errors);
    int kept = 0;
    for (int i = 0; i < repairs->count; i++)
        if (!has_error(search, &repairs->items[i], errors))
            repairs->items[kept++] = repairs->items[i];
    is_sound &= kept == repairs->count;
    repairs->count = kept;
    return is_sound;
}

Repairs find_repeats(RepairSearch *search, Arena *arena, const Repair *first) {
    Repairs repairs = match_later_uses(search, arena, first);
    for (int i = 0; i < MOST_TRIALS && repairs.count > 0; i++)
        if (try_together(search, arena, first, &repairs))
            return repairs;
    return (Repairs){0};
}
