// Conflicts in plain words: those that Bison had to settle by default, and those that precedence
// settled.
#include "views/parts.h"

#include <string.h>

// All the tokens on which the same two items compete in a state, and are settled alike.
typedef struct {
    int state;
    StateItem reduction, rival; // the rival shifts, or is the earlier reduction
    Numbers tokens;
    const Settlement *settlement; // NULL if precedence had no say
} Conflict;

typedef LIST(Conflict) Conflicts;

static StateItem completed(const Automaton *automaton, int rule) {
    return (StateItem){rule, automaton->rules.items[rule].right.count, {0}};
}

static bool shifts(const Automaton *automaton, StateItem item) {
    return item.dot < automaton->rules.items[item.rule].right.count;
}

static StateItem item_before(const Automaton *automaton, const State *state, int token) {
    int found = 0;
    for (int i = state->items.count - 1; i >= 0; i--) {
        StateItem item = state->items.items[i];
        if (shifts(automaton, item) &&
            automaton->rules.items[item.rule].right.items[item.dot] == token)
            found = i;
    }
    return state->items.items[found];
}

// Shifts for one reduction count as one conflict, if they have come as far in their rules.
static bool is_alike(const Automaton *automaton, const Conflict *one, const Conflict *other) {
    const Settlement *a = one->settlement, *b = other->settlement;
    bool is_shift = shifts(automaton, one->rival);
    return one->state == other->state && one->reduction.rule == other->reduction.rule &&
           one->rival.dot == other->rival.dot &&
           (is_shift ? shifts(automaton, other->rival) : one->rival.rule == other->rival.rule) &&
           (a == NULL || b == NULL ? a == b
                                   : a->outcome == b->outcome &&
                                         (a->associativity == NULL) == (b->associativity == NULL));
}

static void add_conflict(const View *view, Conflicts *conflicts, Conflict conflict, int token) {
    int at = conflicts->count - 1;
    while (at >= 0 && conflicts->items[at].state == conflict.state &&
           !is_alike(view->model.automaton, &conflicts->items[at], &conflict))
        at--;
    if (at < 0 || conflicts->items[at].state != conflict.state) {
        at = conflicts->count;
        APPEND(&view->unit->arena, *conflicts, conflict);
    }
    APPEND(&view->unit->arena, conflicts->items[at].tokens, token);
}

static Conflicts find_conflicts(const View *view, bool are_settled) {
    const Automaton *automaton = view->model.automaton;
    Conflicts conflicts = {0};
    for (int i = 0; i < automaton->states.count; i++) {
        const State *state = &automaton->states.items[i];
        for (int j = 0; are_settled && j < state->settlements.count; j++) {
            const Settlement *settlement = &state->settlements.items[j];
            add_conflict(view, &conflicts,
                         (Conflict){i,
                                    completed(automaton, settlement->rule),
                                    item_before(automaton, state, settlement->token),
                                    {0},
                                    settlement},
                         settlement->token);
        }
        for (int j = 0; !are_settled && j < state->entries.count; j++) {
            const TableEntry *lost = &state->entries.items[j];
            const TableEntry *won = lost->has_lost ? entry_for(automaton, i, lost->symbol) : NULL;
            if (won != NULL)
                add_conflict(view, &conflicts,
                             (Conflict){i,
                                        completed(automaton, lost->number),
                                        won->kind == ENTRY_REDUCE
                                            ? completed(automaton, won->number)
                                            : item_before(automaton, state, lost->symbol),
                                        {0},
                                        NULL},
                             lost->symbol);
        }
    }
    return conflicts;
}

// One that shows an ambiguity is best.
static const Counterexample *example_for(const View *view, const Conflict *conflict) {
    const State *state = &view->model.automaton->states.items[conflict->state];
    const Counterexample *best = NULL;
    for (int i = 0; i < state->counterexamples.count; i++) {
        const Counterexample *example = &state->counterexamples.items[i];
        const int *rules = example->rules;
        int own = conflict->reduction.rule, other = conflict->rival.rule;
        if (((rules[0] == own && rules[1] == other) || (rules[0] == other && rules[1] == own)) &&
            (best == NULL || (example->is_ambiguous && !best->is_ambiguous)))
            best = example;
    }
    return best;
}

