%{
#include "parser.h"
#include "common.h"
%}
%option noyywrap
%%
let         return note(yytext, LET, "LET");
in          return 271;
"->"        { return mark(ARROW, yyleng); }
[=()]       return note(yytext, yytext[0], "sign");
[a-z]+      { int kind = mark(NAME, 0); return kind; }
[0-9]+      { KEEP return NUMBER; }
[ \n]+      SKIP;
.           return T_WRONG;
<<EOF>>     return T_FINISHED;
