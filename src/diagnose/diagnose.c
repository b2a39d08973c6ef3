// Goes through the errors from the first to the last. One that a habit from another language explains
// is reported as that habit, and the program is read on as if it had been written properly. What is
// still wrong after that gets the ordinary messages.
#include "diagnose/diagnose.h"

#include "diagnose/cures.h"

#include <limits.h>
#include <string.h>

// Each trial reads the whole text, and programs beyond this size are not beginners'.
enum { LONGEST_TEXT = 200 * 1000, MOST_CURES = 400, MOST_LINES_NAMED = 5 };

typedef LIST(Cure) Cures;

static void find_cures(Inquiry *inquiry, Arena *arena, Cures *cures) {
    for (int unexplained = 0; unexplained <= ERROR_LIMIT && cures->count < MOST_CURES && inquiry->budget > 0;) {
        Survey found = survey(inquiry, &inquiry->draft);
        if (found.next == INT_MAX)
            return;
        Cure cure = find_cure(inquiry, arena, found);
        if (!cure.is_found) {
            inquiry->frontier = inquiry->draft.origins[found.next] + 1;
            unexplained++;
            continue;
        }
        APPEND(arena, *cures, cure);
        if (cure.is_last)
            return;
        arena_free(&inquiry->draft.arena);
        inquiry->draft = cure.draft;
    }
}

// A habit is one error, however often it shows.
static void report_habit(Unit *unit, Cures cures, int first) {
    const Cure *cure = &cures.items[first];
    Diagnostic *error = report_error(unit, cure->span, "%s", cure->message);
    add_hint(unit, error, "%s", cure->advice);
    Text lines = {0};
    int count = 0, last = source_line_number(unit->source, cure->span.start);
    for (int i = first; i < cures.count; i++) {
        if (strcmp(cures.items[i].message, cure->message) != 0)
            continue;
        for (int j = 0; j < cures.items[i].fixes.count; j++)
            add_fix(unit, error, cures.items[i].fixes.items[j].span, cures.items[i].fixes.items[j].replacement);
        int line = source_line_number(unit->source, cures.items[i].span.start);
        if (line != last && ++count <= MOST_LINES_NAMED)
            text_format(&lines, count > 1 ? ", %d" : "%d", line);
        last = line;
    }
    if (count > 0)
        add_hint(unit, error, "likewise on line%s %s%s", count > 1 ? "s" : "", lines.bytes, count > MOST_LINES_NAMED ? " and more" : "");
    text_free(&lines);
}

static void report_habits(Unit *unit, Cures cures) {
    for (int i = 0; i < cures.count; i++) {
        int first = 0;
        while (strcmp(cures.items[first].message, cures.items[i].message) != 0)
            first++;
        if (first == i)
            report_habit(unit, cures, i);
    }
}

static void report_the_rest(Unit *unit, const Inquiry *inquiry, const Cure *last, bool checks) {
    const Source *source = unit->source;
    const Draft *draft = &inquiry->draft;
    int horizon = last != NULL && last->is_last ? draft_offset(draft, last->start) : INT_MAX, kept = 0;
    unit->source = draft->source;
    mark_rewritten(unit, draft);
    read_through(unit, inquiry->language, &(Effort){TOKEN_BUDGET, horizon}, checks && horizon == INT_MAX);
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Span span = unit->diagnostics.items[i]->span;
        if (span.start < horizon && (span.start == span.end || draft->kinds[span.start] == BYTE_TYPED))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
    restore_places(unit, draft, source);
}

void diagnose(Unit *unit, const Language *language, bool has_parsed, bool checks) {
    Inquiry inquiry = {language, unit->settings, TOKEN_BUDGET, .frontier = 0};
    Cures cures = {0};
    if (language->answers != NULL && unit->source->length <= LONGEST_TEXT) {
        inquiry.draft = first_draft(unit->source);
        find_cures(&inquiry, &unit->arena, &cures);
        inquiry.frontier = 0;
        inquiry.is_at_names = true;
        if (checks && (cures.count == 0 || !LAST(cures).is_last))
            find_cures(&inquiry, &unit->arena, &cures);
    }
    if (cures.count > 0 || !has_parsed) {
        forget_diagnostics(unit, 0);
        unit->names = (Names){0}; // a scanner may report a bad name only when it is new
    }
    if (cures.count > 0)
        report_the_rest(unit, &inquiry, &LAST(cures), checks);
    else if (!has_parsed)
        read_through(unit, language, &(Effort){TOKEN_BUDGET, INT_MAX}, checks);
    report_habits(unit, cures);
    arena_free(&inquiry.draft.arena);
}
