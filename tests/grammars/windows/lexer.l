%{
#include "parser.h"
%}
%option noyywrap
LETTER  [a-zA-Z\x80-\xff]
WORD    {LETTER}+(-{LETTER}+)*
%%
{WORD}      return WORD;
";\r\n"     |
\n          return '\n';
" "         ;
.           return OTHER;
