// What Ratpas has in place of each habit from another language.
#include "lang/ratpas/ratpas.h"

#define LAYOUT                                                                                     \
    "a program has no heading and no 'begin': it is its statements, and then its declarations"
#define ONE_ACTION                                                                                 \
    "governs one action; make several a procedure, as in 'step = { ... }', and call that"
#define BLOCK "a loop or a conditional " ONE_ACTION
#define NO_BLOCK "a block cannot stand here in Ratpas"
#define HEADING                                                                                    \
    "a procedure is '$name (a = val integer) = { ... }', and a function '$name (a = val integer) " \
    ": integer = { ... }'"
#define DECLARE "write '$names = var $type', after the block's statements"
#define WORK_OUT                                                                                   \
    "work out '$computed' yourself, and write the number, or the name of a constant with that "    \
    "value"

// clang-format off
const RewriteRule ratpas_rewrite_rules[] = {
    {HABIT_WRAPPER, LAYOUT, NO_REPLACEMENT},
    {HABIT_IMPORT, "remove this line; read and write are built in", GUESS("")},
    {HABIT_COMMENT, "write '(* $text *)'", FIX("(* $text *)")},
    {HABIT_COMMENT, "a comment is written between '(*' and '*)'", GUESS("")},
    {HABIT_WRONG_CASE, "write '$word'", FIX("$word")},
    {HABIT_SEMICOLON, "nothing separates or ends statements: leave it out", FIX("")},
    {HABIT_EQUALS, "write '$target := $value'", FIX("$target := $value"), .message = "'=' does not assign in Ratpas"},

    {HABIT_UPDATE, "write '$target := $target $sign $(value)'", FIX("$target := $target $sign $(value)")},
    {HABIT_DIVIDING_UPDATE, "write '$target := $target / $(value)', or with 'div' for integers", GUESS("$target := $target div $(value)")},
    {HABIT_INNER_UPDATE, "change '$target' in an assignment of its own", GUESS("$target")},
    {HABIT_AND, "write 'and'", FIX("and $value"), .triggers = "&& "},
    {HABIT_AND, "'and' joins two conditions; there are no operations on bits", GUESS(""), .triggers = "& "},
    {HABIT_OR, "write 'or'", FIX("or $value"), .triggers = "|| "},
    {HABIT_OR, "'or' joins two conditions; there are no operations on bits", GUESS(""), .triggers = "| "},
    {HABIT_NOT, "write 'not $operand'", FIX("not $operand")},
    {HABIT_REMAINDER, "write '$left mod $operand'", FIX("$left mod $operand")},
    {HABIT_REMAINDER, "write 'mod'", FIX("mod $operand")},
    {HABIT_QUOTIENT, "'div' divides integers; a comment is written between '(*' and '*)'", GUESS("div $operand"), .triggers = "// "},
    {HABIT_POWER, "'sqr ($left)' is a square; for other powers, use a loop", GUESS("$left * $operand"), .message = "Ratpas has no operator for powers"},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign")},
    {HABIT_CHOICE, "choose with 'if ... else ...', and assign in each branch", GUESS("")},
    {HABIT_NIL, "write 'nil'", FIX("nil")},
    {HABIT_ARROW, "write '$target^.$name'", FIX("$target^.$name")},

    {HABIT_STRING, "write '$contents', in single quotes; a quote inside a string is doubled", FIX("'$contents'")},
    {HABIT_JOINING, "give 'write' the parts, with commas between them", GUESS("$string,")},
    {HABIT_JOINING, "give 'write' the parts, with commas between them", GUESS(", $string")},
    {HABIT_OUTPUT, "'write' and 'writeln' take no format; list the strings and values, as in writeln ('n is ', n:1)", GUESS("skip"), .triggers = "printf System.out.printf "},
    {HABIT_OUTPUT, "write 'writeln ($items)', or 'write' to stay on the line", GUESS("writeln ($items)")},
    {HABIT_OUTPUT, "write 'writeln ($value$tail)', or 'write' to stay on the line", GUESS("writeln ($value$tail)")},
    {HABIT_OUTPUT, "'writeln' prints a line, as in writeln ('n is ', n:1)", GUESS("skip")},
    {HABIT_INPUT, "write 'read ($target)'", GUESS("read ($target)")},
    {HABIT_INPUT, "'read' reads into variables, as in 'read (a, b)'", GUESS("skip")},

    {HABIT_IF_BLOCK, BLOCK, GUESS("$if $test skip"), .triggers = "{ begin ", .message = NO_BLOCK},
    {HABIT_ELSE_BLOCK, BLOCK, GUESS("else skip"), .triggers = "{ begin ", .message = NO_BLOCK},
    {HABIT_LOOP_BLOCK, BLOCK, GUESS("while $test skip"), .triggers = "{ begin ", .message = NO_BLOCK},
    {HABIT_LOOP_BLOCK, BLOCK, GUESS("for $name := $first $direction $last skip"), .triggers = "{ begin ", .message = NO_BLOCK},
    {HABIT_LOOP_BLOCK, BLOCK, GUESS("repeat skip"), .triggers = "{ begin ", .message = NO_BLOCK},
    {HABIT_ROUTINE_BLOCK, "a block stands between '{' and '}'", FIX("{$block}"), .triggers = "begin "},
    {HABIT_ROUTINE_BLOCK, "write '= { ... }' after the heading", GUESS("= {$block}"), .triggers = "begin "},
    {HABIT_HEAD_WORD, "the action follows directly: leave it out", FIX(""), .triggers = "then do "},
    {HABIT_HEAD_WORD, "the action follows directly, and there is only one; indentation means nothing", GUESS(""), .triggers = ": ", .message = "no ':' stands here in Ratpas"},
    {HABIT_ELSE_IF, "write 'elif'", FIX("elif"), .message = "Ratpas has no 'else if'"},
    {HABIT_ELIF, "write 'elif'", FIX("elif")},
    {HABIT_END_IF, "an 'if' has no closing word, as each branch " ONE_ACTION, GUESS(""), .triggers = "end ", .message = "Ratpas has no 'end if'"},
    {HABIT_END_IF, "an 'if' has no closing word, as each branch " ONE_ACTION, GUESS("")},
    {HABIT_END_LOOP, "a loop has no closing word, as it " ONE_ACTION, GUESS(""), .message = "this is not how a loop ends in Ratpas"},
    {HABIT_SWITCH, "write 'switch $value', then 'case 1, 2 ACTION' for each branch, and perhaps 'default ACTION'", NO_REPLACEMENT, .message = "this is not how a choice among cases is written in Ratpas"},

    {HABIT_COUNT_UP, "write 'for $name := $first to $last'. It " ONE_ACTION, GUESS("for $name := $first to $last skip")},
    {HABIT_COUNT_DOWN, "write 'for $name := $first downto $last'. It " ONE_ACTION, GUESS("for $name := $first downto $last skip")},
    {HABIT_COUNT_BY, "'for' only counts by 1; use 'while', and add $value to '$name' in the procedure that it calls", GUESS("for $name := $first to $last skip")},
    {HABIT_FOR, "count with 'for i := 1 to 10 ACTION', or repeat with 'while CONDITION ACTION'", GUESS("while true skip")},
    {HABIT_DO_WHILE, "write 'repeat ACTION until not $(test)'. It " ONE_ACTION, GUESS("repeat skip until $test")},
    {HABIT_ENDLESS_LOOP, "the loops are 'while', 'repeat' and 'for'. Each " ONE_ACTION, GUESS("while true skip")},
    {HABIT_BREAK, "a loop ends only by its own condition; make it test a variable, and change that here", GUESS("skip")},
    {HABIT_CONTINUE, "put the rest of the loop's work in a procedure, and call that under an 'if'", GUESS("skip")},
    {HABIT_PASS, "write 'skip'", FIX("skip"), .triggers = "pass "},
    {HABIT_GOTO, "repeat with 'while', and choose with 'if'", GUESS("skip")},
    {HABIT_RESULT, "write 'return $value', which also leaves the function", GUESS("return $value")},

    {HABIT_ROUTINE, "leave the word out: " HEADING, FIX("$name$tail"), .triggers = "procedure function "},
    {HABIT_ROUTINE, HEADING, NO_REPLACEMENT},
    {HABIT_PARAMETER, "write '$name = val $type', or 'var' for 'val' if the procedure is to change it", NO_REPLACEMENT},
    {HABIT_PASCAL_PARAMETER, "write '$names = val $type', or 'var' for 'val' if the procedure is to change it", NO_REPLACEMENT},
    {HABIT_CONSTANT, "write '$name = $value', after the block's statements", GUESS("$name = $value"), .message = "this is not how a constant is declared in Ratpas"},
    {HABIT_CONSTANT, "write '$name = $value', after the block's statements", GUESS(""), .message = "this is not how a constant is declared in Ratpas"},
    {HABIT_ARRAY, "write '$name = var array [0 .. 9] of integer', with the first and last index, after the block's statements", GUESS("")},
    {HABIT_DECLARATION, "a string is an array of characters: write '$names = var array [1 .. 20] of char'", GUESS(""), .message = "Ratpas has no type '$lacking'"},
    {HABIT_DECLARATION_WITH_VALUE, "write '$name = var $type' after the block's statements, and '$name := $value' among them", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "declare it with its type, as in '$name = var integer', after the block's statements; write '$name := $value' among them", GUESS("")},
    {HABIT_DECLARATION, DECLARE, FIX("$names = var $type")},
    {HABIT_DECLARATION, DECLARE, GUESS("")},
    {HABIT_TYPE, "write '$type'", FIX("$type")},
    {HABIT_TYPE, "a string is an array of characters, such as 'array [1 .. 20] of char'", GUESS("alfa"), .triggers = "string str "},
    {HABIT_FIELD, "write '$names = $type'", GUESS("$names = $type")},

    {HABIT_UNBRACED_BODY, "write '{' before the statements, and '}' after them", GUESS("$head { $block\n}")},
    {HABIT_CHAIN, "write '$low $relation $middle and $again $comparison $high'", GUESS("$low $relation $middle")},
    {HABIT_CHAIN, "keep '$middle' in a variable, and compare that with each side", GUESS("$low $relation $middle")},
    {HABIT_COMPUTED_CONSTANT, WORK_OUT, GUESS("$stand")},
    {HABIT_COMPUTED_CONSTANT, WORK_OUT, GUESS("case $label")},
    {HABIT_COMPUTED_CONSTANT, WORK_OUT, GUESS("$name = 1")},
    {0},
};
