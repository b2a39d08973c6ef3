%{
#include "parser.h"
%}
%option noyywrap
D   [0-9]
%%
{D}+("."{D}*)?([eE][-+]?{D}{1,3})?  { yylval.number = atof(yytext); return (NUM); }
[ \t]+  ;
[-+*/()<\n]  return *yytext;
.   return yytext[0];
