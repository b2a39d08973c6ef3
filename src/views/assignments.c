// Tokens and productions, in the forms that a first course asks its students to print.
#include "views/parts.h"

void show_lexemes(const View *view) {
    Unit *unit = view->unit;
    if (view->format == FORMAT_JSON) {
        show_tokens(view);
        return;
    }
    Grid grid = {&unit->arena, 2, {0}};
    add_row(&grid, "token", "lexeme");
    for (int i = 0; i < view->model.tokens.count; i++)
        if (view->model.classes[i] != NULL)
            add_row(&grid, view->model.classes[i],
                    source_text(unit, view->model.tokens.items[i].span));
    write_grid(&view->output->text, &grid, "");
}

typedef struct {
    const View *view;
    Text productions; // since the last token, as they are to be written
    Text line;
    int shown;
} Lister;

// The last token is the end of the file.
static void show_token(Lister *lister, int index) {
    const View *view = lister->view;
    Text *out = &view->output->text;
    const char *class = view->model.classes[index];
    Span span = view->model.tokens.items[index].span;
    const char *lexeme = view->unit->source->text + span.start;
    if (view->format == FORMAT_JSON) {
        open_json_item(out, lister->shown++);
        write_span_json(out, view->unit->source, span);
        add_json_member(out, "class", class);
        text_add(out, ", \"lexeme\": ");
        text_add_json(out, lexeme, (size_t)(span.end - span.start));
        text_add(out, ", \"productions\": [");
    } else {
        text_format(out, class == NULL ? "End of file" : "Token: %-11s Lexeme: ", class);
        text_add_visible(out, lexeme, (size_t)(span.end - span.start));
        text_add(out, "\n");
    }
    text_add_bytes(out, lister->productions.bytes, lister->productions.length);
    text_add(out, view->format == FORMAT_JSON ? "]}" : "");
    lister->productions.length = 0;
}

static bool list_twig(void *context, const Twig *twig, const Node *place,
                      const Twig *const *children, int count) {
    Lister *lister = context;
    const Model *model = &lister->view->model;
    const GrammarSymbol *symbols = model->automaton->symbols.items;
    (void)place;
    if (twig->token >= 0)
        show_token(lister, twig->token);
    if (twig->symbol < model->automaton->terminal_count)
        return spill(lister->view);

    lister->line.length = 0;
    text_format(&lister->line, "<%s> ->%s", symbols[twig->symbol].name,
                count == 0 ? " <empty>" : "");
    for (int i = 0; i < count; i++) {
        int symbol = children[i]->symbol;
        bool is_terminal = symbol < model->automaton->terminal_count;
        text_format(&lister->line, is_terminal ? " %s" : " <%s>",
                    is_terminal && model->spellings != NULL ? model->spellings[symbol]
                                                            : symbols[symbol].name);
    }
    bool is_json = lister->view->format == FORMAT_JSON;
    text_add(&lister->productions, !is_json ? "    " : lister->productions.length == 0 ? "" : ", ");
    (is_json ? text_add_json : text_add_visible)(&lister->productions, lister->line.bytes,
                                                 lister->line.length);
    text_add(&lister->productions, is_json ? "" : "\n");
    return true;
}

void show_productions(const View *view) {
    Lister lister = {.view = view,
                     .productions = new_text(&view->unit->arena),
                     .line = new_text(&view->unit->arena)};
    text_add(&view->output->text, "");
    text_add(&lister.productions, "");
    if (view->format == FORMAT_JSON)
        open_json(view, "tokens");
    walk_parse_tree(view, list_twig, &lister);
    if (lister.productions.length > 0)
        show_token(&lister, view->model.tokens.count - 1);
    if (view->format == FORMAT_JSON)
        close_json(&view->output->text);
    text_free(&lister.productions);
    text_free(&lister.line);
}
