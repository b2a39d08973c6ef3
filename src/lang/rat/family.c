// Which dialect a program is in.
#include "lang/rat/rat.h"

#include <limits.h>

// A program's start rules out most dialects, so a long one is seldom read more than once.
enum { FIRST_SAMPLE = 2048, SAMPLE_GROWTH = 16, JUDGED_SAMPLE = 8192 };

static const Language *term_at(Arena *arena, int index) {
    Description description;
    describe_term(arena, index, description);
    return &new_dialect(arena, description)->language;
}

static bool has_member(const char *name) {
    return lower_case(*name) == 'r' && term_named(name) >= 0;
}

static const Language *member_named(Arena *arena, const char *name) {
    return term_named(name) < 0 ? NULL : term_at(arena, term_named(name));
}

static const Language *read_member(Unit *unit) {
    Description description;
    return read_description(unit, description) ? &new_dialect(&unit->arena, description)->language
                                               : NULL;
}

static void describe_member(Text *out, const Language *member) {
    write_description(out, ((const Dialect *)member->front_end.member)->description);
}

// The specification calls Rat18S by the name of Rat23S, so that name may mean either.
static Languages members(Arena *arena, const char *wish) {
    Languages found = {0};
    int wished = wish == NULL ? -1 : term_named(wish);
    for (int i = 0; i < term_count(); i++)
        if (wished < 0 || i == wished || (i == 0 && wished == term_named("rat23s")))
            APPEND(arena, found, term_at(arena, i));
    return found;
}

// Those that may accept the text. If `is_thorough`, or if more than one is left, they all do.
static Languages narrow(Unit *unit, Languages candidates, bool is_thorough, int most) {
    for (int64_t size = FIRST_SAMPLE;; size *= SAMPLE_GROWTH) {
        Source sample = source_sample(unit->source, size);
        bool is_all = sample.length == unit->source->length;
        Languages left = {0};
        for (int i = 0; i < candidates.count && (!is_all || left.count < most); i++) {
            Trial trial = try_front_end(unit, &sample, &candidates.items[i]->front_end,
                                        unit->settings.compat);
            if (is_all ? trial.is_accepted : trial.is_sound_so_far)
                APPEND(&unit->arena, left, candidates.items[i]);
        }
        if (is_all || left.count <= (is_thorough ? 0 : 1))
            return left;
        candidates = left;
    }
}

static Languages members_accepting(Unit *unit, int most) {
    return narrow(unit, members(&unit->arena, NULL), most > 1, most);
}

// Its own words count for a dialect, and so does reading furthest or being the first; errors count
// against it. Only the likely ones are parsed, as a parser that is lost reports few errors.
static const Language *best_explanation(Unit *unit, Languages candidates) {
    enum { LIKELY_WITHIN = 4, ERROR_WEIGHT = 3, FURTHEST_WEIGHT = 6 };
    Source sample = source_sample(unit->source, JUDGED_SAMPLE);
    int likeliest = INT_MIN, longest = 0;
    bool is_fragment = true;
    const Language *best = NULL;
    Trial *trials = NEW_ARRAY(&unit->arena, Trial, candidates.count);
    for (int i = 0; i < candidates.count; i++) {
        Trial trial = trials[i] =
            try_front_end(unit, &sample, &candidates.items[i]->front_end, false);
        best = trial.familiarity > likeliest ? candidates.items[i] : best;
        likeliest = trial.familiarity > likeliest ? trial.familiarity : likeliest;
        longest = trial.flawless > longest ? trial.flawless : longest;
        is_fragment &= trial.tokens == 0;
    }
    int best_score = INT_MIN, furthest = 0;
    for (int i = 0; i < candidates.count && !is_fragment; i++) {
        const FrontEnd *front_end = &candidates.items[i]->front_end;
        Trial trial = trials[i];
        int score = trial.familiarity + (trial.flawless == longest || i == 0 ? FURTHEST_WEIGHT : 0);
        if (score < likeliest - LIKELY_WITHIN)
            continue;
        score -= ERROR_WEIGHT * count_syntax_errors(unit, &sample, front_end);
        if (score > best_score || (score == best_score && trial.offset > furthest)) {
            best = candidates.items[i];
            best_score = score;
            furthest = trial.offset;
        }
    }
    return best;
}

static const Language *choose_member(Unit *unit, const char *wish) {
    Languages candidates = members(&unit->arena, wish);
    Languages fitting = candidates.count == 1 ? candidates : narrow(unit, candidates, false, 1);
    return fitting.count > 0 ? fitting.items[0] : best_explanation(unit, candidates);
}

const Family rat_family = {has_member, member_named,      read_member,  describe_member,
                           members,    members_accepting, choose_member};
