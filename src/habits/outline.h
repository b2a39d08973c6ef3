// The outline of a text that is nearly in the language: where its headings, declarations and runs
// of statements begin and end. Offsets are taken and given as in loose_scanner.h.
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

// From within a heading, past the declarations that follow it. It ends at the first statement, at
// the word that opens the body, or at another heading.
int end_of_declarations(const PatternMatcher *matcher, int at);
// The statements of a body that nothing opens. `*is_closed` tells whether a closer follows them.
Span find_unopened_body(const PatternMatcher *matcher, int head, int at, bool *is_closed);
// As many of `a, b : type;` or `a = 1;` as there are.
int end_of_section(const PatternMatcher *matcher, int at);

// Whether a block is still open there, although the layout shows that it was meant to have ended.
bool follows_unclosed_block(const PatternMatcher *matcher, int at);
// Where the declaration that starts at `at` ends, if the layout shows that it was meant to stand
// where it does. Otherwise an error there is more likely to come from something missing before it.
int end_of_deliberate_declaration(const PatternMatcher *matcher, int at);

// Whether the bracket that is open there is a set's, rather than an array type's.
bool is_in_set(const LooseScanner *scanner, int at);
bool is_in_record(const LooseScanner *scanner, int at);
// Whether the text has the name as a whole word, followed by something that `follows` accepts.
bool occurs_before(const LooseScanner *scanner, const char *name,
                   bool (*follows)(const LooseScanner *scanner, int at));

#endif
