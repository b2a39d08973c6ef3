/* Start conditions: nested comments, strings that end at their quote, and a stack. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%token WORD STRING OPEN CLOSE
%define parse.lac full
%%
text: %empty | text piece;
piece: WORD | STRING | OPEN text CLOSE | OPEN error CLOSE;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { void start_scanning(void); start_scanning(); return yyparse(); }
