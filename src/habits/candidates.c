// Finds the best repair for one error. The patterns are tried at the tokens up to the
// error. Each match that is near the error is rewritten by the language's rules, and each
// rewriting gets a trial. The candidate whose trial gets furthest wins.
#include "habits/search.h"

#include <limits.h>
#include <string.h>

enum { LONGEST_HABIT = 3000 }; // in bytes; only a FAR pattern is tried further from the error

typedef struct {
    RepairSearch *search;
    Arena *arena;
    int error; // its offset in the edited source
    PatternMatcher matcher;
    Repair best;
    TrialResult best_result;
    int far_matches;
} CandidateSearch;

static bool has_foreign_trigger(const PatternMatcher *matcher) {
    return !is_own_word(matcher->scanner.language, text_of(matcher, matcher->match.trigger));
}

static bool is_own_token(const PatternMatcher *matcher) {
    const char *trigger =
        arena_format(matcher->arena, "%s ", text_of(matcher, matcher->match.trigger));
    return strchr(trigger, ' ')[1] == '\0' &&
           token_kind(&matcher->scanner.language->front_end, trigger) != INVALID_TOKEN;
}

// Whether the match is placed so that it could have caused the error. An error inside the
// statements that the match governs has a cause of its own.
static bool touches_error(const CandidateSearch *candidates) {
    const LooseScanner *scanner = &candidates->matcher.scanner;
    const PatternMatch *match = &candidates->matcher.match;
    int error = candidates->error;
    const Capture *closer = capture_named(match, "closer");
    // In the checker's errors, a foreign word shows as an undeclared name, exactly at the trigger.
    // A sign may cause an error anywhere in the match.
    if (candidates->search->is_semantic_phase &&
        !starts_word(scanner->source->text[match->trigger.start]))
        return error < match->span.end && match->inner.start < 0;
    if (candidates->search->is_semantic_phase)
        return error == match->trigger.start &&
               !is_compat_name(candidates->search->language,
                               text_of(&candidates->matcher, match->trigger));
    if (closer != NULL)
        return error >= closer->span.start || error < match->span.end;
    if (match->inner.start >= 0 && error < match->inner.end &&
        error > end_of_gap(scanner, match->inner.start)) {
        bool is_in_comment = end_of_comment(scanner, match->inner.start - 1) != NOWHERE;
        return is_in_comment;
    }
    if (error < match->span.end)
        return true;
    return error <= end_of_gap(scanner, match->span.end) &&
           has_foreign_trigger(&candidates->matcher);
}

// A normal form for comparing texts: it has no semicolons, and a blank only between two words.
static const char *squeeze(const PatternMatcher *matcher, const char *text) {
    char *squeezed = arena_copy(matcher->arena, text, strlen(text)), *end = squeezed;
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr(" \t\n;", *at) == NULL)
            *end++ =
                (char)(matcher->scanner.language->front_end.folds_case ? lower_case(*at) : *at);
        else if (end > squeezed && is_word_byte(end[-1]) && is_word_byte(at[1]))
            *end++ = ' ';
    }
    *end = '\0';
    return squeezed;
}

// If the replacement is just what the user wrote, the text is already in the language's own style.
static bool changes_nothing(const PatternMatcher *matcher, Segments replacement) {
    Text text = new_text(matcher->arena);
    text_add(&text, "");
    for (int i = 0; i < replacement.count; i++)
        text_add(&text, replacement.items[i].text);
    const char *rewritten = squeeze(matcher, text_finish(&text, matcher->arena));
    return *rewritten != '\0' &&
           strcmp(rewritten, squeeze(matcher, text_of(matcher, matcher->match.span))) == 0;
}

static bool accepts_trigger(const PatternMatcher *matcher, const RewriteRule *rule) {
    const char *trigger = text_of(matcher, matcher->match.trigger);
    if ((matcher->match.definition->traits & REPLACES_TRIGGER) != 0 && rule->replacement != NULL &&
        strncmp(rule->replacement, trigger, strlen(trigger)) == 0)
        return false;
    bool accepts = rule->triggers == NULL;
    for (const char *each = rule->triggers; !accepts && *each != '\0'; each = strchr(each, ' ') + 1)
        accepts =
            equal_ignoring_case(arena_copy(matcher->arena, each, strcspn(each, " ")), trigger);
    return accepts;
}

static bool applies(const PatternMatcher *matcher, const RewriteRule *rule, Segments *replacement) {
    *replacement = (Segments){0};
    return rule->habit == matcher->match.definition->habit && accepts_trigger(matcher, rule) &&
           fill_advice(matcher, rule->advice) != NULL &&
           (rule->message == NULL || fill_advice(matcher, rule->message) != NULL) &&
           (rule->replacement == NULL || fill_template(matcher, rule->replacement, replacement));
}

