/* ICPL's grammar. The directives are explained in PCAT's parser.y, at the top of the project. */

%require "3.8"
%expect 0
%define api.pure full
%param {Parser *parser}
%define api.prefix {icpl_}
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
#include "lang/icpl/icpl.h"
#include "syntax/parser_setup.h"
}

%token <identifier> IDENTIFIER "identifier"
%token <integer>    INTEGER    "integer-literal"
%token <real>       REAL       "real-literal"
%token <string>     STRING     "string-literal"
%token AND "and"  BEGIN "begin"  BOOLEAN "boolean"  ELSE "else"  ELSEIF "elseif"  END "end"
       EXIT "exit"  GET "get"  IF "if"  INTEGER_TYPE "integer"  LOOP "loop"  MOD "mod"  NOT "not"
       OR "or"  PROCEDURE "procedure"  PROGRAM "program"  PUT "put"  PUTLN "putln"
       REAL_TYPE "real"  RESULT "result"  STRING_TYPE "string"  THEN "then"  VOID "void"
       WHEN "when"
%token ASSIGN ":="  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  CARET "^"  EQUAL "="  NOT_EQUAL "#"
       LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="  SEMICOLON ";"  COMMA ","
       DOT "."  LEFT_PARENTHESIS "("  RIGHT_PARENTHESIS ")"

/* A sign or a `not` may only open its level, which precedence alone cannot say. So expressions
   come in layers, and precedence settles only the layer of terms. */
%left "*" "/" "mod"
%left "^"

%type <declarations> declarations variables procedures
%type <declaration>  variable procedure
%type <body>         procedure_body
%type <type>         type
%type <identifiers>  identifiers
%type <statements>   statements
%type <statement>    statement
%type <branch>       other_branches
%type <expression>   guard target expression relation sum term
%type <code>         comparison

%%

program
  : "program" IDENTIFIER[name] declarations "begin" statements "end" IDENTIFIER[closer] "."
                                            { set_named_program(parser, $name, name_end(new_body(parser, $declarations, $statements, @6), $closer)); }
  ;

/* Variables and procedures both start with a type. If `procedures` could be empty, the parser
   would have to say where the variables end before it saw what follows the type. */
declarations
  : variables
  | variables procedures                    { $$ = join_declarations(parser, $variables, $procedures); }
  ;

variables
  : %empty                                  { $$ = NONE(Declarations); }
  | variables[list] variable ";"            { $$ = ADD($list, $variable); }
  ;

variable
  : type identifiers                        { $$ = new_variables(parser, @$, $identifiers, $type, NULL); }
  | error                                   { $$ = new_invalid_declaration(parser, @$); }
  ;

identifiers
  : IDENTIFIER                              { $$ = ONE(Identifiers, $IDENTIFIER); }
  | identifiers[list] "," IDENTIFIER        { $$ = ADD($list, $IDENTIFIER); }
  ;

type
  : "integer"                               { $$ = new_keyword_type(parser, @$, TYPE_INTEGER); }
  | "real"                                  { $$ = new_keyword_type(parser, @$, TYPE_REAL); }
  | "string"                                { $$ = new_keyword_type(parser, @$, TYPE_STRING); }
  | "boolean"                               { $$ = new_keyword_type(parser, @$, TYPE_BOOLEAN); }
  | "void"                                  { $$ = new_keyword_type(parser, @$, TYPE_VOID); }
  ;

procedures
  : procedure                               { $$ = ONE(Declarations, $procedure); }
  | procedures[list] procedure              { $$ = ADD($list, $procedure); }
  ;

procedure
  : type "procedure" IDENTIFIER ";" procedure_body
                                            { $$ = new_procedure(parser, @$, $IDENTIFIER, NONE(Declarations), $type, $procedure_body); }
  | type "procedure" error ";" procedure_body
                                            { $$ = new_invalid_declaration(parser, @$); }
  ;

procedure_body
  : variables "begin" statements "end" IDENTIFIER "."
                                            { $$ = name_end(new_body(parser, $variables, $statements, @4), $IDENTIFIER); }
  ;

