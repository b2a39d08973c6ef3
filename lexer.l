/* PCAT's scanner. Flex turns these patterns into a function that splits text into tokens.
   Where several patterns match, the longest match wins, and then the earliest rule. */

%top{
#include "base/flex_setup.h"
#include "syntax/scanner.h"
#include "parser.h" /* written by Bison from parser.y: the TOKEN_ numbers */
}

/* No global variables: our own state is a Scanner, which actions reach as yyextra. */
%option reentrant extra-type="Scanner *"
/* Actions leave a token's value in *yylval, and its place in *yylloc. */
%option bison-bridge bison-locations
/* Several scanners share one program, so each has its own prefix. */
%option prefix="pcat_scanner_"
/* The input is one buffer of arbitrary bytes. */
%option noyywrap nounput noinput never-interactive 8bit
/* We supply its memory, so that a translation can be abandoned with no leak. */
%option noyyalloc noyyrealloc noyyfree
/* Flex is to complain, rather than echo, if some character matches no rule. */
%option nodefault warn

/* Inside a comment, only the rules marked <COMMENT> apply. */
%x COMMENT

DIGIT   [0-9]
LETTER  [A-Za-z]

%%

[ \t\n\f\v]+            /* White space only separates tokens. */

"(*"                    { open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"*)"           { BEGIN(INITIAL); }
<COMMENT>[^*]+|"*"      /* Comments do not nest, so "(*" means nothing here. */
<COMMENT><<EOF>>        { BEGIN(INITIAL); return reject_open_comment(yyextra, "*)"); }

    /* A keyword also matches the rule for identifiers, so keywords come first. */
"AND"                   return TOKEN_AND;
"ARRAY"                 return TOKEN_ARRAY;
"BEGIN"                 return TOKEN_BEGIN;
"BY"                    return TOKEN_BY;
"DIV"                   return TOKEN_DIV;
"DO"                    return TOKEN_DO;
"ELSE"                  return TOKEN_ELSE;
"ELSIF"                 return TOKEN_ELSIF;
"END"                   return TOKEN_END;
"EXIT"                  return TOKEN_EXIT;
"FOR"                   return TOKEN_FOR;
"IF"                    return TOKEN_IF;
"IS"                    return TOKEN_IS;
"LOOP"                  return TOKEN_LOOP;
"MOD"                   return TOKEN_MOD;
"NOT"                   return TOKEN_NOT;
"OF"                    return TOKEN_OF;
"OR"                    return TOKEN_OR;
"PROCEDURE"             return TOKEN_PROCEDURE;
"PROGRAM"               return TOKEN_PROGRAM;
"READ"                  return TOKEN_READ;
"RECORD"                return TOKEN_RECORD;
"RETURN"                return TOKEN_RETURN;
"THEN"                  return TOKEN_THEN;
"TO"                    return TOKEN_TO;
"TYPE"                  return TOKEN_TYPE;
"VAR"                   return TOKEN_VAR;
"WHILE"                 return TOKEN_WHILE;
"WRITE"                 return TOKEN_WRITE;

{LETTER}({LETTER}|{DIGIT})* { yylval->identifier = scan_identifier(yyextra); return TOKEN_IDENTIFIER; }
{DIGIT}+                    { yylval->integer = scan_integer(yyextra);       return TOKEN_INTEGER; }
{DIGIT}+"."{DIGIT}*         { yylval->real = scan_real(yyextra);             return TOKEN_REAL; }
\"[^"\n]*\"                 { yylval->string = scan_string(yyextra);         return TOKEN_STRING; }

":="                    return TOKEN_ASSIGN;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_STAR;
"/"                     return TOKEN_SLASH;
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
"("                     return TOKEN_LEFT_PARENTHESIS;
")"                     return TOKEN_RIGHT_PARENTHESIS;
"["                     return TOKEN_LEFT_BRACKET;
"]"                     return TOKEN_RIGHT_BRACKET;
"{"                     return TOKEN_LEFT_BRACE;
"}"                     return TOKEN_RIGHT_BRACE;
"[<"                    return TOKEN_LEFT_ARRAY;
">]"                    return TOKEN_RIGHT_ARRAY;

    /* Mistakes get rules too. Each reports, and scanning goes on. */
"=="                    return reject_spelling(yyextra, TOKEN_EQUAL);
"!="                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
"//".*                  reject_text(yyextra, "a comment is written between '(*' and '*)'");
\"[^"\n]*               return reject_open_string(yyextra);
.                       return reject_character(yyextra);

%%

#include "syntax/scanner_exports.h"

void pcat_scan(Scanner *scanner) {
    run_scanner(scanner);
}