Repair make_repair(RepairSearch *search, Arena *arena, const PatternMatcher *matcher,
                   const RewriteRule *rule) {
    const EditedSource *edited = &search->edited;
    const PatternMatch *match = &matcher->match;
    Segments replacement = {0};
    if (!applies(matcher, rule, &replacement))
        return (Repair){0};
    const char *message = rule->message != NULL ? rule->message : habit_message(rule->habit);
    return (Repair){
        .is_found = true,
        .has_own_trigger = !has_foreign_trigger(matcher) || is_own_token(matcher),
        .match_start = matcher->start,
        .pattern = matcher->pattern,
        .trigger = arena_format(arena, "%s", text_of(matcher, match->trigger)),
        .rule = rule,
        .rewriting = rewriting_for(arena, edited, match, replacement, rule->is_fix),
        .span = original_span(edited, match->trigger),
        .start = edited->origins[match->span.start],
        .message = arena_format(arena, "%s", fill_advice(matcher, message)),
        .advice = arena_format(arena, "%s", fill_advice(matcher, rule->advice)),
        .fixes = rule->is_fix ? fixes_for(arena, edited, match, replacement) : (Fixes){0},
    };
}

// Keeps the candidate if it is the best so far. The best one gets furthest; a tie goes to the one
// that leaves the fewest errors for the checker.
static void offer(CandidateSearch *candidates, const RewriteRule *rule, TrialResult after,
                  bool is_last) {
    Repair *best = &candidates->best;
    if (best->is_found && (after.reach < candidates->best_result.reach ||
                           (after.reach == candidates->best_result.reach &&
                            after.semantic >= candidates->best_result.semantic)))
        return;
    candidates->best_result = after;
    *best = make_repair(candidates->search, candidates->arena, &candidates->matcher, rule);
    best->is_last = is_last;
    if (candidates->search->is_semantic_phase && starts_word(*best->trigger) &&
        has_foreign_trigger(&candidates->matcher))
        best->repeats_until = candidates->search->edited.source->length;
    else if (after.reach == candidates->search->edited.origins[candidates->error])
        best->repeats_until = candidates->error;
    best->fixes = is_last ? (Fixes){0} : best->fixes;
}

typedef enum { NO_BETTER, BETTER, REPAIRED } Outcome;

// The outcome is REPAIRED if the next error is clear of the replacement and of the token after it,
// or is among the governed statements. It is only BETTER if the error has moved less far.
static Outcome try_replacement(CandidateSearch *candidates, const RewriteRule *rule,
                               Segments replacement, TrialResult *after) {
    const EditedSource *edited = &candidates->search->edited;
    const PatternMatch *match = &candidates->matcher.match;
    Rewriting rewriting =
        rewriting_for(candidates->matcher.arena, edited, match, replacement, rule->is_fix);
    *after = try_rewriting(candidates->search, &rewriting);
    // Several mistakes can cause one error much later, and that error moves only when all are
    // repaired. So for a FAR pattern, accept a repair that leaves the error where it was.
    int least_reach = edited->origins[candidates->error] + ((match->definition->traits & FAR) == 0);
    if (after->is_worse || after->reach < least_reach)
        return NO_BETTER;
    int growth = growth_of(&rewriting);
    bool is_inner = match->inner.start >= 0 &&
                    after->reach >= edited->origins[match->inner.start] &&
                    after->next < match->span.end + growth;
    return is_inner ||
                   after->next > end_of_gap(&candidates->matcher.scanner, match->span.end) + growth
               ? REPAIRED
               : BETTER;
}

// Offers at most one candidate for the match: the first rule that removes the error, or else the
// first that moves it.
static void try_rules(CandidateSearch *candidates) {
    const PatternMatcher *matcher = &candidates->matcher;
    const RewriteRule *first = NULL, *better = NULL;
    TrialResult after = {0}, after_better = {0};
    Segments replacement = {0};
    for (const RewriteRule *rule = candidates->search->language->rewrite_rules;
         rule->advice != NULL; rule++) {
        if (!applies(matcher, rule, &replacement))
            continue;
        if (rule->replacement == NULL) {
            int next = end_of_gap(&matcher->scanner, matcher->match.span.end);
            offer(candidates, rule,
                  (TrialResult){.reach = candidates->search->edited.origins[next] + 1}, true);
            return;
        }
        if (changes_nothing(matcher, replacement))
            return;
        Outcome outcome = try_replacement(candidates, rule, replacement, &after);
        if (outcome == REPAIRED) {
            offer(candidates, rule, after, false);
            return;
        }
        first = first == NULL ? rule : first;
        if (better == NULL && outcome == BETTER) {
            better = rule;
            after_better = after;
        }
    }
    if (better != NULL)
        offer(candidates, better, after_better, false);
    else if (first != NULL && (matcher->match.definition->traits & UNMISTAKABLE) != 0 &&
             has_foreign_trigger(matcher))
        offer(candidates, first, (TrialResult){0}, true);
}

