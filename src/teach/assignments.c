// Tokens and productions, in the forms that a first course asks its students to print.
#include "teach/views.h"

#include <string.h>

void show_lexemes(const View *view) {
    Unit *unit = view->unit;
    if (view->format == FORMAT_JSON) {
        show_tokens(view);
        return;
    }
    Grid grid = {&unit->arena, 2, {0}};
    add_row(&grid, "token", "lexeme");
    for (int i = 0; i < view->tokens.count - 1; i++) {
        Token token = view->tokens.items[i];
        add_row(&grid, token_class(&view->language->grammar, token.kind),
                source_text(unit, token.span));
    }
    write_grid(&view->output->text, &grid, "");
}

static bool is_leaf(const Node *node) {
    return node->text != NULL || strcmp(node->kind, "error") == 0;
}

static const char *production_text(const View *view, const Node *node) {
    Text text = {0};
    text_format(&text, "<%s> ->%s", node->kind, node->children.count == 0 ? " <empty>" : "");
    for (int i = 0; i < node->children.count; i++) {
        const Node *child = node->children.items[i];
        text_format(&text, is_leaf(child) ? " %s" : " <%s>",
                    child->text == NULL ? child->kind
                                        : token_name(&view->language->grammar, child->token_kind));
    }
    return text_finish(&text, &view->unit->arena);
}

// `leaf` is NULL for the end of the file.
static void show_step(const View *view, const Node *leaf, Nodes rules, int index) {
    Text *out = &view->output->text;
    const char *class =
        leaf == NULL ? NULL : token_class(&view->language->grammar, leaf->token_kind);
    if (view->format == FORMAT_JSON) {
        open_json_item(out, index);
        write_span_json(out, view->unit->source,
                        leaf == NULL ? LAST(view->tokens).span : leaf->span);
        add_json_member(out, "class", class);
        add_json_member(out, "lexeme", leaf == NULL ? "" : leaf->text);
        text_add(out, ", \"productions\": [");
    } else if (leaf == NULL) {
        text_add(out, "End of file\n");
    } else {
        text_format(out, "Token: %-11s Lexeme: ", class);
        text_add_visible(out, leaf->text, strlen(leaf->text));
        text_add(out, "\n");
    }
    for (int i = 0; i < rules.count; i++) {
        const char *production = production_text(view, rules.items[i]);
        text_add(out, view->format != FORMAT_JSON ? "    " : i == 0 ? "" : ", ");
        if (view->format == FORMAT_JSON)
            text_add_json(out, production, strlen(production));
        else
            text_format(out, "%s\n", production);
    }
    text_add(out, view->format == FORMAT_JSON ? "]}" : "");
}

void show_productions(const View *view) {
    Arena *arena = &view->unit->arena;
    Nodes nodes = flatten(arena, parse_forest(view));
    Nodes rules = {0};
    int shown = 0;
    text_add(&view->output->text, "");
    if (view->format == FORMAT_JSON)
        open_json(view, "tokens");
    for (int i = 0; i < nodes.count; i++) {
        if (!is_leaf(nodes.items[i]))
            APPEND(arena, rules, nodes.items[i]);
        if (nodes.items[i]->text != NULL) {
            show_step(view, nodes.items[i], rules, shown++);
            rules.count = 0;
        }
    }
    if (rules.count > 0)
        show_step(view, NULL, rules, shown);
    if (view->format == FORMAT_JSON)
        close_json(&view->output->text);
}
