%{
#include "parser.h"
%}
%option noyywrap
%%
[a-z]+      return ITEM;
[,!]        return yytext[0];
<<EOF>>     return THE_END;
