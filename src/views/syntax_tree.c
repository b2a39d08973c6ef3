// The program, its declarations and their types.
#include "views/syntax_tree.h"

#include <stdlib.h>
#include <string.h>

static void add_declarations(Unit *unit, Node *parent, const char *variable_kind,
                             Declarations list);
static void add_type(Unit *unit, Node *parent, const char *role, const TypeSyntax *type);

Node *add_node(Unit *unit, Node *parent, const char *role, const char *kind, Span span) {
    Node *node = NEW(&unit->arena, Node);
    *node = (Node){kind, role, .span = span};
    APPEND(&unit->arena, parent->children, node);
    return node;
}

const char *type_text(Unit *unit, const Type *type) {
    if (type == NULL || type->kind == TYPE_INVALID || type->kind == TYPE_VOID)
        return NULL;
    // Where strings have no type name, messages say "a string".
    const char *text = describe_type(unit, type);
    return type->kind == TYPE_STRING && strncmp(text, "a ", 2) == 0 ? text + 2 : text;
}

static const char *names_text(Unit *unit, Identifiers names) {
    Text text = new_text(&unit->arena);
    for (int i = 0; i < names.count; i++)
        text_format(&text, i == 0 ? "%s" : ", %s", names.items[i].name->text);
    return text_finish(&text, &unit->arena);
}

static void add_fields(Unit *unit, Node *node, const FieldList *fields) {
    add_expressions(unit, node, "label", fields->labels);
    add_declarations(unit, node, "component", fields->fields);
    if (fields->tag_type == NULL)
        return;
    Node *part = add_node(unit, node, NULL, "variant-part", fields->tag_type->span);
    part->text = fields->tag.name == NULL ? NULL : fields->tag.name->text;
    add_type(unit, part, "tag", fields->tag_type);
    for (int i = 0; i < fields->variants.count; i++) {
        const FieldList *variant = fields->variants.items[i];
        add_fields(unit, add_node(unit, part, NULL, "variant", variant->labels.items[0]->span),
                   variant);
    }
}

static void add_type(Unit *unit, Node *parent, const char *role, const TypeSyntax *type) {
    static const char *const kinds[] = {
        [FORM_NAME] = "type-name",        [FORM_KEYWORD] = "type-name",
        [FORM_SUBRANGE] = "subrange",     [FORM_ENUMERATION] = "enumeration",
        [FORM_HEAP_ARRAY] = "array-type", [FORM_HEAP_RECORD] = "record-type",
        [FORM_ARRAY] = "array-type",      [FORM_RECORD] = "record-type",
        [FORM_SET] = "set-type",          [FORM_POINTER] = "pointer-type",
        [FORM_FILE] = "file-type"};
    if (type == NULL)
        return;
    Node *node = add_node(unit, parent, role, kinds[type->form], type->span);
    switch (type->form) {
    case FORM_NAME:
    case FORM_KEYWORD: node->text = source_text(unit, type->span); break;
    case FORM_SUBRANGE:
        add_expression(unit, node, "low", type->subrange.low);
        add_expression(unit, node, "high", type->subrange.high);
        break;
    case FORM_ENUMERATION: node->text = names_text(unit, type->enumeration.names); break;
    case FORM_HEAP_RECORD:
    case FORM_RECORD: add_fields(unit, node, type->record); break;
    case FORM_HEAP_ARRAY:
    case FORM_ARRAY:
    case FORM_SET:
    case FORM_POINTER:
    case FORM_FILE:
        add_type(unit, node, "index", type->container.index);
        add_type(unit, node, "element", type->container.element);
        break;
    }
}

static int compare_places(const void *first, const void *second) {
    const Node *a = *(Node *const *)first, *b = *(Node *const *)second;
    return a->span.start != b->span.start ? a->span.start - b->span.start : a->number - b->number;
}

// The checker reorders groups, and some languages put declarations last.
static void sort_by_place(Node *node) {
    for (int i = 0; i < node->children.count; i++)
        node->children.items[i]->number = i;
    if (node->children.count > 1)
        qsort(node->children.items, (size_t)node->children.count, sizeof(Node *), compare_places);
}

static void add_procedure(Unit *unit, Node *node, const Procedure *procedure) {
    node->text = procedure->name.name == NULL ? NULL : procedure->name.name->text;
    node->type = procedure->symbol == NULL ? NULL : type_text(unit, procedure->symbol->type);
    add_declarations(unit, node, "parameter", procedure->parameters);
    add_type(unit, node, "result", procedure->result);
    add_declarations(unit, node, "variable", procedure->body->declarations);
    add_statements(unit, node, procedure->body->statements);
    sort_by_place(node);
}

static void add_declaration(Unit *unit, Node *parent, const char *variable_kind,
                            const Declaration *declaration) {
    static const char *const kinds[] = {[DECLARATION_CONSTANT] = "constant",
                                        [DECLARATION_TYPE] = "type",
                                        [DECLARATION_RENAME] = "rename",
                                        [DECLARATION_PROCEDURE] = "procedure",
                                        [DECLARATION_GROUP] = "group"};
    DeclarationKind kind = declaration->kind;
    // Only a group that joins several members tells the reader anything.
    if (kind == DECLARATION_GROUP && declaration->members.count <= 1) {
        add_declarations(unit, parent, variable_kind, declaration->members);
        return;
    }
    Node *node =
        add_node(unit, parent, NULL, kind == DECLARATION_VARIABLE ? variable_kind : kinds[kind],
                 declaration->span);
    if (kind == DECLARATION_GROUP) {
        add_declarations(unit, node, variable_kind, declaration->members);
        sort_by_place(node);
        node->span = join_spans(node->children.items[0]->span, LAST(node->children)->span);
    } else if (kind == DECLARATION_PROCEDURE) {
        add_procedure(unit, node, declaration->procedure);
    } else {
        node->kind = declaration->by_reference ? "reference-parameter" : node->kind;
        node->text = names_text(unit, declaration->names);
        node->is_statement = kind == DECLARATION_VARIABLE && declaration->value != NULL;
        if (declaration->symbols != NULL && kind != DECLARATION_TYPE)
            node->type = type_text(unit, declaration->symbols->type);
        add_type(unit, node, NULL, declaration->type);
        add_expression(unit, node, "value", declaration->value);
    }
}

static void add_declarations(Unit *unit, Node *parent, const char *variable_kind,
                             Declarations list) {
    for (int i = 0; i < list.count; i++)
        add_declaration(unit, parent, variable_kind, list.items[i]);
}

Node *syntax_tree(const View *view) {
    Node *root = NEW(&view->unit->arena, Node);
    *root = (Node){"program", .span = join_spans(view->model.tokens.items[0].span,
                                                 LAST(view->model.tokens).span)};
    add_procedure(view->unit, root, view->tree);
    return root;
}
