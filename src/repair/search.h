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
    // Errors before this token had no repair, and are left to the grammar's `error` rules.
    int stop_from;
    SearchLimits *limits;

    SyntaxError error;
    Edit best;
    // The token at which the parser stops after the `best` edit; INT_MAX if it accepts.
    int best_reach;
} EditSearch;

// Parses from the token `from`, and records the next error and the prefixes up to it in `search`.
// The tree is thrown away, and nothing is reported. Returns false if the program is nested too
// deeply.
bool find_error(EditSearch *search, int from);
// Looks for an edit that repairs `search->error`. If there is one, sets `best` and returns true.
bool find_edit(EditSearch *search);
void apply_edit(EditSearch *search, Edit edit);
int line_of_token(const EditSearch *search, int position);

// explain.c
// `repair` is an edit that lets parsing go on, or NULL.
Diagnostic *explain_syntax_error(Unit *unit, const FrontEnd *front_end, const Tokens *tokens,
                                 const SyntaxError *error, const Edit *repair);
// Whether the token is a likely mistake for `kind`: a misspelt keyword, or a sign or word that is
// often confused with it, such as '=' for ':='.
bool resembles(const Unit *unit, const FrontEnd *front_end, const Token *token, int kind);

#endif
