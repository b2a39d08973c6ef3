// What people bring from other languages, and how a language answers. src/habits/habits.c has the
// forms of each habit, and each language's answers.c has its answers.
#ifndef LANG_HABITS_H
#define LANG_HABITS_H

#include <stdbool.h>

typedef enum {
    HABIT_NONE,
    HABIT_OTHER_EDITION,
    HABIT_WRAPPER, // a main function, a class or a heading around the program
    HABIT_IMPORT,
    HABIT_COMMENT,
    HABIT_WRONG_CASE,
    HABIT_SEMICOLON,
    HABIT_EQUALS, // for an assignment

    HABIT_UPDATE, // n++, n -= 2
    HABIT_DIVIDING_UPDATE,
    HABIT_INNER_UPDATE,
    HABIT_AND,
    HABIT_OR,
    HABIT_NOT,
    HABIT_REMAINDER,
    HABIT_QUOTIENT,
    HABIT_POWER,
    HABIT_COMPARISON,
    HABIT_CHOICE, // a ? b : c
    HABIT_NIL,
    HABIT_ARROW,

    HABIT_STRING,
    HABIT_JOINING,
    HABIT_OUTPUT,
    HABIT_INPUT,

    HABIT_IF_BLOCK,
    HABIT_ELSE_BLOCK,
    HABIT_LOOP_BLOCK,
    HABIT_ROUTINE_BLOCK,
    HABIT_HEAD_WORD, // then, do or a colon, after a condition
    HABIT_BARE_CONDITION,
    HABIT_ELSE_IF,
    HABIT_ELIF,
    HABIT_END_IF,
    HABIT_END_LOOP,
    HABIT_SWITCH,

    HABIT_COUNT_UP,
    HABIT_COUNT_DOWN,
    HABIT_COUNT_BY,
    HABIT_FOR,
    HABIT_WHILE,
    HABIT_REPEAT,
    HABIT_DO_WHILE,
    HABIT_ENDLESS_LOOP,
    HABIT_EXIT_WHEN,
    HABIT_BREAK,
    HABIT_CONTINUE,
    HABIT_PASS,
    HABIT_GOTO,
    HABIT_RETURN,
    HABIT_RESULT,

    HABIT_ROUTINE,
    HABIT_PARAMETER,
    HABIT_PASCAL_PARAMETER,
    HABIT_CONSTANT,
    HABIT_ARRAY,
    HABIT_DECLARATION,
    HABIT_DECLARATION_WITH_VALUE,
    HABIT_TYPE,
    HABIT_FIELD,

    // The rest need no other language to explain them.
    HABIT_UNGROUPED,      // several statements, where one is governed
    HABIT_UNOPENED_BLOCK, // it has only its closer
    HABIT_UNMARKED_BODY,  // it has neither opener nor closer
    HABIT_UNOPENED_BODY,
    HABIT_UNBRACED_BODY, // it follows an '='
    HABIT_NESTED_ROUTINE,
    HABIT_MISPLACED_SECTION,
    HABIT_MISPLACED_DECLARATION,
    HABIT_LATE_VARIABLE,
    HABIT_CHAIN, // 0 < n < 10
    HABIT_COMPUTED_CONSTANT,
    HABIT_INDICES,
    HABIT_DIMENSIONS,
} Habit;

// Both texts may use what the habit's form captured, such as $name; see habits/templates.c. An
// answer that needs something which the form or the language lacks is passed over for the next.
typedef struct {
    Habit habit;
    const char *advice;
    // What to read in the habit's place. If it is NULL, nothing after the habit is judged.
    const char *replacement;
    bool is_fix;          // the reading means just what the habit meant
    const char *triggers; // if set, it answers only forms with these keys, each followed by a space
    const char *message;  // if set, it replaces the habit's own
} RewriteRule;

#define FIX(text) .replacement = (text), .is_fix = true
#define GUESS(text) .replacement = (text)
#define NO_REPLACEMENT .replacement = NULL

#endif
