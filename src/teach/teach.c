#include "teach/views.h"

#include <stdlib.h>

static void show_syntax_tree(const View *view) {
    Node *root = syntax_tree(view);
    write_tree(view, (Nodes){&root, 1, 1});
}

void finish_view(View *view) {
    switch (view->emit) {
    case EMIT_TOKENS: show_tokens(view); break;
    case EMIT_TRACE: show_trace(view); break;
    case EMIT_TREE: write_tree(view, parse_forest(view)); break;
    case EMIT_AST:
        if (view->tree != NULL)
            show_syntax_tree(view);
        break;
    case EMIT_SYMBOLS:
        if (view->checked != NULL)
            show_symbols(view);
        break;
    case EMIT_IR: finish_stages(view); break;
    case EMIT_HTML: show_page(view); break;
    case EMIT_LEXEMES: show_lexemes(view); break;
    case EMIT_PRODUCTIONS: show_productions(view); break;
    case EMIT_LISTING:
    case EMIT_DIALECT:
    case EMIT_C:
    case EMIT_PASCAL: break;
    }
    free(view->tokens.items);
}
