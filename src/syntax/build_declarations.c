#include "syntax/build.h"

static int larger(int first, int second) {
    return first > second ? first : second;
}

static TypeSyntax *new_type(Parser *parser, TypeForm form, Span span, int height) {
    TypeSyntax *type = NEW(parser->arena, TypeSyntax);
    type->form = form;
    type->span = span;
    type->height = check_height(parser, height, span, "types");
    return type;
}

TypeSyntax *new_named_type(Parser *parser, Identifier name) {
    TypeSyntax *type = new_type(parser, FORM_NAME, name.span, 0);
    type->name = name;
    return type;
}

TypeSyntax *new_keyword_type(Parser *parser, Span span, TypeKind kind) {
    TypeSyntax *type = new_type(parser, FORM_KEYWORD, span, 0);
    type->keyword = kind;
    return type;
}

TypeSyntax *new_subrange(Parser *parser, Expression *low, Expression *high) {
    TypeSyntax *type = new_type(parser, FORM_SUBRANGE, join_spans(low->span, high->span), 0);
    type->subrange.low = low;
    type->subrange.high = high;
    return type;
}

TypeSyntax *new_enumeration(Parser *parser, Span span, Identifiers names) {
    TypeSyntax *type = new_type(parser, FORM_ENUMERATION, span, 0);
    type->enumeration.names = names;
    return type;
}

TypeSyntax *new_container(Parser *parser, Span span, TypeForm form, TypeSyntax *element) {
    TypeSyntax *type = new_type(parser, form, span, element->height + 1);
    type->container.element = element;
    return type;
}

TypeSyntax *new_array_type(Parser *parser, Span span, TypeSyntax *index, TypeSyntax *element) {
    TypeSyntax *type =
        new_type(parser, FORM_ARRAY, span, larger(index->height, element->height) + 1);
    type->container.index = index;
    type->container.element = element;
    return type;
}

TypeSyntax *new_record_type(Parser *parser, Span span, TypeForm form, FieldList *fields) {
    TypeSyntax *type = new_type(parser, form, span, fields->height + 1);
    type->record = fields;
    return type;
}

FieldList *new_fields(Parser *parser, Declarations fields) {
    FieldList *list = NEW(parser->arena, FieldList);
    for (int i = 0; i < fields.count; i++) {
        if (fields.items[i]->kind != DECLARATION_VARIABLE)
            continue; // it stands in for a syntax error
        APPEND(parser->arena, list->fields, fields.items[i]);
        list->height = larger(list->height, fields.items[i]->type->height);
    }
    return list;
}

FieldList *add_variant(Parser *parser, FieldList *fields, Expressions labels, FieldList *variant) {
    variant->labels = labels;
    fields->height = larger(fields->height, variant->height + 1);
    APPEND(parser->arena, fields->variants, variant);
    return fields;
}

static Declaration *new_declaration(Parser *parser, DeclarationKind kind, Span span,
                                    Identifiers names) {
    Declaration *declaration = NEW(parser->arena, Declaration);
    declaration->kind = kind;
    declaration->span = span;
    declaration->names = names;
    return declaration;
}

Declaration *new_variables(Parser *parser, Span span, Identifiers names, TypeSyntax *type,
                           Expression *value) {
    Declaration *declaration = new_declaration(parser, DECLARATION_VARIABLE, span, names);
    declaration->type = type;
    declaration->value = value;
    return declaration;
}

Declaration *new_constants(Parser *parser, Span span, Identifiers names, Expression *value) {
    Declaration *declaration = new_declaration(parser, DECLARATION_CONSTANT, span, names);
    declaration->value = value;
    return declaration;
}

Declaration *new_types(Parser *parser, Span span, Identifiers names, TypeSyntax *type) {
    Declaration *declaration = new_declaration(parser, DECLARATION_TYPE, span, names);
    declaration->type = type;
    return declaration;
}

Declaration *new_procedure(Parser *parser, Span span, Identifier name, Declarations parameters,
                           TypeSyntax *result, Body *body) {
    Declaration *declaration =
        new_declaration(parser, DECLARATION_PROCEDURE, span, ONE(Identifiers, name));
    declaration->procedure = NEW(parser->arena, Procedure);
    *declaration->procedure =
        (Procedure){.name = name, .parameters = parameters, .result = result, .body = body};
    body->height = check_height(parser, body->height + 1, name.span, "procedures");
    return declaration;
}

Declaration *new_inferred_function(Parser *parser, Span span, Identifier name,
                                   Declarations parameters, Body *body) {
    Declaration *declaration = new_procedure(parser, span, name, parameters, NULL, body);
    declaration->procedure->infers_result = true;
    return declaration;
}

Declaration *new_group(Parser *parser, Span span, Declarations members) {
    Declaration *declaration = new_declaration(parser, DECLARATION_GROUP, span, NONE(Identifiers));
    for (int i = 0; i < members.count; i++)
        if (members.items[i]->kind != DECLARATION_GROUP) // that one stands in for a syntax error
            APPEND(parser->arena, declaration->members, members.items[i]);
    return declaration;
}

Declaration *new_invalid_declaration(Parser *parser, Span span) {
    return new_group(parser, span, NONE(Declarations));
}

Declarations join_declarations(Parser *parser, Declarations first, Declarations second) {
    for (int i = 0; i < second.count; i++)
        APPEND(parser->arena, first, second.items[i]);
    return first;
}

static int tallest_procedure(Declarations declarations) {
    int height = 0;
    for (int i = 0; i < declarations.count; i++) {
        const Declaration *declaration = declarations.items[i];
        if (declaration->kind == DECLARATION_GROUP)
            height = larger(height, tallest_procedure(declaration->members));
        else if (declaration->kind == DECLARATION_PROCEDURE)
            height = larger(height, declaration->procedure->body->height);
    }
    return height;
}

Body *new_body(Parser *parser, Declarations declarations, Statements statements, Span end) {
    Body *body = NEW(parser->arena, Body);
    *body = (Body){declarations, statements, end, .height = tallest_procedure(declarations)};
    return body;
}

Body *add_declarations(Parser *parser, Declarations before, const Body *body) {
    return new_body(parser, join_declarations(parser, before, body->declarations), body->statements,
                    body->end);
}

Body *name_end(Body *body, Identifier name) {
    body->closing_name = name;
    return body;
}

Span last_character(Span span) {
    return (Span){span.end > 0 ? span.end - 1 : 0, span.end};
}

void set_named_program(Parser *parser, Identifier name, Body *body) {
    parser->program = NEW(parser->arena, Procedure);
    parser->program->name = name;
    parser->program->body = body;
}

void set_program(Parser *parser, Body *body) {
    set_named_program(parser, (Identifier){0}, body);
}
