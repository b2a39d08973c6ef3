#include "habits/cures.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_HABIT = 3000 }; // in bytes

typedef struct {
    Inquiry *inquiry;
    Arena *arena;
    int error; // its offset in the draft
    Spotter spotter;
    Cure best;
    Survey best_survey;
    int far_sightings;
} Hunt;

static bool has_foreign_key(const Spotter *spotter) {
    return !is_own_word(spotter->skimmer.language, text_of(spotter, spotter->sighting.key));
}

static bool is_own_token(const Spotter *spotter) {
    const char *key = arena_format(spotter->arena, "%s ", text_of(spotter, spotter->sighting.key));
    return strchr(key, ' ')[1] == '\0' &&
           token_kind(&spotter->skimmer.language->front_end, key) != INVALID_TOKEN;
}

// An error among the statements that it governs has a cause of its own.
static bool touches_error(const Hunt *hunt) {
    const Skimmer *skimmer = &hunt->spotter.skimmer;
    const Sighting *sighting = &hunt->spotter.sighting;
    int error = hunt->error;
    const Capture *closer = capture_named(sighting, "closer");
    if (hunt->inquiry->is_at_names && !starts_word(skimmer->source->text[sighting->key.start]))
        return error < sighting->span.end && sighting->inner.start < 0;
    if (hunt->inquiry->is_at_names)
        return error == sighting->key.start &&
               !is_compat_name(hunt->inquiry->language, text_of(&hunt->spotter, sighting->key));
    if (closer != NULL)
        return error >= closer->span.start || error < sighting->span.end;
    if (sighting->inner.start >= 0 && error < sighting->inner.end &&
        error > end_of_gap(skimmer, sighting->inner.start)) {
        bool is_in_comment = end_of_comment(skimmer, sighting->inner.start - 1) != NOWHERE;
        return is_in_comment;
    }
    if (error < sighting->span.end)
        return true;
    return error <= end_of_gap(skimmer, sighting->span.end) && has_foreign_key(&hunt->spotter);
}

// Without semicolons, and with a blank only where it parts two words.
static const char *squeeze(const Hunt *hunt, const char *text) {
    char *squeezed = arena_copy(hunt->spotter.arena, text, strlen(text)), *end = squeezed;
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr(" \t\n;", *at) == NULL)
            *end++ = (char)(hunt->inquiry->language->front_end.folds_case ? lower_case(*at) : *at);
        else if (end > squeezed && is_word_byte(end[-1]) && is_word_byte(at[1]))
            *end++ = ' ';
    }
    *end = '\0';
    return squeezed;
}

static bool says_the_same(const Hunt *hunt, Stretches reading) {
    Text text = new_text(hunt->spotter.arena);
    text_add(&text, "");
    for (int i = 0; i < reading.count; i++)
        text_add(&text, reading.items[i].text);
    const char *read = squeeze(hunt, text_finish(&text, hunt->spotter.arena));
    return *read != '\0' &&
           strcmp(read, squeeze(hunt, text_of(&hunt->spotter, hunt->spotter.sighting.span))) == 0;
}

static bool opens_as_before(const Spotter *spotter, const Answer *answer) {
    const char *key = text_of(spotter, spotter->sighting.key);
    return answer->habit == HABIT_ROUTINE_BLOCK && answer->reading != NULL &&
           strncmp(answer->reading, key, strlen(key)) == 0;
}

static bool applies(const Spotter *spotter, const Answer *answer, Stretches *reading) {
    bool has_key = answer->keys == NULL;
    *reading = (Stretches){0};
    if (answer->habit != spotter->sighting.form->habit || opens_as_before(spotter, answer))
        return false;
    for (const char *key = answer->keys; !has_key && *key != '\0'; key = strchr(key, ' ') + 1)
        has_key = equal_ignoring_case(arena_copy(spotter->arena, key, strcspn(key, " ")),
                                      text_of(spotter, spotter->sighting.key));
    return has_key && fill_advice(spotter, answer->advice) != NULL &&
           (answer->message == NULL || fill_advice(spotter, answer->message) != NULL) &&
           (answer->reading == NULL || fill_reading(spotter, answer->reading, reading));
}

