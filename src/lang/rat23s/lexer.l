/* Rat23S's scanner. The options are explained in PCAT's lexer.l, at the top of the project. */

%top{
#include "lang/rat23s/rat23s.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="rat23s_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option case-insensitive

%x COMMENT

DIGIT   [0-9]
LETTER  [a-z]
WORD    {LETTER}({LETTER}|{DIGIT})*
NUMBER  {DIGIT}+("."{DIGIT}+)?

%%

[ \t\n\f\v]+            /* White space only separates tokens. */

"!"                     { open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"!"            { BEGIN(INITIAL); }
<COMMENT>[^!]+          /* The comment's text. */
<COMMENT><<EOF>>        { BEGIN(INITIAL); return reject_open_comment(yyextra, "!"); }

"boolean"               return TOKEN_BOOLEAN;
"else"                  return TOKEN_ELSE;
"endif"                 return TOKEN_ENDIF;
"false"                 return TOKEN_FALSE;
"function"              return TOKEN_FUNCTION;
"get"                   return TOKEN_GET;
"if"                    return TOKEN_IF;
"int"                   return TOKEN_INT;
"put"                   return TOKEN_PUT;
"real"                  return TOKEN_REAL_TYPE;
"return"                return TOKEN_RETURN;
"true"                  return TOKEN_TRUE;
"while"                 return TOKEN_WHILE;

{WORD}"$"?                  { yylval->identifier = dialect_identifier(yyextra); return TOKEN_IDENTIFIER; }
{DIGIT}+                    { yylval->integer = scan_integer(yyextra);       return TOKEN_INTEGER; }
{DIGIT}+"."{DIGIT}+         { yylval->real = scan_real(yyextra);             return TOKEN_REAL; }

"%%"                    return TOKEN_SEPARATOR;
"="                     return TOKEN_ASSIGN;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_STAR;
"/"                     return TOKEN_SLASH;
"=="                    return TOKEN_EQUAL;
"^="                    return TOKEN_NOT_EQUAL;
"<"                     return TOKEN_LESS;
"=<"                    return TOKEN_LESS_EQUAL;
">"                     return TOKEN_GREATER;
"=>"                    return TOKEN_GREATER_EQUAL;
":"                     return TOKEN_COLON;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMMA;
"("                     return TOKEN_LEFT_PARENTHESIS;
")"                     return TOKEN_RIGHT_PARENTHESIS;
"["                     return TOKEN_LEFT_BRACKET;
"]"                     return TOKEN_RIGHT_BRACKET;
"{"                     return TOKEN_LEFT_BRACE;
"}"                     return TOKEN_RIGHT_BRACE;

    /* Mistakes. */
"<="                    return dialect_comparison(yyextra, TOKEN_LESS_EQUAL);
">="                    return dialect_comparison(yyextra, TOKEN_GREATER_EQUAL);
":="                    return reject_spelling(yyextra, TOKEN_ASSIGN);
"<>"                    return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
    /* This would open a comment. In parentheses, with no end on its line, it was not meant to. */
"!="/[^!\n]*\n          {
                            if (yyextra->open_parentheses > 0)
                                return reject_spelling(yyextra, TOKEN_NOT_EQUAL);
                            open_comment(yyextra);
                            BEGIN(COMMENT);
                        }
{WORD}"$"[a-z0-9$]+     return reject_token(yyextra, INVALID_TOKEN, "'$' can only be the last character of a name");
{NUMBER}{WORD}          return reject_token(yyextra, INVALID_TOKEN, "a letter cannot directly follow a number");
{DIGIT}+"."|"."{DIGIT}+ return reject_token(yyextra, TOKEN_REAL, "a real number needs digits on both sides of its point");
\"[^"\n]*\"             return reject_token(yyextra, INVALID_TOKEN, "this language has no strings");
"[*"([^*]|"*"+[^*\]])*"*"+"]" |
"/*"([^*]|"*"+[^*/])*"*"+"/"  reject_other_year(yyextra, "comments are written between two '!'");
"//".*                  reject_text(yyextra, "a comment is written between two '!'");
"#"|"$$"|"$"            { reject_other_year(yyextra, "one '%%' separates the functions from the main body"); return INVALID_TOKEN; }
.                       return reject_character(yyextra);

%%

#include "syntax/scanner_exports.h"

void rat23s_scan(Scanner *scanner) {
    run_scanner(scanner);
}
