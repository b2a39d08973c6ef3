// Every scope, and what is declared in it.
#include "views/syntax_tree.h"

static const char *kind_of(const Symbol *symbol) {
    if (symbol->kind == SYMBOL_PROCEDURE)
        return symbol->type->kind == TYPE_VOID ? "procedure" : "function";
    if (symbol->kind == SYMBOL_VARIABLE)
        return !symbol->is_parameter  ? "variable"
               : symbol->by_reference ? "reference-parameter"
                                      : "parameter";
    return symbol->kind == SYMBOL_TYPE ? "type" : "constant";
}

static const char *signature(Unit *unit, const Symbol *procedure) {
    const char *result = type_text(unit, procedure->type);
    Text text = new_text(&unit->arena);
    text_add(&text, "(");
    for (int i = 0; i < procedure->inner->parameter_count; i++)
        text_format(&text, i == 0 ? "%s" : ", %s",
                    describe_type(unit, procedure->inner->symbols.items[i]->type));
    text_format(&text, result == NULL ? ")" : ") : %s", result);
    return text_finish(&text, &unit->arena);
}

static const char *type_of(Unit *unit, const Symbol *symbol) {
    if (symbol->kind == SYMBOL_PROCEDURE)
        return signature(unit, symbol);
    // A type's own name would say nothing.
    Type definition = *symbol->type;
    if (symbol->kind == SYMBOL_TYPE && definition.span.start >= 0 &&
        definition.name == symbol->name.name->text)
        definition.name = NULL;
    return describe_type(unit, &definition);
}

static const char *scope_name(const Scope *scope) {
    return scope->level == 0 ? NULL : scope->procedure->name.name->text;
}

static void write_scope(const View *view, const Scope *scope) {
    Unit *unit = view->unit;
    Text *out = &view->output->text;
    if (scope->level == 0)
        text_add(out, "the program, at level 0\n");
    else
        text_format(out, "\n%s, at level %d, inside %s\n", scope_name(scope), scope->level,
                    scope->level == 1 ? "the program" : scope_name(scope->parent));
    Grid grid = {&unit->arena, 5, {0}};
    for (int i = 0; i < scope->symbols.count; i++) {
        const Symbol *symbol = scope->symbols.items[i];
        add_row(&grid, position_text(unit, symbol->name.span), symbol->name.name->text,
                kind_of(symbol), type_of(unit, symbol), symbol->is_captured ? "captured" : "");
    }
    write_grid(out, &grid, "  ");
}

static void write_scope_json(const View *view, const Scope *scope, int number, int parent) {
    Text *out = &view->output->text;
    open_json_item(out, number);
    text_format(out, "\"id\": %d, \"level\": %d", number, scope->level);
    text_format(out, scope->level == 0 ? ", \"parent\": null" : ", \"parent\": %d", parent);
    add_json_member(out, "name", scope_name(scope));
    text_add(out, ", \"symbols\": [");
    for (int i = 0; i < scope->symbols.count; i++) {
        const Symbol *symbol = scope->symbols.items[i];
        open_json_item(out, i);
        write_span_json(out, view->unit->source, symbol->name.span);
        add_json_member(out, "name", symbol->name.name->text);
        add_json_member(out, "kind", kind_of(symbol));
        add_json_member(out, "type", type_of(view->unit, symbol));
        text_format(out, ", \"captured\": %s}", symbol->is_captured ? "true" : "false");
    }
    text_add(out, "]}");
}

void show_symbols(const View *view) {
    const CheckedProgram *checked = view->checked;
    int *numbers = NEW_ARRAY(&view->unit->arena, int, checked->symbol_count); // by procedure
    if (view->format == FORMAT_JSON)
        open_json(view, "scopes");
    for (int i = 0; i < checked->scopes.count; i++) {
        const Scope *scope = checked->scopes.items[i];
        numbers[scope->procedure->symbol->number] = i;
        if (view->format == FORMAT_JSON)
            write_scope_json(view, scope, i,
                             i == 0 ? 0 : numbers[scope->parent->procedure->symbol->number]);
        else
            write_scope(view, scope);
    }
    if (view->format == FORMAT_JSON)
        close_json(&view->output->text);
}
