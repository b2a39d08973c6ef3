/* Ratpas's grammar. The directives are explained in PCAT's parser.y, at the top of the project.

   Ratpas has no semicolons and no words such as `procedure`, so one token of lookahead often cannot
   tell what has begun. The rules marked "Cover" accept more than the language does, and the
   functions in cover.c sort that out once all of it has been seen. */

%require "3.8"
%expect 0
%define api.pure full
%param {Parser *parser}
%define api.prefix {ratpas_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type {Value}
%locations
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%define parse.trace

%code requires { #include "syntax/build.h" }
%code {
#include "lang/ratpas/ratpas.h"
#include "syntax/parser_setup.h"
}

%token <identifier> IDENTIFIER "identifier"
%token <integer>    INTEGER    "integer-literal"
%token <real>       REAL       "real-literal"
%token <string>     STRING     "string-literal"
%token ABORT "abort"  AND "and"  ARRAY "array"  CASE "case"  DEFAULT "default"  DIV "div"
       DOWNTO "downto"  ELIF "elif"  ELSE "else"  END "end"  FILE "file"  FOR "for"  IF "if"
       IN "in"  MOD "mod"  NIL "nil"  NOT "not"  OF "of"  OR "or"  PACKED "packed"  RECORD "record"
       REPEAT "repeat"  RETURN "return"  SET "set"  SKIP "skip"  SWITCH "switch"  TO "to"
       UNTIL "until"  VAL "val"  VAR "var"  WHILE "while"
%token ASSIGN ":="  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  CARET "^"  EQUAL "="  NOT_EQUAL "<>"
       LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="  COLON ":"  COMMA ","  DOT "."
       DOTS ".."  LEFT_PARENTHESIS "("  RIGHT_PARENTHESIS ")"  LEFT_BRACKET "["  RIGHT_BRACKET "]"
       LEFT_BRACE "{"  RIGHT_BRACE "}"

%left "or"
%left "and"

/* In a record with a switch inside a variant, a `case` belongs to the innermost switch. */
%precedence VARIANTS_END
%precedence "case"

%type <body>         block parts braced_block
%type <declaration>  declaration section argument
%type <declarations> sections arguments optional_arguments
%type <identifiers>  identifiers
%type <type>         type structure type_name
%type <types>        types
%type <fields>       fields variants
%type <statement>    action control
%type <statements>   one_action
%type <branch>       other_branches
%type <arms>         cases
%type <range>        range
%type <expressions>  constants expressions
%type <expression>   constant signed_or_literal unsigned_constant literal variable
                     expression relation sum term factor
%type <items>        members
%type <item>         member
%type <code>         comparison sign

%%

program
  : block                                   { set_program(parser, $block); }
  ;

block
  : parts                                   { $$ = finish_block(parser, @$, $parts); }
  ;

braced_block
  : "{" parts "}"                           { $$ = finish_block(parser, @$, $parts); }
  ;

/* Cover: a block is one statement and then declarations, but a name could start either. */
parts
  : %empty                                  { $$ = begin_block(parser); }
  | parts[block] action                     { $$ = add_statement(parser, $block, $action); }
  | parts[block] control                    { $$ = add_statement(parser, $block, $control); }
  | parts[block] declaration                { $$ = add_declaration(parser, $block, $declaration); }
  | parts[block] error                      { $$ = add_mistake(parser, @error, $block); }
  ;

/* Cover: `p (i = 5)` is a call and `p (i = val integer) =` a heading, so one list serves both. */
optional_arguments
  : %empty                                  { $$ = NONE(Declarations); }
  | "(" arguments ")"                       { $$ = $arguments; }
  ;

arguments
  : argument                                { $$ = ONE(Declarations, $argument); }
  | arguments[list] "," argument            { $$ = ADD($list, $argument); }
  ;

argument
  : expression                              { $$ = cover_value(parser, $expression); }
  | expression[value] ":" expression[width] { $$ = cover_value(parser, new_format(parser, @$, $value, $width, NULL)); }
  | expression[value] ":" expression[width] ":" expression[decimals]
                                            { $$ = cover_value(parser, new_format(parser, @$, $value, $width, $decimals)); }
  | sum "=" "val" type_name                 { $$ = cover_parameter(parser, @$, $sum, false, $type_name); }
  | sum "=" "var" type_name                 { $$ = cover_parameter(parser, @$, $sum, true, $type_name); }
  ;

/* Statements. */

action
  : "skip"                                  { $$ = new_skip(parser, @$); }
  | "abort"                                 { $$ = new_abort(parser, @$); }
  | "return" expression                     { $$ = new_return(parser, @$, $expression); }
  | variable ":=" expression                { $$ = new_assignment(parser, @$, $variable, $expression); }
  | IDENTIFIER optional_arguments           { $$ = new_call_statement(parser, new_call(parser, @$, $IDENTIFIER, as_arguments(parser, $optional_arguments))); }
  ;

one_action
  : action                                  { $$ = ONE(Statements, $action); }
  ;

control
  : "if" expression one_action other_branches
                                            { $$ = new_if(parser, @$, new_branch(parser, $expression, $one_action, $other_branches)); }
  | "switch" expression cases               { $$ = new_switch(parser, @$, $expression, $cases); }
  | "switch" expression cases "default" one_action
                                            { $$ = new_switch(parser, @$, $expression, ADD($cases, new_case(parser, NONE(Expressions), $one_action))); }
  | "while" expression one_action           { $$ = new_while(parser, @$, $expression, $one_action); }
  | "repeat" one_action "until" expression  { $$ = new_repeat(parser, @$, $one_action, $expression); }
  | "for" range one_action                  { $$ = new_for(parser, @$, $range, $one_action); }
  ;

other_branches
  : %empty                                  { $$ = NULL; }
  | "else" one_action                       { $$ = new_else(parser, $one_action); }
  | "elif" expression one_action other_branches[rest]
                                            { $$ = new_branch(parser, $expression, $one_action, $rest); }
  ;

cases
  : %empty                                  { $$ = NONE(Cases); }
  | cases[list] "case" constants one_action { $$ = ADD($list, new_case(parser, $constants, $one_action)); }
  ;

range
  : IDENTIFIER[name] ":=" expression[first] "to" expression[last]
                                            { $$ = new_range(parser, FOR_EACH_UP, $name, $first, $last, NULL); }
  | IDENTIFIER[name] ":=" expression[first] "downto" expression[last]
                                            { $$ = new_range(parser, FOR_EACH_DOWN, $name, $first, $last, NULL); }
  ;

/* Declarations. In `a = b`, only the checker can tell whether b is a type or a constant. */

declaration
  : identifiers "=" signed_or_literal       { $$ = new_constants(parser, @$, $identifiers, $signed_or_literal); }
  | identifiers "=" type                    { $$ = new_types_or_renames(parser, @$, $identifiers, $type); }
  | identifiers "=" "var" type              { $$ = new_variables(parser, @$, $identifiers, $type, NULL); }
  | identifiers "=" braced_block            { $$ = new_procedure(parser, @$, sole_name(parser, $identifiers), NONE(Declarations), NULL, $braced_block); }
  | IDENTIFIER "(" arguments ")" "=" braced_block
                                            { $$ = new_procedure(parser, @$, $IDENTIFIER, as_parameters(parser, $arguments), NULL, $braced_block); }
  | IDENTIFIER optional_arguments ":" type_name "=" braced_block
                                            { $$ = new_procedure(parser, @$, $IDENTIFIER, as_parameters(parser, $optional_arguments), $type_name, $braced_block); }
  | IDENTIFIER optional_arguments ":" type_name "=" expression
                                            { $$ = new_procedure(parser, @$, $IDENTIFIER, as_parameters(parser, $optional_arguments), $type_name, returning(parser, $expression)); }
  ;

identifiers
  : IDENTIFIER                              { $$ = ONE(Identifiers, $IDENTIFIER); }
  | identifiers[list] "," IDENTIFIER        { $$ = ADD($list, $IDENTIFIER); }
  ;

constants
  : constant                                { $$ = ONE(Expressions, $constant); }
  | constants[list] "," constant            { $$ = ADD($list, $constant); }
  ;

constant
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | signed_or_literal
  ;

signed_or_literal
  : literal
  | sign unsigned_constant                  { $$ = new_unary(parser, $sign, @sign, $unsigned_constant); }
  ;

unsigned_constant
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | literal
  ;

literal
  : INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | REAL                                    { $$ = new_real(parser, @$, $REAL); }
  | STRING                                  { $$ = new_string(parser, @$, $STRING); }
  ;

type
  : type_name
  | constant[low] ".." constant[high]       { $$ = new_subrange(parser, $low, $high); }
  | "(" identifiers ")"                     { $$ = new_enumeration(parser, @$, $identifiers); }
  | "^" type[target]                        { $$ = new_container(parser, @$, FORM_POINTER, $target); }
  | structure
  | "packed" structure                      { $$ = $structure; }
  ;

type_name
  : IDENTIFIER                              { $$ = new_named_type(parser, $IDENTIFIER); }
  ;

structure
  : "array" "[" types "]" "of" type         { $$ = new_array_of_rank(parser, @$, $types, $type); }
  | "record" fields "end"                   { $$ = new_record_type(parser, @$, FORM_RECORD, $fields); }
  | "set" "of" type                         { $$ = new_container(parser, @$, FORM_SET, $type); }
  | "file" "of" type                        { $$ = new_container(parser, @$, FORM_FILE, $type); }
  ;

types
  : type                                    { $$ = ONE(TypeSyntaxes, $type); }
  | types[list] "," type                    { $$ = ADD($list, $type); }
  ;

fields
  : sections                                { $$ = new_fields(parser, $sections); }
  | variants %prec VARIANTS_END
  ;

sections
  : %empty                                  { $$ = NONE(Declarations); }
  | sections[list] section                  { $$ = ADD($list, $section); }
  ;

section
  : identifiers "=" type                    { $$ = new_variables(parser, @$, $identifiers, $type, NULL); }
  ;

variants
  : sections "switch" type_name "case" constants fields
                                            { $$ = add_variant(parser, new_tagged_fields(parser, $sections, (Identifier){0}, $type_name), $constants, $fields); }
  | sections "switch" IDENTIFIER "=" type_name "case" constants fields
                                            { $$ = add_variant(parser, new_tagged_fields(parser, $sections, $IDENTIFIER, $type_name), $constants, $fields); }
  | variants[list] "case" constants fields  { $$ = add_variant(parser, $list, $constants, $fields); }
  ;

/* Expressions. A sign or a `not` may only open its level, so these come in layers. */

expression
  : relation
  | "not" relation                          { $$ = new_unary(parser, OPERATOR_NOT, @1, $relation); }
  | expression[a] "and" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_AND, @2, $b); }
  | expression[a] "or" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_OR, @2, $b); }
  ;

