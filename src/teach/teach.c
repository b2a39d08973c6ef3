#include "syntax/sets.h"
#include "teach/views.h"

#include <stdlib.h>
#include <string.h>

#define EMIT_NEEDS(emit, name, needs) needs,

int needs_of(Emit emit) {
    static const int needs[] = {EMITS(EMIT_NEEDS)};
    return needs[emit];
}

void scan_for_view(View *view) {
    bool lists_all = view->emit == EMIT_TOKENS || view->emit == EMIT_LEXEMES;
    view->model.tokens =
        (lists_all ? list_tokens : scan_source)(view->unit, &view->language->grammar);
}

Procedure *parse_for_view(View *view) {
    Tokens *tokens = &view->model.tokens;
    Procedure *tree = parse_tokens(view->unit, &view->language->grammar, tokens);
    if (view->emit == EMIT_C) {
        free(tokens->items);
        *tokens = (Tokens){0};
    }
    return tree;
}

static void describe_tokens(View *view) {
    Arena *arena = &view->unit->arena;
    const Grammar *grammar = &view->language->grammar;
    Model *model = &view->model;
    const char *classes[MOST_TOKEN_KINDS];
    model->spellings = NEW_ARRAY(arena, const char *, grammar->parser->token_kinds);
    for (int kind = 0; kind < grammar->parser->token_kinds; kind++) {
        classes[kind] = token_class(grammar, kind);
        model->spellings[kind] = token_name(grammar, kind);
    }
    model->classes = NEW_ARRAY(arena, const char *, model->tokens.count);
    for (int i = 0; i < model->tokens.count; i++)
        model->classes[i] = classes[model->tokens.items[i].kind];
}

static void describe_scanner(View *view, const char *text) {
    Unit *unit = view->unit;
    const Source *program = unit->source;
    unit->source = new_source(&unit->arena, "lexer.l", text, strlen(text));
    view->model.scanner = read_scanner_file(unit);
    unit->source = program;
    view->model.matches = list_matches(unit, &view->language->grammar);
}

static void model_own_language(View *view) {
    const Grammar *grammar = &view->language->grammar;
    const char *report = (const char *)grammar->parser->report + 1;
    const char *scanner = strchr(report, '\f');
    Arena *arena = &view->unit->arena;
    view->model.automaton =
        read_report(arena, arena_copy(arena, report, (size_t)(scanner - report)));
    if (view->emit != EMIT_TRACE && view->emit != EMIT_TREE)
        describe_tokens(view);
    if (needs_of(view->emit) == NEEDS_STEPS)
        view->model.trace = trace_parser(view->unit, grammar, &view->model.tokens);
    if (view->emit == EMIT_SCANNER || view->emit == EMIT_HTML)
        describe_scanner(view, scanner + 1);
}

static void show_syntax_tree(const View *view) {
    Node *root = syntax_tree(view);
    write_tree(view, (Nodes){&root, 1, 1});
}

static void show(const View *view) {
    switch (view->emit) {
    case EMIT_TOKENS: show_tokens(view); break;
    case EMIT_TRACE: show_trace(view); break;
    case EMIT_TREE: show_parse_tree(view); break;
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
    case EMIT_SCANNER: show_scanner(view); break;
    case EMIT_CONFLICTS: show_conflicts(view); break;
    case EMIT_SETS: show_sets(view); break;
    case EMIT_TABLE: show_table(view); break;
    case EMIT_AUTOMATON: show_automaton(view); break;
    case EMIT_LISTING:
    case EMIT_DIALECT:
    case EMIT_RUNTIME:
    case EMIT_C:
    case EMIT_PASCAL: break;
    }
}

void finish_view(View *view) {
    if (view->language != NULL) {
        view->model.name = view->language->name;
        view->model.option = view->language->option;
    }
    if (view->language != NULL && needs_of(view->emit) != NEEDS_TRANSLATION)
        model_own_language(view);
    if (view->emit == EMIT_AUTOMATON || view->emit == EMIT_HTML)
        complete_lookaheads(&view->unit->arena, view->model.automaton);
    show(view);
    free(view->model.tokens.items);
    free(view->model.trace.moves.items);
}
