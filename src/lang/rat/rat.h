// What the files of Rat share. The course respells the language every term, and a dialect is data.
#ifndef LANG_RAT_H
#define LANG_RAT_H

#include "lang/language.h"

// What a dialect's description says. docs/rat.md explains each.
typedef enum {
    SETTING_NAME,
    SETTING_COMMENT,
    SETTING_LAYOUT,
    SETTING_PARAMETERS,
    SETTING_CALL,
    SETTING_LISTS,
    SETTING_CASE,
    SETTING_NAME_CHARACTERS,
    SETTING_NAME_ENDINGS,
    SETTING_NAME_NEVER_DOUBLES,
    SETTING_REALS,
    SETTING_FIRST_ADDRESS,
    SETTING_INSTRUCTIONS,
    SETTING_LABEL_AFTER_IF,

    SETTING_FUNCTION, // from here on, each spells one token
    SETTING_INTEGER,
    SETTING_BOOLEAN,
    SETTING_REAL,
    SETTING_ELSE,
    SETTING_END_IF,
    SETTING_END_WHILE,
    SETTING_INPUT,
    SETTING_OUTPUT,
    SETTING_RETURN,
    SETTING_ASSIGN,
    SETTING_EQUAL,
    SETTING_UNEQUAL,
    SETTING_AT_LEAST,
    SETTING_AT_MOST,
    SETTING_BEGIN,
    SETTING_END,
    SETTING_IF,
    SETTING_WHILE,
    SETTING_TRUE,
    SETTING_FALSE,
    SETTING_COUNT
} Setting;

// A value is words with one blank between them. NULL stands for `none`.
typedef const char *Description[SETTING_COUNT];

typedef struct Dialect Dialect;

enum { LONGEST_SYMBOL = 4 };

struct Dialect {
    Language language;
    Description description;

    TokenWords words[MOST_TOKEN_KINDS];
    // Chains of the tokens whose spellings start alike, in lower case. 0 ends a chain.
    uint8_t first_kind[UINT8_MAX + 1];
    uint8_t next_kind[MOST_TOKEN_KINDS];
    const char *comment_opener;
    const char *comment_closer; // NULL if the line's end closes it
    StackMachine machine;
};

extern const Language rat;
extern const RewriteRule rat_rewrite_rules[];
extern const Family rat_family;
extern const ParserExports rat_parser;
void rat_scan(Scanner *scanner);

// terms.c
int term_count(void);
// In the order of preference, for a program that fits several.
void describe_term(Arena *arena, int index, Description description);
// -1 if there is none of that name.
int term_named(const char *name);

// description.c
// Reads the unit's source. Returns false after reporting its mistakes.
bool read_description(Unit *unit, Description description);
void write_description(Text *out, const Description description);
// The word at that place in a value, or NULL.
const char *word_at(Arena *arena, const char *value, int index);
bool has_word(const char *value, const char *word);

// dialect.c
Dialect *new_dialect(Arena *arena, const Description description);
// Puts the dialect's own spellings for the aliases that stand in `backquotes`. Gives NULL if it
// lacks one of them.
const char *in_own_words(Arena *arena, const Dialect *dialect, const char *text);

// words.c and symbols.c, for the scanner. Each works on the text just matched.
const Dialect *dialect_of(const Scanner *scanner);
bool names_have(const Scanner *scanner, const char *character);
int scan_word(Scanner *scanner, Identifier *identifier);
int scan_fraction(Scanner *scanner, double *real);

typedef enum { PIECE_TOKEN, PIECE_COMMENT, PIECE_LINE_COMMENT } PieceKind;

typedef struct {
    PieceKind kind;
    int token;
} Piece;

// Sets the match to the longest piece that starts it.
Piece scan_symbol(Scanner *scanner);
// Likewise. Returns whether that piece ends the comment.
bool scan_comment_symbol(Scanner *scanner);

// forms.c, for the parser. Each check reports a form that the dialect does not have.
void set_sections(Parser *parser, Span span, Declarations functions, Declarations variables,
                  Statements statements);
Declaration *check_no_colon(Parser *parser, Declaration *parameter);
Expression *check_call_form(Parser *parser, char bracket, Expression *call);
Declaration *check_declared_names(Parser *parser, Declaration *declaration);
Statement *check_transfer(Parser *parser, Statement *statement);

#endif
