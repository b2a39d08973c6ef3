%{
#include "parser.h"
#define yyterminate() return TOK_STOP
%}
%option noyywrap
%%
var         return TOK_VAR;
[0-9]+      return TOK_NUMBER;
[][;?]      return yytext[0];
"@"         return TOK_YYerror;
[ \n]       ;
.           return TOK_YYUNDEF;
<<EOF>>     yyterminate();
