// The main loop of the search, and the reporting of its results. Errors are taken in source order.
// If a habit explains one, the habit is rewritten, and the search goes on in the edited source.
// Whatever is still wrong at the end gets the ordinary messages.
#include "habits/diagnose.h"

#include "habits/search.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

// A program beyond these limits is unlikely to be a beginner's, so the search is not worth its
// time.
enum { LONGEST_TEXT = 200 * 1000, MOST_REPAIRS = 2000, MOST_LINES_NAMED = 5 };
// Each repair adds about its own cost back to the budget, so that only fruitless work is limited.
enum { REWARD_FOR_REPAIR = 1500 };

// Repairs are applied from last to first, so that each leaves the offsets of the rest unchanged.
static void apply_with_repeats(RepairSearch *search, Arena *arena, const Repair *repair,
                               Repairs *repairs) {
    Repairs repeats = find_repeats(search, arena, repair);
    for (int i = repeats.count - 1; i >= 0; i--) {
        apply_repair(search, &repeats.items[i]);
        APPEND(arena, *repairs, repeats.items[i]);
    }
    apply_repair(search, repair);
}

// Returns false if the search stopped before the end of the program: at a habit that has no
// replacement, or at a limit. The checker's errors are then not searched.
static bool find_repairs(RepairSearch *search, Arena *arena, Repairs *repairs) {
    search->resume_at = search->tried.count = search->waiting.count = 0;
    for (int from = 0, unexplained = 0;
         unexplained <= ERROR_LIMIT && repairs->count < MOST_REPAIRS && search->budget > 0;) {
        int error = find_next_error(search, from);
        if (error == INT_MAX)
            return true;
        Repair repair = find_repair(search, arena, error);
        if (!repair.is_found) {
            search->resume_at = search->edited.origins[error] + 1;
            from = error;
            unexplained++;
            continue;
        }
        APPEND(arena, *repairs, repair);
        if (repair.is_last)
            return false;
        from = repair.rewriting.span.start;
        search->budget += REWARD_FOR_REPAIR;
        apply_with_repeats(search, arena, &repair, repairs);
    }
    return false;
}

// Reports a habit once, however often it occurs. A note lists the other lines.
static void report_habit(Unit *unit, Repairs repairs, int first, bool is_semantic) {
    const Repair *repair = &repairs.items[first];
    Diagnostic *error = report_error(unit, repair->span, "%s", repair->message);
    error->is_semantic = is_semantic;
    add_hint(unit, error, "%s", repair->advice);
    Text lines = new_text(&unit->arena);
    int count = 0, last = source_line_number(unit->source, repair->span.start);
    for (int i = first; i < repairs.count; i++) {
        if (strcmp(repairs.items[i].message, repair->message) != 0)
            continue;
        for (int j = 0; j < repairs.items[i].fixes.count; j++)
            add_fix(unit, error, repairs.items[i].fixes.items[j].span,
                    repairs.items[i].fixes.items[j].replacement);
        int line = source_line_number(unit->source, repairs.items[i].span.start);
        if (line != last && ++count <= MOST_LINES_NAMED)
            text_format(&lines, count > 1 ? ", %d" : "%d", line);
        last = line;
    }
    if (count > 0)
        add_hint(unit, error, "likewise on line%s %s%s", count > 1 ? "s" : "", lines.bytes,
                 count > MOST_LINES_NAMED ? " and more" : "");
    text_free(&lines);
}

static int compare_positions(const void *a, const void *b) {
    return ((const Repair *)a)->span.start - ((const Repair *)b)->span.start;
}

static void report_habits(Unit *unit, Repairs repairs, bool is_semantic) {
    Repair last = LAST(repairs);
    qsort(repairs.items, (size_t)repairs.count, sizeof(Repair), compare_positions);
    while (last.is_last && LAST(repairs).span.start > last.span.start)
        repairs.count--;
    for (int i = 0; i < repairs.count; i++) {
        int first = 0;
        while (strcmp(repairs.items[first].message, repairs.items[i].message) != 0)
            first++;
        if (first == i)
            report_habit(unit, repairs, i, is_semantic);
    }
}

