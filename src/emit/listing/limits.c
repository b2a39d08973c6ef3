// The machine has only integers, and no calls.
#include "emit/listing/listing.h"

typedef struct {
    Arena *arena;
    Expressions chain;
    Span found;
} Search;

static void search_expression(Search *search, Expression *expression) {
    int bottom = search->chain.count;
    if (expression != NULL)
        push_chain(search->arena, &search->chain, expression);
    while (search->chain.count > bottom) {
        const Expression *node = search->chain.items[--search->chain.count];
        if (node->kind == EXPRESSION_REAL && search->found.start < 0)
            search->found = node->span;
        if (node->kind == EXPRESSION_UNARY || node->kind == EXPRESSION_BINARY)
            search_expression(search, node->operation.right);
    }
}

static void search_statements(Search *search, Statements statements) {
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        StatementKind kind = statement->kind;
        search_expression(search, kind == STATEMENT_ASSIGN   ? statement->assignment.value
                                  : kind == STATEMENT_RETURN ? statement->value
                                  : kind == STATEMENT_WRITE  ? statement->transfer.items.items[0]
                                  : kind == STATEMENT_WHILE  ? statement->loop.condition
                                                             : NULL);
        if (kind == STATEMENT_BLOCK || kind == STATEMENT_WHILE)
            search_statements(search,
                              kind == STATEMENT_BLOCK ? statement->block : statement->loop.body);
        for (const Branch *branch = kind == STATEMENT_IF ? statement->branches : NULL;
             branch != NULL; branch = branch->next) {
            search_expression(search, branch->condition);
            search_statements(search, branch->body);
        }
    }
}

static bool refuse(Unit *unit, Span span, const char *what) {
    Diagnostic *error = report_error(unit, span, "a listing cannot have %s", what);
    add_hint(unit, error, "the assignment leaves out functions and reals; --run takes them");
    return false;
}

bool suits_listing(Unit *unit, const CheckedProgram *program) {
    Symbols symbols = program->scopes.items[0]->symbols;
    for (int i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_PROCEDURE)
            return refuse(unit, symbols.items[i]->name.span, "functions");
    for (int i = 0; i < symbols.count; i++)
        if (symbols.items[i]->type->kind == TYPE_REAL)
            return refuse(unit, symbols.items[i]->name.span, "real variables");
    Search search = {&unit->arena, .found = NO_SPAN};
    search_statements(&search, program->main->body->statements);
    return search.found.start < 0 || refuse(unit, search.found, "real numbers");
}
