/* Rat's grammar. The directives are explained in PCAT's parser.y, at the top of the project.

   It serves every dialect. A token's alias is its spelling in Rat18S, and the scanner gives that
   token for whatever the dialect writes in its place. Where dialects differ in shape, a token has
   variants, and the scanner gives only the dialect's own. So the parser has nothing to decide, and
   what it expects at an error is just what the dialect allows. */

%require "3.8"
%expect 0
%define api.pure full
%param {Parser *parser}
%define api.prefix {rat_}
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
#include "lang/rat/rat.h"
#include "syntax/parser_setup.h"
}

%token <identifier> IDENTIFIER "identifier"
%token <integer>    INTEGER    "integer-literal"
%token <real>       REAL       "real-literal"
%token BOOLEAN "boolean"  ELSE "else"  ENDIF "endif"  FALSE "false"  FUNCTION "function"  GET "get"
       IF "if"  INT "int"  PUT "put"  REAL_TYPE "real"  RETURN "return"  TRUE "true"  WHILE "while"
%token SEPARATOR "%%"  ASSIGN "="  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  EQUAL "=="
       NOT_EQUAL "^="  LESS "<"  LESS_EQUAL "=<"  GREATER ">"  GREATER_EQUAL "=>"  COLON ":"
       SEMICOLON ";"  COMMA ","  LEFT_PARENTHESIS "("  RIGHT_PARENTHESIS ")"  LEFT_BRACKET "["
       RIGHT_BRACKET "]"  LEFT_BRACE "{"  RIGHT_BRACE "}"
%token ENDWHILE "endwhile"  WHILE_WITH_END  FUNCTION_ROUND
/* One mark always comes before the declarations. The letters say where else the dialect has one: at
   the Opening, in the Middle, at the Close. */
%token MARK_C  MARK_M  MARK_MC  MARK_O  MARK_OC  MARK_OM  MARK_OMC

%left "+" "-"
%left "*" "/"

%type <declarations> functions optional_parameters parameters declarations
%type <declaration>  function parameter declaration
%type <body>         body
%type <type>         qualifier
%type <identifiers>  identifiers
%type <statements>   statements substatement
%type <statement>    statement
%type <expressions>  targets arguments expressions
%type <expression>   condition expression primary name
%type <code>         comparison

%%

program
  :          functions[f] "%%"     declarations[d]          statements[s]           { set_sections(parser, @$, $f, $d, $s); }
  |          functions[f] MARK_C   declarations[d]          statements[s] MARK_C    { set_sections(parser, @$, $f, $d, $s); }
  |          functions[f] MARK_M   declarations[d] MARK_M   statements[s]           { set_sections(parser, @$, $f, $d, $s); }
  |          functions[f] MARK_MC  declarations[d] MARK_MC  statements[s] MARK_MC   { set_sections(parser, @$, $f, $d, $s); }
  | MARK_O   functions[f] MARK_O   declarations[d]          statements[s]           { set_sections(parser, @$, $f, $d, $s); }
  | MARK_OC  functions[f] MARK_OC  declarations[d]          statements[s] MARK_OC   { set_sections(parser, @$, $f, $d, $s); }
  | MARK_OM  functions[f] MARK_OM  declarations[d] MARK_OM  statements[s]           { set_sections(parser, @$, $f, $d, $s); }
  | MARK_OMC functions[f] MARK_OMC declarations[d] MARK_OMC statements[s] MARK_OMC  { set_sections(parser, @$, $f, $d, $s); }
  ;

functions
  : %empty                                  { $$ = NONE(Declarations); }
  | functions[list] function                { $$ = ADD($list, $function); }
  ;

function
  : "function" IDENTIFIER "[" optional_parameters "]" body
                                            { $$ = new_inferred_function(parser, @$, $IDENTIFIER, $optional_parameters, $body); }
  | FUNCTION_ROUND IDENTIFIER "(" optional_parameters ")" body
                                            { $$ = new_inferred_function(parser, @$, $IDENTIFIER, $optional_parameters, $body); }
  | "function" error "{" statements "}"     { $$ = new_invalid_declaration(parser, @$); }
  | FUNCTION_ROUND error "{" statements "}" { $$ = new_invalid_declaration(parser, @$); }
  ;

body
  : declarations "{" statements "}"         { $$ = new_body(parser, $declarations, $statements, @4); }
  ;

optional_parameters
  : %empty                                  { $$ = NONE(Declarations); }
  | parameters
  ;

parameters
  : parameter                               { $$ = ONE(Declarations, $parameter); }
  | parameters[list] "," parameter          { $$ = ADD($list, $parameter); }
  ;

parameter
  : identifiers ":" qualifier               { $$ = new_variables(parser, @$, $identifiers, $qualifier, NULL); }
  | identifiers qualifier                   { $$ = check_no_colon(parser, new_variables(parser, @$, $identifiers, $qualifier, NULL)); }
  ;

