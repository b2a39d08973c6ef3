%{
#include <string.h>
#include "parser.h"
int in_table(const char *name) { return getenv(name) != NULL; }
static int classify(void);
%}
%option noyywrap
%%
[a-z]+  {
          if (!strcmp(yytext, "do")) return DO;
          else if (strcmp("od", yytext) == 0)
              return OD;
          else return classify();
        }
[0-9]+  { if (atol(yytext) > 32767) { fprintf(stderr, "Error: too large\n"); return BAD; } return NUMBER; }
\"[^"]*\"   { if (yyleng <= 8) return TEXT; else printf("too long\n"); }
[;=]    { switch (yytext[0]) { case ';': return ';'; default: break; } return '='; }
[ \n]   ;
.       { printf("what is %s\n", yytext); exit(1); }
%%
static int classify(void) {
    if (strcasecmp(yytext, "SKIP") == 0) return SKIP;
    return in_table(yytext) ? TYPE_NAME : ID;
}
