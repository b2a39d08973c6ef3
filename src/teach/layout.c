// Aligned columns, and the frame of a JSON document.
#include "teach/views.h"

#include <string.h>

// One long cell should not push every other row apart.
enum { WIDEST_COLUMN = 72, MOST_COLUMNS = 8 };

void add_row(Grid *grid, ...) {
    va_list cells;
    va_start(cells, grid);
    for (int i = 0; i < grid->columns; i++) {
        const char *cell = va_arg(cells, const char *);
        Text visible = {0};
        text_add_visible(&visible, cell, strlen(cell));
        APPEND(grid->arena, grid->cells, text_finish(&visible, grid->arena));
    }
    va_end(cells);
}

void write_grid(Text *out, const Grid *grid, const char *indentation) {
    int widths[MOST_COLUMNS] = {0};
    for (int i = 0; i < grid->cells.count; i++) {
        int width = display_width(grid->cells.items[i], strlen(grid->cells.items[i]));
        if (width > widths[i % grid->columns] && width <= WIDEST_COLUMN)
            widths[i % grid->columns] = width;
    }
    int gap = 0;
    for (int i = 0; i < grid->cells.count; i++) {
        const char *cell = grid->cells.items[i];
        int column = i % grid->columns;
        if (column == 0) {
            text_add(out, indentation);
            gap = 0;
        }
        if (*cell != '\0') {
            text_repeat(out, ' ', gap);
            text_add(out, cell);
            gap = 0;
        }
        int rest = widths[column] - display_width(cell, strlen(cell));
        gap += (rest > 0 ? rest : 0) + 2;
        text_add(out, column == grid->columns - 1 ? "\n" : "");
    }
}

const char *position_text(Unit *unit, Span span) {
    if (span.start < 0)
        return "";
    Position position = source_position(unit->source, span.start);
    return arena_format(&unit->arena, "%d:%d", position.line, position.column);
}

void open_json(const View *view, const char *name) {
    Text *out = &view->output->text;
    text_format(out, "{\"language\": \"%s\"", view->language->option);
    add_json_member(out, "file", view->unit->source->path);
    text_format(out, ", \"%s\": [", name);
}

void open_json_item(Text *out, int index) {
    text_add(out, index == 0 ? "\n{" : ",\n{");
}

void add_json_member(Text *out, const char *name, const char *value) {
    text_format(out, ", \"%s\": ", name);
    if (value == NULL)
        text_add(out, "null");
    else
        text_add_json(out, value, strlen(value));
}

void close_json(Text *out) {
    text_add(out, "\n]}\n");
}
