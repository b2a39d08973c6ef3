// The state of the search for repairs, and what the files of that search share. A habit explains an
// error if the front end gets further once the habit is rewritten. diagnose.h has an example.
//
// Offsets are either in the user's text or in the edited source, which has the repairs so far.
#ifndef HABITS_SEARCH_H
#define HABITS_SEARCH_H

#include "habits/edited_source.h"

typedef LIST(int) Offsets;

// A start at which some pattern matched text that goes on past the errors so far. It is tried again
// for a later error.
typedef struct {
    Start start;
    int until; // the match cannot explain an error before this offset
} WaitingStart;

typedef struct {
    Arena *arena;
    const Language *language;
    const CompiledPatterns *patterns; // indexed by the first byte that they can match
    Settings settings;
    const Source *original;
    int budget; // how much work is left, counted in tokens
    EditedSource edited;
    // The search has dealt with all errors before this offset of the user's text.
    int resume_at;
    bool is_semantic_phase; // the syntax errors are done, and the checker's are next

    // The rest saves work, so that the edited source need not be read from its start each time.
    Checkpoints checkpoints;
    Offsets passed_errors;   // the syntax errors that no habit explains, in the user's text
    Offsets semantic_errors; // in the edited source
    bool is_checked;         // `semantic_errors` is up to date
    LIST(Start) tried;
    LIST(WaitingStart) waiting;
    LIST(Span) declared_names; // in the user's text
    bool knows_declared_names;
} RepairSearch;

// What the front end finds in the edited source after a trial rewriting.
typedef struct {
    int next;      // the offset of the first error from `resume_at` on; INT_MAX if none
    int reach;     // the same error's offset in the user's text
    bool is_worse; // the error is in text that we wrote, or the rewriting added an earlier one
    int semantic;  // how many errors the checker finds, if it runs
} TrialResult;

typedef struct {
    bool is_found;
    bool has_own_trigger; // the trigger is a word or token that the language has too
    bool is_last;         // the search stops here, and `rewriting` is not applied
    // Later matches before this offset may share one trial (repeats.c); 0 if none may.
    int repeats_until;
    Start match_start;
    const CompiledPattern *pattern;
    const char *trigger;
    const RewriteRule *rule;
    Rewriting rewriting;
    Span span; // of the trigger; this and `start` are in the user's text
    int start;
    const char *message, *advice;
    Fixes fixes;
} Repair;

typedef LIST(Repair) Repairs;

// trials.c
// Reports the errors of the unit's source without looking for habits, as far as the offset
// `stop_at`. Leaves out the checker's errors on repaired lines, as a repair may have caused them.
void report_ordinary_errors(Unit *unit, const Language *language, int stop_at, bool checks);
// The offset in the edited source of the first error from `resume_at` on, or INT_MAX. The caller
// knows that there is none before `from`, so parsing can start near there.
int find_next_error(RepairSearch *search, int from);
TrialResult try_rewriting(RepairSearch *search, const Rewriting *rewriting);
// Tries all the rewritings at once, and lists the errors that are left, as offsets in the user's
// text. Returns false if the rewritings add a syntax error.
bool try_rewritings(RepairSearch *search, const Rewriting *rewritings, int count, Offsets *errors);

// starts.c
PatternMatcher new_pattern_matcher(RepairSearch *search, Arena *arena);
Start first_untried(const RepairSearch *search, const LooseScanner *scanner);
Start start_after(const LooseScanner *scanner, Start start);
// Rewrites the edited source, and discards the saved results that the change makes stale.
void apply_repair(RepairSearch *search, const Repair *repair);
// Whether the program seems to declare the trigger as a name. A program that has its own `print` is
// not borrowing Python's.
bool is_trigger_declared(RepairSearch *search, const PatternMatcher *matcher);

// candidates.c
// The best repair for the error at that offset. Its strings are allocated in the arena.
Repair find_repair(RepairSearch *search, Arena *arena, int error);
// The repair that the rule makes of the matcher's latest match, if the rule applies. No trial is
// run.
Repair make_repair(RepairSearch *search, Arena *arena, const PatternMatcher *matcher,
                   const RewriteRule *rule);

// repeats.c
// Repairs for the later occurrences of the same habit, in source order.
Repairs find_repeats(RepairSearch *search, Arena *arena, const Repair *first);

#endif