declarations
  : %empty                                  { $$ = NONE(Declarations); }
  | declarations[list] declaration ";"      { $$ = ADD($list, $declaration); }
  ;

declaration
  : qualifier identifiers                   { $$ = check_declared_names(parser, new_variables(parser, @$, $identifiers, $qualifier, NULL)); }
  | qualifier error                         { $$ = new_invalid_declaration(parser, @$); }
  ;

qualifier
  : "int"                                   { $$ = new_keyword_type(parser, @$, TYPE_INTEGER); }
  | "boolean"                               { $$ = new_keyword_type(parser, @$, TYPE_BOOLEAN); }
  | "real"                                  { $$ = new_keyword_type(parser, @$, TYPE_REAL); }
  ;

identifiers
  : IDENTIFIER                              { $$ = ONE(Identifiers, $IDENTIFIER); }
  | identifiers[list] "," IDENTIFIER        { $$ = ADD($list, $IDENTIFIER); }
  ;

statements
  : statement                               { $$ = ONE(Statements, $statement); }
  | statements[list] statement              { $$ = ADD($list, $statement); }
  ;

/* Every `if` has its `endif`, so no `else` dangles. */
statement
  : "{" statements "}"                      { $$ = new_block(parser, @$, $statements); }
  | name "=" expression ";"                 { $$ = new_assignment(parser, @$, $name, $expression); }
  | "if" condition substatement[yes] "endif"
                                            { $$ = new_if(parser, @$, new_branch(parser, $condition, $yes, NULL)); }
  | "if" condition substatement[yes] "else" substatement[no] "endif"
                                            { $$ = new_if(parser, @$, new_branch(parser, $condition, $yes, new_else(parser, $no))); }
  | "while" condition substatement          { $$ = new_while(parser, @$, $condition, $substatement); }
  | WHILE_WITH_END condition substatement "endwhile"
                                            { $$ = new_while(parser, @$, $condition, $substatement); }
  | "return" ";"                            { $$ = new_return(parser, @$, NULL); }
  | "return" expression ";"                 { $$ = new_return(parser, @$, $expression); }
  | "put" "(" expression ")" ";"            { $$ = check_transfer(parser, new_write_line(parser, @$, ONE(Expressions, $expression))); }
  | "get" "(" targets ")" ";"               { $$ = check_transfer(parser, new_read(parser, @$, $targets)); }
  | error ";"                               { $$ = new_skip(parser, @$); }
  ;

substatement
  : statement                               { $$ = as_body(parser, $statement); }
  ;

targets
  : name                                    { $$ = ONE(Expressions, $name); }
  | targets[list] "," name                  { $$ = ADD($list, $name); }
  ;

condition
  : "(" expression[a] comparison expression[b] ")"
                                            { $$ = new_binary(parser, $a, $comparison, @comparison, $b); }
  | "(" error ")"                           { $$ = new_invalid(parser, @$); }
  ;

comparison
  : "=="                                    { $$ = OPERATOR_EQUAL; }
  | "^="                                    { $$ = OPERATOR_NOT_EQUAL; }
  | "<"                                     { $$ = OPERATOR_LESS; }
  | "=<"                                    { $$ = OPERATOR_LESS_EQUAL; }
  | ">"                                     { $$ = OPERATOR_GREATER; }
  | "=>"                                    { $$ = OPERATOR_GREATER_EQUAL; }
  ;

expression
  : primary
  | "-" primary                             { $$ = new_unary(parser, OPERATOR_NEGATE, @1, $primary); }
  | expression[a] "*" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_MULTIPLY, @2, $b); }
  | expression[a] "/" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_DIVIDE_ALIKE, @2, $b); }
  | expression[a] "+" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_ADD, @2, $b); }
  | expression[a] "-" expression[b]         { $$ = new_binary(parser, $a, OPERATOR_SUBTRACT, @2, $b); }
  ;

primary
  : name
  | INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  | REAL                                    { $$ = new_real(parser, @$, $REAL); }
  | "true"                                  { $$ = new_boolean(parser, @$, true); }
  | "false"                                 { $$ = new_boolean(parser, @$, false); }
  | "(" expression ")"                      { $$ = parenthesize(parser, @$, $expression); }
  | IDENTIFIER "(" arguments ")"            { $$ = check_call_form(parser, '(', new_call(parser, @$, $IDENTIFIER, $arguments)); }
  | IDENTIFIER "[" arguments "]"            { $$ = check_call_form(parser, '[', new_call(parser, @$, $IDENTIFIER, $arguments)); }
  ;

name
  : IDENTIFIER                              { $$ = new_name(parser, $IDENTIFIER); }
  ;

/* The standard allows only names here, and at least one; --compat allows these. */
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

EXPORT_PARSER(rat);
