// Whether a habit explains an error: the program is read without it, and must then get further.
#ifndef HABITS_CURES_H
#define HABITS_CURES_H

#include "habits/draft.h"

typedef LIST(int) Offsets;

// A start at which some pattern matches text that reaches past the errors so far.
typedef struct {
    Start start;
    int until; // it cannot explain an error before this offset
} Waiting;

typedef struct {
    Arena *arena;
    const Language *language;
    const Patterns *patterns; // by first byte
    Settings settings;
    const Source *original;
    int budget; // in tokens
    Draft draft;
    // Errors before this offset of the user's text have been looked into.
    int frontier;
    bool is_at_names; // the syntax has been, and it is the turn of the checker's errors

    // What is known of the draft, so that it need not be read again from its start.
    Checkpoints checkpoints;
    Offsets passed_errors;   // the syntax errors that no habit explains, in the user's text
    Offsets semantic_errors; // in the draft
    bool is_checked;         // those are up to date
    LIST(Start) tried;
    LIST(Waiting) waiting;
    LIST(Span) declared_names; // in the user's text
    bool knows_declared_names;
} Inquiry;

// What the front end makes of the draft after a change.
typedef struct {
    int next;      // where the first error from the frontier on is then; INT_MAX if none is
    int reach;     // the same, in the user's text
    bool is_worse; // that error is in words of ours, or there are more errors before it
    int semantic;  // how many errors the checker finds, if it gets the program
} Survey;

typedef struct {
    bool is_found;
    bool has_own_key; // it is made of the language's own words
    bool is_last;     // nothing after it can be judged, and it has no rewriting
    // It may be repeated as far as this offset, with one trial for all; 0 if it may not.
    int repeats_until;
    Start place;
    const Pattern *pattern;
    const char *key;
    const Answer *answer;
    Rewriting rewriting;
    Span span; // these are in the user's text
    int start;
    const char *message, *advice;
    Fixes fixes;
} Cure;

typedef LIST(Cure) Cures;

// survey.c
// Reports on the unit's source, as far as the horizon. Semantic errors that may rest on syntax
// errors are left out.
void read_through(Unit *unit, const Language *language, int horizon, bool checks);
// Where the draft's first error from the frontier on is, or INT_MAX. There is none before `from`.
int find_next_error(Inquiry *inquiry, int from);
Survey survey_change(Inquiry *inquiry, const Rewriting *rewriting);
// Where the errors are after all these changes, in the user's text. Returns false if the changes
// add a syntax error.
bool survey_changes(Inquiry *inquiry, const Rewriting *rewritings, int count, Offsets *errors);

// starts.c
Spotter spotter_for(Inquiry *inquiry, Arena *arena);
Start first_untried(const Inquiry *inquiry, const Skimmer *skimmer);
Start start_after(const Skimmer *skimmer, Start start);
// Rewrites the draft, and forgets what is no longer known of it.
void apply_cure(Inquiry *inquiry, const Cure *cure);
// A program may have its own `print`.
bool is_key_declared(Inquiry *inquiry, const Spotter *spotter);

// cures.c: for the error at that offset. Its texts go into the arena.
Cure find_cure(Inquiry *inquiry, Arena *arena, int error);
// The cure that this answer makes of the spotter's sighting, if it applies. It has had no trial.
Cure make_cure(Inquiry *inquiry, Arena *arena, const Spotter *spotter, const Answer *answer);

// repeats.c: the same cure at later places, in order.
Cures find_repeats(Inquiry *inquiry, Arena *arena, const Cure *first);

#endif
