%{
#include <string.h>
#include "parser.h"
#define show(t) printf("<%s>\n", #t)
#ifdef SCAN_ONLY
#define GIVE(t) show(t);
#else
#define GIVE(t) { show(t); \
                  return t; }
#endif
#define KEYWORD(word) GIVE(T_##word)
#define TAG(t) (yylval.op = t)
#define KEEP yylval.text = strdup(yytext)
%}
%option noyywrap caseless nounput noinput
%%
loop        { KEYWORD(LOOP) }
pool        KEYWORD(POOL)
"+"         return TAG(T_ADD);
":="        { show(:=); return T_ASSIGN; }
";"         GIVE(';')
[a-z]+      KEEP; return T_NAME;
[0-9]+      { KEEP; GIVE(T_NUMBER) }
"#".*       { show(T_NAME); }
[ \t\n]     { }
.           { fprintf(stderr, "bad character\n"); }
