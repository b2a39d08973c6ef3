// What Pascal-0 has in place of each habit from another language.
#include "lang/pascal0/pascal0.h"

#define LAYOUT "a program has the form 'program Name; declarations begin statements end.'"
#define JOINING(word)                                                                              \
    "write '" word "', with each comparison in parentheses, as in '(a < b) " word " (b < c)'"
#define PRINTING                                                                                   \
    "'writestr' prints a string and 'writeint' a number, one at a time, and neither ends the line"
#define VARIABLE "write 'var $name : $type;' before 'begin'"
#define TYPES                                                                                      \
    "Pascal-0 has no type '$lacking'; its types are integer, boolean, string and arrays of those"
#define LOOP "while true do begin $statements; "
#define MARKING "write 'begin' before the statements, and 'end' after them"
#define ONE_INDEX                                                                                  \
    "keep a table in one array, row after row, and index it with 'row * width + column'"
#define WORK_OUT "work out '$computed' yourself, and write the number"

// clang-format off
const RewriteRule pascal0_rewrite_rules[] = {
    {HABIT_WRAPPER, LAYOUT, NO_REPLACEMENT, .triggers = "main class "},
    {HABIT_IMPORT, "remove this line; readint, writeint and writestr are built in", GUESS("")},
    {HABIT_COMMENT, "write '(* $text *)'", FIX("(* $text *)")},
    {HABIT_COMMENT, "a comment is written between '(*' and '*)'", GUESS("")},

    {HABIT_UPDATE, "write '$target := $target $sign $(value)'", FIX("$target := $target $sign $(value)$separator")},
    {HABIT_DIVIDING_UPDATE, "write '$target := $target div $(value)', which drops the remainder", GUESS("$target := $target div $(value)$separator")},
    {HABIT_INNER_UPDATE, "change '$target' in an assignment of its own", GUESS("$target")},
    {HABIT_AND, JOINING("and"), GUESS("")},
    {HABIT_OR, JOINING("or"), GUESS("")},
    {HABIT_NOT, "write 'not $operand'", FIX("not $operand")},
    {HABIT_REMAINDER, "write '$left mod $operand'", FIX("$left mod $operand")},
    {HABIT_REMAINDER, "write 'mod'", FIX("mod $operand")},
    {HABIT_QUOTIENT, "there are no real numbers; 'div' divides integers, and drops the remainder", GUESS("div $operand"), .triggers = "/ "},
    {HABIT_QUOTIENT, "'div' divides integers; a comment is written between '(*' and '*)'", GUESS("div $operand")},
    {HABIT_POWER, "multiply, as in '$left * $left' for a square, or use a loop", GUESS("$left * $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign")},
    {HABIT_CHOICE, "choose with 'if ... then ... else ...', and assign in each branch", GUESS("")},

    {HABIT_STRING, "write '$contents', in single quotes; a quote inside a string is doubled", FIX("'$contents'")},
    {HABIT_JOINING, "print each part with a 'writestr' or 'writeint' of its own", NO_REPLACEMENT},
    {HABIT_OUTPUT, PRINTING, GUESS("writeint(0)$separator")},
    {HABIT_INPUT, "write '$target := readint()'", GUESS("$target := readint()$separator")},
    {HABIT_INPUT, "read one number at a time, as in 'n := readint()'", GUESS("writeint(0)$separator")},

    {HABIT_IF_BLOCK, "write 'if $test then begin ... end'", GUESS("if $test then begin $statements end$separator"), .triggers = "{ : "},
    {HABIT_ELSE_BLOCK, "write 'else begin ... end'", GUESS("else begin $statements end$separator"), .triggers = "{ : "},
    {HABIT_LOOP_BLOCK, "write 'while $test do begin ... end'", GUESS("while $test do begin $statements end$separator"), .triggers = "{ : "},
    {HABIT_LOOP_BLOCK, "write 'do begin ... end'", GUESS("for $name := $first to $last do begin $statements end$separator"), .triggers = "{ : "},
    {HABIT_ROUTINE_BLOCK, "a block stands between 'begin' and 'end'", GUESS("begin $statements end$separator"), .triggers = "{ "},
    {HABIT_ROUTINE_BLOCK, "after the heading's ';', write 'begin ... end;'", GUESS("; begin $statements end;"), .triggers = "{ "},
    {HABIT_ROUTINE_BLOCK, "the main block stands between 'begin' and 'end.'", GUESS("begin $statements end."), .triggers = "{ "},
    {HABIT_ELIF, "write 'else if', with no ';' before it", FIX("else if")},
    {HABIT_END_IF, "an 'if' needs no closing word; several statements stand between 'begin' and 'end'", GUESS(""), .triggers = "end ", .message = "Pascal-0 has no 'end if'"},
    {HABIT_END_IF, "an 'if' needs no closing word; several statements stand between 'begin' and 'end'", GUESS("")},
    {HABIT_END_LOOP, "a loop governs one statement; several stand between 'begin' and 'end'", GUESS(""), .triggers = "end ", .message = "a loop has no closing words in Pascal-0"},
    {HABIT_END_LOOP, "a loop governs one statement; several stand between 'begin' and 'end'", GUESS("")},
    {HABIT_SWITCH, "write 'if $value = 1 then ... else if $value = 2 then ... else ...'", NO_REPLACEMENT, .message = "Pascal-0 has no '$trigger' statement"},

    {HABIT_COUNT_UP, "write 'for $name := $first to $last do begin ... end'", GUESS("for $name := $first to $last do begin $statements end$separator")},
    {HABIT_COUNT_DOWN, "'for' only counts up; write '$name := $first; while $name >= $last do begin ...; $name := $name - 1 end'",
     GUESS("for $name := $last to $first do begin $statements end$separator")},
    {HABIT_COUNT_BY, "'for' only counts by 1; use 'while', and end its body with '$name := $name + $(value)'",
     GUESS("for $name := $first to $last do begin $statements end$separator")},
    {HABIT_FOR, "count with 'for i := 1 to 10 do ...', or repeat with 'while ... do ...'", GUESS("while true do begin $statements end$separator")},
    {HABIT_REPEAT, "write 'while true do begin ...; if $test then break end'", FIX(LOOP "if $test then break end$separator")},
    {HABIT_DO_WHILE, "write 'while true do begin ...; if not $(test) then break end'", FIX(LOOP "if not $(test) then break end$separator")},
    {HABIT_ENDLESS_LOOP, "write 'while true do begin ... end', and leave it with 'break'", GUESS("while true do begin $statements end$separator")},
    {HABIT_EXIT_WHEN, "write 'if $test then break'", FIX("if $test then break$separator"), .message = "Pascal-0 has no '$trigger'"},
    {HABIT_BREAK, "'break' leaves a loop; a procedure is left only at its end", GUESS("writeint(0)$separator"), .triggers = "exit leave "},
    {HABIT_CONTINUE, "put the rest of the loop's body inside an 'if'", GUESS("break$separator")},
    {HABIT_PASS, "there is no empty statement; turn the condition round, or leave the branch out", GUESS("writeint(0)$separator")},
    {HABIT_GOTO, "repeat with 'while', and leave a loop with 'break'", GUESS("writeint(0)$separator")},
    {HABIT_RETURN, "assign to the function's name: '$routine := $value'. That does not leave the function, so put what follows in an 'else'", GUESS("$routine := $value$separator")},
    {HABIT_RETURN, "a procedure is left only at its end; put the statements to be skipped inside an 'if'", GUESS("writeint(0)$separator")},
    {HABIT_RESULT, "assign to the function's name: '$routine := $value'", GUESS("$routine := $value$separator")},

    {HABIT_ROUTINE, "a heading is 'procedure $name(a : integer; b : integer);', or with a result, 'function $name(a : integer) : integer;'", NO_REPLACEMENT},
    {HABIT_PARAMETER, "write '$name : $type', with ';' between parameters", NO_REPLACEMENT},
    {HABIT_CONSTANT, "write 'const $name = $value;', straight after the program's heading", GUESS(""), .message = "this is not how a constant is declared in Pascal-0"},
    {HABIT_ARRAY, "write 'var $name : array [0 .. 9] of $type;', with the first and last index", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, TYPES, GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, VARIABLE ", and '$name := $value' after it", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, VARIABLE ", and '$name := $value' after it", GUESS("var $name : $type;")},
    {HABIT_DECLARATION, TYPES, GUESS("")},
    {HABIT_DECLARATION, VARIABLE, FIX("var $sole : $type;")},
    {HABIT_DECLARATION, VARIABLE, FIX("$sole : $type;")},
    {HABIT_DECLARATION, VARIABLE "; each name needs a type of its own", GUESS("")},
    {HABIT_DECLARATION, VARIABLE "; each name needs a type of its own", GUESS("var $name : $type;")},
    {HABIT_TYPE, "write '$type'", FIX("$type")},
    {HABIT_TYPE, "the types are integer, boolean, string and arrays of those", GUESS("integer")},

    {HABIT_UNGROUPED, "put 'begin' and 'end' around the statements between 'then' and 'else'", GUESS("$head begin $statements end $ending"), .triggers = "then "},
    {HABIT_UNOPENED_BLOCK, "write 'begin' after '$trigger'", GUESS("$head begin $block"), .triggers = "then do else "},
    {HABIT_UNMARKED_BODY, MARKING, GUESS("$head begin $statements end;")},
    {HABIT_UNMARKED_BODY, MARKING, GUESS("$head begin $statements end")},
    {HABIT_UNOPENED_BODY, "write 'begin' between the declarations and the statements", GUESS("$head begin $block"), .message = "expected 'begin' before this statement"},
    {HABIT_NESTED_ROUTINE, "move it out, above the heading of '$name'", NO_REPLACEMENT},
    {HABIT_MISPLACED_SECTION, "all constants come first, under one 'const' just after the program's heading, before the procedures and the variables", GUESS("$following"), .triggers = "const "},
    {HABIT_MISPLACED_SECTION, "variables stand under one 'var', just before their block's 'begin'; so the program's come after all its procedures", GUESS("$following"), .triggers = "var "},
    {HABIT_CHAIN, "write '($low $relation $middle) and ($again $comparison $high)'", GUESS("$low $relation $middle")},
    {HABIT_CHAIN, "keep '$middle' in a variable, and compare that with each side", GUESS("$low $relation $middle")},
    {HABIT_COMPUTED_CONSTANT, WORK_OUT ", or the name of a constant with that value", GUESS("$stand")},
    {HABIT_COMPUTED_CONSTANT, WORK_OUT, GUESS("$name = 1")},
    {HABIT_INDICES, ONE_INDEX, GUESS("$array[$first]"), .message = "an array has only one index in $language"},
    {HABIT_DIMENSIONS, ONE_INDEX, GUESS("$stand")},
    {0},
};
