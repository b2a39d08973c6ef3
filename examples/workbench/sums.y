/* Adds up whole numbers, one sum to a line. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}

%union { int number; }
%token <number> NUMBER
%type <number> sum term

%%
line: sum '\n'      { printf("%d\n", $1); }
    ;
sum:  sum '+' term  { $$ = $1 + $3; }
    | term
    ;
term: NUMBER
    | '(' sum ')'   { $$ = $2; }
    ;
%%

int main(void) { return yyparse(); }
