%top{
#include <string>
}
%{
#include "parser.h"
typedef yy::parser::token tok;
#define YY_DECL int yylex(yy::parser::semantic_type *value)
%}
%option noyywrap
%%
[0-9]+      { value->number = std::stoi(yytext); return tok::NUMBER; }
(?i:nil)    return yy::parser::token::NIL;
[()']       return static_cast<yy::parser::token_type>(*yytext);
[^0-9()']{-}[a-zA-Z]  /* Anything else but a letter is a blank. */
