#include "grammar/sets.h"
#include "views/parts.h"

#include <string.h>

#define VIEW_ROW(kind, name, needs) {name, needs},

static const struct {
    const char *name;
    int needs;
} views[] = {{"", NEEDS_TRANSLATION}, VIEWS(VIEW_ROW)};

ViewKind view_named(const char *name) {
    for (int kind = 0; kind < COUNT_OF(views); kind++)
        if (strcmp(views[kind].name, name) == 0)
            return (ViewKind)kind;
    return VIEW_NONE;
}

int needs_of(ViewKind kind) {
    return views[kind].needs;
}

static void describe_tokens(View *view) {
    Arena *arena = &view->unit->arena;
    const FrontEnd *front_end = &view->language->front_end;
    Model *model = &view->model;
    const char *classes[MOST_TOKEN_KINDS];
    model->spellings = NEW_ARRAY(arena, const char *, front_end->parser->token_kinds);
    for (int kind = 0; kind < front_end->parser->token_kinds; kind++) {
        classes[kind] = token_class(front_end, kind);
        model->spellings[kind] = token_name(front_end, kind);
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
    view->model.matches = list_matches(unit, &view->language->front_end);
}

static void model_own_language(View *view) {
    const FrontEnd *front_end = &view->language->front_end;
    const char *report = (const char *)front_end->parser->report + 1;
    const char *scanner = strchr(report, '\f');
    Arena *arena = &view->unit->arena;
    view->model.automaton =
        read_report(arena, arena_copy(arena, report, (size_t)(scanner - report)));
    if (view->kind != VIEW_TRACE && view->kind != VIEW_TREE)
        describe_tokens(view);
    if (needs_of(view->kind) == NEEDS_STEPS)
        view->model.trace = trace_parser(view->unit, front_end, &view->model.tokens);
    if (view->kind == VIEW_SCANNER || view->kind == VIEW_HTML)
        describe_scanner(view, scanner + 1);
}

static void show_syntax_tree(const View *view) {
    Node *root = syntax_tree(view);
    write_tree(view, (Nodes){&root, 1, 1});
}

static void show(const View *view) {
    switch (view->kind) {
    case VIEW_TOKENS: show_tokens(view); break;
    case VIEW_TRACE: show_trace(view); break;
    case VIEW_TREE: show_parse_tree(view); break;
    case VIEW_AST:
        if (view->tree != NULL)
            show_syntax_tree(view);
        break;
    case VIEW_SYMBOLS:
        if (view->checked != NULL)
            show_symbols(view);
        break;
    case VIEW_IR: finish_stages(view); break;
    case VIEW_HTML: show_page(view); break;
    case VIEW_LEXEMES: show_lexemes(view); break;
    case VIEW_PRODUCTIONS: show_productions(view); break;
    case VIEW_SCANNER: show_scanner(view); break;
    case VIEW_CONFLICTS: show_conflicts(view); break;
    case VIEW_SETS: show_sets(view); break;
    case VIEW_TABLE: show_table(view); break;
    case VIEW_AUTOMATON: show_automaton(view); break;
    case VIEW_NONE: break;
    }
}

void finish_view(View *view) {
    enum { USUAL_WIDTH = 100 };
    view->width = view->width > 0 ? view->width : USUAL_WIDTH;
    if (view->language != NULL) {
        view->model.name = view->language->name;
        view->model.option = view->language->option;
    }
    if (view->language != NULL && needs_of(view->kind) != NEEDS_TRANSLATION)
        model_own_language(view);
    if (view->kind == VIEW_AUTOMATON || view->kind == VIEW_HTML)
        complete_lookaheads(&view->unit->arena, view->model.automaton);
    show(view);
}
