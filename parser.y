/* PCAT's grammar. Bison turns these rules into an LALR(1) parser. Each action builds one node of
   the syntax tree (src/syntax/ast.h) and does nothing else; names and types are checked later. */

%require "3.8"
%expect 0                           /* A conflict stops the build. */

%define api.pure full               /* No global variables: */
%param {Parser *parser}             /* our state is passed to every action. */
%define api.prefix {pcat_}          /* Several parsers share one program. */
%define api.token.prefix {TOKEN_}   /* Keeps BEGIN clear of Flex's macro of that name. */
%define api.token.raw               /* A token's number is its symbol's number. */
%define api.value.type {Value}      /* The union that <tags> below select from. */
%locations                          /* @$ and @1 say where a symbol's text is, */
%define api.location.type {Span}    /* as two byte offsets. */
%define parse.error custom          /* We word syntax errors ourselves, */
%define parse.lac full              /* from the exact set of tokens that could have come. */
%define parse.trace                 /* --emit=trace and --emit=html watch the parser work. */

%code requires { #include "syntax/build.h" }
%code {
#include "lang/pcat/pcat.h"
#include "syntax/parser_setup.h"
}

/* A token's quoted alias is how the rules, and error messages, refer to it. */
%token <identifier> IDENTIFIER "identifier"
%token <integer>    INTEGER    "integer-literal"
%token <real>       REAL       "real-literal"
%token <string>     STRING     "string-literal"
%token AND "AND"  ARRAY "ARRAY"  BEGIN "BEGIN"  BY "BY"  DIV "DIV"  DO "DO"  ELSE "ELSE"
       ELSIF "ELSIF"  END "END"  EXIT "EXIT"  FOR "FOR"  IF "IF"  IS "IS"  LOOP "LOOP"  MOD "MOD"
       NOT "NOT"  OF "OF"  OR "OR"  PROCEDURE "PROCEDURE"  PROGRAM "PROGRAM"  READ "READ"
       RECORD "RECORD"  RETURN "RETURN"  THEN "THEN"  TO "TO"  TYPE "TYPE"  VAR "VAR"
       WHILE "WHILE"  WRITE "WRITE"
%token ASSIGN ":="  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  EQUAL "="  NOT_EQUAL "<>"
       LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="
       COLON ":"  SEMICOLON ";"  COMMA ","  DOT "."
       LEFT_PARENTHESIS "("  RIGHT_PARENTHESIS ")"  LEFT_BRACKET "["  RIGHT_BRACKET "]"
       LEFT_BRACE "{"  RIGHT_BRACE "}"  LEFT_ARRAY "[<"  RIGHT_ARRAY ">]"

/* The rules for expressions are ambiguous; these lines settle them. Later lines bind tighter. */
%left "OR"
%left "AND"
%precedence "NOT"
%nonassoc "=" "<>" "<" "<=" ">" ">="    /* so a < b < c is a syntax error */
%left "+" "-"
%left "*" "/" "DIV" "MOD"
%precedence SIGN                        /* no such token: a level for unary + and - */

%type <body>         body
%type <declarations> declarations variables types procedures parameters sections components
%type <declaration>  variable type_declaration procedure section component
%type <type>         type type_name optional_type
%type <identifiers>  identifiers
%type <statements>   statements
%type <statement>    statement
%type <branch>       other_branches
%type <range>        range
%type <expressions>  arguments expressions lvalues write_arguments write_items
%type <expression>   expression lvalue call guard write_item
%type <items>        field_values elements element_list
%type <item>         field_value element

%%

program
  : "PROGRAM" "IS" body ";"                 { set_program(parser, $body); }
  ;

body
  : declarations "BEGIN" statements "END"   { $$ = new_body(parser, $declarations, $statements, @4); }
  ;

/* Declarations. The functions named dialect_... accept a form only under --compat.
   After a syntax error that no small edit mends, `error` matches the tokens that are skipped. */

declarations
  : %empty                                  { $$ = NONE(Declarations); }
  | declarations[list] "VAR" variables      { $$ = join_declarations(parser, $list, $variables); }
  | declarations[list] "TYPE" types         { $$ = ADD($list, new_group(parser, @types, $types)); }
  | declarations[list] "PROCEDURE" procedures
                                            { $$ = ADD($list, new_group(parser, @procedures, $procedures)); }
  | declarations[list] group_keyword        { $$ = dialect_empty_group(parser, @group_keyword, $list); }
  ;

group_keyword: "VAR" | "TYPE" | "PROCEDURE" ;

variables
  : variable                                { $$ = ONE(Declarations, $variable); }
  | variables[list] variable                { $$ = ADD($list, $variable); }
  ;

variable
  : identifiers optional_type ":=" expression ";"
                                            { $$ = new_variables(parser, @$, $identifiers, $optional_type, $expression); }
  | error ";"                               { $$ = new_invalid_declaration(parser, @$); }
  ;

identifiers
  : IDENTIFIER                              { $$ = ONE(Identifiers, $IDENTIFIER); }
  | identifiers[list] "," IDENTIFIER        { $$ = ADD($list, $IDENTIFIER); }
  ;

types
  : type_declaration[new]                   { $$ = ONE(Declarations, $new); }
  | types[list] "AND" type_declaration[new] { $$ = ADD($list, $new); }
  | types[list] type_declaration[new]       { $$ = ADD($list, dialect_without_and(parser, $new)); }
  ;

type_declaration
  : IDENTIFIER[name] "IS" type ";"          { $$ = new_types(parser, @$, ONE(Identifiers, $name), dialect_alias(parser, $type)); }
  | error ";"                               { $$ = new_invalid_declaration(parser, @$); }
  ;

type
  : IDENTIFIER                              { $$ = new_named_type(parser, $IDENTIFIER); }
  | "ARRAY" "OF" type_name                  { $$ = new_container(parser, @$, FORM_HEAP_ARRAY, $type_name); }
  | "RECORD" components "END"               { $$ = new_record_type(parser, @$, FORM_HEAP_RECORD, new_fields(parser, $components)); }
  ;

type_name
  : type                                    { $$ = dialect_unnamed_type(parser, $type); }
  ;

optional_type
  : %empty                                  { $$ = NULL; }
  | ":" type_name                           { $$ = $type_name; }
  ;

components
  : component                               { $$ = ONE(Declarations, $component); }
  | components[list] component              { $$ = ADD($list, $component); }
  ;

component
  : IDENTIFIER[name] ":" type_name ";"      { $$ = new_variables(parser, @$, ONE(Identifiers, $name), $type_name, NULL); }
  | error ";"                               { $$ = new_invalid_declaration(parser, @$); }
  ;

procedures
  : procedure                               { $$ = ONE(Declarations, $procedure); }
  | procedures[list] "AND" procedure        { $$ = ADD($list, $procedure); }
  | procedures[list] procedure              { $$ = ADD($list, dialect_without_and(parser, $procedure)); }
  ;

procedure
  : IDENTIFIER[name] parameters optional_type[result] "IS" body ";"
                                            { $$ = new_procedure(parser, @$, $name, $parameters, $result, $body); }
  | error "IS" body ";"                     { $$ = new_invalid_declaration(parser, @$); }
  ;

parameters
  : "(" ")"                                 { $$ = NONE(Declarations); }
  | "(" sections ")"                        { $$ = $sections; }
  ;

sections
  : section                                 { $$ = ONE(Declarations, $section); }
  | sections[list] ";" section              { $$ = ADD($list, $section); }
  ;

section
  : identifiers ":" type_name               { $$ = new_variables(parser, @$, $identifiers, $type_name, NULL); }
  ;

/* Statements. Lists recurse on the left, which keeps the parser's stack shallow. */

statements
  : %empty                                  { $$ = NONE(Statements); }
  | statements[list] statement ";"          { $$ = ADD($list, $statement); }
  ;

statement
  : lvalue ":=" expression                  { $$ = new_assignment(parser, @$, $lvalue, $expression); }
  | call                                    { $$ = new_call_statement(parser, $call); }
  | "READ" "(" lvalues ")"                  { $$ = new_read(parser, @$, $lvalues); }
  | "WRITE" write_arguments                 { $$ = new_write_line(parser, @$, $write_arguments); }
  | "IF" guard "THEN" statements other_branches "END"
                                            { $$ = new_if(parser, @$, new_branch(parser, $guard, $statements, $other_branches)); }
  | "WHILE" guard "DO" statements "END"     { $$ = new_while(parser, @$, $guard, $statements); }
  | "LOOP" statements "END"                 { $$ = new_while(parser, @$, NULL, $statements); }
  | "FOR" range "DO" statements "END"       { $$ = new_for(parser, @$, $range, $statements); }
  | "EXIT"                                  { $$ = new_exit(parser, @$, NULL); }
  | "RETURN"                                { $$ = new_return(parser, @$, NULL); }
  | "RETURN" expression                     { $$ = new_return(parser, @$, $expression); }
  | error                                   { $$ = new_skip(parser, @$); }
  ;

other_branches
  : %empty                                  { $$ = NULL; }
  | "ELSE" statements                       { $$ = new_else(parser, $statements); }
  | "ELSIF" guard "THEN" statements other_branches[rest]
                                            { $$ = new_branch(parser, $guard, $statements, $rest); }
  ;

guard
  : expression
  | error                                   { $$ = new_invalid(parser, @$); }
  ;

range
  : IDENTIFIER[name] ":=" expression[first] "TO" expression[last]
                                            { $$ = new_range(parser, FOR_BY_STEP, $name, $first, $last, NULL); }
  | IDENTIFIER[name] ":=" expression[first] "TO" expression[last] "BY" expression[step]
                                            { $$ = new_range(parser, FOR_BY_STEP, $name, $first, $last, $step); }
  | error                                   { $$ = NULL; }
  ;

lvalues
  : lvalue                                  { $$ = ONE(Expressions, $lvalue); }
  | lvalues[list] "," lvalue                { $$ = ADD($list, $lvalue); }
  ;

write_arguments
  : "(" ")"                                 { $$ = NONE(Expressions); }
  | "(" write_items ")"                     { $$ = $write_items; }
  ;

write_items
  : write_item                              { $$ = ONE(Expressions, $write_item); }
  | write_items[list] "," write_item        { $$ = ADD($list, $write_item); }
  ;

write_item
  : STRING                                  { $$ = new_string(parser, @$, $STRING); }
  | expression
  ;

/* Expressions. A rule with no action passes its first value on. */

expression
  : INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | REAL                                    { $$ = new_real(parser, @$, $REAL); }
  | lvalue
  | call
  | "(" expression[inner] ")"               { $$ = parenthesize(parser, @$, $inner); }
  | "+" expression[a] %prec SIGN            { $$ = new_unary(parser, OPERATOR_PLUS, @1, $a); }
  | "-" expression[a] %prec SIGN            { $$ = new_unary(parser, OPERATOR_NEGATE, @1, $a); }
  | "NOT" expression[a]                     { $$ = new_unary(parser, OPERATOR_NOT, @1, $a); }
  | expression[a] "*" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_MULTIPLY, @2, $b); }
  | expression[a] "/" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_DIVIDE, @2, $b); }
  | expression[a] "DIV" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_QUOTIENT, @2, $b); }
  | expression[a] "MOD" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_REMAINDER, @2, $b); }
  | expression[a] "+" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_ADD, @2, $b); }
  | expression[a] "-" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_SUBTRACT, @2, $b); }
  | expression[a] "=" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_EQUAL, @2, $b); }
  | expression[a] "<>" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_NOT_EQUAL, @2, $b); }
  | expression[a] "<" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_LESS, @2, $b); }
  | expression[a] "<=" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_LESS_EQUAL, @2, $b); }
  | expression[a] ">" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_GREATER, @2, $b); }
  | expression[a] ">=" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_GREATER_EQUAL, @2, $b); }
  | expression[a] "AND" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_AND, @2, $b); }
  | expression[a] "OR" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_OR, @2, $b); }
  | IDENTIFIER[name] "{" field_values "}"   { $$ = new_record(parser, @$, $name, $field_values); }
  | IDENTIFIER[name] "{" elements "}"       { $$ = new_array(parser, @$, $name, $elements); }
  | IDENTIFIER[name] "[<" elements ">]"     { $$ = dialect_array(parser, @2, new_array(parser, @$, $name, $elements)); }
  ;

