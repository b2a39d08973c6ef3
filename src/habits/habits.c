// The patterns for the habits of C, Java, Python, Pascal and our own five languages, and for the
// mistakes that beginners make in any language. A pattern may match correct code too. That is
// harmless: only a text with an error is searched, and a match counts only if it explains the
// error.
//
// A pattern is a list of these elements:
//   a|b      either word or sign, in upper or lower case; a ? after an element makes it optional
//   @a       the same, and it is the trigger, at which the message points
//   $value   a metavariable, whose name says what kind of phrase it matches (metavariables.c)
//   $sign=+  matches nothing, and captures the given text; $stand=... is valid text that stands
//            in for the match
// and of these anchors, which test a position:
//   START    a statement could start here     STOP   a statement could end here; takes any ';'
//   LINE     this is first on its line        CLOSE  an expression ends here
//   FIRST    this is first in the program     APART  there is a blank here
//   INSIDE   a bracket is open
// If two patterns give equally good repairs, the earlier one wins.
#include "habits/habits.h"

#include <stddef.h>

#define C_FOR "START @for ( $type? $name =|:= $first ; $name "
#define PRINTS                                                                                     \
    "print|printf|println|puts|putchar|echo|display|write|writeln|writeint|writestr|put|putln"
#define READS "input|raw_input|scanf|scan|read|readln|readint|readline|get|gets|getline"
#define ROUTINES "function|procedure|def|func|fun|fn|proc|sub"

