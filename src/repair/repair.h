// Syntax error repair by edits of the tokens, after Burke and Fisher.
#ifndef REPAIR_REPAIR_H
#define REPAIR_REPAIR_H

#include "syntax/front_end.h"

// How much work a search for repairs may do, counted in tokens parsed. Since this grows in
// proportion to the source, so does the time that any source can take.
int budget_for(const Source *source);
void spend(int *budget, int tokens);

typedef struct {
    int budget;  // it is spent
    int stop_at; // the first error from this offset on gets only a place, and ends the search
} SearchLimits;

// For a source that is only part of a text; a whole text has a zeroed one.
typedef struct {
    const Prefix *prefix; // its tokens are all placed at the source's first byte
    // If it is set, each token that the parser reaches gets a checkpoint, whose prefix is kept
    // there.
    Arena *arena;
    Checkpoints checkpoints;
} Excerpt;

// repair.c: reports every syntax error that it can tell apart, and marks the unit's damage.
// Returns the mended program, or NULL if its shape would be guesswork. It frees the tokens.
Procedure *repair_syntax(Unit *unit, const FrontEnd *front_end, Tokens tokens, SearchLimits *limits,
                         Excerpt *excerpt);

// trial.c: trying a grammar on a source. Nothing is reported.
typedef struct {
    int tokens;           // how many the parser takes before the first error
    int offset;           // where that error is
    bool is_accepted;     // there is no error of any kind
    bool is_sound_so_far; // or none before the last token, which may have been cut short
    bool opens_with_keyword;
    int flawless;    // where the first error of any kind is
    int familiarity; // high if the text is full of this language's words, and low if it is foreign
} Trial;

Trial try_front_end(const Unit *owner, const Source *source, const FrontEnd *front_end,
                    bool compat);
int count_syntax_errors(const Unit *owner, const Source *source, const FrontEnd *front_end);
// Whether control characters stand outside comments and strings.
bool has_stray_controls(const Unit *owner, const Source *source, const FrontEnd *front_end);

#endif
