/* Recovery in several ways, a named end token, and tables of another kind. */
%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *);
%}
%define lr.type canonical-lr
%define api.token.prefix {TOK_}
%token STOP 0 "end of input"
%token <int> NUMBER "number" VAR
%define api.value.type union
%locations
%destructor { } <int> list
%%
unit: list;
list: %empty | list[rest] entry[one] { (void)@one; };
entry: VAR "number" ';'
     | VAR '?' { YYERROR; }
     | '[' list ']'
     | '[' error { yyclearin; } ']'
     | error ';'
     ;

%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
int main(void) { return yyparse(); }
