// The ACTION and GOTO tables.
#include "views/parts.h"

const char *entry_name(EntryKind kind) {
    static const char *const names[] = {[ENTRY_SHIFT] = "shift",
                                        [ENTRY_REDUCE] = "reduce",
                                        [ENTRY_GOTO] = "goto",
                                        [ENTRY_ACCEPT] = "accept",
                                        [ENTRY_ERROR] = "error"};
    return names[kind];
}

// A conflict shows as s4/r2, with Bison's choice first.
static const char *cell_text(Arena *arena, const State *state, int symbol) {
    static const char *const forms[] = {[ENTRY_SHIFT] = "%ss%d",
                                        [ENTRY_REDUCE] = "%sr%d",
                                        [ENTRY_GOTO] = "%s%d",
                                        [ENTRY_ACCEPT] = "%sacc",
                                        [ENTRY_ERROR] = "%serr"};
    const char *cell = "";
    for (int i = 0; i < state->entries.count; i++) {
        const TableEntry *entry = &state->entries.items[i];
        if (entry->symbol == symbol)
            cell =
                arena_format(arena, forms[entry->kind],
                             *cell == '\0' ? "" : arena_format(arena, "%s/", cell), entry->number);
    }
    return cell;
}

static const char *title_of(const Automaton *automaton, int symbol) {
    return symbol == NO_SYMBOL ? "default" : automaton->symbols.items[symbol].spelled;
}

static Numbers columns_of(Arena *arena, const Automaton *automaton) {
    Numbers columns = {0};
    for (int i = ERROR_TOKEN; i < automaton->symbols.count; i++) {
        if (i == automaton->terminal_count) {
            APPEND(arena, columns, END_OF_FILE);
            APPEND(arena, columns, NO_SYMBOL);
        } else if (automaton->symbols.items[i].is_used) {
            APPEND(arena, columns, i);
        }
    }
    return columns;
}

// Returns false if it is too wide.
static bool write_matrix(const View *view, Numbers columns) {
    const Automaton *automaton = view->model.automaton;
    Grid grid = {&view->unit->arena, columns.count + 2, {0}};
    if (3 * columns.count > view->width)
        return false;
    for (int state = -1; state < automaton->states.count; state++) {
        add_cell(&grid, state < 0 ? "state" : arena_format(grid.arena, "%d", state));
        for (int i = 0; i < columns.count; i++) {
            int symbol = columns.items[i];
            add_cell(&grid, state < 0
                                ? title_of(automaton, symbol)
                                : cell_text(grid.arena, &automaton->states.items[state], symbol));
            if (symbol == NO_SYMBOL)
                add_cell(&grid, "|");
        }
    }
    if (grid_width(&grid) <= view->width)
        write_grid(&view->output->text, &grid, "");
    return grid_width(&grid) <= view->width;
}

static void write_rows(const View *view) {
    Arena *arena = &view->unit->arena;
    const Automaton *automaton = view->model.automaton;
    for (int i = 0; i < automaton->states.count && spill(view); i++) {
        const State *state = &automaton->states.items[i];
        Text halves[2] = {new_text(arena), new_text(arena)};
        for (int j = 0; j < state->entries.count; j++) {
            const TableEntry *entry = &state->entries.items[j];
            if (!entry->has_lost)
                text_format(&halves[entry->kind == ENTRY_GOTO], "%s:%s ",
                            title_of(automaton, entry->symbol),
                            cell_text(arena, state, entry->symbol));
        }
        add_paragraph(view, arena_format(arena, "%-5d ACTION  ", i),
                      text_finish(&halves[0], arena));
        if (halves[1].length > 0)
            add_paragraph(view, "      GOTO    ", text_finish(&halves[1], arena));
    }
}

static void write_json(const View *view) {
    const Automaton *automaton = view->model.automaton;
    Text *out = &view->output->text;
    open_json(view, "entries");
    for (int i = 0, count = 0; i < automaton->states.count && spill(view); i++) {
        for (int j = 0; j < automaton->states.items[i].entries.count; j++) {
            const TableEntry *entry = &automaton->states.items[i].entries.items[j];
            open_json_item(out, count++);
            text_format(out, "\"state\": %d", i);
            add_json_member(
                out, "symbol",
                entry->symbol == NO_SYMBOL ? NULL : automaton->symbols.items[entry->symbol].name);
            add_json_member(out, "action", entry_name(entry->kind));
            text_format(out, entry->kind < ENTRY_ACCEPT ? ", \"number\": %d" : ", \"number\": null",
                        entry->number);
            text_format(out, ", \"taken\": %s}", entry->has_lost ? "false" : "true");
        }
    }
    close_json(out);
}

void show_table(const View *view) {
    Arena *arena = &view->unit->arena;
    const Automaton *automaton = view->model.automaton;
    if (view->format == FORMAT_JSON) {
        write_json(view);
        return;
    }
    for (int i = 0; i < automaton->rules.count; i++)
        add_paragraph(view, arena_format(arena, "r%-4d ", i), automaton->rules.items[i].text);
    text_add(&view->output->text, "\n");
    if (!write_matrix(view, columns_of(arena, automaton)))
        write_rows(view);
}