Cure make_cure(Inquiry *inquiry, Arena *arena, const Spotter *spotter, const Answer *answer) {
    const Draft *draft = &inquiry->draft;
    const Sighting *sighting = &spotter->sighting;
    Stretches reading = {0};
    if (!applies(spotter, answer, &reading))
        return (Cure){0};
    const char *message = answer->message != NULL ? answer->message : habit_message(answer->habit);
    return (Cure){
        .is_found = true,
        .has_own_key = !has_foreign_key(spotter) || is_own_token(spotter),
        .place = spotter->start,
        .pattern = spotter->pattern,
        .key = arena_format(arena, "%s", text_of(spotter, sighting->key)),
        .answer = answer,
        .rewriting = rewriting_for(arena, draft, sighting, reading, answer->is_fix),
        .span = original_span(draft, sighting->key),
        .start = draft->origins[sighting->span.start],
        .message = arena_format(arena, "%s", fill_advice(spotter, message)),
        .advice = arena_format(arena, "%s", fill_advice(spotter, answer->advice)),
        .fixes = answer->is_fix ? fixes_for(arena, draft, sighting, reading) : (Fixes){0},
    };
}

// The best cure gets furthest, and then leaves the fewest of the checker's errors.
static void offer(Hunt *hunt, const Answer *answer, Survey after, bool is_last) {
    Cure *best = &hunt->best;
    if (best->is_found &&
        (after.reach < hunt->best_survey.reach ||
         (after.reach == hunt->best_survey.reach && after.semantic >= hunt->best_survey.semantic)))
        return;
    hunt->best_survey = after;
    *best = make_cure(hunt->inquiry, hunt->arena, &hunt->spotter, answer);
    best->is_last = is_last;
    if (hunt->inquiry->is_at_names && starts_word(*best->key) && has_foreign_key(&hunt->spotter))
        best->repeats_until = hunt->inquiry->draft.source->length;
    else if (after.reach == hunt->inquiry->draft.origins[hunt->error])
        best->repeats_until = hunt->error;
    best->fixes = is_last ? (Fixes){0} : best->fixes;
}

typedef enum { NO_BETTER, BETTER, CURED } Outcome;

// It is cured if the next error is not in or just after the reading, but for the governed
// statements.
static Outcome try_reading(Hunt *hunt, const Answer *answer, Stretches reading, Survey *after) {
    const Draft *draft = &hunt->inquiry->draft;
    const Sighting *sighting = &hunt->spotter.sighting;
    Rewriting rewriting =
        rewriting_for(hunt->spotter.arena, draft, sighting, reading, answer->is_fix);
    *after = survey_change(hunt->inquiry, &rewriting);
    // Of several that share one distant error, only the last to be cured moves it.
    int least_reach = draft->origins[hunt->error] + ((sighting->form->traits & FAR) == 0);
    if (after->is_worse || after->reach < least_reach)
        return NO_BETTER;
    int growth = growth_of(&rewriting);
    bool is_inner = sighting->inner.start >= 0 &&
                    after->reach >= draft->origins[sighting->inner.start] &&
                    after->next < sighting->span.end + growth;
    return is_inner || after->next > end_of_gap(&hunt->spotter.skimmer, sighting->span.end) + growth
               ? CURED
               : BETTER;
}

static void try_answers(Hunt *hunt) {
    const Spotter *spotter = &hunt->spotter;
    const Answer *first = NULL, *better = NULL;
    Survey after = {0}, after_better = {0};
    Stretches reading = {0};
    for (const Answer *answer = hunt->inquiry->language->answers; answer->advice != NULL;
         answer++) {
        if (!applies(spotter, answer, &reading))
            continue;
        if (answer->reading == NULL) {
            int next = end_of_gap(&spotter->skimmer, spotter->sighting.span.end);
            offer(hunt, answer, (Survey){.reach = hunt->inquiry->draft.origins[next] + 1}, true);
            return;
        }
        if (says_the_same(hunt, reading))
            return;
        Outcome outcome = try_reading(hunt, answer, reading, &after);
        if (outcome == CURED) {
            offer(hunt, answer, after, false);
            return;
        }
        first = first == NULL ? answer : first;
        if (better == NULL && outcome == BETTER) {
            better = answer;
            after_better = after;
        }
    }
    if (better != NULL)
        offer(hunt, better, after_better, false);
    else if (first != NULL && (spotter->sighting.form->traits & UNMISTAKABLE) != 0 &&
             has_foreign_key(spotter))
        offer(hunt, first, (Survey){0}, true);
}

