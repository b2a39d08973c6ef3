/* Plain returns, precedence, an error rule with yyerrok, and the scanner included at the end. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%union { double number; }
%token <number> NUM
%type <number> exp
%left '+' '-'
%left '*' '/'
%right UMINUS
%nonassoc '<'
%%
input: | input line;
line: '\n' | exp '\n' { printf("%g\n", $1); } | error '\n' { yyerrok; }
exp: NUM
   | exp '+' exp { $$ = $1 + $3; } | exp '-' exp { $$ = $1 - $3; }
   | exp '*' exp { $$ = $1 * $3; }
   | exp '/' exp { if ($3 == 0) { yyerror("zero }"); YYERROR; } $$ = $1 / $3; }
   | exp '<' exp { $$ = $1 < $3; }
   | '-' exp %prec UMINUS { $$ = -$2; }
   | '(' exp ')' { $$ = $2; }
   ;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
