/* Actions that move in the input. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token NAME STRING DOTS NUMBER LABEL
%%
items: item | items item;
item: NAME '/' NAME | STRING | NUMBER DOTS NUMBER | LABEL ':';

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
