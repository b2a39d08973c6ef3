/* The rules stay ambiguous, and two declarations choose. A later line binds tighter, and %left
   reduces when an operator meets its own level. PCAT's parser.y does the same. */

%expect 0
%token NUMBER
%left '+'
%left '*'

%%

sum
  : sum '+' sum
  | sum '*' sum
  | NUMBER
  ;