/* "=" has a rule of its own, so that the parser can wait to see whether `val` or `var` follows. */
relation
  : sum
  | sum[a] "=" sum[b]                       { $$ = new_binary(parser, $a, OPERATOR_EQUAL, @2, $b); }
  | sum[a] comparison sum[b]                { $$ = new_binary(parser, $a, $comparison, @comparison, $b); }
  ;

comparison
  : "<>"                                    { $$ = OPERATOR_NOT_EQUAL; }
  | "<"                                     { $$ = OPERATOR_LESS; }
  | "<="                                    { $$ = OPERATOR_LESS_EQUAL; }
  | ">"                                     { $$ = OPERATOR_GREATER; }
  | ">="                                    { $$ = OPERATOR_GREATER_EQUAL; }
  | "in"                                    { $$ = OPERATOR_IN; }
  ;

sum
  : term
  | sign term                               { $$ = new_unary(parser, $sign, @sign, $term); }
  | sum[a] "+" term[b]                      { $$ = new_binary(parser, $a, OPERATOR_ADD, @2, $b); }
  | sum[a] "-" term[b]                      { $$ = new_binary(parser, $a, OPERATOR_SUBTRACT, @2, $b); }
  ;

sign
  : "+"                                     { $$ = OPERATOR_PLUS; }
  | "-"                                     { $$ = OPERATOR_NEGATE; }
  ;

