// What PCAT has in place of each habit from another language.
#include "lang/pcat/pcat.h"

#define LAYOUT "a program has the form 'PROGRAM IS declarations BEGIN statements END;'"
#define HEADING                                                                                    \
    "a heading looks like 'PROCEDURE $name(a, b : INTEGER) : INTEGER IS', and BEGIN follows it"
#define CONDITIONAL                                                                                \
    "write '$if $test THEN', then the statements, and one 'END;' after the last branch"
#define DOWN                                                                                       \
    "FOR only counts up; write '$name := $first; WHILE $name >= $last DO ... $name := $name - 1; " \
    "END;'"
#define VARIABLE "write 'VAR $names : $type := $zero;', before BEGIN"
#define NO_SUCH_TYPE                                                                               \
    "PCAT has no variables of type '$lacking'; its simple types are INTEGER, REAL and BOOLEAN"

// clang-format off
const RewriteRule pcat_rewrite_rules[] = {
    {HABIT_OTHER_EDITION, "this PCAT has its keywords in capitals, as in 'PROGRAM IS'; another edition of the manual has them in lower case, and that one is not accepted",
     NO_REPLACEMENT, .message = "this looks like PCAT in lower case"},
    {HABIT_WRAPPER, LAYOUT, NO_REPLACEMENT, .triggers = "main class "},
    {HABIT_IMPORT, "remove this line; READ and WRITE are built in", GUESS("")},
    {HABIT_COMMENT, "write '(* $text *)'", FIX("(* $text *)")},
    {HABIT_COMMENT, "a comment is written between '(*' and '*)'", GUESS("")},
    {HABIT_WRONG_CASE, "write '$word'", FIX("$word")},

    {HABIT_UPDATE, "write '$target := $target $sign $(value);'", FIX("$target := $target $sign $(value);")},
    {HABIT_DIVIDING_UPDATE, "write '$target := $target / $(value);', or with DIV for integers", GUESS("$target := $target DIV $(value);")},
    {HABIT_INNER_UPDATE, "change '$target' in an assignment of its own", GUESS("$target")},
    {HABIT_AND, "write 'AND'", FIX("AND $value"), .triggers = "&& and "},
    {HABIT_AND, "AND joins two conditions; there are no operations on bits", GUESS(""), .triggers = "& "},
    {HABIT_OR, "write 'OR'", FIX("OR $value"), .triggers = "|| or "},
    {HABIT_OR, "OR joins two conditions; there are no operations on bits", GUESS(""), .triggers = "| "},
    {HABIT_NOT, "write 'NOT $operand'", FIX("NOT $operand")},
    {HABIT_REMAINDER, "write '$left MOD $operand'", FIX("$left MOD $operand")},
    {HABIT_REMAINDER, "write 'MOD'", FIX("MOD $operand")},
    {HABIT_QUOTIENT, "DIV divides integers; a comment is written between '(*' and '*)'", GUESS("DIV $operand"), .triggers = "// "},
    {HABIT_POWER, "multiply, as in '$left * $left' for a square, or use a loop", GUESS("$left * $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign")},
    {HABIT_CHOICE, "choose with 'IF ... THEN ... ELSE ... END;', and assign in each branch", GUESS("")},
    {HABIT_NIL, "write 'NIL'", FIX("NIL")},
    {HABIT_ARROW, "write '$target.$name'", FIX("$target.$name")},

    {HABIT_STRING, "write \"$contents\", in double quotes", FIX("\"$contents\"")},
    {HABIT_STRING, "a string cannot hold a double quote, and there are no escapes; use a single quote inside it", GUESS("\"\"")},
    {HABIT_JOINING, "give WRITE the parts, with commas between them", GUESS("$string,")},
    {HABIT_JOINING, "give WRITE the parts, with commas between them", GUESS(", $string")},
    {HABIT_OUTPUT, "WRITE takes no format; list the strings and values, as in 'WRITE(\"n is \", n);'", GUESS("WRITE();"), .triggers = "printf System.out.printf "},
    {HABIT_OUTPUT, "write 'WRITE($items);', which also ends the line", GUESS("WRITE($items);")},
    {HABIT_OUTPUT, "write 'WRITE($value$tail);', which also ends the line", GUESS("WRITE($value$tail);")},
    {HABIT_OUTPUT, "WRITE prints a line, as in 'WRITE(\"n is \", n);'", GUESS("WRITE();")},
    {HABIT_INPUT, "write 'READ($target);'", GUESS("READ($target);")},
    {HABIT_INPUT, "READ reads numbers into variables, as in 'READ(a, b);'", GUESS("")},

    {HABIT_IF_BLOCK, CONDITIONAL, GUESS("$if $test THEN $statements; ~END;")},
    {HABIT_ELSE_BLOCK, "the statements follow ELSE directly, and 'END;' closes the whole IF", GUESS("ELSE $statements; END;")},
    {HABIT_LOOP_BLOCK, "write 'WHILE $test DO', then the statements, and 'END;'", GUESS("WHILE $test DO $statements; END;")},
    {HABIT_LOOP_BLOCK, "the statements follow DO directly, and 'END;' closes the loop", GUESS("FOR $name := $first TO $last DO $statements; END;")},
    {HABIT_LOOP_BLOCK, "the statements follow LOOP directly, and 'END;' closes it", GUESS("LOOP $statements; END;")},
    {HABIT_ROUTINE_BLOCK, "a body stands between 'BEGIN' and 'END;'", GUESS("BEGIN $statements; END;"), .triggers = "{ "},
    {HABIT_ROUTINE_BLOCK, "after the heading, write 'IS BEGIN', the statements, and 'END;'", GUESS("IS BEGIN $statements; END;"), .triggers = "{ "},
    {HABIT_ELSE_IF, "write 'ELSIF', or give this inner IF an 'END;' of its own", GUESS("ELSIF"), .message = "'ELSE IF' opens a second IF, which is never closed"},
    {HABIT_ELIF, "write 'ELSIF'", FIX("ELSIF")},
    {HABIT_END_IF, "every block ends with just 'END;'", FIX("END"), .triggers = "end ", .message = "PCAT has no 'END IF'"},
    {HABIT_END_IF, "an IF ends with 'END;'", FIX("END")},
    {HABIT_END_IF, "an IF ends with 'END;'", FIX("END;")},
    {HABIT_END_LOOP, "every block ends with just 'END;'", FIX("END"), .triggers = "end ", .message = "the kind of loop is not repeated after END"},
    {HABIT_END_LOOP, "a loop ends with 'END;'", FIX("END")},
    {HABIT_END_LOOP, "a loop ends with 'END;'", FIX("END;")},
    {HABIT_SWITCH, "write 'IF $value = 1 THEN ... ELSIF $value = 2 THEN ... ELSE ... END;'", NO_REPLACEMENT, .message = "PCAT has no '$trigger' statement"},

    {HABIT_COUNT_UP, "write 'FOR $name := $first TO $last DO ... END;'", GUESS("FOR $name := $first TO $last DO $statements; END;")},
    {HABIT_COUNT_DOWN, DOWN, GUESS("FOR $name := $last TO $first DO $statements; END;")},
    {HABIT_COUNT_BY, "write 'BY $value'", GUESS("FOR $name := $first TO $last BY $value DO $statements; END;")},
    {HABIT_FOR, "count with 'FOR i := 1 TO 10 BY 1 DO ... END;', or repeat with 'WHILE ... DO ... END;'", GUESS("LOOP $statements; END;")},
    {HABIT_REPEAT, "write 'LOOP ... IF $test THEN EXIT; END; END;'", FIX("LOOP $statements; IF $test THEN EXIT; END; END;")},
    {HABIT_DO_WHILE, "write 'LOOP ... IF NOT $(test) THEN EXIT; END; END;'", FIX("LOOP $statements; IF NOT $(test) THEN EXIT; END; END;")},
    {HABIT_EXIT_WHEN, "write 'IF $test THEN EXIT; END;'", FIX("IF $test THEN EXIT; END;"), .message = "PCAT has no '$trigger'"},
    {HABIT_BREAK, "EXIT leaves a loop: write 'EXIT;'", FIX("EXIT;"), .triggers = "break leave "},
    {HABIT_CONTINUE, "put the rest of the loop's body inside an IF", GUESS("")},
    {HABIT_PASS, "a block may be empty: write nothing", FIX("")},
    {HABIT_GOTO, "repeat with WHILE or LOOP, and leave with EXIT or RETURN", GUESS("")},
    {HABIT_RESULT, "'RETURN $value;' gives the result, and leaves the procedure at once", GUESS("RETURN $value;")},

    {HABIT_ROUTINE, "write 'PROCEDURE'; one with a result type is a function", FIX("PROCEDURE $name$tail"), .triggers = "function "},
    {HABIT_ROUTINE, HEADING, NO_REPLACEMENT},
    {HABIT_PARAMETER, "write '$name : $type', with ';' between parameters", NO_REPLACEMENT},
    {HABIT_CONSTANT, "use a variable: 'VAR $name := $value;'", GUESS("VAR $name := $value;"), .message = "PCAT has no named constants"},
    {HABIT_CONSTANT, "use a variable: 'VAR $name := $value;', before BEGIN", GUESS(""), .message = "PCAT has no named constants"},
    {HABIT_ARRAY, "name the type, and then make the array: 'TYPE Row IS ARRAY OF INTEGER; VAR $name := Row{10 OF 0};'", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, NO_SUCH_TYPE, GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "write 'VAR $sole : $type := $value;', before BEGIN", FIX("VAR $sole : $type := $value;")},
    {HABIT_DECLARATION_WITH_VALUE, "write 'VAR $sole : $type := $value;', before BEGIN", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "write 'VAR $sole := $value;', before BEGIN", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "write 'VAR $name := $value;', and likewise for the others, before BEGIN", GUESS("")},
    {HABIT_DECLARATION, NO_SUCH_TYPE, GUESS("")},
    {HABIT_DECLARATION, VARIABLE, FIX("VAR $names : $type := $zero;")},
    {HABIT_DECLARATION, VARIABLE, GUESS("")},
    {HABIT_TYPE, "write '$type'", FIX("$type")},
    {HABIT_TYPE, NO_SUCH_TYPE, GUESS("INTEGER")},
    {HABIT_FIELD, "write '$fields'; each field has its own type and a ';', and no value", GUESS("$fields")},

    {HABIT_UNMARKED_BODY, "write 'BEGIN' before the statements, and 'END;' after them", GUESS("$head BEGIN $block END;")},
    {HABIT_MISPLACED_DECLARATION, "declarations come before BEGIN", GUESS(""), .triggers = "var type procedure "},
    {HABIT_CHAIN, "write '$low $relation $middle AND $again $comparison $high'", GUESS("$low $relation $middle")},
    {HABIT_CHAIN, "keep '$middle' in a variable, and compare that with each side", GUESS("$low $relation $middle")},
    {HABIT_INDICES, "write '$array[$first][$indices]'", GUESS("$array[$first][$indices]")},
    {0},
};