// Whether the trigger opens a one-line comment of the language. Whatever the pattern's traits, so
// may a '-' after a blank: in ICPL, `n -- note` has a comment, though `n--` is a habit.
static bool is_own_comment(const PatternMatcher *matcher) {
    const char *text = matcher->scanner.source->text;
    int at = matcher->match.trigger.start, end = end_of_comment(&matcher->scanner, at);
    bool may_be_comment = (matcher->match.definition->traits & UNLESS_COMMENT) != 0 ||
                          (at > 0 && text[at - 1] == ' ' && text[at] == '-');
    return may_be_comment && end != NOWHERE && !is_on_later_line(&matcher->scanner, at, end);
}

// Trials of FAR patterns are costly. Once a few have been run and a repair is found, later matches
// are left to repeats.c.
static bool is_worth_trying(CandidateSearch *candidates) {
    enum { MOST_FAR_MATCHES = 4 };
    unsigned traits = candidates->matcher.match.definition->traits;
    return touches_error(candidates) &&
           ((traits & OWN_TRIGGER) != 0 || has_foreign_trigger(&candidates->matcher)) &&
           !is_trigger_declared(candidates->search, &candidates->matcher) &&
           !is_own_comment(&candidates->matcher) &&
           ((traits & FAR) == 0 || ++candidates->far_matches <= MOST_FAR_MATCHES ||
            !candidates->best.is_found);
}

// The earliest offset at which a later error could be due to this match, or INT_MAX if the match
// lies wholly before the present error.
static int next_chance(const CandidateSearch *candidates) {
    const PatternMatch *match = &candidates->matcher.match;
    const Capture *closer = capture_named(match, "closer");
    if (closer != NULL)
        return closer->span.start;
    if (candidates->error > end_of_gap(&candidates->matcher.scanner, match->span.end))
        return INT_MAX;
    return match->inner.start >= 0 && candidates->error > match->inner.start ? match->inner.end
                                                                             : candidates->error;
}

static void try_patterns(CandidateSearch *candidates, Start start) {
    RepairSearch *search = candidates->search;
    PatternMatcher *matcher = &candidates->matcher;
    bool is_near = start.at + LONGEST_HABIT > candidates->error;
    int until = INT_MAX;
    if (search->edited.kinds[start.at] != BYTE_TYPED && !starts_word(search->edited.text[start.at]))
        return;
    CompiledPatterns patterns = search->patterns[(unsigned char)search->edited.text[start.at]];
    for (int i = 0; i < patterns.count && search->budget > 0; i++) {
        const CompiledPattern *pattern = patterns.items[i];
        if ((!is_near && (pattern->definition->traits & FAR) == 0) ||
            !match_pattern(matcher, pattern, start))
            continue;
        until = next_chance(candidates) < until ? next_chance(candidates) : until;
        if (is_worth_trying(candidates))
            try_rules(candidates);
    }
    if (until != INT_MAX)
        APPEND(search->arena, search->waiting, ((WaitingStart){start, until}));
}

Repair find_repair(RepairSearch *search, Arena *arena, int error) {
    Arena scratch = new_arena(arena);
    CandidateSearch candidates = {search, arena, error,
                                  .matcher = new_pattern_matcher(search, &scratch)};
    candidates.matcher.error = error;
    int waiting = search->waiting.count;
    search->waiting.count = 0;
    for (int i = 0; i < waiting; i++) {
        WaitingStart each = search->waiting.items[i];
        if (each.until <= error)
            try_patterns(&candidates, each.start);
        else
            APPEND(search->arena, search->waiting, each);
    }
    const LooseScanner *scanner = &candidates.matcher.scanner;
    for (Start start = first_untried(search, scanner);
         start.at <= error && start.at < scanner->source->length;
         start = start_after(scanner, start)) {
        APPEND(search->arena, search->tried, start);
        try_patterns(&candidates, start);
    }
    arena_free(&scratch);
    return candidates.best;
}
