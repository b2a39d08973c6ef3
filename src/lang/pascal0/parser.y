/* Pascal-0's grammar. The directives are explained in PCAT's parser.y, at the top of the project. */

%require "3.8"
%expect 0
%define api.pure full
%param {Parser *parser}
%define api.prefix {pascal0_}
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
#include "lang/pascal0/pascal0.h"
#include "syntax/parser_setup.h"
}

%token <identifier> IDENTIFIER "identifier"
%token <integer>    INTEGER    "integer-literal"
%token <string>     STRING     "string-literal"
%token AND "and"  ARRAY "array"  BEGIN "begin"  BOOLEAN "boolean"  BREAK "break"  CONST "const"
       DIV "div"  DO "do"  ELSE "else"  END "end"  FALSE "false"  FOR "for"  FUNCTION "function"
       IF "if"  INTEGER_TYPE "integer"  MOD "mod"  NOT "not"  OF "of"  OR "or"
       PROCEDURE "procedure"  PROGRAM "program"  STRING_TYPE "string"  THEN "then"  TO "to"
       TRUE "true"  VAR "var"  WHILE "while"
%token ASSIGN ":="  PLUS "+"  MINUS "-"  STAR "*"  EQUAL "="  NOT_EQUAL "<>"  LESS "<"
       LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="  COLON ":"  SEMICOLON ";"  COMMA ","
       DOT "."  DOTS ".."  LEFT_PARENTHESIS "("  RIGHT_PARENTHESIS ")"  LEFT_BRACKET "["
       RIGHT_BRACKET "]"

/* The dangling else. After `if a then if b then s`, an `else` could end either `if`. The rule
   without one has the precedence of "then", which is lower, so the parser shifts: the nearer wins. */
%precedence "then"
%precedence "else"

%nonassoc "=" "<>" "<" "<=" ">" ">="
%left "+" "-" "or"
%left "*" "div" "mod" "and"
%precedence "not"

%type <declarations> optional_constants constants procedures optional_variables variables
                     optional_parameters parameters
%type <declaration>  constant procedure variable typed_name
%type <body>         body
%type <type>         type basic_type
%type <statements>   statements substatement
%type <statement>    statement compound
%type <expressions>  arguments expressions
%type <expression>   expression access call guard bound

%%

/* Procedures form one group, so each sees every other. The program's variables come after them,
   which is why they cannot see those. */
program
  : "program" IDENTIFIER ";" optional_constants[constants] procedures body "."
                                            { set_program(parser, add_declarations(parser, ADD($constants, new_group(parser, @procedures, $procedures)), $body)); }
  ;

body
  : optional_variables compound             { $$ = new_body(parser, $optional_variables, $compound->block, last_character(@$)); }
  ;

optional_constants
  : %empty                                  { $$ = NONE(Declarations); }
  | "const" constants                       { $$ = $constants; }
  ;

constants
  : constant                                { $$ = ONE(Declarations, $constant); }
  | constants[list] constant                { $$ = ADD($list, $constant); }
  ;

constant
  : IDENTIFIER[name] "=" INTEGER ";"        { $$ = new_constants(parser, @$, ONE(Identifiers, $name), new_integer(parser, @INTEGER, $INTEGER)); }
  | error ";"                               { $$ = new_invalid_declaration(parser, @$); }
  ;

optional_variables
  : %empty                                  { $$ = NONE(Declarations); }
  | "var" variables                         { $$ = $variables; }
  ;

variables
  : variable                                { $$ = ONE(Declarations, $variable); }
  | variables[list] variable                { $$ = ADD($list, $variable); }
  ;

variable
  : typed_name ";"                          { $$ = $typed_name; }
  | error ";"                               { $$ = new_invalid_declaration(parser, @$); }
  ;

typed_name
  : IDENTIFIER[name] ":" type               { $$ = new_variables(parser, @$, ONE(Identifiers, $name), $type, NULL); }
  ;

type
  : basic_type
  | "array" "[" bound[low] ".." bound[high] "]" "of" basic_type
                                            { $$ = new_array_type(parser, @$, new_subrange(parser, $low, $high), $basic_type); }
  ;

basic_type
  : "integer"                               { $$ = new_keyword_type(parser, @$, TYPE_INTEGER); }
  | "boolean"                               { $$ = new_keyword_type(parser, @$, TYPE_BOOLEAN); }
  | "string"                                { $$ = new_keyword_type(parser, @$, TYPE_STRING); }
  ;

bound
  : INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  ;

procedures
  : %empty                                  { $$ = NONE(Declarations); }
  | procedures[list] procedure ";"          { $$ = ADD($list, $procedure); }
  ;

