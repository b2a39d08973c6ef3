%{
#include <string.h>
#include "parser.h"
char line[500];
static void comment(void);
%}
%option noyywrap
%x IN_STRING
%%
\n.*        { strncpy(line, yytext + 1, sizeof line - 1); yyless(1); }
"/*"        { comment(); }
"//"        { int c; while ((c = input()) != '\n' && c != 0) ; }
"{"         {
                register int c, level = 1;
                for (;;) {
                    c = input();
                    if (c == 0) return 0;
                    if (c == '{') ++level;
                    else if (c == '}' && !--level) break;
                }
            }
'           { BEGIN IN_STRING; yymore(); }
<IN_STRING>[^']+    yymore();
<IN_STRING>'        { int next = input();
                      if (next != '\'') { unput(next); BEGIN INITIAL; return STRING; } }
^[a-z]+/":"         return LABEL;
[a-z]+      return NAME;
[0-9]+".."  { yyless(yyleng - 2); return NUMBER; }
[0-9]+      return NUMBER;
".."        return DOTS;
[/:]        return yytext[0];
" "
%%
static void comment(void) {
    char c, c1;
again:
    while ((c = input()) != '*' && c != 0)
        putchar(c);
    if ((c1 = input()) != '/' && c != 0) {
        unput(c1);
        goto again;
    }
}
