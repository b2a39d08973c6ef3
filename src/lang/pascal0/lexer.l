/* Pascal-0's scanner. The options are explained in PCAT's lexer.l, at the top of the project. */

%top{
#include "base/flex_setup.h"
#include "lang/pascal0/pascal0.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="pascal0_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree
%option case-insensitive

%x COMMENT

DIGIT   [0-9]
LETTER  [a-z_]
QUOTED  ([^'\n]|'')*

%%

[ \t\n\f\v]+            /* White space only separates tokens. */

"(*"                    { open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"*)"           { BEGIN(INITIAL); }
<COMMENT>[^*]+|"*"      /* Comments do not nest. */
<COMMENT><<EOF>>        { BEGIN(INITIAL); return reject_open_comment(yyextra, "*)"); }

"and"                   return TOKEN_AND;
"array"                 return TOKEN_ARRAY;
"begin"                 return TOKEN_BEGIN;
"boolean"               return TOKEN_BOOLEAN;
"break"                 return TOKEN_BREAK;
"const"                 return TOKEN_CONST;
"div"                   return TOKEN_DIV;
"do"                    return TOKEN_DO;
"else"                  return TOKEN_ELSE;
"end"                   return TOKEN_END;
"false"                 return TOKEN_FALSE;
"for"                   return TOKEN_FOR;
"function"              return TOKEN_FUNCTION;
"if"                    return TOKEN_IF;
"integer"               return TOKEN_INTEGER_TYPE;
"mod"                   return TOKEN_MOD;
"not"                   return TOKEN_NOT;
"of"                    return TOKEN_OF;
"or"                    return TOKEN_OR;
"procedure"             return TOKEN_PROCEDURE;
"program"               return TOKEN_PROGRAM;
"string"                return TOKEN_STRING_TYPE;
"then"                  return TOKEN_THEN;
"to"                    return TOKEN_TO;
"true"                  return TOKEN_TRUE;
"var"                   return TOKEN_VAR;
"while"                 return TOKEN_WHILE;

{LETTER}({LETTER}|{DIGIT})* { yylval->identifier = scan_identifier(yyextra); return TOKEN_IDENTIFIER; }
{DIGIT}+                    { yylval->integer = scan_integer(yyextra);       return TOKEN_INTEGER; }
'{QUOTED}'                  { yylval->string = scan_string(yyextra);         return TOKEN_STRING; }

":="                    return TOKEN_ASSIGN;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_STAR;
"="                     return TOKEN_EQUAL;
"<>"                    return TOKEN_NOT_EQUAL;
"<"                     return TOKEN_LESS;
"<="                    return TOKEN_LESS_EQUAL;
">"                     return TOKEN_GREATER;
">="                    return TOKEN_GREATER_EQUAL;
":"                     return TOKEN_COLON;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMMA;
"."                     return TOKEN_DOT;
".."                    return TOKEN_DOTS;
"("                     return TOKEN_LEFT_PARENTHESIS;
")"                     return TOKEN_RIGHT_PARENTHESIS;
"["                     return TOKEN_LEFT_BRACKET;
"]"                     return TOKEN_RIGHT_BRACKET;

    /* Mistakes. */
"=="                    return reject_spelling(yyextra, TOKEN_EQUAL);
"!="                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
{DIGIT}+"."{DIGIT}+     return reject_token(yyextra, TOKEN_INTEGER, "this language has no real numbers");
"{"[^{}]*"}"|"//".*     reject_text(yyextra, "a comment is written between '(*' and '*)'");
'{QUOTED}               return reject_open_string(yyextra);
.                       return reject_character(yyextra);

%%

#include "syntax/scanner_exports.h"

void pascal0_scan(Scanner *scanner) {
    run_scanner(scanner);
}