procedure
  : "procedure" IDENTIFIER[name] "(" optional_parameters ")" ";" body
                                            { $$ = new_procedure(parser, @$, $name, $optional_parameters, NULL, $body); }
  | "function" IDENTIFIER[name] "(" optional_parameters ")" ":" basic_type ";" body
                                            { $$ = new_procedure(parser, @$, $name, $optional_parameters, $basic_type, $body); }
  | "procedure" error body                  { $$ = new_invalid_declaration(parser, @$); }
  | "function" error body                   { $$ = new_invalid_declaration(parser, @$); }
  ;

optional_parameters
  : %empty                                  { $$ = NONE(Declarations); }
  | parameters
  ;

parameters
  : typed_name                              { $$ = ONE(Declarations, $typed_name); }
  | parameters[list] ";" typed_name         { $$ = ADD($list, $typed_name); }
  ;

compound
  : "begin" statements "end"                { $$ = new_block(parser, @$, $statements); }
  | "begin" statements ";" "end"            { $$ = dialect_last_semicolon(parser, @3, new_block(parser, @$, $statements)); }
  ;

statements
  : statement                               { $$ = ONE(Statements, $statement); }
  | statements[list] ";" statement          { $$ = ADD($list, $statement); }
  ;

statement
  : access ":=" expression                  { $$ = new_assignment(parser, @$, $access, $expression); }
  | call                                    { $$ = new_call_statement(parser, $call); }
  | IDENTIFIER                              { $$ = dialect_bare_call(parser, $IDENTIFIER); }
  | "if" guard "then" substatement[yes]     { $$ = new_if(parser, @$, new_branch(parser, $guard, $yes, NULL)); }
  | "if" guard "then" substatement[yes] "else" substatement[no]
                                            { $$ = new_if(parser, @$, new_branch(parser, $guard, $yes, new_else(parser, $no))); }
  | "while" guard "do" substatement         { $$ = new_while(parser, @$, $guard, $substatement); }
  | "for" IDENTIFIER[name] ":=" guard[first] "to" guard[last] "do" substatement
                                            { $$ = new_for(parser, @$, new_range(parser, FOR_RETESTING, $name, $first, $last, NULL), $substatement); }
  | "break"                                 { $$ = new_exit(parser, @$, NULL); }
  | compound
  | error                                   { $$ = new_skip(parser, @$); }
  ;

substatement
  : statement                               { $$ = as_body(parser, $statement); }
  ;

guard
  : expression
  | error                                   { $$ = new_invalid(parser, @$); }
  ;

expression
  : INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | STRING                                  { $$ = new_string(parser, @$, $STRING); }
  | "true"                                  { $$ = new_boolean(parser, @$, true); }
  | "false"                                 { $$ = new_boolean(parser, @$, false); }
  | access
  | call
  | "(" expression[inner] ")"               { $$ = parenthesize(parser, @$, $inner); }
  | "-" expression[a] %prec "not"           { $$ = new_unary(parser, OPERATOR_NEGATE, @1, $a); }
  | "not" expression[a]                     { $$ = new_unary(parser, OPERATOR_NOT, @1, $a); }
  | expression[a] "*" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_MULTIPLY, @2, $b); }
  | expression[a] "div" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_QUOTIENT, @2, $b); }
  | expression[a] "mod" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_REMAINDER, @2, $b); }
  | expression[a] "and" expression[b]       { $$ = new_binary(parser, $a, OPERATOR_AND, @2, $b); }
  | expression[a] "+" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_ADD, @2, $b); }
  | expression[a] "-" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_SUBTRACT, @2, $b); }
  | expression[a] "or" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_OR, @2, $b); }
  | expression[a] "=" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_EQUAL, @2, $b); }
  | expression[a] "<>" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_NOT_EQUAL, @2, $b); }
  | expression[a] "<" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_LESS, @2, $b); }
  | expression[a] "<=" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_LESS_EQUAL, @2, $b); }
  | expression[a] ">" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_GREATER, @2, $b); }
  | expression[a] ">=" expression[b]        { $$ = new_binary(parser, $a, OPERATOR_GREATER_EQUAL, @2, $b); }
  ;

access
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | IDENTIFIER "[" expression "]"           { $$ = new_index(parser, @$, new_name(parser, $IDENTIFIER), $expression); }
  ;

call
  : IDENTIFIER "(" arguments ")"            { $$ = new_call(parser, @$, $IDENTIFIER, $arguments); }
  ;

arguments
  : %empty                                  { $$ = NONE(Expressions); }
  | expressions
  ;

expressions
  : expression                              { $$ = ONE(Expressions, $expression); }
  | expressions[list] "," expression        { $$ = ADD($list, $expression); }
  ;

%%

#include "syntax/parser_exports.h"

EXPORT_PARSER(pascal0);
