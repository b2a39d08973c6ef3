// A habit is syntax that a beginner brings from another language, such as `n++` in Pascal.
// src/habits/habits.c has the patterns that recognise each habit, and each language's
// rewrite_rules.c says what to write instead. src/habits/diagnose.h follows an example.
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
    HABIT_EQUALS, // '=' written for ':='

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

    // The rest are mistakes that beginners make without knowing another language.
    HABIT_UNGROUPED,      // several statements where only one may stand, as before `else`
    HABIT_UNOPENED_BLOCK, // a block with its `end`, but no `begin`
    HABIT_UNMARKED_BODY,  // a body with neither `begin` nor `end`
    HABIT_UNOPENED_BODY,
    HABIT_UNBRACED_BODY, // a body after '=', without its braces
    HABIT_NESTED_ROUTINE,
    HABIT_MISPLACED_SECTION,
    HABIT_MISPLACED_DECLARATION,
    HABIT_LATE_VARIABLE,
    HABIT_CHAIN, // 0 < n < 10
    HABIT_COMPUTED_CONSTANT,
    HABIT_INDICES,
    HABIT_DIMENSIONS,
} Habit;

// What a language says about a habit, and writes in its place. The advice, replacement and message
// are templates, which may use the pattern's captures, such as $name; see habits/templates.c. Rules
// are tried in order, and one is skipped if it needs a capture or a word that is missing.
typedef struct {
    Habit habit;
    const char *advice;
    // The text to parse in place of the habit. If it is NULL, no later error is reported.
    const char *replacement;
    bool is_fix; // the replacement means exactly what the habit meant
    // If set, the rule applies only to these triggers. A space follows each.
    const char *triggers;
    const char *message; // if set, it replaces the habit's usual message
} RewriteRule;

// A FIX is offered to the user as an edit. A GUESS only lets parsing go on.
#define FIX(text) .replacement = (text), .is_fix = true
#define GUESS(text) .replacement = (text)
#define NO_REPLACEMENT .replacement = NULL

#endif
