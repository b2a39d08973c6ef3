// Nullable, FIRST and FOLLOW, by the textbook's iteration.
#include "teach/views.h"

typedef struct {
    const Automaton *automaton;
    bool *is_nullable;
    uint8_t *first, *follow; // a row of bits for each symbol
    int row_size;
    bool has_changed;
} Sets;

static uint8_t *row(const Sets *sets, uint8_t *table, int symbol) {
    return table + (size_t)symbol * (size_t)sets->row_size;
}

static void include(Sets *sets, uint8_t *into, const uint8_t *from) {
    for (int i = 0; i < sets->row_size; i++) {
        sets->has_changed |= (from[i] & ~into[i]) != 0;
        into[i] |= from[i];
    }
}

// Returns whether all the rule's symbols from that one on can be empty.
static bool include_first(Sets *sets, uint8_t *into, const Rule *rule, int from) {
    for (int i = from; i < rule->right.count; i++) {
        include(sets, into, row(sets, sets->first, rule->right.items[i]));
        if (!sets->is_nullable[rule->right.items[i]])
            return false;
    }
    return true;
}

static void apply_rule(Sets *sets, const Rule *rule) {
    if (include_first(sets, row(sets, sets->first, rule->left), rule, 0) && !sets->is_nullable[rule->left])
        sets->has_changed = sets->is_nullable[rule->left] = true;
    for (int i = 0; i < rule->right.count; i++) {
        uint8_t *follow = row(sets, sets->follow, rule->right.items[i]);
        if (rule->right.items[i] >= sets->automaton->terminal_count && include_first(sets, follow, rule, i + 1))
            include(sets, follow, row(sets, sets->follow, rule->left));
    }
}

static Sets compute_sets(Arena *arena, const Automaton *automaton) {
    int row_size = automaton->terminal_count / 8 + 1;
    size_t size = (size_t)automaton->symbols.count * (size_t)row_size;
    Sets sets = {automaton, NEW_ARRAY(arena, bool, automaton->symbols.count), arena_allocate(arena, size), arena_allocate(arena, size), row_size, true};
    for (int i = 0; i < automaton->terminal_count; i++)
        row(&sets, sets.first, i)[i / 8] = (uint8_t)(1 << i % 8);
    while (sets.has_changed) {
        sets.has_changed = false;
        // FOLLOW flows down the file, and FIRST up it.
        for (int i = 0, count = automaton->rules.count; i < 2 * count; i++)
            apply_rule(&sets, &automaton->rules.items[i < count ? i : 2 * count - 1 - i]);
    }
    return sets;
}

static Numbers members(Arena *arena, const Sets *sets, uint8_t *table, int symbol) {
    Numbers tokens = {0};
    for (int i = 0; i < sets->automaton->terminal_count; i++)
        if ((row(sets, table, symbol)[i / 8] >> i % 8 & 1) != 0)
            APPEND(arena, tokens, i);
    return tokens;
}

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
        Numbers first = members(arena, &sets, sets.first, i), follow = members(arena, &sets, sets.follow, i);
        if (view->format != FORMAT_JSON) {
            add_row(&grid, automaton->symbols.items[i].name, sets.is_nullable[i] ? "yes" : "no", symbols_text(view, first, " "), symbols_text(view, follow, " "));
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