// clang-format off
static const HabitPattern habit_patterns[] = {
    {HABIT_OTHER_EDITION, "FIRST @$miscased is", 0},
    {HABIT_WRONG_CASE, "@$miscased", 0},
    {HABIT_WRAPPER, "LINE public? static? $type? def? @main ( $items ) $block STOP", UNMISTAKABLE},
    {HABIT_WRAPPER, "LINE public? @class $name {|:", UNMISTAKABLE},
    {HABIT_WRAPPER, "FIRST @program $name", UNMISTAKABLE},
    {HABIT_WRAPPER, "LINE @begin $rest", 0},
    {HABIT_IMPORT, "LINE @#include $rest", 0},
    {HABIT_IMPORT, "LINE @import|using|uses $name $rest", 0},
    {HABIT_CONSTANT, "LINE @#define $name $value", 0},

    {HABIT_COUNT_UP, C_FOR "<=|=< $last ; $upward ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_UP, C_FOR "< $below ; $upward ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_DOWN, C_FOR ">=|=> $last ; $downward ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_DOWN, C_FOR "> $above ; $downward ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_UP, "START @for $name in range ( $first , $below ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_UP, "START @for $name in range ( $first=0 $below ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_UP, "START @for $name in $first .. $last $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_DOWN, "START @for $name in range ( $first , $above , -1 ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_COUNT_DOWN, "START for $name :=|= $first @downto $last $body STOP", UNMISTAKABLE},
    {HABIT_COUNT_DOWN, "START for $name :=|= $first to $last @by|step -1 $body STOP", UNMISTAKABLE},
    {HABIT_COUNT_BY, "START for $name :=|= $first to $last @by|step $value $body STOP", UNMISTAKABLE},
    {HABIT_COUNT_UP, "START @for $name :=|= $first to $last $body STOP", UNMISTAKABLE},
    {HABIT_FOR, "START @for|foreach ( $items ) $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_FOR, "START @for|foreach $name in $value $body STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_FOR, "START @for|foreach $operand", UNMISTAKABLE},
    {HABIT_DO_WHILE, "START @do $block while $test STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_DO_WHILE, "LINE @do $repeated while $test STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_REPEAT, "START @repeat $repeated until $test STOP", UNMISTAKABLE},
    {HABIT_REPEAT, "START @do $block until $test STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_WHILE, "START @while $test $body STOP", UNMISTAKABLE},
    {HABIT_WHILE, "START @while $test", UNMISTAKABLE},
    {HABIT_ENDLESS_LOOP, "START @loop $body STOP", 0},
    {HABIT_EXIT_WHEN, "START @when $test exit STOP", 0},
    {HABIT_EXIT_WHEN, "START exit @when $test STOP", OWN_TRIGGER},
    {HABIT_BREAK, "START @break|exit|leave STOP", OWN_TRIGGER},
    {HABIT_CONTINUE, "START @continue STOP", 0},
    {HABIT_PASS, "START @pass|skip STOP", 0},
    {HABIT_GOTO, "START @goto $operand STOP", 0},
    {HABIT_RETURN, "START @return|ret $nearby STOP", UNMISTAKABLE},
    {HABIT_RETURN, "START @return|ret STOP", UNMISTAKABLE},
    {HABIT_RESULT, "START @result :=|= $value STOP", 0},
    {HABIT_SWITCH, "START @switch|match $value $body STOP", UNMISTAKABLE},
    {HABIT_SWITCH, "START @case $value of", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_SWITCH, "START @switch $value {", UNMISTAKABLE | OWN_TRIGGER},

    {HABIT_IF_BLOCK, "START $if $test then? @$block STOP", OWN_TRIGGER},
    {HABIT_ELSE_BLOCK, "else|otherwise @$block STOP", OWN_TRIGGER},
    {HABIT_LOOP_BLOCK, "START while $test do? @$block STOP", OWN_TRIGGER},
    {HABIT_LOOP_BLOCK, "START for $name := $first $direction $last do? @$block STOP", OWN_TRIGGER},
    {HABIT_LOOP_BLOCK, "START loop|repeat @$block STOP", OWN_TRIGGER},
    {HABIT_ROUTINE_BLOCK, "@$block STOP", OWN_TRIGGER | REPLACES_TRIGGER},
    {HABIT_ELSE_IF, "@else $beside if $unclosed", FAR | OWN_TRIGGER},
    {HABIT_ELIF, "@elif|elsif|elseif", UNMISTAKABLE},
    {HABIT_END_IF, "@endif|fi|ifend|end_if", 0},
    {HABIT_END_IF, "@end $beside if", OWN_TRIGGER},
    {HABIT_END_LOOP, "@endwhile|endloop|endfor|whileend|wend|done|od|end_while", 0},
    {HABIT_END_LOOP, "@end $beside while|loop|for", OWN_TRIGGER},
    {HABIT_BARE_CONDITION, "START @$if $test then?", OWN_TRIGGER},
    {HABIT_HEAD_WORD, "@then|do|of", 0},
    {HABIT_HEAD_WORD, "@: CLOSE", 0},

    {HABIT_ROUTINE, "LINE @" ROUTINES " $name ( $items ) $result? $block STOP", UNMISTAKABLE},
    {HABIT_ROUTINE, "LINE @" ROUTINES " $name $tail", UNMISTAKABLE},
    {HABIT_ROUTINE, "LINE public? static? @$type $name ( $items ) $block STOP", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_ROUTINE, "LINE public? static? @$type $name ( $items )", UNMISTAKABLE | OWN_TRIGGER},
    {HABIT_PARAMETER, "(|[|,|; INSIDE @$type $name CLOSE", OWN_TRIGGER},
    {HABIT_PASCAL_PARAMETER, "(|[|,|; INSIDE var? $names @: $type CLOSE", OWN_TRIGGER},
    {HABIT_CONSTANT, "START @const|final|constant $type? $name =|:= $value STOP", 0},
    {HABIT_FIELD, "START var? $names @: $kind :=|= $value STOP $field", OWN_TRIGGER},
    {HABIT_FIELD, "START var? $names @: $kind , $field", OWN_TRIGGER},
    {HABIT_FIELD, "START var? $names @: $kind STOP $field", OWN_TRIGGER},
    {HABIT_FIELD, "START var? @$type $names STOP $field", OWN_TRIGGER},
    {HABIT_FIELD, "START $names = @var $kind STOP $field", OWN_TRIGGER},
    {HABIT_ARRAY, "START var? @$type $name [ $items ] $tail STOP", OWN_TRIGGER},
    {HABIT_ARRAY, "START @$type [ $items ] $name $tail STOP", OWN_TRIGGER},
    {HABIT_ARRAY, "START var? $name : @array $tail STOP", OWN_TRIGGER},
    {HABIT_TYPE, "@$type", 0},
    {HABIT_DECLARATION, "START var? @$type $names STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION, "START var? $names : @$type STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION, "START $names = var @$type STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION_WITH_VALUE, "START var? @$type $names =|:= $value STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION_WITH_VALUE, "START var? @$type $name =|:= $value , $tail STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION_WITH_VALUE, "START var|let? $names : @$type =|:= $value STOP $nonfield", OWN_TRIGGER},
    {HABIT_DECLARATION_WITH_VALUE, "START @var|let|auto $names =|:= $value STOP $nonfield", 0},

    {HABIT_INPUT, "START @scanf ( $string , & $target $items ) STOP", UNMISTAKABLE},
    {HABIT_INPUT, "START $target =|:= $type ( @" READS " ( $items ) ) STOP", OWN_TRIGGER},
    {HABIT_INPUT, "START $target =|:= @" READS " ( $items ) STOP", OWN_TRIGGER},
    {HABIT_INPUT, "START $target =|:= $name . @nextInt|nextDouble|nextLine|next ( ) STOP", 0},
    {HABIT_INPUT, "START @" READS " ( $target ) STOP", OWN_TRIGGER},
    {HABIT_INPUT, "START @" READS " ( $items ) STOP", 0},
    {HABIT_INPUT, "START @" READS " $beside $target STOP", 0},
    {HABIT_INPUT, "START std::? @cin >> $target $tail STOP", 0},
    {HABIT_OUTPUT, "START @" PRINTS " ( $items ) STOP", 0},
    {HABIT_OUTPUT, "START @putln ( $items ) STOP", OWN_TRIGGER},
    {HABIT_OUTPUT, "START @" PRINTS " $nearby $tail STOP", 0},
    {HABIT_OUTPUT, "START @" PRINTS " STOP", 0},
    {HABIT_OUTPUT, "START @System.out.println|System.out.print|System.out.printf|console.log|Console.WriteLine ( $items ) STOP", 0},
    {HABIT_OUTPUT, "START std::? @cout << $tail STOP", 0},

    {HABIT_UPDATE, "START $target @++ $sign=+ $value=1 STOP", 0},
    {HABIT_UPDATE, "START $target @-- $sign=- $value=1 STOP", 0},
    {HABIT_UPDATE, "START @++ $target $sign=+ $value=1 STOP", 0},
    {HABIT_UPDATE, "START @-- $joined $target $sign=- $value=1 STOP", 0},
    {HABIT_UPDATE, "START $target @+=|+:= $sign=+ $value STOP", 0},
    {HABIT_UPDATE, "START $target @-=|-:= $sign=- $value STOP", 0},
    {HABIT_UPDATE, "START $target @*= $sign=* $value STOP", 0},
    {HABIT_UPDATE, "START $target @%= $sign=mod $value STOP", 0},
    {HABIT_UPDATE, "START $target @//= $sign=div $value STOP", 0},
    {HABIT_UPDATE, "START @inc ( $target $sign=+ $value=1 ) STOP", 0},
    {HABIT_UPDATE, "START @dec ( $target $sign=- $value=1 ) STOP", 0},
    {HABIT_UPDATE, "START @inc ( $target , $sign=+ $value ) STOP", 0},
    {HABIT_UPDATE, "START @dec ( $target , $sign=- $value ) STOP", 0},
    {HABIT_DIVIDING_UPDATE, "START $target @/= $value STOP", 0},
    {HABIT_INNER_UPDATE, "$target $joined @++|--", 0},
    {HABIT_AND, "@&&|&|and $value", 0},
    {HABIT_OR, "@|| $value", 0},
    {HABIT_OR, "@| $value", 0},
    {HABIT_OR, "@or $value", 0},
    {HABIT_NOT, "@!|~|not $beside $operand", 0},
    {HABIT_REMAINDER, "$left @%|mod $operand", 0},
    {HABIT_REMAINDER, "@%|mod $operand", 0},
    {HABIT_QUOTIENT, "@// $operand CLOSE", 0},
    {HABIT_POWER, "$left @**|^ $operand", 0},
    {HABIT_POWER, "@pow|Math.pow ( $left , $operand )", 0},
    {HABIT_COMPARISON, "@===|==|eq $sign==", 0},
    {HABIT_COMPARISON, "@!==|!=|<>|=/=|^=|/=|~= $sign=<>", 0},
    {HABIT_COMPARISON, "@# $beside $operand $sign=<>", 0},
    {HABIT_COMPARISON, "@=< $sign=<=", 0},
    {HABIT_COMPARISON, "@=> $sign=>=", 0},
    {HABIT_CHOICE, "@? $first : $last", 0},
    {HABIT_NIL, "@null|nullptr|none", 0},
    {HABIT_ARROW, "$target @-> $name", 0},

    {HABIT_COMMENT, "@/* $text */", UNLESS_COMMENT},
    {HABIT_COMMENT, "@(* $text *)", UNLESS_COMMENT},
    {HABIT_COMMENT, "@[* $text *]", UNLESS_COMMENT},
    {HABIT_COMMENT, "@\"\"\" $text \"\"\"", UNLESS_COMMENT},
    {HABIT_COMMENT, "@''' $text '''", UNLESS_COMMENT},
    {HABIT_COMMENT, "APART @{ $prose }", UNLESS_COMMENT},
    {HABIT_COMMENT, "APART @! $prose !", UNLESS_COMMENT},
    {HABIT_COMMENT, "@// $rest", UNLESS_COMMENT},
    {HABIT_COMMENT, "APART @#|-- $rest", UNLESS_COMMENT},
    {HABIT_COMMENT, "LINE @!|%|rem APART $rest", UNLESS_COMMENT},
    {HABIT_QUOTIENT, "@//|/|div $operand", 0},
    {HABIT_JOINING, "$string @+", 0},
    {HABIT_JOINING, "@+ $string", 0},
    {HABIT_STRING, "@$string", 0},
    {HABIT_STRING, "@$apostrophised", 0},
    {HABIT_SEMICOLON, "@;", 0},
    {HABIT_EQUALS, "START $variable @= $value STOP", 0},

    {HABIT_UNGROUPED, "@then|else|otherwise $ungrouped", OWN_TRIGGER},
    {HABIT_UNGROUPED, "@if|while $operand $ungrouped", OWN_TRIGGER},
    {HABIT_UNOPENED_BLOCK, "@then|do|else|otherwise $unopened", OWN_TRIGGER},
    {HABIT_UNOPENED_BLOCK, "@if|while $operand $unopened", OWN_TRIGGER},
    {HABIT_UNMARKED_BODY, "procedure|function|program|var $name $heading @$unmarked", OWN_TRIGGER},
    {HABIT_UNMARKED_BODY, "end ; @$unmarked", OWN_TRIGGER},
    {HABIT_UNOPENED_BODY, "var $name $heading @$unbegun", OWN_TRIGGER},
    {HABIT_UNBRACED_BODY, "START $name $signature @= $actions", OWN_TRIGGER},
    {HABIT_NESTED_ROUTINE, "procedure|function $name $heading @procedure|function", OWN_TRIGGER},
    {HABIT_MISPLACED_SECTION, "@var|const $section", OWN_TRIGGER},
    {HABIT_MISPLACED_DECLARATION, "@var|type|procedure|function $misplaced", OWN_TRIGGER},
    {HABIT_MISPLACED_DECLARATION, "@int|integer|real|bool|boolean $misplaced", OWN_TRIGGER},
    {HABIT_LATE_VARIABLE, "$late $type @$names ; $nonheading", OWN_TRIGGER},
    {HABIT_CHAIN, "$low $relation $middle @$comparison $high", OWN_TRIGGER},
    {HABIT_COMPUTED_CONSTANT, "@$computed .. $stand=0..", OWN_TRIGGER},
    {HABIT_COMPUTED_CONSTANT, ".. @$computed $stand=..9", OWN_TRIGGER},
    {HABIT_COMPUTED_CONSTANT, "case @$computed $label=0", OWN_TRIGGER},
    {HABIT_COMPUTED_CONSTANT, "START $name = @$computed", OWN_TRIGGER},
    {HABIT_INDICES, "$array [ $first @, $indices ]", OWN_TRIGGER},
    {HABIT_DIMENSIONS, "] @[ $items ] $stand=]", OWN_TRIGGER},
    {HABIT_DIMENSIONS, "array [ $first .. $last @, $items ] $stand=array[0..9]", OWN_TRIGGER},
    {HABIT_DIMENSIONS, "of @array [ $items ] of $stand=of", OWN_TRIGGER},
};
// clang-format on

const HabitPattern *habit_pattern_at(int index) {
    return index < COUNT_OF(habit_patterns) ? &habit_patterns[index] : NULL;
}

const char *habit_message(Habit habit) {
    switch (habit) {
    case HABIT_WRAPPER: return "this is not how a program is laid out in $language";
    case HABIT_COMMENT: return "this is not how a comment is written in $language";
    case HABIT_WRONG_CASE: return "upper and lower case differ in $language";
    case HABIT_STRING: return "this is not how a string is written in $language";
    case HABIT_JOINING: return "'+' does not join strings in $language";
    case HABIT_IF_BLOCK:
    case HABIT_ELSE_BLOCK:
    case HABIT_LOOP_BLOCK:
    case HABIT_ROUTINE_BLOCK: return "$language does not open a block with '$trigger'";
    case HABIT_COUNT_UP:
    case HABIT_COUNT_DOWN:
    case HABIT_COUNT_BY:
    case HABIT_FOR:
    case HABIT_DO_WHILE:
    case HABIT_EXIT_WHEN: return "$language has no loop of this form";
    case HABIT_ROUTINE: return "this is not how a procedure or function is declared in $language";
    case HABIT_PASCAL_PARAMETER:
    case HABIT_PARAMETER: return "this is not how a parameter is declared in $language";
    case HABIT_ARRAY: return "this is not how an array is declared in $language";
    case HABIT_DECLARATION_WITH_VALUE:
    case HABIT_DECLARATION: return "this is not how a variable is declared in $language";
    case HABIT_INPUT: return "this is not how input is read in $language";
    case HABIT_TYPE: return "$language has no type '$trigger'";
    case HABIT_FIELD: return "this is not how a record's field is declared in $language";
    case HABIT_UNGROUPED: return "this governs only one statement, but several follow it";
    case HABIT_UNOPENED_BLOCK: return "the block after this '$trigger' is closed, but never opened";
    case HABIT_UNMARKED_BODY:
    case HABIT_UNBRACED_BODY: return "a body must be a block, even if it is only one statement";
    case HABIT_NESTED_ROUTINE:
        return "this is declared inside '$name', but in $language a $trigger cannot stand inside "
               "another";
    case HABIT_MISPLACED_SECTION:
    case HABIT_MISPLACED_DECLARATION:
    case HABIT_LATE_VARIABLE: return "this declaration is out of order";
    case HABIT_CHAIN: return "comparisons do not chain in $language";
    case HABIT_COMPUTED_CONSTANT:
        return "a constant is needed here, and $language does not compute one from an expression";
    case HABIT_INDICES: return "a pair of brackets holds only one index in $language";
    case HABIT_DIMENSIONS: return "an array has only one index in $language";
    default: return "$language has no '$trigger'";
    }
}
