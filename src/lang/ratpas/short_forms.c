// Ratpas's abbreviations, built from the shared nodes.
#include "lang/ratpas/ratpas.h"
#include "syntax/build.h"

Declaration *new_types_or_renames(Parser *parser, Span span, Identifiers names, TypeSyntax *type) {
    Declaration *declaration = new_types(parser, span, names, type);
    if (type->form == FORM_NAME) {
        declaration->kind = DECLARATION_RENAME;
        declaration->value = new_name(parser, type->name);
    }
    return declaration;
}

Body *returning(Parser *parser, Expression *value) {
    Statement *statement = new_return(parser, value->span, value);
    return new_body(parser, NONE(Declarations), ONE(Statements, statement),
                    last_character(value->span));
}

TypeSyntax *new_array_of_rank(Parser *parser, Span span, TypeSyntaxes indices,
                              TypeSyntax *element) {
    for (int i = indices.count - 1; i >= 0; i--)
        element = new_array_type(parser, i == 0 ? span : join_spans(indices.items[i]->span, span),
                                 indices.items[i], element);
    return element;
}

Expression *new_indices(Parser *parser, Span span, Expression *array, Expressions indices) {
    for (int i = 0; i < indices.count; i++)
        array = new_index(parser, i == indices.count - 1 ? span : indices.items[i]->span, array,
                          indices.items[i]);
    return array;
}

FieldList *new_tagged_fields(Parser *parser, Declarations fields, Identifier tag,
                             TypeSyntax *type) {
    FieldList *list = new_fields(parser, fields);
    list->tag = tag;
    list->tag_type = type;
    return list;
}
