#include "views/parts.h"

void show_tokens(const View *view) {
    Unit *unit = view->unit;
    const Model *model = &view->model;
    Text *out = &view->output->text;
    Grid grid = {&unit->arena, 3, {0}};
    if (view->format == FORMAT_JSON)
        open_json(view, "tokens");
    else
        add_row(&grid, "position", "kind", "lexeme");
    for (int i = 0; i < model->tokens.count && spill(view); i++) {
        Span span = model->tokens.items[i].span;
        const char *kind = model->automaton->symbols.items[model->tokens.items[i].kind].name;
        if (view->format != FORMAT_JSON) {
            add_row(&grid, position_text(unit, span), kind, source_text(unit, span));
            continue;
        }
        open_json_item(out, i);
        write_span_json(out, unit->source, span);
        add_json_member(out, "kind", kind);
        add_json_member(out, "lexeme", source_text(unit, span));
        add_json_member(out, "class", model->classes[i]);
        text_add(out, "}");
    }
    if (view->format == FORMAT_JSON)
        close_json(out);
    write_grid(out, &grid, "");
}
