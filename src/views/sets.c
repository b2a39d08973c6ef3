// --emit=sets
#include "grammar/sets.h"
#include "views/parts.h"

static void write_blocks(const View *view, const Grid *grid) {
    for (int i = grid->columns; i < grid->cells.count; i += grid->columns) {
        const char *const *cells = grid->cells.items + i;
        text_format(&view->output->text, "%s%s\n", i == grid->columns ? "" : "\n", cells[0]);
        add_paragraph(view, "  nullable  ", cells[1]);
        add_paragraph(view, "  FIRST     ", cells[2]);
        add_paragraph(view, "  FOLLOW    ", cells[3]);
    }
}

void show_sets(const View *view) {
    Arena *arena = &view->unit->arena;
    const Automaton *automaton = view->model.automaton;
    Text *out = &view->output->text;
    Sets sets = compute_sets(arena, automaton);
    Grid grid = {arena, 4, {0}};
    add_row(&grid, "symbol", "nullable", "FIRST", "FOLLOW");
    if (view->format == FORMAT_JSON)
        open_json(view, "nonterminals");
    // The first nonterminal is Bison's own $accept.
    for (int i = automaton->terminal_count + 1; i < automaton->symbols.count; i++) {
        Numbers first = tokens_in(arena, &sets, set_at(&sets, sets.first, i)),
                follow = tokens_in(arena, &sets, set_at(&sets, sets.follow, i));
        if (view->format != FORMAT_JSON) {
            add_row(&grid, automaton->symbols.items[i].name, sets.is_nullable[i] ? "yes" : "no",
                    symbols_text(view, first, " "), symbols_text(view, follow, " "));
            continue;
        }
        open_json_item(out, i - automaton->terminal_count - 1);
        text_format(out, "\"nullable\": %s", sets.is_nullable[i] ? "true" : "false");
        add_json_member(out, "name", automaton->symbols.items[i].name);
        text_add(out, ", \"first\": ");
        add_symbols_json(view, first);
        text_add(out, ", \"follow\": ");
        add_symbols_json(view, follow);
        text_add(out, "}");
    }
    if (view->format == FORMAT_JSON)
        close_json(out);
    else if (grid_width(&grid) <= view->width)
        write_grid(out, &grid, "");
    else
        write_blocks(view, &grid);
}
