/* The dangling else. In IF TEST THEN IF TEST THEN ACT ELSE ACT, either IF could own the ELSE.
   On seeing it, the parser could shift it, or first reduce the inner IF: one conflict. */

%token IF TEST THEN ELSE ACT

%%

statement
  : IF TEST THEN statement
  | IF TEST THEN statement ELSE statement
  | ACT
  ;
