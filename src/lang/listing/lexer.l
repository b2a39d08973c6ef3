/* The scanner for listings. The options are explained in PCAT's lexer.l, at the top of the project.

   Every student lays a listing out differently. Each line is looked at whole, and scanned again
   only if it is code. */

%top{
#include "base/flex_setup.h"
#include "lang/listing/listing.h"
#include "syntax/scanner.h"
#include "parser.h"
}

%option reentrant extra-type="Scanner *" bison-bridge bison-locations prefix="listing_scanner_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree
%option case-insensitive

%x TABLE CODE

%%

<INITIAL,TABLE>\n           /* The end of a line that is not code. */
<INITIAL,TABLE>.+           {
                                if (is_code(yyextra, YY_START == TABLE)) {
                                    yyextra->match.end = yyextra->match.start;
                                    yyless(0);
                                    BEGIN(CODE);
                                } else if (starts_table(yyextra)) {
                                    BEGIN(TABLE);
                                }
                            }

<CODE>{
[ \t\f\v|,:.()\[\]]+        /* Whatever parts the columns. */
(";"|"#"|"//"|"/*"|"[*").*  /* A comment. */
"nil"|"null"|"none"|"-"     return TOKEN_NIL;
[a-z_][a-z0-9_]*            return scan_instruction(yyextra);
[-+]?[0-9]+                 { yylval->integer = scan_operand(yyextra); return TOKEN_INTEGER; }
[-+]?[0-9]+"."[0-9]+        return reject_token(yyextra, TOKEN_INTEGER, "this machine has only integers");
\n                          { BEGIN(INITIAL); return TOKEN_LINE_END; }
<<EOF>>                     { BEGIN(INITIAL); yyextra->match.start = yyextra->match.end; return TOKEN_LINE_END; }
.                           return reject_character(yyextra);
}

%%

#include "syntax/scanner_exports.h"

void listing_scan(Scanner *scanner) {
    run_scanner(scanner);
}
