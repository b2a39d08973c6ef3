/* One rule tells the keywords apart, and guards come before the usual return. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token DO OD SKIP ID NUMBER TEXT BAD TYPE_NAME
%%
program: commands { printf("fine\n"); exit(0); };
commands: command | commands ';' command;
command: DO commands OD | SKIP | ID '=' value;
value: ID | NUMBER | TEXT;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
