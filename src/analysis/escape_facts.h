// What the two halves of the search for local objects share.
#ifndef ANALYSIS_ESCAPE_FACTS_H
#define ANALYSIS_ESCAPE_FACTS_H

#include "analysis/constraints.h"
#include "analysis/effects.h"

typedef struct {
    Ruling is_kept;    // what the variable points to may be stored where it lasts
    Ruling is_pointer; // the variable, or the result, must stay a reference
    Rulings takers;    // of a result: `is_pointer` of whatever receives it
} Facts;

typedef struct {
    Program *program;
    Court *court;
    Facts *variables, *results; // by number
} Escapes;

// Makes a pointer of each variable that would hide references from a collection.
void rule_out_hidden_references(const Escapes *escapes);

#endif
