/* Rat's scanner. The options are explained in PCAT's lexer.l, at the top of the project.

   Each dialect has its own keywords and symbols, so these rules match only shapes: a word, a
   number, a run of punctuation. The dialect's table says what each one is. */

%top{
#include "base/flex_setup.h"
#include "lang/rat/rat.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="rat_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%{
/* Gives back to the input whatever a helper has not taken. */
#define GIVE_BACK() yyless(yyextra->match.end - yyextra->match.start)

/* Where '$' or '#' is no part of a name, it may be a mark that follows one. */
#define CODE (names_have(yyextra, "$") ? DOLLAR_NAMES : names_have(yyextra, "#") ? HASH_NAMES : INITIAL)
#define YY_USER_INIT BEGIN(CODE)
%}

%s DOLLAR_NAMES HASH_NAMES
%x COMMENT LINE_COMMENT

DIGIT       [0-9]
LETTER      [a-zA-Z]
NUMBER      {DIGIT}+("."{DIGIT}+)?
    /* No symbol is longer. */
PUNCTUATION [^a-zA-Z0-9 \t\n\f\v]{1,4}

%%

[ \t\n\f\v]+                            /* White space only separates tokens. */

{LETTER}[a-zA-Z0-9_]*                   |
<DOLLAR_NAMES>{LETTER}[a-zA-Z0-9_$]*    |
<HASH_NAMES>{LETTER}[a-zA-Z0-9_#]*      return scan_word(yyextra, &yylval->identifier);

{DIGIT}+                                { yylval->integer = scan_integer(yyextra); return TOKEN_INTEGER; }
{DIGIT}+"."{DIGIT}*|"."{DIGIT}+         return scan_fraction(yyextra, &yylval->real);
({NUMBER}|"."{DIGIT}+){LETTER}[a-zA-Z0-9_]*  return reject_token(yyextra, INVALID_TOKEN, "a letter cannot directly follow a number");

{PUNCTUATION}                           {
                                            Piece piece = scan_symbol(yyextra);
                                            GIVE_BACK();
                                            if (piece.kind == PIECE_TOKEN)
                                                return piece.token;
                                            BEGIN(piece.kind == PIECE_COMMENT ? COMMENT : LINE_COMMENT);
                                        }

<COMMENT>[a-zA-Z0-9 \t\n\f\v]+          /* The comment's text. */
<COMMENT>{PUNCTUATION}                  {
                                            if (scan_comment_symbol(yyextra))
                                                BEGIN(CODE);
                                            GIVE_BACK();
                                        }
<COMMENT><<EOF>>                        { BEGIN(CODE); return reject_open_comment(yyextra, dialect_of(yyextra)->comment_closer); }
<LINE_COMMENT>.+|\n                     BEGIN(CODE);

%%

#include "syntax/scanner_exports.h"

void rat_scan(Scanner *scanner) {
    run_scanner(scanner);
}