term
  : factor
  | term[a] "*" factor[b]                   { $$ = new_binary(parser, $a, OPERATOR_MULTIPLY, @2, $b); }
  | term[a] "/" factor[b]                   { $$ = new_binary(parser, $a, OPERATOR_DIVIDE, @2, $b); }
  | term[a] "div" factor[b]                 { $$ = new_binary(parser, $a, OPERATOR_QUOTIENT, @2, $b); }
  | term[a] "mod" factor[b]                 { $$ = new_binary(parser, $a, OPERATOR_REMAINDER, @2, $b); }
  ;

factor
  : literal
  | variable
  | "nil"                                   { $$ = new_nil(parser, @$); }
  | IDENTIFIER "(" expressions ")"          { $$ = new_call(parser, @$, $IDENTIFIER, $expressions); }
  | "(" expression ")"                      { $$ = parenthesize(parser, @$, $expression); }
  | "[" "]"                                 { $$ = new_set(parser, @$, NONE(Items)); }
  | "[" members "]"                         { $$ = new_set(parser, @$, $members); }
  ;

variable
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | variable[array] "[" expressions "]"     { $$ = new_indices(parser, @$, $array, $expressions); }
  | variable[record] "." IDENTIFIER         { $$ = new_field(parser, $record, $IDENTIFIER); }
  | variable[pointer] "^"                   { $$ = new_dereference(parser, $pointer, @2); }
  ;

expressions
  : expression                              { $$ = ONE(Expressions, $expression); }
  | expressions[list] "," expression        { $$ = ADD($list, $expression); }
  ;

members
  : member                                  { $$ = ONE(Items, $member); }
  | members[list] "," member                { $$ = ADD($list, $member); }
  ;

member
  : expression                              { $$ = new_member_item(parser, $expression, NULL); }
  | expression[first] ".." expression[last] { $$ = new_member_item(parser, $first, $last); }
  ;

%%

#include "syntax/parser_exports.h"

EXPORT_PARSER(ratpas);
