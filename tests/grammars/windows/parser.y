/* Saved on Windows, café and all. Its scanner does not know the carriage return. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token WORD OTHER
%%
lines: lines line | line;
line: words '\n';
words: WORD | words WORD;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