lvalue
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | lvalue[array] "[" expression "]"        { $$ = new_index(parser, @$, $array, $expression); }
  | lvalue[record] "." IDENTIFIER           { $$ = new_field(parser, $record, $IDENTIFIER); }
  ;

call
  : IDENTIFIER arguments                    { $$ = new_call(parser, @$, $IDENTIFIER, $arguments); }
  ;

arguments
  : "(" ")"                                 { $$ = NONE(Expressions); }
  | "(" expressions ")"                     { $$ = $expressions; }
  ;

expressions
  : expression                              { $$ = ONE(Expressions, $expression); }
  | expressions[list] "," expression        { $$ = ADD($list, $expression); }
  ;

field_values
  : field_value                             { $$ = ONE(Items, $field_value); }
  | field_values[list] ";" field_value      { $$ = ADD($list, $field_value); }
  ;

field_value
  : IDENTIFIER ":=" expression              { $$ = new_field_item(parser, $IDENTIFIER, $expression); }
  ;

elements
  : %empty                                  { $$ = NONE(Items); }
  | element_list
  ;

element_list
  : element                                 { $$ = ONE(Items, $element); }
  | element_list[list] "," element          { $$ = ADD($list, $element); }
  ;

element
  : expression                              { $$ = new_element_item(parser, NULL, $expression); }
  | expression[count] "OF" expression[value]
                                            { $$ = new_element_item(parser, $count, $value); }
  ;

%%

#include "syntax/parser_exports.h"

EXPORT_PARSER(pcat);
