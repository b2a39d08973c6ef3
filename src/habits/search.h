// Whether a habit explains an error: the program is read without it, and must then get further.
#ifndef HABITS_SEARCH_H
#define HABITS_SEARCH_H

#include "habits/edited_source.h"

typedef LIST(int) Offsets;

// A start at which some pattern matches text that reaches past the errors so far.
typedef struct {
    Start start;
    int until; // it cannot explain an error before this offset
} WaitingStart;

typedef struct {
    Arena *arena;
    const Language *language;
    const CompiledPatterns *patterns; // by first byte
    Settings settings;
    const Source *original;
    int budget; // in tokens
    EditedSource edited;
    // Errors before this offset of the user's text have been looked into.
    int resume_at;
    bool is_semantic_phase; // the syntax has been, and it is the turn of the checker's errors

    // What is known of the draft, so that it need not be read again from its start.
    Checkpoints checkpoints;
    Offsets passed_errors;   // the syntax errors that no habit explains, in the user's text
    Offsets semantic_errors; // in the draft
    bool is_checked;         // those are up to date
    LIST(Start) tried;
    LIST(WaitingStart) waiting;
    LIST(Span) declared_names; // in the user's text
    bool knows_declared_names;
} RepairSearch;

// What the front end makes of the draft after a change.
typedef struct {
    int next;      // where the first error from the frontier on is then; INT_MAX if none is
    int reach;     // the same, in the user's text
    bool is_worse; // that error is in words of ours, or there are more errors before it
    int semantic;  // how many errors the checker finds, if it gets the program
} TrialResult;

typedef struct {
    bool is_found;
    bool has_own_trigger; // it is made of the language's own words
    bool is_last;         // nothing after it can be judged, and it has no rewriting
    // It may be repeated as far as this offset, with one trial for all; 0 if it may not.
    int repeats_until;
    Start match_start;
    const CompiledPattern *pattern;
    const char *trigger;
    const RewriteRule *rule;
    Rewriting rewriting;
    Span span; // these are in the user's text
    int start;
    const char *message, *advice;
    Fixes fixes;
} Repair;

typedef LIST(Repair) Repairs;

// trials.c
// Reports on the unit's source, as far as the horizon. Semantic errors that may rest on syntax
// errors are left out.
void report_ordinary_errors(Unit *unit, const Language *language, int stop_at, bool checks);
// Where the draft's first error from the frontier on is, or INT_MAX. There is none before `from`.
int find_next_error(RepairSearch *search, int from);
TrialResult try_rewriting(RepairSearch *search, const Rewriting *rewriting);
// Where the errors are after all these changes, in the user's text. Returns false if the changes
// add a syntax error.
bool try_rewritings(RepairSearch *search, const Rewriting *rewritings, int count, Offsets *errors);

// starts.c
PatternMatcher new_pattern_matcher(RepairSearch *search, Arena *arena);
Start first_untried(const RepairSearch *search, const LooseScanner *scanner);
Start start_after(const LooseScanner *scanner, Start start);
// Rewrites the draft, and forgets what is no longer known of it.
void apply_repair(RepairSearch *search, const Repair *repair);
// A program may have its own `print`.
bool is_trigger_declared(RepairSearch *search, const PatternMatcher *matcher);

// candidates.c: for the error at that offset. Its texts go into the arena.
Repair find_repair(RepairSearch *search, Arena *arena, int error);
// The cure that this answer makes of the spotter's sighting, if it applies. It has had no trial.
Repair make_repair(RepairSearch *search, Arena *arena, const PatternMatcher *matcher,
                   const RewriteRule *rule);

// repeats.c: the same cure at later places, in order.
Repairs find_repeats(RepairSearch *search, Arena *arena, const Repair *first);

#endif
