// What the actions of every Flex scanner call. Each function works on the text just matched.
#ifndef SYNTAX_SCANNER_H
#define SYNTAX_SCANNER_H

#include "syntax/build.h"

struct Scanner {
    Unit *unit;
    const FrontEnd *front_end;
    Tokens tokens;
    Span match;
    Matches *matches; // NULL unless they are wanted
    Span comment_opener;
    Span ignored; // text that an error has already covered
    int open_parentheses;
    Span excess_parenthesis; // the one that passed the nesting limit
    bool has_reported_space;
    bool lists_everything;
    bool is_excerpt; // of a text whose earlier parts it has not seen
};

// Flex's bison-bridge options expect these names. YY_USER_ACTION runs before every action.
#define YYSTYPE Value
#define YYLTYPE Span
#define YY_USER_ACTION *yylloc = advance(yyextra, (int)yyleng, yy_act, YY_START);

void note_match(Scanner *scanner, int rule, int condition);

static inline Span advance(Scanner *scanner, int length, int rule, int condition) {
    Span match = scanner->match = (Span){scanner->match.end, scanner->match.end + length};
    if (scanner->matches != NULL)
        note_match(scanner, rule, condition);
    return match;
}

// Stores a token. Returns false when scanning should stop.
bool add_token(Scanner *scanner, int kind, const Value *value);

// These report a literal that breaks a limit, and still give a value.
Identifier scan_identifier(Scanner *scanner);
int64_t scan_integer(Scanner *scanner);
double scan_real(Scanner *scanner);
Name *scan_string(Scanner *scanner);

void open_comment(Scanner *scanner);

// These report an error, and return the token that the parser should see in its place.
int reject_open_comment(Scanner *scanner, const char *closer);
int reject_open_string(Scanner *scanner);
int reject_character(Scanner *scanner);
int reject_spelling(Scanner *scanner, int meant);
int reject_token(Scanner *scanner, int stand_in, const char *message);
// Reports a form and lets scanning go on, as if it were white space.
void reject_text(Scanner *scanner, const char *message);

// For the functions above: NULL inside text that an error has already covered.
Diagnostic *report_lexical(Scanner *scanner, Span span, const char *message);
enum { NO_TOKEN = -1 };

#endif
