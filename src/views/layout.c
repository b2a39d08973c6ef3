// Aligned columns, and the frame of a JSON document.
#include "views/parts.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

// One long cell should not push every other row apart.
enum { WIDEST_COLUMN = 72, GAP = 2 };

void add_cell(Grid *grid, const char *cell) {
    Text visible = new_text(grid->arena);
    text_add_visible(&visible, cell, strlen(cell));
    APPEND(grid->arena, grid->cells, text_finish(&visible, grid->arena));
}

void add_row(Grid *grid, ...) {
    va_list cells;
    va_start(cells, grid);
    for (int i = 0; i < grid->columns; i++)
        add_cell(grid, va_arg(cells, const char *));
    va_end(cells);
}

static const int *column_widths(const Grid *grid, int widest) {
    int *widths = NEW_ARRAY(grid->arena, int, grid->columns);
    for (int i = 0; i < grid->cells.count; i++) {
        int width = display_width(grid->cells.items[i], strlen(grid->cells.items[i]));
        if (width > widths[i % grid->columns] && width <= widest)
            widths[i % grid->columns] = width;
    }
    return widths;
}

int grid_width(const Grid *grid) {
    const int *widths = column_widths(grid, INT_MAX);
    int total = -GAP;
    for (int i = 0; i < grid->columns; i++)
        total += widths[i] + GAP;
    return total;
}

void write_grid(Text *out, const Grid *grid, const char *indentation) {
    const int *widths = column_widths(grid, WIDEST_COLUMN);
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
        gap += (rest > 0 ? rest : 0) + GAP;
        text_add(out, column == grid->columns - 1 ? "\n" : "");
    }
}

static bool is_plain(const char *text, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (text[i] < ' ' || text[i] > '~')
            return false;
    return true;
}

void add_column(Text *out, const char *text, size_t length, int width) {
    size_t start = out->length;
    length = length > 4 * (size_t)width + 4 ? 4 * (size_t)width + 4 : length;
    bool is_simple = is_plain(text, length);
    text_add_bytes(out, text, is_simple ? length : 0);
    if (!is_simple)
        text_add_visible(out, text, length);
    int used = is_simple ? (int)length : display_width(out->bytes + start, out->length - start);
    if (used > width) {
        for (; used > width - 3 && out->length > start;
             used = is_simple ? used - 1 : display_width(out->bytes + start, out->length - start))
            while ((out->bytes[--out->length] & 0xC0) == 0x80 && out->length > start)
                continue;
        text_add(out, "...");
        used += 3;
    }
    text_repeat(out, ' ', width - used + GAP);
}

void end_row(Text *out) {
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    text_add(out, "\n");
}

void add_paragraph(const View *view, const char *lead, const char *text) {
    Text *out = &view->output->text;
    int margin = (int)strlen(lead), used = margin;
    text_add(out, lead);
    for (; *text != '\0'; text += strspn(text, " ")) {
        size_t length = strcspn(text, " ");
        if (used > margin && used + display_width(text, length) > view->width) {
            end_row(out);
            text_repeat(out, ' ', used = margin);
        }
        text_add_visible(out, text, length);
        text_add(out, " ");
        used += display_width(text, length) + 1;
        text += length;
    }
    end_row(out);
}

bool spill(const View *view) {
    enum { PORTION = 256 * 1024 };
    return view->output->text.length < PORTION || view->drain == NULL || view->drain(view->context);
}

const char *source_text(Unit *unit, Span span) {
    return arena_copy(&unit->arena, unit->source->text + span.start,
                      (size_t)(span.end - span.start));
}

void add_position_column(const View *view, Span span, int width) {
    Text *out = &view->output->text;
    size_t start = out->length;
    if (span.start >= 0) {
        Position position = source_position(view->unit->source, span.start);
        text_add_integer(out, position.line);
        text_add_byte(out, ':');
        text_add_integer(out, position.column);
    }
    int rest = width - (int)(out->length - start);
    text_repeat(out, ' ', (rest > 0 ? rest : 0) + GAP);
}

int position_width(const View *view) {
    const Source *source = view->unit->source;
    int longest = 1;
    for (int line = 1; line <= source->line_starts.count; line++) {
        Span span = source_line(source, line);
        longest = span.end - span.start > longest ? span.end - span.start : longest;
    }
    return snprintf(NULL, 0, "%d:%d", source->line_starts.count, longest);
}

void open_json(const View *view, const char *name) {
    Text *out = &view->output->text;
    text_format(out, "{\"language\": \"%s\"", view->model.option);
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
