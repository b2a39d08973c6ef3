%option noyywrap stack
%Start TEXT
%x COMMENT QUOTED
%x RAW
%{
#include "parser.h"
static int deep = 0;
%}
%%
    /* A comment before the rules. */
%{
    int caller = 0;
%}
<TEXT>{
    [a-z]+      return WORD;
        /* An indented comment. */
    "(*"        { deep = 1; caller = YY_START; BEGIN COMMENT; }
    \"          BEGIN(QUOTED);
    "<<"        { yy_push_state(RAW); return OPEN; }
    ">>"        return CLOSE;
}
<COMMENT>"(*"   deep++;
<COMMENT>"*)"   if (--deep == 0) BEGIN(caller);
<COMMENT>.|\n   ;
<COMMENT><<EOF>> { fprintf(stderr, "open comment\n"); BEGIN 0; }
<QUOTED>{
\\.|[^"\\]      { }
\"              { BEGIN(TEXT); return STRING; }
}
<RAW>">>"       { yy_pop_state(); return CLOSE; }
<RAW>[^> ]+     return WORD;
<RAW>">"        return '>';
<*>[ \n]        ;
%%
void start_scanning(void) { BEGIN(TEXT); }
