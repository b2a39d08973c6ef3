// From text to tree. A language supplies a FrontEnd: its scanner, its parser, and the words for
// explaining its syntax errors.
#ifndef SYNTAX_FRONT_END_H
#define SYNTAX_FRONT_END_H

#include "syntax/ast.h"
#include "syntax/prefix.h"

typedef struct Scanner Scanner;
typedef struct Parser Parser;

// Bison gives the first three token kinds these numbers in every grammar.
enum { END_OF_FILE = 0, INVALID_TOKEN = 2, FIRST_TOKEN = 3, MOST_TOKEN_KINDS = 96 };

typedef union {
    Name *name; // of an identifier, or the text of a string
    int64_t integer;
    double real;
} TokenValue;

typedef struct {
    int kind;
    Span span;
    TokenValue value;
} Token;

// The last is END_OF_FILE.
typedef struct {
    Token *items;
    int count;
    int capacity;
} Tokens;

// One match of a scanner's rule, which may or may not give a token.
typedef struct {
    Span span;
    int rule;      // from 1, not counting those for the end of the file; 0 is Flex's default rule
    int condition; // numbered as Flex numbers them
    int token;     // the index of the first token that is not before it
} Match;

typedef LIST(Match) Matches;

// What parser_exports.h makes of a generated parser.
typedef struct {
    int (*parse)(Parser *parser);
    const char *(*symbol_name)(int symbol);
    int token_kinds;
    int *is_tracing; // the one global that Bison insists on
    // Bison's report on the rules and states, and then the lexer.l, each after a form feed.
    const unsigned char *report;
} ParserExports;

// Below, a list of tokens is their aliases in parser.y, each followed by a space.

// Sums up expected tokens. It applies when all of `witnesses` are expected.
typedef struct {
    const char *phrase; // NULL for tokens that are only worth naming if nothing else fits
    const char *witnesses;
    const char *covers;
} Phrase;

// A note for a well-known mistake. A NULL list matches anything.
typedef struct {
    const char *previous; // any of these came before
    const char *found;    // any of these was found
    const char *expected; // all of these were expected
    const char *text;
} Advice;

typedef struct {
    const char *openers;
    const char *closer;
} BlockPair;

// For a parser that serves several languages. Both are NULL for a token that this one lacks.
typedef struct {
    const char *alias; // what lists call it
    const char *spelling;
} TokenWords;

typedef struct FrontEnd {
    void (*scan)(Scanner *scanner);
    const ParserExports *parser;

    // These three are only for a member of a family of languages.
    const TokenWords *words; // by kind
    const void *member;      // for its own scanner and parser
    // Puts advice into the member's words; NULL if it does not apply there.
    const char *(*respell)(Arena *arena, const struct FrontEnd *front_end, const char *text);

    bool folds_case;
    int significant_length; // of an identifier; 0 if all of it counts
    int longest_token;      // 0 if there is no limit
    bool has_ascii_strings;
    bool doubles_quotes; // inside a string, two quotes stand for one
    bool has_single_precision;
    bool has_least_integer; // 2147483648 is left for the checker, which allows it after a minus
    const char *string_quote;

    // Each of these arrays ends with a zeroed element.
    const Phrase *phrases;
    const Advice *advice;
    const BlockPair *blocks;
    const char *const *omissions; // runs of tokens that people leave out, the likeliest first
} FrontEnd;

// Scans the unit's whole source, reporting every lexical error.
Tokens scan_source(Unit *unit, const FrontEnd *front_end);
// The same, where the source is the part of a longer text that follows the prefix. Mistakes that
// are reported only where they first occur are passed over.
Tokens scan_excerpt(Unit *unit, const FrontEnd *front_end, const Prefix *prefix);
// The same, for showing: it never gives up, and makes no guess at what a mistake meant.
Tokens list_tokens(Unit *unit, const FrontEnd *front_end);
// For a caller that has finished with them long before the unit is freed.
void free_tokens(Unit *unit, Tokens *tokens);
// What scan_source matches on its way. Reports nothing.
Matches list_matches(Unit *unit, const FrontEnd *front_end);
// Returns NULL if the text has any error so far. A syntax error is not reported.
Procedure *parse_tokens(Unit *unit, const FrontEnd *front_end, const Tokens *tokens);

// Advice as this language words it; NULL if it does not apply there.
const char *own_words(Arena *arena, const FrontEnd *front_end, const char *text);
// How the language spells it, or "" if it has no such token.
const char *token_name(const FrontEnd *front_end, int kind);
// The kind whose alias is the first in `list`, or INVALID_TOKEN.
int token_kind(const FrontEnd *front_end, const char *list);
bool token_is_among(const FrontEnd *front_end, int kind, const char *list);
// Keywords and punctuation, as opposed to identifiers and literals.
bool has_fixed_spelling(const FrontEnd *front_end, int kind);
bool is_keyword(const FrontEnd *front_end, int kind);
bool has_token(const FrontEnd *front_end, int kind);
// As a first course sorts them: keyword, identifier, operator and so on. NULL for the end.
const char *token_class(const FrontEnd *front_end, int kind);

#endif
