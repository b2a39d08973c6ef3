%{
#include "parser.h"
#define YY_DECL yy::parser::symbol_type yylex()
static yy::location at;
static yy::parser::symbol_type make_NUMBER(const std::string &text, const yy::location &place) {
    long value = strtol(text.c_str(), nullptr, 10);
    if (value > 1000000) throw yy::parser::syntax_error(place, "too large: " + text);
    return yy::parser::make_NUMBER((int) value, place);
}
%}
%option noyywrap nounput noinput batch
%{
#define YY_USER_ACTION at.columns(yyleng);
%}
%%
%{
    at.step();
%}
[ \n]+      at.step();
":="        return yy::parser::make_ASSIGN (at);
"+"         return yy::parser::symbol_type(yy::parser::token::TOK_PLUS, at);
"*"         return yy::parser::make_STAR(at);
"("         return yy::parser::make_LEFT(at);
")"         return yy::parser::make_RIGHT(at);
[0-9]+      return make_NUMBER(yytext, at);
[a-z]+      { std::string name{yytext}; auto copy = std::vector<std::string>(1, name); return yy::parser::make_NAME(name, at); }
.           { throw yy::parser::syntax_error(at, "invalid character: " + std::string(yytext)); }
<<EOF>>     return yy::parser::make_END(at);
