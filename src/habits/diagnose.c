// Goes through the errors from the first to the last. One that a habit from another language
// explains is reported as that habit, and the program is read on as if it had been written
// properly. What is still wrong after that gets the ordinary messages.
#include "habits/diagnose.h"

#include "habits/cures.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

// Programs beyond this size are not beginners'.
enum { LONGEST_TEXT = 200 * 1000, MOST_CURES = 2000, MOST_LINES_NAMED = 5 };
// A cure earns back about what it costs, so that the budget limits only the work that is in vain.
enum { REWARD_FOR_CURE = 1500 };

// They are applied from the last, so that the offsets of the others still hold.
static void apply_with_repeats(Inquiry *inquiry, Arena *arena, const Cure *cure, Cures *cures) {
    Cures repeats = find_repeats(inquiry, arena, cure);
    for (int i = repeats.count - 1; i >= 0; i--) {
        apply_cure(inquiry, &repeats.items[i]);
        APPEND(arena, *cures, repeats.items[i]);
    }
    apply_cure(inquiry, cure);
}

// Returns false if the errors are so many, or so grave, that the checker will not see the program.
static bool find_cures(Inquiry *inquiry, Arena *arena, Cures *cures) {
    inquiry->frontier = inquiry->tried.count = inquiry->waiting.count = 0;
    for (int from = 0, unexplained = 0;
         unexplained <= ERROR_LIMIT && cures->count < MOST_CURES && inquiry->budget > 0;) {
        int error = find_next_error(inquiry, from);
        if (error == INT_MAX)
            return true;
        Cure cure = find_cure(inquiry, arena, error);
        if (!cure.is_found) {
            inquiry->frontier = inquiry->draft.origins[error] + 1;
            from = error;
            unexplained++;
            continue;
        }
        APPEND(arena, *cures, cure);
        if (cure.is_last)
            return false;
        from = cure.rewriting.span.start;
        inquiry->budget += REWARD_FOR_CURE;
        apply_with_repeats(inquiry, arena, &cure, cures);
    }
    return false;
}

// A habit is one error, however often it shows.
static void report_habit(Unit *unit, Cures cures, int first, bool is_semantic) {
    const Cure *cure = &cures.items[first];
    Diagnostic *error = report_error(unit, cure->span, "%s", cure->message);
    error->is_semantic = is_semantic;
    add_hint(unit, error, "%s", cure->advice);
    Text lines = new_text(&unit->arena);
    int count = 0, last = source_line_number(unit->source, cure->span.start);
    for (int i = first; i < cures.count; i++) {
        if (strcmp(cures.items[i].message, cure->message) != 0)
            continue;
        for (int j = 0; j < cures.items[i].fixes.count; j++)
            add_fix(unit, error, cures.items[i].fixes.items[j].span,
                    cures.items[i].fixes.items[j].replacement);
        int line = source_line_number(unit->source, cures.items[i].span.start);
        if (line != last && ++count <= MOST_LINES_NAMED)
            text_format(&lines, count > 1 ? ", %d" : "%d", line);
        last = line;
    }
    if (count > 0)
        add_hint(unit, error, "likewise on line%s %s%s", count > 1 ? "s" : "", lines.bytes,
                 count > MOST_LINES_NAMED ? " and more" : "");
    text_free(&lines);
}

static int compare_places(const void *a, const void *b) {
    return ((const Cure *)a)->span.start - ((const Cure *)b)->span.start;
}

static void report_habits(Unit *unit, Cures cures, bool is_semantic) {
    Cure last = LAST(cures);
    qsort(cures.items, (size_t)cures.count, sizeof(Cure), compare_places);
    while (last.is_last && LAST(cures).span.start > last.span.start)
        cures.count--;
    for (int i = 0; i < cures.count; i++) {
        int first = 0;
        while (strcmp(cures.items[first].message, cures.items[i].message) != 0)
            first++;
        if (first == i)
            report_habit(unit, cures, i, is_semantic);
    }
}