static const char *symbol_text(const View *view, int symbol) {
    return symbol == NO_SYMBOL ? "." : view->model.automaton->symbols.items[symbol].spelled;
}

static void add_leaves(const View *view, Text *out, const Derivation *tree) {
    if (!tree->is_expanded)
        text_format(out, "%s%s", out->length == 0 ? "" : " ", symbol_text(view, tree->symbol));
    for (int i = 0; i < tree->children.count; i++)
        add_leaves(view, out, tree->children.items[i]);
}

static const char *leaves_text(const View *view, const Derivation *tree) {
    Text text = new_text(&view->unit->arena);
    add_leaves(view, &text, tree);
    return text_finish(&text, &view->unit->arena);
}

// Leaves that stand together share a line.
static void write_derivation(const View *view, const Derivation *tree, const char *margin) {
    Arena *arena = &view->unit->arena;
    for (int i = 0; i < tree->children.count; i++) {
        const Derivation *child = tree->children.items[i];
        const char *line = symbol_text(view, child->symbol);
        while (!child->is_expanded && i + 1 < tree->children.count &&
               !tree->children.items[i + 1]->is_expanded)
            line = arena_format(arena, "%s %s", line,
                                symbol_text(view, tree->children.items[++i]->symbol));
        bool is_last = i == tree->children.count - 1;
        text_format(&view->output->text, "%s%s", margin, is_last ? "`-" : "|-");
        text_add_visible(&view->output->text, line, strlen(line));
        text_add(&view->output->text,
                 child->is_expanded && child->children.count == 0 ? " (empty)\n" : "\n");
        write_derivation(view, child, arena_format(arena, "%s%s", margin, is_last ? "  " : "| "));
    }
}

static void write_example(const View *view, const Conflict *conflict,
                          const Counterexample *example) {
    static const char *const titles[2][2] = {{"by the first", "by the second"},
                                             {"if it shifts", "if it reduces"}};
    Text *out = &view->output->text;
    if (example == NULL) {
        add_paragraph(view, "  ", "Bison found no example in the time allowed.");
        return;
    }
    add_paragraph(view, "  ",
                  example->is_ambiguous ? arena_format(&view->unit->arena, "This has two trees: %s",
                                                       leaves_text(view, example->trees[0]))
                                        : "These two look the same up to the dot and one token "
                                          "more, and need different choices:");
    for (int i = 0; i < 2; i++) {
        text_format(out, "\n    %s (%s)\n", symbol_text(view, example->trees[i]->symbol),
                    titles[shifts(view->model.automaton, conflict->rival)][i]);
        write_derivation(view, example->trees[i], "    ");
    }
}

static const char *kind_of(const View *view, const Conflict *conflict) {
    return shifts(view->model.automaton, conflict->rival) ? "shift/reduce" : "reduce/reduce";
}

static void write_open(const View *view, const Conflict *conflict) {
    Arena *arena = &view->unit->arena;
    bool is_shift = shifts(view->model.automaton, conflict->rival);
    const Counterexample *example = example_for(view, conflict);
    text_add(&view->output->text, "\n");
    add_paragraph(view, "",
                  arena_format(arena, "State %d: %s conflict on %s", conflict->state,
                               kind_of(view, conflict),
                               symbols_text(view, conflict->tokens, ", ")));
    add_paragraph(
        view, is_shift ? "  It could shift, to go on with  " : "  It could reduce by             ",
        item_text(view, conflict->rival));
    add_paragraph(view, "  or it could reduce by          ", item_text(view, conflict->reduction));
    add_paragraph(
        view, "  ",
        is_shift
            ? "Nothing says which, so Bison shifts."
            : "Nothing says which, so Bison takes the first, as it comes earlier in the file.");
    write_example(view, conflict, example);
    text_add(&view->output->text, "\n");
    add_paragraph(view, "  Cure: ", cure_for(view, conflict->reduction, conflict->rival, example));
}

