// What is read from a user's .y and .l files. Their C is only ever read: see bytecode.c.
#ifndef WORKBENCH_FILES_H
#define WORKBENCH_FILES_H

#include "base/lookalikes.h"
#include "base/table.h"
#include "grammar/automaton.h"
#include "syntax/front_end.h"
#include "workbench/patterns.h"

typedef LIST(Span) Spans;

// A file for Bison or Flex that we write afresh, with the place that each of its lines stands for.
typedef struct {
    Text text;
    Spans origins;
} Skeleton;

typedef enum {
    LEXEME_DIRECTIVE,
    LEXEME_NAME,
    LEXEME_CHARACTER,
    LEXEME_STRING,
    LEXEME_NUMBER,
    LEXEME_CODE, // in braces
    LEXEME_PUNCTUATION,
    LEXEME_SECTION, // %%
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Span span;
    Name *text; // NULL for code
} Lexeme;

// A name, character or string of the grammar.
typedef struct Mention {
    int number; // the skeleton knows it only by this
    Name *spelled;
    int character; // -1 unless it is one
    int code;      // -1 unless the grammar gives one
    int symbol;    // in the automaton, or NO_SYMBOL
    const struct Mention *alias;
} Mention;

// Something that cannot be known, to be said if the parser ever gets there.
typedef struct {
    Span span;
    const char *text;
    bool is_said;
} Remark;

typedef struct {
    const Source *source;
    LIST(Lexeme) lexemes;
    Spans code; // outside the rules
    LIST(Mention *) mentions;
    Table mention_table; // by Name
    const char *token_prefix;
    int expected_conflicts[2]; // shift/reduce and reduce/reduce
    Table called;              // by Name: the functions that its actions call
    LIST(Remark) remarks;
    bool stops_at_error; // its yyerror ends the program
} GrammarFile;

typedef struct {
    Name *name;
    bool is_exclusive;
} Condition;

typedef struct {
    Span span;          // its conditions and pattern
    Numbers conditions; // where it applies
    Pattern pattern;
    bool is_for_end;
    bool shares_action; // with the next rule
    Span action;

    // Found later.
    bool never_matches;
    bool is_unreadable; // and has been reported so
    bool has_guessed;
    bool may_stop; // it calls something that we cannot see
    bool gives_own_character;
    Numbers mentioned; // the symbols that it may give
} ScannerRule;

typedef struct {
    const Source *source;
    Spans code;       // outside the rules
    Spans entry_code; // before the first rule, so it runs at each call
    LIST(Condition) conditions;
    LIST(ScannerRule) rules;
    LIST(ScannerRule) end_rules;
    bool default_can_match;
} ScannerFile;

// Each reads the unit's source, and reports what is wrong with it.
GrammarFile *read_grammar_file(Unit *unit);
ScannerFile *read_scanner_file(Unit *unit);

void add_skeleton_line(Arena *arena, Skeleton *skeleton, Span origin, const char *format, ...)
    PRINTF_LIKE(4);
// The character that a C escape or a plain byte stands for. Moves past it.
int take_escaped(const char **at);

// The part of a Flex scanner's state that all three readers have.
typedef struct {
    Unit *unit;
    Span match;
} Reading;

#define NEXT_MATCH(reading)                                                                        \
    ((reading).match = (Span){(reading).match.end, (reading).match.end + (int)yyleng})
Name *matched_name(const Reading *reading);

#endif
