/* The end is a token that comes for ever; an action accepts; yyerror leaves the program. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token ITEM THE_END
%%
file: list THE_END { YYACCEPT; };
list: ITEM ',' list | ITEM | '!' { YYABORT; } | error;
%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); exit(2); }
int main(void) { return yyparse(); }