statements
  : statement                               { $$ = ONE(Statements, $statement); }
  | statements[list] ";" statement          { $$ = ADD($list, $statement); }
  ;

statement
  : %empty                                  { $$ = new_skip(parser, @$); }
  | target ":=" expression                  { $$ = new_assignment(parser, @$, $target, $expression); }
  | IDENTIFIER                              { $$ = new_call_statement(parser, new_call(parser, @$, $IDENTIFIER, NONE(Expressions))); }
  | "if" guard "then" statements other_branches "end" "if"
                                            { $$ = new_if(parser, @$, new_branch(parser, $guard, $statements, $other_branches)); }
  | "loop" statements "end" "loop"          { $$ = new_while(parser, @$, NULL, $statements); }
  | "when" guard "exit"                     { $$ = new_exit(parser, @$, $guard); }
  | "get" target                            { $$ = new_read(parser, @$, ONE(Expressions, $target)); }
  | "put" expression                        { $$ = new_write(parser, @$, ONE(Expressions, $expression)); }
  | "putln"                                 { $$ = new_write_line(parser, @$, NONE(Expressions)); }
  | error                                   { $$ = new_skip(parser, @$); }
  ;

other_branches
  : %empty                                  { $$ = NULL; }
  | "else" statements                       { $$ = new_else(parser, $statements); }
  | "elseif" guard "then" statements other_branches[rest]
                                            { $$ = new_branch(parser, $guard, $statements, $rest); }
  ;

guard
  : expression
  | error                                   { $$ = new_invalid(parser, @$); }
  ;

target
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  | "result"                                { $$ = new_result(parser, @$); }
  ;

expression
  : relation
  | "not" relation                          { $$ = new_unary(parser, OPERATOR_NOT, @1, $relation); }
  | expression[a] "and" relation[b]         { $$ = new_binary(parser, $a, OPERATOR_AND_BOTH, @2, $b); }
  | expression[a] "or" relation[b]          { $$ = new_binary(parser, $a, OPERATOR_OR_BOTH, @2, $b); }
  ;

relation
  : sum
  | relation[a] comparison sum[b]           { $$ = new_binary(parser, $a, $comparison, @comparison, $b); }
  ;

comparison
  : "="                                     { $$ = OPERATOR_EQUAL; }
  | "#"                                     { $$ = OPERATOR_NOT_EQUAL; }
  | "<"                                     { $$ = OPERATOR_LESS; }
  | "<="                                    { $$ = OPERATOR_LESS_EQUAL; }
  | ">"                                     { $$ = OPERATOR_GREATER; }
  | ">="                                    { $$ = OPERATOR_GREATER_EQUAL; }
  ;

sum
  : term
  | "+" term                                { $$ = new_unary(parser, OPERATOR_PLUS, @1, $term); }
  | "-" term                                { $$ = new_unary(parser, OPERATOR_NEGATE, @1, $term); }
  | sum[a] "+" term[b]                      { $$ = new_binary(parser, $a, OPERATOR_ADD, @2, $b); }
  | sum[a] "-" term[b]                      { $$ = new_binary(parser, $a, OPERATOR_SUBTRACT, @2, $b); }
  ;

/* `result` cannot be read, which the checker explains better than a syntax error would. */
term
  : target
  | INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | REAL                                    { $$ = new_real(parser, @$, $REAL); }
  | STRING                                  { $$ = new_string(parser, @$, $STRING); }
  | "(" expression ")"                      { $$ = parenthesize(parser, @$, $expression); }
  | term[a] "^" term[b]                     { $$ = new_binary(parser, $a, OPERATOR_POWER, @2, $b); }
  | term[a] "*" term[b]                     { $$ = new_binary(parser, $a, OPERATOR_MULTIPLY, @2, $b); }
  | term[a] "/" term[b]                     { $$ = new_binary(parser, $a, OPERATOR_DIVIDE_ALIKE, @2, $b); }
  | term[a] "mod" term[b]                   { $$ = new_binary(parser, $a, OPERATOR_REMAINDER, @2, $b); }
  ;

%%

#include "syntax/parser_exports.h"

EXPORT_PARSER(icpl);
