/* Ratpas's scanner. The options are explained in PCAT's lexer.l, at the top of the project. */

%top{
#include "base/flex_setup.h"
#include "lang/ratpas/ratpas.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="ratpas_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%x COMMENT

DIGIT     [0-9]
LETTER    [A-Za-z_]
FRACTION  "."{DIGIT}+
EXPONENT  [eE][-+]?{DIGIT}+
QUOTED    ([^'\n]|'')*

%%

[ \t\n\f\v]+            /* White space only separates tokens. */

"(*"                    { open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"*)"           { BEGIN(INITIAL); }
<COMMENT>[^*]+|"*"      /* Comments do not nest. */
<COMMENT><<EOF>>        { BEGIN(INITIAL); return reject_open_comment(yyextra, "*)"); }

"abort"                 return TOKEN_ABORT;
"and"                   return TOKEN_AND;
"array"                 return TOKEN_ARRAY;
"case"                  return TOKEN_CASE;
"default"               return TOKEN_DEFAULT;
"div"                   return TOKEN_DIV;
"downto"                return TOKEN_DOWNTO;
"elif"                  return TOKEN_ELIF;
"else"                  return TOKEN_ELSE;
"end"                   return TOKEN_END;
"file"                  return TOKEN_FILE;
"for"                   return TOKEN_FOR;
"if"                    return TOKEN_IF;
"in"                    return TOKEN_IN;
"mod"                   return TOKEN_MOD;
"nil"                   return TOKEN_NIL;
"not"                   return TOKEN_NOT;
"of"                    return TOKEN_OF;
"or"                    return TOKEN_OR;
"packed"                return TOKEN_PACKED;
"record"                return TOKEN_RECORD;
"repeat"                return TOKEN_REPEAT;
"return"                return TOKEN_RETURN;
"set"                   return TOKEN_SET;
"skip"                  return TOKEN_SKIP;
"switch"                return TOKEN_SWITCH;
"to"                    return TOKEN_TO;
"until"                 return TOKEN_UNTIL;
"val"                   return TOKEN_VAL;
"var"                   return TOKEN_VAR;
"while"                 return TOKEN_WHILE;

{LETTER}({LETTER}|{DIGIT})* { yylval->identifier = scan_identifier(yyextra); return TOKEN_IDENTIFIER; }
{DIGIT}+                    { yylval->integer = scan_integer(yyextra);       return TOKEN_INTEGER; }
{DIGIT}+{FRACTION}          |
{DIGIT}+{FRACTION}?{EXPONENT} { yylval->real = scan_real(yyextra);             return TOKEN_REAL; }
'{QUOTED}'                  { yylval->string = scan_string(yyextra);         return TOKEN_STRING; }

":="                    return TOKEN_ASSIGN;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_STAR;
"/"                     return TOKEN_SLASH;
"^"                     return TOKEN_CARET;
"="                     return TOKEN_EQUAL;
"<>"                    return TOKEN_NOT_EQUAL;
"<"                     return TOKEN_LESS;
"<="                    return TOKEN_LESS_EQUAL;
">"                     return TOKEN_GREATER;
">="                    return TOKEN_GREATER_EQUAL;
":"                     return TOKEN_COLON;
","                     return TOKEN_COMMA;
"."                     return TOKEN_DOT;
".."                    return TOKEN_DOTS;
"("                     return TOKEN_LEFT_PARENTHESIS;
")"                     return TOKEN_RIGHT_PARENTHESIS;
"["                     return TOKEN_LEFT_BRACKET;
"]"                     return TOKEN_RIGHT_BRACKET;
"{"                     return TOKEN_LEFT_BRACE;
"}"                     return TOKEN_RIGHT_BRACE;

    /* Mistakes. */
"=="                    return reject_spelling(yyextra, TOKEN_EQUAL);
"!="                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
";"                     reject_text(yyextra, "this language has no semicolons; leave this one out");
"//".*                  reject_text(yyextra, "a comment is written between '(*' and '*)'");
'{QUOTED}               return reject_open_string(yyextra);
.                       return reject_character(yyextra);

%%

#include "syntax/scanner_exports.h"

void ratpas_scan(Scanner *scanner) {
    run_scanner(scanner);
}