// Reports the errors that are left in the edited source, except those in text that we wrote.
static void report_the_rest(Unit *unit, const RepairSearch *search, const Repair *last,
                            bool checks) {
    const Source *source = unit->source;
    const EditedSource *edited = &search->edited;
    int stop_at = last != NULL && last->is_last ? edited_offset(edited, last->start) : INT_MAX,
        kept = 0;
    unit->source = edited->source;
    mark_rewritten(unit, edited);
    report_ordinary_errors(unit, search->language, stop_at, checks && stop_at == INT_MAX);
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Span span = unit->diagnostics.items[i]->span;
        if (span.start < stop_at &&
            (span.start == span.end || edited->kinds[span.start] == BYTE_TYPED))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
    restore_positions(unit, edited, source);
}

// Drops the errors that follow a habit on its line, if the habit has no certain fix. They are
// likely to be cascading errors, which will go when the user rewrites the line.
static void drop_cascading_errors(Unit *unit, Repairs repairs) {
    int kept = 0;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        int start = unit->diagnostics.items[i]->span.start;
        int line_start = source_line(unit->source, source_line_number(unit->source, start)).start;
        bool is_cascading = false;
        for (int j = 0; j < repairs.count; j++)
            is_cascading |= repairs.items[j].fixes.count == 0 &&
                            repairs.items[j].span.start >= line_start &&
                            repairs.items[j].span.start < start;
        if (!is_cascading)
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
}

// A repair is doubtful if its trigger belongs to the language too, and either the replacement is a
// guess, or another syntax error is on the same line or the next.
static bool is_doubtful(const Unit *unit, const Repair *repair) {
    int line = source_line_number(unit->source, repair->span.start);
    bool has_neighbour = false;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        const Diagnostic *other = unit->diagnostics.items[i];
        int distance = source_line_number(unit->source, other->span.start) - line;
        has_neighbour |= !other->is_semantic && other->span.start != repair->span.start &&
                         distance >= 0 && distance <= 1;
    }
    return repair->has_own_trigger && (!repair->rule->is_fix || has_neighbour);
}

// One small mistake can look like several habits. If all the repairs are doubtful, and token repair
// alone finds just one error, that error is the better explanation.
static bool is_single_error(const Unit *unit, const Language *language, Repairs repairs) {
    for (int i = 0; i < repairs.count; i++)
        if (!is_doubtful(unit, &repairs.items[i]))
            return false;
    Unit plain = new_trial_unit(unit, unit->source);
    report_ordinary_errors(&plain, language, INT_MAX, true);
    arena_free(&plain.arena);
    return plain.error_count == 1;
}

static void start_afresh(Unit *unit) {
    forget_diagnostics(unit, 0);
    unit->line_repairs = NULL;
    unit->unknown_name = NULL;
    unit->names = (Names){0}; // a scanner may report a bad name only on first seeing it
}

static Repairs look_for_habits(RepairSearch *search, Arena *arena, bool has_parsed, bool checks) {
    const Source *source = search->original;
    Repairs repairs = {0};
    // The search for habits takes a NUL for the end of the text.
    if (search->language->rewrite_rules == NULL || source->length > LONGEST_TEXT ||
        strlen(source->text) < (size_t)source->length)
        return repairs;
    search->edited = unedited_source(search->arena, source);
    search->patterns = compile_patterns(search->arena, search->language);
    bool may_check = has_parsed || find_repairs(search, arena, &repairs);
    search->is_semantic_phase = true;
    if (checks && may_check)
        find_repairs(search, arena, &repairs);
    return repairs;
}

void diagnose(Unit *unit, const Language *language, bool has_parsed, bool checks) {
    Arena arena = new_arena(&unit->arena);
    RepairSearch search = {&arena, language, .settings = unit->settings, .original = unit->source,
                           .budget = budget_for(unit->source)};
    Repairs repairs = unit->is_too_deep
                          ? (Repairs){0}
                          : look_for_habits(&search, &unit->arena, has_parsed, checks);
    if (repairs.count > 0) {
        start_afresh(unit);
        report_the_rest(unit, &search, &LAST(repairs), checks);
        drop_cascading_errors(unit, repairs);
        report_habits(unit, repairs, has_parsed);
        if (unit->error_count > 1 && !has_parsed && is_single_error(unit, language, repairs))
            repairs.count = 0;
    }
    if (repairs.count == 0 && !has_parsed) {
        start_afresh(unit);
        report_ordinary_errors(unit, language, INT_MAX, checks);
    }
    arena_free(&arena);
}
