// Runs the whole front end on a text that has errors.
#include "check/check.h"
#include "diagnose/cures.h"

#include <limits.h>
#include <stdlib.h>

static Procedure *read_syntax(Unit *unit, const Language *language, Effort *effort) {
    Tokens tokens = scan_source(unit, &language->grammar);
    effort->budget -= effort->budget > 0 ? 10 * tokens.count : 0;
    Procedure *tree = repair_syntax(unit, &language->grammar, &tokens, effort);
    free(tokens.items);
    return unit->error_count > ERROR_LIMIT || language->answers == NULL ? NULL : tree;
}

static bool touches_damage(const Unit *unit, const Diagnostic *diagnostic) {
    bool touches = is_damaged(unit, diagnostic->span, false);
    for (int i = 0; i < diagnostic->notes.count; i++)
        touches |= is_damaged(unit, diagnostic->notes.items[i].span, true);
    return touches;
}

void read_through(Unit *unit, const Language *language, Effort *effort, bool checks) {
    Procedure *tree = read_syntax(unit, language, effort);
    int first = unit->diagnostics.count, kept = first;
    if (tree == NULL || !checks)
        return;
    check_program(unit, language, tree);
    for (int i = first; i < unit->diagnostics.count; i++) {
        unit->diagnostics.items[i]->is_semantic = true;
        if (!touches_damage(unit, unit->diagnostics.items[i]))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
}

Survey survey(Inquiry *inquiry, const Draft *draft) {
    Unit unit = {.source = draft->source, .settings = inquiry->settings};
    unit.settings.hide_warnings = true;
    int frontier = draft_offset(draft, inquiry->frontier);
    Effort effort = {inquiry->budget, inquiry->is_at_names ? INT_MAX : frontier};
    Procedure *tree = read_syntax(&unit, inquiry->language, &effort);
    int syntactic = unit.diagnostics.count;
    // An undeclared word may be a habit, whatever else is wrong.
    unit.damage.count = 0;
    if (tree != NULL)
        check_program(&unit, inquiry->language, tree);

    Survey found = {INT_MAX, 0, unit.diagnostics.count - syntactic};
    for (int i = 0; i < unit.diagnostics.count; i++) {
        int start = unit.diagnostics.items[i]->span.start;
        if ((i >= syntactic) == inquiry->is_at_names && start >= frontier)
            found.next = start < found.next ? start : found.next;
        else
            found.earlier += i < syntactic;
    }
    inquiry->budget = effort.budget;
    arena_free(&unit.arena);
    return found;
}
