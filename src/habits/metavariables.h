// What the files of shapes share.
#ifndef HABITS_METAVARIABLES_H
#define HABITS_METAVARIABLES_H

#include "habits/habits.h"

typedef struct {
    PatternMatcher *matcher;
    const LooseScanner *scanner;
    const char *text;
    const char *name;
    int from;         // just after the element before
    int at;           // and after the blanks there
    const char *next; // the pattern's next element
} MatchContext;

// Each function below gives where its shape ends, or NOWHERE.

// metavariables.c
// Captures the text from the place up to `end`, under the shape's name.
int take(const MatchContext *context, int end);
// A word that is no keyword.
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
// Whether a predefined function's name stands there.
bool is_predefined_function(const MatchContext *context, int at);

#endif
