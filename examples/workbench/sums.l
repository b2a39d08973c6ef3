%option noyywrap
%{
#include "sums.tab.h"
%}

%%
[0-9]+    { yylval.number = atoi(yytext); return NUMBER; }
[+()\n]   { return yytext[0]; }
[ \t]     ;
