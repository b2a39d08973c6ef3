/* The scanner's returns hide in macros. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%union { int op; const char *text; }
%token <op> T_LOOP T_POOL T_ADD T_ASSIGN
%token <text> T_NAME T_NUMBER
%left T_ADD
%%
block: %empty | block item;
item: T_LOOP block T_POOL | T_NAME T_ASSIGN sum ';';
sum: sum T_ADD sum | T_NAME | T_NUMBER;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
