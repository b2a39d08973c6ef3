/* Helpers from a header give back one of their arguments, and that header defines the end. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token LET 270 IN 271 NAME NUMBER
%token ARROW "->"
%error-verbose
%%
term: LET NAME '=' term IN term | NAME "->" term | call;
call: atom | call atom;
atom: NAME | NUMBER | '(' term ')';

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
