/* Missing precedence. Nothing says whether 1 + 2 * 3 is (1 + 2) * 3 or 1 + (2 * 3), nor how
   1 + 2 + 3 groups. Two operators can meet in four ways: four shift/reduce conflicts. */

%token NUMBER

%%

sum
  : sum '+' sum
  | sum '*' sum
  | NUMBER
  ;
