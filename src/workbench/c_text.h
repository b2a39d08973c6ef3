// Reading just enough C and C++ to see what an action does to the scanner or the parser. It never
// fails: what it cannot follow has an unknown value, and no effect.
#ifndef WORKBENCH_C_TEXT_H
#define WORKBENCH_C_TEXT_H

#include "workbench/files.h"

typedef enum {
    WORD_NAME,
    WORD_NUMBER, // or a character
    WORD_STRING,
    WORD_SIGN,
    WORD_DIRECTIVE, // the # that starts one
    WORD_LINE_END,  // of a directive
    WORD_HINT,      // a comment addressed to us
    WORD_END,
} WordKind;

typedef struct {
    WordKind kind;
    bool follows_blank;
    int value;  // of a number; of a hint, where its text starts
    Name *text; // of a string, its contents
} CWord;

typedef LIST(CWord) CWords;

// c_reader.l
CWords read_c_words(Unit *unit, const Source *source, Span span);

// definitions.c
typedef struct {
    LIST(Name *) parameters;
    bool has_parameters;
    CWords body;
    bool is_active;    // no #if leaves it out
    bool is_expanding; // it is being read
} Definition;

typedef struct {
    Unit *unit;
    Table macros, functions; // by Name, as is the next
    Table variables;         // the CWord of the number that it starts with
    LIST(Name *) function_names;
    int budget; // of words that macros may yet give
} Definitions;

// Takes in the macros, functions and variables.
void learn_definitions(Definitions *definitions, const Source *source, Spans code);
// With directives obeyed and macros expanded. A hint stands for the whole of it.
CWords read_action(Definitions *definitions, const Source *source, Span span);
CWords expand_macros(Definitions *definitions, CWords words);
bool is_word(const CWord *word, const char *text);
// `texts` has a blank after each.
bool is_name_among(const Name *name, const char *texts);
// The index after the bracket that closes the one at `at`.
int past_brackets(CWords words, int at);

// c_statements.c
typedef enum {
    CODE_NUMBER,
    CODE_STRING,
    CODE_NAME,   // with any members, as in a.b
    CODE_CALL,   // of the last part of a name
    CODE_INDEX,  // base, index
    CODE_PREFIX, // these four have their operator as `name`
    CODE_POSTFIX,
    CODE_BINARY,
    CODE_ASSIGN,
    CODE_CHOICE, // test, yes, no
    CODE_OPAQUE, // its parts run, but its value is unknown

    CODE_BLOCK,
    CODE_DECLARE, // perhaps a value; `value` says that it is static
    CODE_IF,      // test, yes, no
    CODE_LOOP,    // test, body, step; `value` says that the body comes first
    CODE_SWITCH,  // value, body
    CODE_CASE,    // a label, unless it is the default
    CODE_LABEL,
    CODE_GOTO,
    CODE_BREAK,
    CODE_CONTINUE,
    CODE_RETURN,
    CODE_THROW,
} CodeKind;

typedef struct Code {
    CodeKind kind;
    int value;
    Name *name;
    LIST(struct Code *) parts;
} Code;

// Gives a block.
Code *parse_c(Unit *unit, CWords words);
// Whether running it is sure to end the program. If so, it sets `is_failure`.
bool always_exits(Definitions *definitions, const Code *code, bool *is_failure);
// Whether it, or any part, is a name or a call among `names`.
bool mentions(const Code *code, const char *names);
// NULL if the files do not define it.
Code *function_body(Definitions *definitions, const Name *name);

#endif
