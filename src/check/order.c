// The order in which a group's declarations can be resolved. One depth-first search finds it, in
// linear time, with a stack of its own because a chain of dependencies may be of any length.
#include "check/checker.h"

enum { LISTED_MEMBERS = 8 };

typedef enum { UNVISITED, ON_PATH, PLACED } Mark;

typedef struct {
    Declaration *declaration;
    Symbols needs;
    int next_need;
    Mark mark;
    int path_position;
} Node;

typedef struct {
    Checker *checker;
    Table nodes; // by declaration
    LIST(Node *) path;
    Declarations placed;
} Search;

typedef void Visit(void *context, TypeSyntax *part);

static void visit_fields(const FieldList *list, Visit *visit, void *context) {
    for (int i = 0; i < list->fields.count; i++)
        visit(context, list->fields.items[i]->type);
    if (list->tag_type != NULL)
        visit(context, list->tag_type);
    for (int i = 0; i < list->variants.count; i++)
        visit_fields(list->variants.items[i], visit, context);
}

static void visit_parts(const TypeSyntax *syntax, Visit *visit, void *context) {
    switch (syntax->form) {
    case FORM_NAME:
    case FORM_KEYWORD:
    case FORM_SUBRANGE:
    case FORM_ENUMERATION: break;
    case FORM_RECORD:
    case FORM_HEAP_RECORD: visit_fields(syntax->record, visit, context); break;
    case FORM_ARRAY:
    case FORM_HEAP_ARRAY:
    case FORM_SET:
    case FORM_POINTER:
    case FORM_FILE:
        if (syntax->container.index != NULL)
            visit(context, syntax->container.index);
        visit(context, syntax->container.element);
        break;
    }
}

static void declare_enumerations_in(void *checker, TypeSyntax *syntax) {
    declare_enumerations(checker, syntax);
}

void declare_enumerations(Checker *checker, TypeSyntax *syntax) {
    visit_parts(syntax, declare_enumerations_in, checker);
    if (syntax->form != FORM_ENUMERATION)
        return;
    Identifiers names = syntax->enumeration.names;
    Type *type = new_type(checker, TYPE_ENUMERATION, syntax->span);
    type->high = names.count - 1;
    type->syntax = syntax;
    syntax->type = type;
    syntax->enumeration.symbols = NEW_ARRAY(checker->arena, Symbol, names.count);
    for (int i = 0; i < names.count; i++) {
        Symbol *symbol = &syntax->enumeration.symbols[i];
        symbol->type = type;
        symbol->constant = (Constant){.type = type, .ordinal = i};
        declare(checker, symbol, SYMBOL_CONSTANT, names.items[i]);
    }
}

// The node whose needs are being collected is the last on the path.
static void need_name(Search *search, Identifier name) {
    Symbol *symbol = look_up(search->checker, name.name, SYMBOL_TYPE);
    if (symbol != NULL && (symbol->kind == SYMBOL_TYPE || symbol->kind == SYMBOL_CONSTANT) &&
        table_get(&search->nodes, symbol->declaration, 0) != NULL)
        APPEND(search->checker->arena, LAST(search->path)->needs, symbol);
}

static void need_constant(Search *search, const Expression *constant) {
    while (constant->kind == EXPRESSION_UNARY)
        constant = constant->operation.right;
    if (constant->kind == EXPRESSION_NAME)
        need_name(search, constant->name.identifier);
}

static void need_labels(Search *search, const FieldList *list) {
    for (int i = 0; i < list->labels.count; i++)
        need_constant(search, list->labels.items[i]);
    for (int i = 0; i < list->variants.count; i++)
        need_labels(search, list->variants.items[i]);
}

static void need_type(void *search, TypeSyntax *syntax) {
    if (syntax->form == FORM_NAME)
        need_name(search, syntax->name);
    if (syntax->form == FORM_SUBRANGE) {
        need_constant(search, syntax->subrange.low);
        need_constant(search, syntax->subrange.high);
    }
    if (syntax->form == FORM_RECORD)
        need_labels(search, syntax->record);
    // What a type only refers to can wait.
    if (syntax->form != FORM_POINTER && syntax->form != FORM_HEAP_ARRAY &&
        syntax->form != FORM_HEAP_RECORD)
        visit_parts(syntax, need_type, search);
}

static void push(Search *search, Node *node) {
    const Declaration *declaration = node->declaration;
    node->mark = ON_PATH;
    node->path_position = search->path.count;
    APPEND(search->checker->arena, search->path, node);
    if (declaration->kind == DECLARATION_PROCEDURE)
        return;
    if (declaration->type != NULL)
        need_type(search, declaration->type);
    else
        need_constant(search, declaration->value);
}

static void report_cycle(Search *search, const Node *first, Symbol *closing) {
    Checker *checker = search->checker;
    if (closing->type != NULL)
        return;
    Text members = new_text(checker->arena);
    text_add(&members, closing->name.name->text);
    for (int i = first->path_position; i < search->path.count; i++) {
        const Node *node = search->path.items[i];
        if (i == first->path_position + LISTED_MEMBERS) {
            text_format(&members, " -> ... -> %s", closing->name.name->text);
            break;
        }
        text_format(&members, " -> %s", node->needs.items[node->next_need - 1]->name.name->text);
    }
    Diagnostic *error =
        report_error(checker->unit, closing->name.span, "'%s' is defined in terms of itself: %s",
                     closing->name.name->text, members.bytes);
    if (closing->declaration->kind == DECLARATION_TYPE &&
        closing->declaration->type->form != FORM_NAME)
        add_hint(checker->unit, error,
                 "a type cannot contain itself, though it can contain a pointer to itself");
    closing->type = closing->constant.type = checker->invalid;
    text_free(&members);
}

static void place(Search *search, Node *start) {
    push(search, start);
    while (search->path.count > 0) {
        Node *node = LAST(search->path);
        if (node->next_need == node->needs.count) {
            node->mark = PLACED;
            search->path.count--;
            APPEND(search->checker->arena, search->placed, node->declaration);
            continue;
        }
        Symbol *need = node->needs.items[node->next_need++];
        Node *next = table_get(&search->nodes, need->declaration, 0);
        if (next->mark == UNVISITED)
            push(search, next);
        else if (next->mark == ON_PATH)
            report_cycle(search, next, need);
    }
}

void order_group(Checker *checker, Declarations *members) {
    if (members->count == 1 && members->items[0]->kind == DECLARATION_PROCEDURE)
        return;
    Search search = {.checker = checker};
    Node *nodes = NEW_ARRAY(checker->arena, Node, members->count);
    for (int i = 0; i < members->count; i++) {
        nodes[i].declaration = members->items[i];
        table_put(checker->arena, &search.nodes, members->items[i], 0, &nodes[i]);
    }
    for (int i = 0; i < members->count; i++)
        if (nodes[i].mark == UNVISITED)
            place(&search, &nodes[i]);
    *members = search.placed;
}
