// Error repair by token edits, after Burke and Fisher.
//
// At a syntax error, we insert, delete or replace a token at the error or shortly before it, and
// run the real parser again. The edit that lets the parser get furthest wins. In PCAT's
//     total = 1; WRITE(total);
// the parser stops at '='. With ':=' in place of that token, the parser gets to the end. So the
// message is "expected ':=', found '='", and parsing goes on with the edit in place. One mistake
// thus draws one message. If no edit helps, the grammar's `error` rules skip ahead instead, which
// is panic-mode recovery.
//
// repair.c has the loop over errors, search.c chooses an edit, and explain.c words the message. A
// repaired program is only checked for more errors, and is never translated.
#ifndef REPAIR_REPAIR_H
#define REPAIR_REPAIR_H

#include "syntax/front_end.h"

// How much work a search for repairs may do, counted in tokens parsed. The budget is linear in the
// length of the source, so no source can make the search take more than linear time.
int budget_for(const Source *source);
void spend(int *budget, int tokens);

typedef struct {
    int budget;  // what is left; the search reduces it
    int stop_at; // the search ends at the first error from this offset on, and does not explain it
} SearchLimits;

// Describes a source that is only part of a text. For a whole text, pass a zeroed Excerpt.
typedef struct {
    const Prefix *prefix; // stands for the text before; its tokens are placed at offset 0
    // If this arena is set, each token that the parser reaches gets a checkpoint, and the prefixes
    // of the checkpoints are allocated here.
    Arena *arena;
    Checkpoints checkpoints;
} Excerpt;

// repair.c
// Reports every syntax error that is not a consequence of an earlier one, and marks the repaired
// lines in the unit. Returns the repaired tree, or NULL if its block structure would be a guess.
// Frees the tokens.
Procedure *repair_syntax(Unit *unit, const FrontEnd *front_end, Tokens tokens, SearchLimits *limits,
                         Excerpt *excerpt);

// trial.c: trying a front end on a source, to detect its language. Nothing is reported.
typedef struct {
    int tokens;           // how many the parser takes before the first error
    int offset;           // where that syntax error is
    bool is_accepted;     // there is no error of any kind
    bool is_sound_so_far; // no error comes before the last token, which may have been cut short
    bool opens_with_keyword;
    int flawless;    // where the first error is, counting lexical ones too
    int familiarity; // high if the text is full of this language's words, and low if it is foreign
} Trial;

Trial try_front_end(const Unit *owner, const Source *source, const FrontEnd *front_end,
                    bool compat);
int count_syntax_errors(const Unit *owner, const Source *source, const FrontEnd *front_end);
// Whether control characters stand outside comments and strings.
bool has_stray_controls(const Unit *owner, const Source *source, const FrontEnd *front_end);

#endif
