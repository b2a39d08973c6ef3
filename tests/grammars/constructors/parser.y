// C++, with variants and constructors.
%skeleton "lalr1.cc"
%require "3.2"
%defines
%define api.token.constructor
%define api.value.type variant
%define api.token.prefix {TOK_}
%locations
%code requires { #include <string>
#include <vector> }
%code { #include <iostream>
yy::parser::symbol_type yylex(); }
%token END 0 "end of file" ASSIGN ":=" PLUS "+" STAR "*" LEFT "(" RIGHT ")"
%token <std::string> NAME "name"
%token <int> NUMBER "number"
%nterm <std::vector<std::pair<int, int>>> unit
%printer { yyo << $$; } <int>;
%left "+";
%left "*";
%%
%start unit;
unit: %empty {} | unit "name" ":=" sum {} | unit error {};
sum: sum "+" sum | sum "*" sum | "(" sum ")" | "number";
%%
void yy::parser::error(const location_type &, const std::string &message) { std::cerr << message << '\n'; }
int main() { yy::parser parser; parser.set_debug_level(1); return parser(); }
