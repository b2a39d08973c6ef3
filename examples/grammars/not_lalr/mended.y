/* The rules are sound, so ask for a stronger construction. IELR(1) merges states as LALR does,
   except where that would change what the parser accepts. */

%expect 0
%define lr.type ielr
%token NAME

%%

phrase
  : '(' label ':'
  | '(' value ';'
  | '[' label ';'
  | '[' value ':'
  ;

label: NAME ;
value: NAME ;
