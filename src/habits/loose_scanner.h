// Reads text that may be in any language, as a person skims it: words, numbers, strings, brackets.
// Each function takes an offset, and gives where the thing that starts there ends, or NOWHERE.
#ifndef HABITS_LOOSE_SCANNER_H
#define HABITS_LOOSE_SCANNER_H

#include "lang/language.h"

enum { NOWHERE = -1 };

typedef struct {
    const Source *source;
    const Language *language; // its comments are passed over
    int *budget;              // each piece that is read costs as much as a token
} LooseScanner;

bool is_word_byte(char byte);
bool starts_word(char byte);
// `words` has a '|' between its members. Case is ignored.
int end_of_any(const LooseScanner *scanner, int at, const char *words);
bool may_start_any(const char *words, char byte);
int end_of_blanks(const LooseScanner *scanner, int at);
int end_of_comment(const LooseScanner *scanner, int at);
// Blanks and comments; there may be none.
int end_of_gap(const LooseScanner *scanner, int at);
int end_of_line(const LooseScanner *scanner, int at);
int end_of_string(const LooseScanner *scanner, int at);
// A word, a number, a string, or one other character.
int end_of_token(const LooseScanner *scanner, int at);
// From an opening bracket to its partner.
int end_of_group(const LooseScanner *scanner, int at);
// A variable, with its indices and fields.
int end_of_target(const LooseScanner *scanner, int at);
int end_of_operand(const LooseScanner *scanner, int at);
int end_of_value(const LooseScanner *scanner, int at);
// What is left of a statement on this line, short of any ';'.
int end_of_tail(const LooseScanner *scanner, int at);
bool is_on_later_line(const LooseScanner *scanner, int from, int to);

// blocks.c
typedef struct {
    Span opener;     // it may be empty
    Span statements; // with the blanks around them
    int end;
} Block;

// The rest of this line, and the lines after it that are indented more than the head.
int end_of_indented(const LooseScanner *scanner, int head, int at);
// One in braces, between begin and end, or indented after a colon. `head` is where the statement
// that governs it starts.
bool find_marked_block(const LooseScanner *scanner, int head, int at, Block *block);
// That, or whatever else a loop may govern.
bool find_body(const LooseScanner *scanner, int head, int at, Block *block);
// For the `if` just before `at`: where its chain of branches ends, unless two closers stand there.
int find_sole_closer(const LooseScanner *scanner, int at);
// Where the `closer` is that pairs with an `opener` just before `at`.
int find_partner(const LooseScanner *scanner, int at, const char *opener, const char *closer);

#endif
