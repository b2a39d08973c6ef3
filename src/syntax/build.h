// What the actions of every grammar call: a constructor for each kind of node.
#ifndef SYNTAX_BUILD_H
#define SYNTAX_BUILD_H

#include "syntax/parser.h"

// What a token or a nonterminal can carry on Bison's stack.
typedef union Value {
    TokenValue token;
    Identifier identifier;
    int64_t integer;
    double real;
    Name *string;
    bool flag;
    Operator code;
    Identifiers identifiers;
    Expression *expression;
    Expressions expressions;
    Item *item;
    Items items;
    Statement *statement;
    Statements statements;
    Branch *branch;
    Case *arm;
    Cases arms;
    Range *range;
    TypeSyntax *type;
    TypeSyntaxes types;
    FieldList *fields;
    Declaration *declaration;
    Declarations declarations;
    Body *body;
} Value;

// Lists are values: `$$ = ADD($list, $item)`, and `$$ = ONE(Expressions, $item)` to start one.
#define ADD(list, item) (APPEND(parser->arena, list, item), (list))
#define ONE(List, item) ((List){copy_item(parser, (List){0}.items, &(item), sizeof(item)), 1, 1})
#define NONE(List) ((List){0})
// `unused` only lends its type to the check that `item` belongs in the list.
#define copy_item(parser, unused, item, size)                                                      \
    ((void)sizeof((unused) == (item)),                                                             \
     (void *)arena_copy((parser)->arena, (const char *)(item), size))

Expression *new_invalid(Parser *parser, Span span);
Expression *new_integer(Parser *parser, Span span, int64_t value);
Expression *new_real(Parser *parser, Span span, double value);
Expression *new_string(Parser *parser, Span span, Name *text);
Expression *new_boolean(Parser *parser, Span span, bool value);
Expression *new_nil(Parser *parser, Span span);
Expression *new_name(Parser *parser, Identifier name);
Expression *new_result(Parser *parser, Span span);
Expression *parenthesize(Parser *parser, Span span, Expression *inner);
Expression *new_unary(Parser *parser, Operator code, Span at, Expression *operand);
Expression *new_binary(Parser *parser, Expression *left, Operator code, Span at, Expression *right);
Expression *new_call(Parser *parser, Span span, Identifier callee, Expressions arguments);
Expression *new_index(Parser *parser, Span span, Expression *base, Expression *index);
Expression *new_field(Parser *parser, Expression *base, Identifier field);
Expression *new_dereference(Parser *parser, Expression *base, Span at);
Expression *new_record(Parser *parser, Span span, Identifier type_name, Items fields);
Expression *new_array(Parser *parser, Span span, Identifier type_name, Items elements);
Expression *new_set(Parser *parser, Span span, Items members);
Expression *new_format(Parser *parser, Span span, Expression *value, Expression *width,
                       Expression *decimals);
Item *new_field_item(Parser *parser, Identifier field, Expression *value);
Item *new_element_item(Parser *parser, Expression *count, Expression *value);
Item *new_member_item(Parser *parser, Expression *value, Expression *last);

// A statement that does nothing; it also stands in for one with a syntax error.
Statement *new_skip(Parser *parser, Span span);
Statement *new_block(Parser *parser, Span span, Statements body);
Statement *new_assignment(Parser *parser, Span span, Expression *target, Expression *value);
Statement *new_call_statement(Parser *parser, Expression *call);
Statement *new_read(Parser *parser, Span span, Expressions targets);
Statement *new_write(Parser *parser, Span span, Expressions values);
Statement *new_write_line(Parser *parser, Span span, Expressions values);
Statement *new_if(Parser *parser, Span span, Branch *branches);
Statement *new_switch(Parser *parser, Span span, Expression *value, Cases cases);
Statement *new_while(Parser *parser, Span span, Expression *condition, Statements body);
Statement *new_repeat(Parser *parser, Span span, Statements body, Expression *condition);
Statement *new_for(Parser *parser, Span span, Range *range, Statements body);
Statement *new_exit(Parser *parser, Span span, Expression *condition);
Statement *new_return(Parser *parser, Span span, Expression *value);
Statement *new_abort(Parser *parser, Span span);
Branch *new_branch(Parser *parser, Expression *condition, Statements body, Branch *next);
Branch *new_else(Parser *parser, Statements body);
Case *new_case(Parser *parser, Expressions labels, Statements body);
Range *new_range(Parser *parser, ForKind kind, Identifier variable, Expression *first,
                 Expression *limit, Expression *step);
// The statements of a block, or the one statement, as the body of another.
Statements as_body(Parser *parser, Statement *statement);

TypeSyntax *new_named_type(Parser *parser, Identifier name);
TypeSyntax *new_keyword_type(Parser *parser, Span span, TypeKind kind);
TypeSyntax *new_subrange(Parser *parser, Expression *low, Expression *high);
TypeSyntax *new_enumeration(Parser *parser, Span span, Identifiers names);
TypeSyntax *new_container(Parser *parser, Span span, TypeForm form, TypeSyntax *element);
TypeSyntax *new_array_type(Parser *parser, Span span, TypeSyntax *index, TypeSyntax *element);
TypeSyntax *new_record_type(Parser *parser, Span span, TypeForm form, FieldList *fields);
FieldList *new_fields(Parser *parser, Declarations fields);
FieldList *add_variant(Parser *parser, FieldList *fields, Expressions labels, FieldList *variant);

Declaration *new_variables(Parser *parser, Span span, Identifiers names, TypeSyntax *type,
                           Expression *value);
Declaration *new_constants(Parser *parser, Span span, Identifiers names, Expression *value);
Declaration *new_types(Parser *parser, Span span, Identifiers names, TypeSyntax *type);
Declaration *new_procedure(Parser *parser, Span span, Identifier name, Declarations parameters,
                           TypeSyntax *result, Body *body);
// A function whose return statements give its type.
Declaration *new_inferred_function(Parser *parser, Span span, Identifier name,
                                   Declarations parameters, Body *body);
Declaration *new_group(Parser *parser, Span span, Declarations members);
// Stands in for a declaration with a syntax error.
Declaration *new_invalid_declaration(Parser *parser, Span span);
Declarations join_declarations(Parser *parser, Declarations first, Declarations second);
Body *new_body(Parser *parser, Declarations declarations, Statements statements, Span end);
Body *add_declarations(Parser *parser, Declarations before, const Body *body);
Body *name_end(Body *body, Identifier name);
Span last_character(Span span);
void set_program(Parser *parser, Body *body);
void set_named_program(Parser *parser, Identifier name, Body *body);

// For the constructors: returns `height`, after reporting the first that is over the limit.
int check_height(Parser *parser, int height, Span span, const char *what);
void report_nesting(Unit *unit, Span span, const char *what);

#endif
