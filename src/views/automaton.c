// The states, with their items and the ways between them.
#include "views/parts.h"

#include <string.h>

const char *symbols_text(const View *view, Numbers symbols, const char *between) {
    Text text = new_text(&view->unit->arena);
    for (int i = 0; i < symbols.count; i++)
        text_format(&text, "%s%s", i == 0 ? "" : between,
                    view->model.automaton->symbols.items[symbols.items[i]].spelled);
    return text_finish(&text, &view->unit->arena);
}

void add_symbols_json(const View *view, Numbers symbols) {
    Text *out = &view->output->text;
    text_add(out, "[");
    for (int i = 0; i < symbols.count; i++) {
        const char *name = view->model.automaton->symbols.items[symbols.items[i]].name;
        text_add(out, i == 0 ? "" : ", ");
        text_add_json(out, name, strlen(name));
    }
    text_add(out, "]");
}

const char *item_text(const View *view, StateItem item) {
    const Automaton *automaton = view->model.automaton;
    const Rule *rule = &automaton->rules.items[item.rule];
    Text text = new_text(&view->unit->arena);
    text_format(&text, "%s:", automaton->symbols.items[rule->left].spelled);
    for (int i = 0; i <= rule->right.count; i++) {
        text_add(&text, i == item.dot ? " ." : "");
        if (i < rule->right.count)
            text_format(&text, " %s", automaton->symbols.items[rule->right.items[i]].spelled);
    }
    return text_finish(&text, &view->unit->arena);
}

static const char *with_lookaheads(const View *view, StateItem item) {
    return arena_format(&view->unit->arena, item.lookaheads.count == 0 ? "%s" : "%s [%s]",
                        item_text(view, item), symbols_text(view, item.lookaheads, ", "));
}

static bool is_way(const TableEntry *entry) {
    return entry->kind == ENTRY_SHIFT || entry->kind == ENTRY_GOTO;
}

static void write_text(const View *view, const State *state, int number) {
    Arena *arena = &view->unit->arena;
    const Automaton *automaton = view->model.automaton;
    Grid grid = {arena, 2, {0}};
    text_format(&view->output->text, "%sState %d\n", number == 0 ? "" : "\n", number);
    for (int i = 0; i < state->items.count; i++)
        add_paragraph(view, arena_format(arena, "%5d  ", state->items.items[i].rule),
                      with_lookaheads(view, state->items.items[i]));
    for (int i = 0; i < state->entries.count; i++) {
        static const char *const forms[] = {[ENTRY_SHIFT] = "shift, to state %d",
                                            [ENTRY_REDUCE] = "reduce by rule %d",
                                            [ENTRY_GOTO] = "go to state %d",
                                            [ENTRY_ACCEPT] = "accept",
                                            [ENTRY_ERROR] = "error, by %%nonassoc"};
        const TableEntry *entry = &state->entries.items[i];
        add_row(&grid,
                entry->symbol == NO_SYMBOL
                    ? "by default"
                    : arena_format(arena, "on %s", automaton->symbols.items[entry->symbol].spelled),
                arena_format(arena,
                             entry->has_lost ? "(conflict: could also reduce by rule %d)"
                                             : forms[entry->kind],
                             entry->number));
    }
    write_grid(&view->output->text, &grid, "         ");
}

static void write_json(const View *view, const State *state, int number) {
    const Automaton *automaton = view->model.automaton;
    Text *out = &view->output->text;
    open_json_item(out, number);
    text_format(out, "\"state\": %d, \"items\": [", number);
    for (int i = 0; i < state->items.count; i++) {
        StateItem item = state->items.items[i];
        text_format(out, "%s{\"rule_number\": %d, \"dot\": %d", i == 0 ? "" : ", ", item.rule,
                    item.dot);
        add_json_member(out, "rule", automaton->rules.items[item.rule].text);
        text_add(out, ", \"lookaheads\": ");
        add_symbols_json(view, item.lookaheads);
        text_add(out, "}");
    }
    text_add(out, "], \"transitions\": [");
    for (int i = 0, count = 0; i < state->entries.count; i++) {
        if (!is_way(&state->entries.items[i]))
            continue;
        text_format(out, "%s{\"state\": %d", count++ == 0 ? "" : ", ",
                    state->entries.items[i].number);
        add_json_member(out, "symbol",
                        automaton->symbols.items[state->entries.items[i].symbol].name);
        text_add(out, "}");
    }
    text_add(out, "]}");
}

static void write_dot(const View *view, const State *state, int number) {
    Text *out = &view->output->text;
    bool has_conflict = false;
    text_format(out, "  s%d [label=\"State %d\\n", number, number);
    for (int i = 0; i < state->items.count; i++) {
        add_dot_label(out, with_lookaheads(view, state->items.items[i]));
        text_add(out, "\\l\" + \"");
    }
    for (int i = 0; i < state->entries.count; i++)
        has_conflict |= state->entries.items[i].has_lost;
    text_add(out, has_conflict ? "\", fillcolor=\"#ffdfe2\"];\n" : "\"];\n");
    for (int i = 0; i < state->entries.count; i++) {
        const TableEntry *entry = &state->entries.items[i];
        if (!is_way(entry))
            continue;
        text_format(out, "  s%d -> s%d [style=%s, label=\"", number, entry->number,
                    entry->kind == ENTRY_GOTO ? "dashed" : "solid");
        add_dot_label(out, view->model.automaton->symbols.items[entry->symbol].spelled);
        text_add(out, "\"];\n");
    }
}

void show_automaton(const View *view) {
    const Automaton *automaton = view->model.automaton;
    Text *out = &view->output->text;
    if (view->format == FORMAT_JSON)
        open_json(view, "states");
    if (view->format == FORMAT_DOT)
        text_add(out, "digraph automaton {\n  rankdir=LR;\n"
                      "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e8eefc\", "
                      "fontname=Courier];\n"
                      "  edge [fontname=Courier];\n");
    for (int i = 0; i < automaton->states.count && spill(view); i++)
        (view->format == FORMAT_JSON  ? write_json
         : view->format == FORMAT_DOT ? write_dot
                                      : write_text)(view, &automaton->states.items[i], i);
    if (view->format == FORMAT_JSON)
        close_json(out);
    text_add(out, view->format == FORMAT_DOT ? "}\n" : "");
}
