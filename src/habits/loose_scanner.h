// A scanner for text that may be in any language. The real scanners reject foreign text, so this
// one knows only what most languages share: words, numbers, strings and brackets.
//
// Each end_of function takes an offset. It returns where the thing that starts there ends, or
// NOWHERE if no such thing starts there.
#ifndef HABITS_LOOSE_SCANNER_H
#define HABITS_LOOSE_SCANNER_H

#include "lang/language.h"

enum { NOWHERE = -1 };

typedef struct {
    const Source *source;
    const Language *language; // says which comments to skip
    int *budget;              // each token that is read is charged to this
} LooseScanner;

bool is_word_byte(char byte);
bool starts_word(char byte);
// Matches any one of `words`, which are separated by '|'. Case is ignored.
int end_of_any(const LooseScanner *scanner, int at, const char *words);
bool may_start_any(const char *words, char byte);
int end_of_blanks(const LooseScanner *scanner, int at);
int end_of_comment(const LooseScanner *scanner, int at);
// Skips any blanks and comments, and so never returns NOWHERE.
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
// An expression: operands joined by operators, with no regard to precedence.
int end_of_value(const LooseScanner *scanner, int at);
// The rest of a statement on this line, not including any ';'.
int end_of_tail(const LooseScanner *scanner, int at);
bool is_on_later_line(const LooseScanner *scanner, int from, int to);

// blocks.c
typedef struct {
    Span opener;     // empty if no word or sign opens the block
    Span statements; // with the blanks around them
    int end;
} Block;

// The rest of this line, and the lines after it that are indented more than the line of `head`.
int end_of_indented(const LooseScanner *scanner, int head, int at);
// Finds a block in braces, between `begin` and `end`, or indented after a colon. `head` is the
// start of the statement that governs the block, such as its `if` or `while`.
bool find_marked_block(const LooseScanner *scanner, int head, int at, Block *block);
// Finds a loop's body: a marked block, or else the rest of the line, or the indented lines.
bool find_body(const LooseScanner *scanner, int head, int at, Block *block);
// Finds where the branches of the `if` just before `at` end. Returns NOWHERE if two closers stand
// there, since an `else if` then has one for each `if`.
int find_sole_closer(const LooseScanner *scanner, int at);
// Where the `closer` is that pairs with an `opener` just before `at`.
int find_partner(const LooseScanner *scanner, int at, const char *opener, const char *closer);

#endif
