#include "diagnose/cures.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_HABIT = 3000 }; // in bytes

typedef struct {
    Inquiry *inquiry;
    Arena *arena;
    Survey before;
    Spotter spotter;
    Cure best;
} Hunt;

static int origin_of(const Draft *draft, int at) {
    return at == INT_MAX ? INT_MAX : draft->origins[at];
}

static bool has_foreign_key(const Hunt *hunt) {
    const Spotter *spotter = &hunt->spotter;
    return !is_own_word(hunt->inquiry->language, text_of(spotter, spotter->sighting.key));
}

static bool is_own_token(const Hunt *hunt) {
    const Spotter *spotter = &hunt->spotter;
    const char *key = arena_format(spotter->arena, "%s ", text_of(spotter, spotter->sighting.key));
    return strchr(key, ' ')[1] == '\0' &&
           token_kind(&hunt->inquiry->language->grammar, key) != INVALID_TOKEN;
}

// A program may have its own `print`.
static bool is_key_declared(const Hunt *hunt) {
    const Skimmer *skimmer = &hunt->spotter.skimmer;
    const char *key = text_of(&hunt->spotter, hunt->spotter.sighting.key);
    for (int at = end_of_gap(skimmer, 0); starts_word(*key) && at < skimmer->source->length;) {
        bool declares = end_of_any(skimmer, at, "procedure|function|var|int|integer") != NOWHERE;
        at = end_of_gap(skimmer, end_of_piece(skimmer, at));
        if (declares && at != hunt->spotter.sighting.key.start &&
            end_of_any(skimmer, at, key) != NOWHERE &&
            strncmp(skimmer->source->text + at, key, strlen(key)) == 0 &&
            end_of_any(skimmer, at, "procedure|int|integer") == NOWHERE)
            return true;
    }
    return false;
}

// An error among the statements that it governs has a cause of its own.
static bool touches_error(const Hunt *hunt) {
    const Skimmer *skimmer = &hunt->spotter.skimmer;
    const Sighting *sighting = &hunt->spotter.sighting;
    int error = hunt->before.next;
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
    return error <= end_of_gap(skimmer, sighting->span.end) && has_foreign_key(hunt);
}

// Without semicolons, and with a blank only where it parts two words.
static const char *squeeze(const Hunt *hunt, const char *text) {
    char *squeezed = arena_copy(hunt->spotter.arena, text, strlen(text)), *end = squeezed;
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr(" \t\n;", *at) == NULL)
            *end++ = (char)(hunt->inquiry->language->grammar.folds_case ? lower_case(*at) : *at);
        else if (end > squeezed && is_word_byte(end[-1]) && is_word_byte(at[1]))
            *end++ = ' ';
    }
    *end = '\0';
    return squeezed;
}

static bool says_the_same(const Hunt *hunt, Stretches reading) {
    Text text = {0};
    text_add(&text, "");
    for (int i = 0; i < reading.count; i++)
        text_add(&text, reading.items[i].text);
    const char *read = squeeze(hunt, text_finish(&text, hunt->spotter.arena));
    return *read != '\0' &&
           strcmp(read, squeeze(hunt, text_of(&hunt->spotter, hunt->spotter.sighting.span))) == 0;
}

static void offer(Hunt *hunt, const Answer *answer, Cure cure, Stretches reading) {
    const Spotter *spotter = &hunt->spotter;
    const Draft *draft = &hunt->inquiry->draft;
    Cure *best = &hunt->best;
    if (best->is_found && (cure.reach < best->reach ||
                           (cure.reach == best->reach && cure.semantic >= best->semantic))) {
        arena_free(&cure.draft.arena);
        return;
    }
    arena_free(&best->draft.arena);
    *best = cure;
    best->is_found = true;
    best->has_own_key = !has_foreign_key(hunt) || is_own_token(hunt);
    best->is_fix = answer->is_fix;
    best->span = original_span(draft, spotter->sighting.key);
    best->start = draft->origins[spotter->sighting.span.start];
    best->message =
        arena_format(hunt->arena, "%s",
                     fill_advice(spotter, answer->message != NULL ? answer->message
                                                                  : habit_message(answer->habit)));
    best->advice = arena_format(hunt->arena, "%s", fill_advice(spotter, answer->advice));
    if (answer->is_fix && !cure.is_last)
        best->fixes = fixes_for(hunt->arena, draft, &spotter->sighting, reading);
}

typedef enum { NO_BETTER, BETTER, CURED } Outcome;

