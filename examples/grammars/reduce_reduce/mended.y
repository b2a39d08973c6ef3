/* Precedence cannot help here. The grammar stops asking: a NAME is parsed in one way, and the
   checker decides what it means. Ratpas's `a = b` is handled like this. */

%expect 0
%token NAME NUMBER

%%

operand
  : NUMBER
  | path
  ;

path: NAME | path '.' NAME ;
