// What Rat has in place of each habit from another language. A word in backquotes is spelt as the
// dialect spells it, and a rule with a word that the dialect lacks is skipped.
#include "lang/rat/rat.h"

#define CONDITIONAL "write '`if` $(test) `{` ... `}`', and one '`endif`' after the last branch"
#define COUNT(test, step)                                                                          \
    "write '$name `=` $first; `while` ($name " test " $last) `{` ... $name `=` $name " step "; "   \
    "`}`"
#define COUNTED "$name `=` $first; `if` ($name < $last) `{` $statements; `}` `endif`"
#define NOTHING "`put` (0);"
#define NO_FOR "$language has no 'for'"
#define DECLARE "write '$type $names;' before all statements"

// clang-format off
const RewriteRule rat_rewrite_rules[] = {
    {HABIT_WRAPPER, "a program is: `layout`", NO_REPLACEMENT, .triggers = "main class program "},
    {HABIT_IMPORT, "remove this line; '`get`' and '`put`' are built in", GUESS("")},
    {HABIT_COMMENT, "write '`comment` $text `uncomment`'", FIX("`comment` $text `uncomment`")},
    {HABIT_COMMENT, "a comment is written between '`comment`' and '`uncomment`'", GUESS("")},
    {HABIT_COMMENT, "a comment runs from '`comment`' to the end of the line", GUESS("")},
    {HABIT_WRONG_CASE, "write '$word'", FIX("$word")},

    {HABIT_UPDATE, "write '$target `=` $target $sign $(value);'", FIX("$target `=` $target $sign $(value);")},
    {HABIT_UPDATE, "write '$target `=` $target - $target / $(value) * $(value);'", GUESS("$target `=` $value;"), .triggers = "%= "},
    {HABIT_DIVIDING_UPDATE, "write '$target `=` $target / $(value);'", GUESS("$target `=` $target / $(value);")},
    {HABIT_INNER_UPDATE, "change '$target' in an assignment of its own", GUESS("$target")},
    {HABIT_AND, "a condition is one comparison; to test two, nest one '`if`' inside another", GUESS("")},
    {HABIT_OR, "a condition is one comparison; test the second in an '`if`' of its own, in the '`else`' branch", GUESS("")},
    {HABIT_OR, "a condition is one comparison; test the second in an '`if`' of its own", GUESS("")},
    {HABIT_NOT, "use the opposite comparison, or test a boolean with '(done `==` `false`)'", GUESS("0 < 1")},
    {HABIT_NOT, "use the opposite comparison, or test a boolean with '(done `==` `false`)'", GUESS("$operand")},
    {HABIT_REMAINDER, "the remainder is '$left - $left / $operand * $operand'", GUESS("$left * $operand")},
    {HABIT_REMAINDER, "the remainder of a by b is 'a - a / b * b'", GUESS("* $operand")},
    {HABIT_QUOTIENT, "'/' on two integers drops the remainder", GUESS("/ $operand"), .triggers = "div "},
    {HABIT_QUOTIENT, "'/' on two integers drops the remainder; a comment starts with '`comment`'", GUESS("/ $operand"), .triggers = "// "},
    {HABIT_POWER, "multiply, as in '$left * $left' for a square, or use a loop", GUESS("$left * $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign $operand")},
    {HABIT_COMPARISON, "write '$sign'", FIX("$sign")},
    {HABIT_CHOICE, "choose with '`if`', and assign in each branch", NO_REPLACEMENT},

    {HABIT_STRING, "'`put`' prints only numbers and booleans", GUESS("0"), .message = "$language has no strings"},
    {HABIT_OUTPUT, "write '`put` ($items);'", GUESS("`put` ($items);")},
    {HABIT_OUTPUT, "write '`put` ($value$tail);'", GUESS("`put` ($value$tail);")},
    {HABIT_OUTPUT, "'`put`' prints one number or boolean on a line, as in '`put` (n);'; there are no strings", GUESS(NOTHING)},
    {HABIT_INPUT, "write '`get` ($target);'", GUESS("`get` ($target);")},
    {HABIT_INPUT, "'`get`' reads into variables, as in '`get` (a, b);'", GUESS(NOTHING)},

    {HABIT_IF_BLOCK, CONDITIONAL, GUESS("`if` $(test) `{` $statements; `}` ~`endif`"), .triggers = "begin : "},
    {HABIT_ELSE_BLOCK, "write '`else` `{` ... `}` `endif`'", GUESS("`else` `{` $statements; `}` `endif`"), .triggers = "begin : "},
    {HABIT_LOOP_BLOCK, "write '`while` $(test) `{` ... `}` `endwhile`'", GUESS("`while` $(test) `{` $statements; `}` `endwhile`"), .triggers = "begin : "},
    {HABIT_LOOP_BLOCK, "write '`while` $(test) `{` ... `}`'", GUESS("`while` $(test) `{` $statements; `}`"), .triggers = "begin : "},
    {HABIT_ROUTINE_BLOCK, "a block stands between '`{`' and '`}`'", GUESS("`{` $statements; `}`"), .triggers = "begin { "},
    {HABIT_HEAD_WORD, "the statement follows the condition directly", FIX(""), .triggers = "then do "},
    {HABIT_BARE_CONDITION, "write '$if ($test)'", FIX("$if ($test)"), .message = "a condition stands in parentheses in $language"},
    {HABIT_ELSE_IF, "each '`if`' needs an '`endif`' of its own: add one after the last branch", GUESS("`endif` `if`"), .message = "this '`else` `if`' opens a second '`if`', which is never closed"},
    {HABIT_ELIF, "write '`else` `if`'; each '`if`' needs an '`endif`' of its own", NO_REPLACEMENT},
    {HABIT_END_IF, "an '`if`' ends with '`endif`'", FIX("`endif`"), .triggers = "end ", .message = "$language has no 'end if'"},
    {HABIT_END_IF, "an '`if`' ends with '`endif`'", FIX("`endif`")},
    {HABIT_END_LOOP, "a loop ends with '`endwhile`'", FIX("`endwhile`"), .message = "this is not how a loop ends in $language"},
    {HABIT_END_LOOP, "a loop governs one statement, with no closing word; several stand between '`{`' and '`}`'", GUESS(""), .message = "this is not how a loop ends in $language"},
    {HABIT_SWITCH, "test each value with an '`if`'", NO_REPLACEMENT, .message = "$language has no '$trigger' statement"},

    {HABIT_COUNT_UP, COUNT("`=<`", "+ 1") " `endwhile`'", GUESS(COUNTED), .message = NO_FOR},
    {HABIT_COUNT_UP, COUNT("`=<`", "+ 1") "'", GUESS(COUNTED), .message = NO_FOR},
    {HABIT_COUNT_DOWN, COUNT("`=>`", "- 1") " `endwhile`'", GUESS(COUNTED), .message = NO_FOR},
    {HABIT_COUNT_DOWN, COUNT("`=>`", "- 1") "'", GUESS(COUNTED), .message = NO_FOR},
    {HABIT_FOR, "the only loop is '`while`': set the counter before it, and change it at the end of the body", GUESS("`{` $statements; `}`"), .message = NO_FOR},
    {HABIT_FOR, "the only loop is '`while`': set the counter before it, and change it at the end of the body", NO_REPLACEMENT, .message = NO_FOR},
    {HABIT_REPEAT, "use '`while`' with the opposite condition; it tests first, so make sure that it holds the first time", GUESS("`{` $statements; `}`")},
    {HABIT_DO_WHILE, "use '`while` $(test) `{` ... `}`'; it tests first, so make sure that it holds the first time", GUESS("`{` $statements; `}`")},
    {HABIT_ENDLESS_LOOP, "the only loop is '`while`'", GUESS("`{` $statements; `}`")},
    {HABIT_EXIT_WHEN, "a loop ends only when its condition fails", GUESS(NOTHING), .message = "$language has no '$trigger'"},
    {HABIT_BREAK, "a loop ends only when its condition fails; make it test a variable, and change that here", GUESS(NOTHING)},
    {HABIT_CONTINUE, "put the rest of the loop's body inside an '`if`'", GUESS(NOTHING)},
    {HABIT_PASS, "there is no empty statement; turn the condition round, or leave the branch out", GUESS(NOTHING)},
    {HABIT_GOTO, "repeat with '`while`', and choose with '`if`'", GUESS(NOTHING)},
    {HABIT_RETURN, "write '`return` $value;'", FIX("`return` $value;")},

    {HABIT_ROUTINE, "a heading looks like '`heading`', and names no result type. A program is: `layout`", NO_REPLACEMENT},
    {HABIT_PARAMETER, "a parameter's type follows its name, as in '`heading`'", NO_REPLACEMENT},
    {HABIT_CONSTANT, "declare a variable, and start the statements with '$name `=` $value;'", GUESS(""), .message = "$language has no named constants"},
    {HABIT_ARRAY, "use a variable for each value", NO_REPLACEMENT, .message = "$language has no arrays"},
    {HABIT_DECLARATION_WITH_VALUE, "the types are `types`", GUESS(""), .message = "$language has no type '$lacking'"},
    {HABIT_DECLARATION_WITH_VALUE, "write '$type $name;' before all statements, and then '$name `=` $value;'", GUESS("")},
    {HABIT_DECLARATION_WITH_VALUE, "declare it with its type, as in '`int` $name;', before all statements; then write '$name `=` $value;'", GUESS("")},
    {HABIT_DECLARATION, "the types are `types`", GUESS(""), .message = "$language has no type '$lacking'"},
    {HABIT_DECLARATION, DECLARE, FIX("$type $names;")},
    {HABIT_DECLARATION, DECLARE, GUESS("")},
    {HABIT_TYPE, "write '$type'", FIX("$type")},

    {HABIT_UNGROUPED, "put '`{`' and '`}`' around them", GUESS("$head `{` $block `}` $ending"), .triggers = "if while else otherwise "},
    {HABIT_UNOPENED_BLOCK, "write '`{`' before its first statement", GUESS("$head `{` $block"), .triggers = "if while else otherwise "},
    {HABIT_UNMARKED_BODY, "write '`{`' before the statements, and '`}`' after them", GUESS("$head `{` $block `}`")},
    {HABIT_NESTED_ROUTINE, "move it out, above the heading of '$name'", NO_REPLACEMENT},
    {HABIT_MISPLACED_DECLARATION, "functions come first, before the main body and its variables. A program is: `layout`", GUESS(""), .triggers = "function "},
    {HABIT_MISPLACED_DECLARATION, "declarations come before all statements: a function's before its '`{`', and the main body's after the functions. A program is: `layout`", GUESS(""), .triggers = "int integer real bool boolean "},
    {HABIT_CHAIN, "a condition is one comparison; nest '`if` ($again $comparison $high)' inside '`if` ($low $relation $middle)'", GUESS("$low $relation $middle")},
    {HABIT_CHAIN, "keep '$middle' in a variable, and compare that with each side", GUESS("$low $relation $middle")},
    {0},
};
