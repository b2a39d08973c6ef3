/* Conflicts of both kinds with no %expect, and actions in the middle of rules. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token IF THEN ELSE ID PRINT
%start program
%%
statement
  : IF expr THEN statement
  | IF expr THEN statement ELSE statement
  | ID { $$ = 1; } '=' expr ';'
  | PRINT { puts("{"); } { putchar('}'); } list ';'
  | '{' program '}'
  ;
program: statement | program statement;
list: list ',' list | name | expr;
name: ID;
expr: expr '+' expr | ID;
unused: ID unused;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