static const char *reason_for(const View *view, const Settlement *settlement) {
    if (settlement->associativity != NULL)
        return arena_format(&view->unit->arena, "the level is the same, and %s",
                            settlement->associativity);
    return settlement->outcome == ENTRY_SHIFT ? "the token binds tighter"
                                              : "the rule binds tighter";
}

static void write_settled(const View *view, const Conflict *conflict, bool starts_item) {
    Arena *arena = &view->unit->arena;
    if (starts_item)
        add_paragraph(view, arena_format(arena, "  State %d  ", conflict->state),
                      item_text(view, conflict->reduction));
    add_paragraph(view, arena_format(arena, "    %-7s", entry_name(conflict->settlement->outcome)),
                  arena_format(arena, "on %s (%s)", symbols_text(view, conflict->tokens, " "),
                               reason_for(view, conflict->settlement)));
}

static void add_derivation_json(const View *view, const Derivation *tree) {
    Text *out = &view->output->text;
    text_add(out, tree->is_expanded ? "{\"children\": [" : "{\"children\": null");
    for (int i = 0; i < tree->children.count; i++) {
        text_add(out, i == 0 ? "" : ", ");
        add_derivation_json(view, tree->children.items[i]);
    }
    text_add(out, tree->is_expanded ? "]" : "");
    add_json_member(
        out, "symbol",
        tree->symbol == NO_SYMBOL ? NULL : view->model.automaton->symbols.items[tree->symbol].name);
    text_add(out, "}");
}

static void write_json(const View *view, const Conflict *conflict, int index) {
    Text *out = &view->output->text;
    const Settlement *settlement = conflict->settlement;
    const Counterexample *example = settlement == NULL ? example_for(view, conflict) : NULL;
    open_json_item(out, index);
    text_format(out, "\"state\": %d, \"tokens\": ", conflict->state);
    add_symbols_json(view, conflict->tokens);
    add_json_member(out, "kind", kind_of(view, conflict));
    add_json_member(out, "first_item", item_text(view, conflict->rival));
    add_json_member(out, "second_item", item_text(view, conflict->reduction));
    add_json_member(out, "settled_by", settlement == NULL ? "default" : "precedence");
    add_json_member(out, "action",
                    entry_name(settlement != NULL ? settlement->outcome
                               : shifts(view->model.automaton, conflict->rival) ? ENTRY_SHIFT
                                                                                : ENTRY_REDUCE));
    add_json_member(
        out, "cure",
        settlement != NULL ? NULL : cure_for(view, conflict->reduction, conflict->rival, example));
    text_format(out, ", \"ambiguous\": %s, \"trees\": [",
                example != NULL && example->is_ambiguous ? "true" : "null");
    for (int i = 0; example != NULL && i < 2; i++) {
        text_add(out, i == 0 ? "" : ", ");
        add_derivation_json(view, example->trees[i]);
    }
    text_add(out, "]}");
}

void show_conflicts(const View *view) {
    Text *out = &view->output->text;
    Conflicts open = find_conflicts(view, false), settled = find_conflicts(view, true);
    if (view->format == FORMAT_JSON) {
        open_json(view, "conflicts");
        for (int i = 0; i < open.count + settled.count; i++)
            write_json(view, i < open.count ? &open.items[i] : &settled.items[i - open.count], i);
        close_json(out);
        return;
    }
    int counts[2];
    count_conflicts(view->model.automaton, &counts[0], &counts[1]);
    text_format(out,
                counts[0] + counts[1] == 0 ? "No conflict is left open.\n"
                                           : "Left open: %d shift/reduce, %d reduce/reduce.\n",
                counts[0], counts[1]);
    for (int i = 0; i < open.count; i++)
        write_open(view, &open.items[i]);
    text_add(out, settled.count == 0 ? "" : "\nSettled by precedence:\n");
    for (int i = 0; i < settled.count; i++) {
        const Conflict *conflict = &settled.items[i];
        write_settled(view, conflict,
                      i == 0 || conflict[-1].state != conflict->state ||
                          conflict[-1].reduction.rule != conflict->reduction.rule);
    }
}
