/* LR(1), but not LALR(1). No text has two trees: the opening bracket and the token after NAME tell
   a label from a value. But LALR merges the two states that follow NAME, as they have the same
   items, and so forgets the bracket: two reduce/reduce conflicts. */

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
