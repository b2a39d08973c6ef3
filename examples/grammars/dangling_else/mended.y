/* A rule has the precedence of its last token. ELSE binds tighter than THEN, so it is shifted, and
   goes with the nearest IF. Pascal-0 does the same; PCAT avoids the question with END. */

%expect 0
%token IF TEST ACT
%precedence THEN
%precedence ELSE

%%

statement
  : IF TEST THEN statement
  | IF TEST THEN statement ELSE statement
  | ACT
  ;