// It is cured if the next error is not in or just after the reading, but for the governed
// statements.
static Outcome try_reading(Hunt *hunt, const Answer *answer, Stretches reading, bool takes_better) {
    Inquiry *inquiry = hunt->inquiry;
    const Sighting *sighting = &hunt->spotter.sighting;
    int end = 0;
    Cure cure = {.draft = rewrite(&inquiry->draft, sighting, reading, answer->is_fix, &end)};
    Survey after = survey(inquiry, &cure.draft);
    cure.reach = origin_of(&cure.draft, after.next);
    cure.semantic = after.semantic;
    // Of several that share one distant error, only the last to be cured moves it.
    int least_reach =
        origin_of(&inquiry->draft, hunt->before.next) + ((sighting->form->traits & FAR) == 0);
    bool is_better = after.earlier <= hunt->before.earlier && cure.reach >= least_reach &&
                     (after.next == INT_MAX || cure.draft.kinds[after.next] == BYTE_TYPED);
    bool is_inner = sighting->inner.start >= 0 &&
                    cure.reach >= inquiry->draft.origins[sighting->inner.start] && after.next < end;
    bool is_cured =
        is_inner || after.next > end_of_gap(&(Skimmer){cure.draft.source, inquiry->language}, end);
    if (is_better && (is_cured || takes_better))
        offer(hunt, answer, cure, reading);
    else
        arena_free(&cure.draft.arena);
    return !is_better ? NO_BETTER : is_cured ? CURED : BETTER;
}

static bool opens_as_before(const Hunt *hunt, const Answer *answer) {
    const char *key = text_of(&hunt->spotter, hunt->spotter.sighting.key);
    return answer->habit == HABIT_ROUTINE_BLOCK && answer->reading != NULL &&
           strncmp(answer->reading, key, strlen(key)) == 0;
}

static bool applies(const Hunt *hunt, const Answer *answer, Stretches *reading) {
    const Spotter *spotter = &hunt->spotter;
    bool has_key = answer->keys == NULL;
    *reading = (Stretches){0};
    if (answer->habit != spotter->sighting.form->habit || opens_as_before(hunt, answer))
        return false;
    for (const char *key = answer->keys; !has_key && *key != '\0'; key = strchr(key, ' ') + 1)
        has_key = equal_ignoring_case(arena_copy(spotter->arena, key, strcspn(key, " ")),
                                      text_of(spotter, spotter->sighting.key));
    return has_key && fill_advice(spotter, answer->advice) != NULL &&
           (answer->message == NULL || fill_advice(spotter, answer->message) != NULL) &&
           (answer->reading == NULL || fill_reading(spotter, answer->reading, reading));
}

static void try_answers(Hunt *hunt) {
    const Sighting *sighting = &hunt->spotter.sighting;
    const Answer *first = NULL, *better = NULL;
    Stretches reading = {0};
    for (const Answer *answer = hunt->inquiry->language->answers; answer->advice != NULL;
         answer++) {
        if (!applies(hunt, answer, &reading))
            continue;
        if (answer->reading == NULL) {
            offer(hunt, answer,
                  (Cure){.is_last = true,
                         .reach = hunt->inquiry->draft.origins[end_of_gap(&hunt->spotter.skimmer,
                                                                          sighting->span.end)] +
                                  1},
                  reading);
            return;
        }
        Outcome outcome =
            says_the_same(hunt, reading) ? CURED : try_reading(hunt, answer, reading, false);
        if (outcome == CURED)
            return;
        first = first == NULL ? answer : first;
        better = better == NULL && outcome == BETTER ? answer : better;
    }
    if (better != NULL && applies(hunt, better, &reading))
        try_reading(hunt, better, reading, true);
    else if (first != NULL && (sighting->form->traits & UNMISTAKABLE) != 0 && has_foreign_key(hunt))
        offer(hunt, first, (Cure){.is_last = true}, reading);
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

static void try_forms(Hunt *hunt, int at, bool is_near) {
    for (int i = 0; form_at(i) != NULL && hunt->inquiry->budget > 0; i++) {
        const Form *form = form_at(i);
        if ((is_near || (form->traits & FAR) != 0) && match_form(&hunt->spotter, form, at) &&
            touches_error(hunt) && ((form->traits & OWN_KEY) != 0 || has_foreign_key(hunt)) &&
            !is_key_declared(hunt) && !is_own_comment(hunt))
            try_answers(hunt);
    }
}

Cure find_cure(Inquiry *inquiry, Arena *arena, Survey before) {
    enum { COST_OF_PLACE = 100 };
    Arena scratch = {0};
    Hunt hunt = {inquiry,
                 arena,
                 before,
                 {{inquiry->draft.source, inquiry->language}, &scratch, .previous_end = 0},
                 {0}};
    const Skimmer *skimmer = &hunt.spotter.skimmer;
    for (int at = end_of_blanks(skimmer, 0); at <= before.next && at < skimmer->source->length;) {
        bool is_near = at + LONGEST_HABIT > before.next;
        if (inquiry->draft.kinds[at] == BYTE_TYPED || starts_word(skimmer->source->text[at]))
            try_forms(&hunt, at, is_near);
        inquiry->budget -= inquiry->budget <= 0 ? 0 : is_near ? COST_OF_PLACE : 1;
        int end = end_of_comment(skimmer, at);
        if (end == NOWHERE)
            end = hunt.spotter.previous_end = end_of_piece(skimmer, at);
        at = end_of_blanks(skimmer, end);
    }
    arena_free(&scratch);
    return hunt.best;
}
