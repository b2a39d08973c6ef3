// For analyses that hope for the best. Each thing that they meet either rules something out, or
// says that one ruling would bring another. All that is not ruled out in the end is safe.
#ifndef ANALYSIS_CONSTRAINTS_H
#define ANALYSIS_CONSTRAINTS_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct Ruling Ruling;
typedef LIST(Ruling *) Rulings;

struct Ruling {
    bool holds;
    Rulings brings;
};

typedef struct {
    Arena arena;
    Rulings made; // whose consequences are yet to be drawn
} Court;

void rule(Court *court, Ruling *ruling);
void imply(Court *court, Ruling *cause, Ruling *consequence);
void draw_consequences(Court *court);

#endif