static bool is_own_comment(const Hunt *hunt) {
    const Sighting *sighting = &hunt->spotter.sighting;
    int end = end_of_comment(&hunt->spotter.skimmer, sighting->key.start);
    bool is_apart = sighting->key.start > 0 &&
                    hunt->spotter.skimmer.source->text[sighting->key.start - 1] == ' ' &&
                    hunt->spotter.skimmer.source->text[sighting->key.start] == '-';
    return (sighting->form->habit == HABIT_COMMENT || is_apart) && end != NOWHERE &&
           !is_on_later_line(&hunt->spotter.skimmer, sighting->key.start, end);
}

// Once a few habits that are far from the error have been tried, the rest are taken for repeats.
static bool is_worth_trying(Hunt *hunt) {
    enum { MOST_FAR_SIGHTINGS = 4 };
    unsigned traits = hunt->spotter.sighting.form->traits;
    return touches_error(hunt) && ((traits & OWN_KEY) != 0 || has_foreign_key(&hunt->spotter)) &&
           !is_key_declared(hunt->inquiry, &hunt->spotter) && !is_own_comment(hunt) &&
           ((traits & FAR) == 0 || ++hunt->far_sightings <= MOST_FAR_SIGHTINGS ||
            !hunt->best.is_found);
}

// Where the first error would have to be, from this one on, for the sighting to touch it.
static int next_chance(const Hunt *hunt) {
    const Sighting *sighting = &hunt->spotter.sighting;
    const Capture *closer = capture_named(sighting, "closer");
    if (closer != NULL)
        return closer->span.start;
    if (hunt->error > end_of_gap(&hunt->spotter.skimmer, sighting->span.end))
        return INT_MAX;
    return sighting->inner.start >= 0 && hunt->error > sighting->inner.start ? sighting->inner.end
                                                                             : hunt->error;
}

static void try_patterns(Hunt *hunt, Start start) {
    Inquiry *inquiry = hunt->inquiry;
    Spotter *spotter = &hunt->spotter;
    bool is_near = start.at + LONGEST_HABIT > hunt->error;
    int until = INT_MAX;
    if (inquiry->draft.kinds[start.at] != BYTE_TYPED && !starts_word(inquiry->draft.text[start.at]))
        return;
    Patterns patterns = inquiry->patterns[(unsigned char)inquiry->draft.text[start.at]];
    for (int i = 0; i < patterns.count && inquiry->budget > 0; i++) {
        const Pattern *pattern = patterns.items[i];
        if ((!is_near && (pattern->form->traits & FAR) == 0) ||
            !match_pattern(spotter, pattern, start))
            continue;
        until = next_chance(hunt) < until ? next_chance(hunt) : until;
        if (is_worth_trying(hunt))
            try_answers(hunt);
    }
    if (until != INT_MAX)
        APPEND(inquiry->arena, inquiry->waiting, ((Waiting){start, until}));
}

Cure find_cure(Inquiry *inquiry, Arena *arena, int error) {
    Arena scratch = new_arena(arena);
    Hunt hunt = {inquiry, arena, error, .spotter = spotter_for(inquiry, &scratch)};
    hunt.spotter.error = error;
    int waiting = inquiry->waiting.count;
    inquiry->waiting.count = 0;
    for (int i = 0; i < waiting; i++) {
        Waiting each = inquiry->waiting.items[i];
        if (each.until <= error)
            try_patterns(&hunt, each.start);
        else
            APPEND(inquiry->arena, inquiry->waiting, each);
    }
    const Skimmer *skimmer = &hunt.spotter.skimmer;
    for (Start start = first_untried(inquiry, skimmer);
         start.at <= error && start.at < skimmer->source->length;
         start = start_after(skimmer, start)) {
        APPEND(inquiry->arena, inquiry->tried, start);
        try_patterns(&hunt, start);
    }
    arena_free(&scratch);
    return hunt.best;
}
