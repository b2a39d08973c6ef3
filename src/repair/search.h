// The search for a small edit that lets the real parser go on after a syntax error.
#ifndef REPAIR_SEARCH_H
#define REPAIR_SEARCH_H

#include "repair/repair.h"
#include "syntax/parser.h"

typedef struct {
    Unit *unit;
    const FrontEnd *front_end;
    Tokens tokens; // with the repairs so far, and room for more
    Prefixes prefixes;
    int stop_from;
    SearchLimits *limits;

    SyntaxError error;
    Edit best;
    int best_reach;
} EditSearch;

// Reads on from that token, and sets the search's error and the prefixes up to it. The tree is
// thrown away, and nothing is reported. Returns false if the program is nested too deeply.
bool find_error(EditSearch *search, int from);
// For the search's error. Sets `best`, if it returns true.
bool find_edit(EditSearch *search);
void apply_edit(EditSearch *search, Edit edit);
int line_of_token(const EditSearch *search, int position);

// explain.c
// `repair` is an edit that lets parsing go on, or NULL.
Diagnostic *explain_syntax_error(Unit *unit, const FrontEnd *front_end, const Tokens *tokens,
                                 const SyntaxError *error, const Edit *repair);
// Whether the token reads as a slip of the hand, or a habit from elsewhere, for `kind`.
bool resembles(const Unit *unit, const FrontEnd *front_end, const Token *token, int kind);

#endif
