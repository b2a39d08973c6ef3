// What the files of shapes share.
#ifndef HABITS_SHAPES_H
#define HABITS_SHAPES_H

#include "habits/habits.h"

typedef struct {
    Spotter *spotter;
    const Skimmer *skimmer;
    const char *text;
    const char *name;
    int from;         // just after the element before
    int at;           // and after the blanks there
    const char *next; // the pattern's next element
} Place;

// Each function below gives where its shape ends, or NOWHERE.

// shapes.c
// Captures the text from the place up to `end`, under the shape's name.
int take(const Place *place, int end);
// A word that is no keyword.
int end_of_name(const Place *place, int at);

// statement_shapes.c
int match_ungrouped(const Place *place);
int match_unopened(const Place *place);
int match_heading(const Place *place);
int match_unopened_body(const Place *place);
int match_signature(const Place *place);
int match_actions(const Place *place);

// declaration_shapes.c
int match_variable(const Place *place);
int match_section(const Place *place);
int match_misplaced(const Place *place);
int match_nonheading(const Place *place);
int match_late(const Place *place);
int match_kind(const Place *place);
int match_field(const Place *place);
int match_nonfield(const Place *place);
// Whether the name is declared somewhere as in `a, b = var`, or as in `f (n = val t) : t =`.
bool is_assignable(const Place *place, Span name);

// expression_shapes.c
int match_sum(const Place *place);
int match_relation(const Place *place);
int match_computed(const Place *place);
int match_array(const Place *place);
int match_indices(const Place *place);
// Whether a predefined function's name stands there.
bool is_predefined_function(const Place *place, int at);

#endif