static void report_the_rest(Unit *unit, const Inquiry *inquiry, const Cure *last, bool checks) {
    const Source *source = unit->source;
    const Draft *draft = &inquiry->draft;
    int horizon = last != NULL && last->is_last ? draft_offset(draft, last->start) : INT_MAX,
        kept = 0;
    unit->source = draft->source;
    mark_rewritten(unit, draft);
    read_through(unit, inquiry->language, horizon, checks && horizon == INT_MAX);
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Span span = unit->diagnostics.items[i]->span;
        if (span.start < horizon &&
            (span.start == span.end || draft->kinds[span.start] == BYTE_TYPED))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
    restore_places(unit, draft, source);
}

// The rest of a habit's line is best judged once it is rewritten.
static void drop_echoes(Unit *unit, Cures cures) {
    int kept = 0;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        int start = unit->diagnostics.items[i]->span.start;
        int line_start = source_line(unit->source, source_line_number(unit->source, start)).start;
        bool is_echo = false;
        for (int j = 0; j < cures.count; j++)
            is_echo |= cures.items[j].fixes.count == 0 && cures.items[j].span.start >= line_start &&
                       cures.items[j].span.start < start;
        if (!is_echo)
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
}

// A fix is doubted only if another syntax error follows hard upon it.
static bool is_doubtful(const Unit *unit, const Cure *cure) {
    int line = source_line_number(unit->source, cure->span.start);
    bool has_neighbour = false;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        const Diagnostic *other = unit->diagnostics.items[i];
        int distance = source_line_number(unit->source, other->span.start) - line;
        has_neighbour |= !other->is_semantic && other->span.start != cure->span.start &&
                         distance >= 0 && distance <= 1;
    }
    return cure->has_own_key && (!cure->answer->is_fix || has_neighbour);
}

// Where what looked like habits gives several errors, a single slip may explain everything.
static bool is_one_slip(const Unit *unit, const Language *language, Cures cures) {
    for (int i = 0; i < cures.count; i++)
        if (!is_doubtful(unit, &cures.items[i]))
            return false;
    Unit plain = new_trial_unit(unit, unit->source);
    read_through(&plain, language, INT_MAX, true);
    arena_free(&plain.arena);
    return plain.error_count == 1;
}

static void start_afresh(Unit *unit) {
    forget_diagnostics(unit, 0);
    unit->damage = NULL;
    unit->unknown_name = NULL;
    unit->names = (Names){0}; // a scanner may report a bad name only when it is new
}

static Cures look_for_habits(Inquiry *inquiry, Arena *arena, bool has_parsed, bool checks) {
    const Source *source = inquiry->original;
    Cures cures = {0};
    // The search for habits takes a NUL for the end of the text.
    if (inquiry->language->answers == NULL || source->length > LONGEST_TEXT ||
        strlen(source->text) < (size_t)source->length)
        return cures;
    inquiry->draft = first_draft(inquiry->arena, source);
    inquiry->patterns = compile_patterns(inquiry->arena, inquiry->language);
    bool may_check = has_parsed || find_cures(inquiry, arena, &cures);
    inquiry->is_at_names = true;
    if (checks && may_check)
        find_cures(inquiry, arena, &cures);
    return cures;
}

void diagnose(Unit *unit, const Language *language, bool has_parsed, bool checks) {
    Arena arena = new_arena(&unit->arena);
    Inquiry inquiry = {&arena, language, .settings = unit->settings, .original = unit->source,
                       .budget = budget_for(unit->source)};
    Cures cures = unit->is_too_deep ? (Cures){0}
                                    : look_for_habits(&inquiry, &unit->arena, has_parsed, checks);
    if (cures.count > 0) {
        start_afresh(unit);
        report_the_rest(unit, &inquiry, &LAST(cures), checks);
        drop_echoes(unit, cures);
        report_habits(unit, cures, has_parsed);
        if (unit->error_count > 1 && !has_parsed && is_one_slip(unit, language, cures))
            cures.count = 0;
    }
    if (cures.count == 0 && !has_parsed) {
        start_afresh(unit);
        read_through(unit, language, INT_MAX, checks);
    }
    arena_free(&arena);
}
