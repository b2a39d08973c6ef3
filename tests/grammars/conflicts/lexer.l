%{
#include "parser.h"
int column;
#define YY_USER_ACTION column += yyleng;
%}
%option noyywrap yylineno
%%
[Ii][Ff]            return IF;
[Tt][Hh][Ee][Nn]    return THEN;
[Ee][Ll][Ss][Ee]    return ELSE;
"print"     |
"show"      { column++; /* return ID; */ return PRINT; }
[[:alpha:]_][[:alnum:]_]*   { return ID; }
[=;{},+]    { return (int)yytext[0]; }
\n          column = 0;
"//".*      continue;
