// Finds the outline of a program that does not parse: where its headings, declarations and runs of
// statements begin and end. It goes by keywords and indentation. An *opener* is a token such as
// `begin` or '{', and a *closer* is one such as `end` or '}'. Offsets are as in loose_scanner.h.
#ifndef HABITS_OUTLINE_H
#define HABITS_OUTLINE_H

#include "habits/habits.h"

// No search goes further than this, in bytes, so that its cost does not grow with the program.
enum { FURTHEST = 3000 };

// The statements from `at` up to an `else` or a closing word, if there are several of them.
// `head` is where the loop or the branch that governs only the first of them starts.
Span find_ungrouped(const PatternMatcher *matcher, int head, int at);
// The statements indented under `head`, if a closer stands beneath it and no opener precedes them.
Span find_unopened(const PatternMatcher *matcher, int head, int at);

// Skips the rest of a heading, and the declarations after it. Returns the offset of the first
// statement, of the word that opens the body, or of another heading.
int end_of_declarations(const PatternMatcher *matcher, int at);
// The statements of a body that lacks its opener. `*is_closed` tells whether a closer follows them.
Span find_unopened_body(const PatternMatcher *matcher, int head, int at, bool *is_closed);
// Skips a run of declarations such as `a, b : type;` or `a = 1;`.
int end_of_section(const PatternMatcher *matcher, int at);

// Whether a block is still open at `at`, although the indentation shows that it should have ended.
bool follows_unclosed_block(const PatternMatcher *matcher, int at);
// Where the declaration at `at` ends, if the layout shows that the user meant to put it there.
// Otherwise returns NOWHERE: an error there more likely comes from something missing before it.
int end_of_deliberate_declaration(const PatternMatcher *matcher, int at);

// Whether the '[' that is open at `at` belongs to a set, and not to an array type.
bool is_in_set(const LooseScanner *scanner, int at);
bool is_in_record(const LooseScanner *scanner, int at);
// Whether the text has the name as a whole word, followed by something that `follows` accepts.
bool occurs_before(const LooseScanner *scanner, const char *name,
                   bool (*follows)(const LooseScanner *scanner, int at));

#endif
