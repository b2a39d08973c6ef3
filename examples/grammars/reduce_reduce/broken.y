/* A reduce/reduce conflict. Only its declaration could tell whether a NAME is a constant or a
   variable, and the parser cannot see that: one text has two trees. */

%token NAME NUMBER

%%

operand
  : constant
  | variable
  ;

constant: NAME | NUMBER ;
variable: NAME | variable '.' NAME ;
