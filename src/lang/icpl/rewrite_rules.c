// What ICPL has in place of each habit from another language.
#include "lang/icpl/icpl.h"

#define LAYOUT "a program has the form 'program name declarations begin statements end name.'"
#define COMMENTS "a comment starts with '--', or is written between '{' and '}'"
#define CONDITIONAL                                                                                \
    "write '$if $test then', then the statements, and one 'end if' after the last branch"
#define COUNT(test, step)                                                                          \
    "$name := $first; loop when $name " test " $(last) exit; ...; $name := $name " step " end "    \
    "loop"
#define COUNTED "$name := $first; loop when $name > $(last) exit; $statements end loop;"
#define PRINTING "'put' prints one item, as in 'put n', and 'putln' ends the line"

// clang-format off
const RewriteRule icpl_rewrite_rules[] = {
    {HABIT_WRAPPER, LAYOUT, NO_REPLACEMENT, .triggers = "main class "},
    {HABIT_IMPORT, "remove this line; get, put and putln are built in", GUESS("")},
    {HABIT_COMMENT, "write '-- $text'", FIX("-- $text"), .triggers = "// # % rem "},
    {HABIT_COMMENT, COMMENTS, FIX("{ $text }")},
    {HABIT_COMMENT, COMMENTS, GUESS("")},
    {HABIT_WRONG_CASE, "write '$word'", FIX("$word")},

    {HABIT_UPDATE, "write '$target := $target $sign $(value)'", FIX("$target := $target $sign $(value)$separator")},
    {HABIT_DIVIDING_UPDATE, "write '$target := $target / $(value)'", GUESS("$target := $target / $(value)$separator")},
    {HABIT_INNER_UPDATE, "change '$target' in an assignment of its own", GUESS("$target")},
    {HABIT_AND, "write 'and'; it evaluates both sides, and binds no tighter than 'or'", GUESS("and $(value)")},
    {HABIT_OR, "write 'or'; it evaluates both sides, and binds as tightly as 'and'", GUESS("or $(value)")},
    {HABIT_NOT, "write '(not $operand)'", FIX("(not $operand)")},
    {HABIT_REMAINDER, "write '$left mod $operand'", FIX("$left mod $operand")},
    {HABIT_REMAINDER, "write 'mod'", FIX("mod $operand")},
    {HABIT_QUOTIENT, "'/' on two integers drops the remainder", GUESS("/ $operand"), .triggers = "div "},
    {HABIT_QUOTIENT, "'/' on two integers drops the remainder; a comment starts with '--'", GUESS("/ $operand"), .triggers = "// "},
    {HABIT_POWER, "write '$left ^ $operand'", GUESS("$left ^ $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign")},
    {HABIT_CHOICE, "choose with 'if ... then ... else ... end if', and assign in each branch", GUESS("")},

    {HABIT_STRING, "there are no escapes; a string that holds one kind of quote stands between the other kind", GUESS("''")},
    {HABIT_JOINING, "print each part with a 'put' of its own", GUESS("$string; put")},
    {HABIT_JOINING, "print each part with a 'put' of its own", GUESS("; put $string")},
    {HABIT_OUTPUT, PRINTING, GUESS("putln$separator"), .triggers = "putln ", .message = "'putln' takes nothing to print"},
    {HABIT_OUTPUT, PRINTING, GUESS("putln$separator")},
    {HABIT_INPUT, "write 'get $target'", GUESS("get $target$separator")},
    {HABIT_INPUT, "'get' reads one variable, as in 'get n'", GUESS("")},

    {HABIT_IF_BLOCK, CONDITIONAL, GUESS("$if $test then $statements ~end if;")},
    {HABIT_ELSE_BLOCK, "the statements follow 'else' directly, and 'end if' closes the whole 'if'", GUESS("else $statements end if;")},
    {HABIT_LOOP_BLOCK, "the statements follow 'loop' directly, and 'end loop' closes it", GUESS("loop $statements end loop;")},
    {HABIT_ROUTINE_BLOCK, "a body stands between 'begin' and 'end NAME.'; braces hold a comment", NO_REPLACEMENT, .triggers = "{ "},
    {HABIT_ELSE_IF, "write 'elseif', or give this inner 'if' an 'end if' of its own", GUESS("elseif"), .message = "'else if' opens a second 'if', which is never closed"},
    {HABIT_ELIF, "write 'elseif'", FIX("elseif")},
    {HABIT_END_IF, "write 'end if'", FIX("end if")},
    {HABIT_END_IF, "write 'end if;'", FIX("end if;")},
    {HABIT_END_LOOP, "a loop ends with 'end loop'", FIX("end loop"), .triggers = "endloop done od "},
    {HABIT_SWITCH, "write 'if $value = 1 then ... elseif $value = 2 then ... else ... end if'", NO_REPLACEMENT, .message = "ICPL has no '$trigger' statement"},

    {HABIT_COUNT_UP, "write '" COUNT(">", "+ 1") "'", GUESS(COUNTED), .message = "ICPL has no 'for'"},
    {HABIT_COUNT_DOWN, "write '" COUNT("<", "- 1") "'", GUESS(COUNTED), .message = "ICPL has no 'for'"},
    {HABIT_COUNT_BY, "write '" COUNT(">", "+ $(value)") "'", GUESS(COUNTED), .message = "ICPL has no 'for'"},
    {HABIT_FOR, "the only loop is 'loop ...; when CONDITION exit; ... end loop'", GUESS("loop $statements end loop;"), .message = "ICPL has no '$trigger'"},
    {HABIT_FOR, "the only loop is 'loop ...; when CONDITION exit; ... end loop'", NO_REPLACEMENT, .message = "ICPL has no '$trigger'"},
    {HABIT_WHILE, "write 'loop when not $(test) exit; ... end loop'", GUESS("loop when not $(test) exit; $statements end loop;")},
    {HABIT_WHILE, "write 'loop when not $(test) exit; ... end loop'", NO_REPLACEMENT},
    {HABIT_REPEAT, "write 'loop ...; when $test exit end loop'", FIX("loop $statements; when $test exit end loop;")},
    {HABIT_DO_WHILE, "write 'loop ...; when not $(test) exit end loop'", FIX("loop $statements; when not $(test) exit end loop;")},
    {HABIT_EXIT_WHEN, "write 'when $test exit'", FIX("when $test exit$separator"), .message = "the condition comes before 'exit' in ICPL"},
    {HABIT_BREAK, "write 'when CONDITION exit' in place of the whole 'if', or 'when true exit' here", GUESS(""), .triggers = "exit ", .message = "'exit' cannot stand alone"},
    {HABIT_BREAK, "a loop is left with 'when CONDITION exit'; here, 'when true exit' would do", GUESS("")},
    {HABIT_CONTINUE, "put the rest of the loop's body inside an 'if'", GUESS("")},
    {HABIT_PASS, "a block may be empty: write nothing", GUESS("")},
    {HABIT_GOTO, "repeat with 'loop ... end loop', and leave it with 'when CONDITION exit'", GUESS("")},
    {HABIT_RETURN, "write 'result := $value'. That does not leave the procedure, so put what follows in an 'else'", GUESS("")},
    {HABIT_RETURN, "a procedure is left only at its end; put the statements to be skipped inside an 'if'", GUESS("")},

    {HABIT_ROUTINE, "a heading is 'void procedure $name;', or has the result's type for 'void'. There are no parameters; use the program's variables", NO_REPLACEMENT},
    {HABIT_PARAMETER, "pass values in the program's variables", NO_REPLACEMENT, .message = "procedures take no parameters in ICPL"},
    {HABIT_CONSTANT, "declare a variable, and start the program with '$name := $value'", GUESS(""), .message = "ICPL has no named constants"},
    {HABIT_ARRAY, "use a variable for each value", NO_REPLACEMENT, .message = "ICPL has no arrays"},
    {HABIT_DECLARATION_WITH_VALUE, "write '$type $name;' before 'begin', and '$name := $value' after it", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "declare it with its type, as in 'integer $name;', before 'begin'; then write '$name := $value'", GUESS("")},
    {HABIT_DECLARATION, "the types are integer, real, boolean and string", GUESS("string $names;"), .message = "ICPL has no type '$lacking'"},
    {HABIT_DECLARATION, "write '$type $names;', before 'begin'", FIX("$type $names;")},
    {HABIT_DECLARATION, "write '$type $names;', before 'begin'", GUESS("")},
    {HABIT_TYPE, "write '$type'", FIX("$type")},

    {HABIT_UNMARKED_BODY, "write 'begin' before the statements, and 'end $name.' after them", GUESS("$head begin $block end $name.")},
    {HABIT_NESTED_ROUTINE, "move it out, above the heading of '$name'", NO_REPLACEMENT},
    {HABIT_LATE_VARIABLE, "variables are declared before all procedures; move it above the first", GUESS("")},
    {0},
};
