#ifndef LANG_RATPAS_H
#define LANG_RATPAS_H

#include "lang/language.h"

extern const Language ratpas;
extern const RewriteRule ratpas_rewrite_rules[];
extern const ParserExports ratpas_parser;
void ratpas_scan(Scanner *scanner);

// A block takes its parts in any order, and reports those that are out of place.
Body *begin_block(Parser *parser);
Body *add_statement(Parser *parser, Body *block, Statement *statement);
Body *add_declaration(Parser *parser, Body *block, Declaration *declaration);
Body *add_mistake(Parser *parser, Span span, Body *block);
Body *finish_block(Parser *parser, Span span, const Body *block);

// An item in parentheses is held as a declaration: with only a value, it is an argument or one of
// several names; with a type as well, it ends a group of parameters.
Declaration *cover_value(Parser *parser, Expression *value);
Declaration *cover_parameter(Parser *parser, Span span, Expression *name, bool by_reference,
                             TypeSyntax *type);
Expressions as_arguments(Parser *parser, Declarations items);
Declarations as_parameters(Parser *parser, Declarations items);
Identifier sole_name(Parser *parser, Identifiers names);

// Short forms, written out.
Declaration *new_types_or_renames(Parser *parser, Span span, Identifiers names, TypeSyntax *type);
Body *returning(Parser *parser, Expression *value);
TypeSyntax *new_array_of_rank(Parser *parser, Span span, TypeSyntaxes indices, TypeSyntax *element);
Expression *new_indices(Parser *parser, Span span, Expression *array, Expressions indices);
FieldList *new_tagged_fields(Parser *parser, Declarations fields, Identifier tag, TypeSyntax *type);

#endif
