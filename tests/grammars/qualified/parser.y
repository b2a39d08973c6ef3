// C++, with a union and qualified names.
%language "c++"
%defines
%union { int number; }
%code { #include <iostream>
int yylex(yy::parser::semantic_type *); }
%token <number> NUMBER
%token NIL
%%
value: NUMBER | NIL | '(' values ')' | '\'' value;
values: | values value;
%%
void yy::parser::error(const std::string &message) { std::cerr << message << '\n'; }
int main() { yy::parser parser; parser.set_debug_level(1); return parser(); }
