/* The grammar of listings. The directives are explained in PCAT's parser.y, at the top of the project. */

%require "3.8"
%expect 0
%define api.pure full
%param {Parser *parser}
%define api.prefix {listing_}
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
#include "lang/listing/listing.h"
#include "syntax/parser_setup.h"
}

%token <integer> INTEGER "integer-literal"
%token PUSHI "PUSHI"  PUSHM "PUSHM"  POPM "POPM"  STDIN "STDIN"  STDOUT "STDOUT"  ADD "ADD"  SUB "SUB"
       MUL "MUL"  DIV "DIV"  GRT "GRT"  LES "LES"  EQU "EQU"  NEQ "NEQ"  GEQ "GEQ"  LEQ "LEQ"
       JUMPZ "JUMPZ"  JUMP "JUMP"  LABEL "LABEL"  NIL "nil"  LINE_END "end-of-line"

%type <arms>       lines
%type <arm>        line
%type <statement>  instruction
%type <expression> number
%type <code>       operator

%%

listing
  : lines                                   { set_instructions(parser, @$, $lines); }
  ;

lines
  : line                                    { $$ = ONE(Cases, $line); }
  | lines[list] line                        { $$ = ADD($list, $line); }
  ;

line
  : instruction "end-of-line"               { $$ = new_line(parser, NULL, $instruction); }
  | number instruction "end-of-line"        { $$ = new_line(parser, $number, $instruction); }
  | error "end-of-line"                     { $$ = new_line(parser, NULL, new_skip(parser, @$)); yyerrok; }
  ;

instruction
  : "PUSHI" number                          { $$ = new_push(parser, @$, $number); }
  | "PUSHM" number                          { $$ = new_push(parser, @$, new_cell(parser, $number)); }
  | "POPM" number                           { $$ = new_store(parser, @$, new_cell(parser, $number)); }
  | "JUMP" number                           { $$ = new_jump(parser, @$, false, $number); }
  | "JUMPZ" number                          { $$ = new_jump(parser, @$, true, $number); }
  | operator no_operand                     { $$ = new_operation(parser, @$, $operator); }
  | "STDIN" no_operand                      { $$ = new_input(parser, @$); }
  | "STDOUT" no_operand                     { $$ = new_output(parser, @$); }
  | "LABEL" no_operand                      { $$ = new_skip(parser, @$); }
  ;

operator
  : "ADD"                                   { $$ = OPERATOR_ADD; }
  | "SUB"                                   { $$ = OPERATOR_SUBTRACT; }
  | "MUL"                                   { $$ = OPERATOR_MULTIPLY; }
  | "DIV"                                   { $$ = OPERATOR_QUOTIENT; }
  | "GRT"                                   { $$ = OPERATOR_GREATER; }
  | "LES"                                   { $$ = OPERATOR_LESS; }
  | "EQU"                                   { $$ = OPERATOR_EQUAL; }
  | "NEQ"                                   { $$ = OPERATOR_NOT_EQUAL; }
  | "GEQ"                                   { $$ = OPERATOR_GREATER_EQUAL; }
  | "LEQ"                                   { $$ = OPERATOR_LESS_EQUAL; }
  ;

no_operand
  : %empty
  | "nil"
  ;

number
  : INTEGER                                 { $$ = new_integer(parser, @$, $INTEGER); }
  ;

%%

#include "syntax/parser_exports.h"

EXPORT_PARSER(listing);
