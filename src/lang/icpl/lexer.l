/* ICPL's scanner. The options are explained in PCAT's lexer.l, at the top of the project. */

%top{
#include "base/flex_setup.h"
#include "lang/icpl/icpl.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="icpl_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%x COMMENT

DIGIT   [0-9]
LETTER  [A-Za-z]
WORD    {LETTER}({LETTER}|{DIGIT})*
NUMBER  {DIGIT}+("."{DIGIT}+)?

%%

[ \t\n\f\v]+            /* White space only separates tokens. */

"--".*                  /* A comment to the end of the line. */
"{"                     { BEGIN(COMMENT); }
<COMMENT>"}"            { BEGIN(INITIAL); }
<COMMENT>[^}]+          /* The end of the file also ends a comment. */

"and"                   return TOKEN_AND;
"begin"                 return TOKEN_BEGIN;
"boolean"               return TOKEN_BOOLEAN;
"else"                  return TOKEN_ELSE;
"elseif"                return TOKEN_ELSEIF;
"end"                   return TOKEN_END;
"exit"                  return TOKEN_EXIT;
"get"                   return TOKEN_GET;
"if"                    return TOKEN_IF;
"integer"               return TOKEN_INTEGER_TYPE;
"loop"                  return TOKEN_LOOP;
"mod"                   return TOKEN_MOD;
"not"                   return TOKEN_NOT;
"or"                    return TOKEN_OR;
"procedure"             return TOKEN_PROCEDURE;
"program"               return TOKEN_PROGRAM;
"put"                   return TOKEN_PUT;
"putln"                 return TOKEN_PUTLN;
"real"                  return TOKEN_REAL_TYPE;
"result"                return TOKEN_RESULT;
"string"                return TOKEN_STRING_TYPE;
"then"                  return TOKEN_THEN;
"void"                  return TOKEN_VOID;
"when"                  return TOKEN_WHEN;

{WORD}                      { yylval->identifier = scan_identifier(yyextra); return TOKEN_IDENTIFIER; }
{DIGIT}+                    { yylval->integer = scan_integer(yyextra);       return TOKEN_INTEGER; }
{DIGIT}+"."{DIGIT}+         { yylval->real = scan_real(yyextra);             return TOKEN_REAL; }
\"[^"\n]*\"|'[^'\n]*'       { yylval->string = scan_string(yyextra);         return TOKEN_STRING; }

":="                    return TOKEN_ASSIGN;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_STAR;
"/"                     return TOKEN_SLASH;
"^"                     return TOKEN_CARET;
"="                     return TOKEN_EQUAL;
"#"                     return TOKEN_NOT_EQUAL;
"<"                     return TOKEN_LESS;
"<="                    return TOKEN_LESS_EQUAL;
">"                     return TOKEN_GREATER;
">="                    return TOKEN_GREATER_EQUAL;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMMA;
"."                     return TOKEN_DOT;
"("                     return TOKEN_LEFT_PARENTHESIS;
")"                     return TOKEN_RIGHT_PARENTHESIS;

    /* Mistakes. */
"=="                    return reject_spelling(yyextra, TOKEN_EQUAL);
"!="                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
"<>"                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
{NUMBER}{WORD}          return reject_token(yyextra, INVALID_TOKEN, "a letter cannot directly follow a number");
"//".*|"(*".*"*)"       reject_text(yyextra, "a comment starts with '--', or is written between '{' and '}'");
\"[^"\n]*|'[^'\n]*      return reject_open_string(yyextra);
.                       return reject_character(yyextra);

%%

#include "syntax/scanner_exports.h"

void icpl_scan(Scanner *scanner) {
    run_scanner(scanner);
}
