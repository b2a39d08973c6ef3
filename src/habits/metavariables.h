// What the files that match metavariables share.
#ifndef HABITS_METAVARIABLES_H
#define HABITS_METAVARIABLES_H

#include "habits/habits.h"

// Where one metavariable is to be matched.
typedef struct {
    PatternMatcher *matcher;
    const LooseScanner *scanner;
    const char *text;
    const char *name;
    int from;         // where the previous element of the pattern ended
    int at;           // the first byte from there on that is not a blank
    const char *next; // the pattern's next element
} MatchContext;

// Each match function returns where its metavariable ends, or NOWHERE if it does not match.

// metavariables.c
// Captures the text from `context->at` up to `end`, under the metavariable's name. Returns `end`.
int take(const MatchContext *context, int end);
// Matches a word that is not a keyword.
int end_of_name(const MatchContext *context, int at);

// statement_metavariables.c
int match_ungrouped(const MatchContext *context);
int match_unopened(const MatchContext *context);
int match_heading(const MatchContext *context);
int match_unopened_body(const MatchContext *context);
int match_signature(const MatchContext *context);
int match_actions(const MatchContext *context);

// declaration_metavariables.c
int match_variable(const MatchContext *context);
int match_section(const MatchContext *context);
int match_misplaced(const MatchContext *context);
int match_nonheading(const MatchContext *context);
int match_late(const MatchContext *context);
int match_kind(const MatchContext *context);
int match_field(const MatchContext *context);
int match_nonfield(const MatchContext *context);
// Whether the name is declared somewhere as in `a, b = var`, or as in `f (n = val t) : t =`.
bool is_assignable(const MatchContext *context, Span name);

// expression_metavariables.c
int match_sum(const MatchContext *context);
int match_relation(const MatchContext *context);
int match_computed(const MatchContext *context);
int match_array(const MatchContext *context);
int match_indices(const MatchContext *context);
// Whether the name of a predefined function starts at `at`.
bool is_predefined_function(const MatchContext *context, int at);

#endif
