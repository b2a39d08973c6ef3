// Whether a habit explains an error: the program is read without it, and must then get further.
#ifndef DIAGNOSE_CURES_H
#define DIAGNOSE_CURES_H

#include "diagnose/draft.h"

typedef struct {
    const Language *language;
    Settings settings;
    int budget; // in tokens
    Draft draft;
    // Errors before this offset of the user's text have been looked into.
    int frontier;
    bool is_at_names; // the syntax has been, and it is the turn of the checker's errors
} Inquiry;

// What the front end makes of a draft.
typedef struct {
    int next;    // where the first error from the frontier on is, in the draft; INT_MAX if none is
    int earlier; // how many other errors stand before it, not counting the checker's
    int semantic;
} Survey;

typedef struct {
    bool is_found;
    bool has_own_key; // it is made of the language's own words
    bool is_fix;
    bool is_last; // nothing after it can be judged
    Draft draft;  // without the habit, unless it is the last
    Span span;    // these are in the user's text
    int start;
    const char *message, *advice;
    Fixes fixes;

    int reach, semantic;
} Cure;

// survey.c
// Reports on the unit's source. Semantic errors that may rest on syntax errors are left out.
void read_through(Unit *unit, const Language *language, Effort *effort, bool checks);
Survey survey(Inquiry *inquiry, const Draft *draft);

// cures.c: for the survey's next error. Its texts go into the arena.
Cure find_cure(Inquiry *inquiry, Arena *arena, Survey before);

#endif
