// Sets of tokens: FIRST and FOLLOW by the textbook's iteration, and the lookaheads of items.
#ifndef GRAMMAR_SETS_H
#define GRAMMAR_SETS_H

#include "grammar/automaton.h"

// A set has a bit for each terminal.
typedef struct {
    const Automaton *automaton;
    bool *is_nullable;
    uint8_t *first, *follow; // tables, with a set for each symbol
    int set_size;
    bool has_changed;
} Sets;

Sets compute_sets(Arena *arena, const Automaton *automaton);
uint8_t *set_at(const Sets *sets, uint8_t *table, int index);
void include_set(Sets *sets, uint8_t *into, const uint8_t *from);
// Returns whether all the rule's symbols from that one on can be empty.
bool include_first(Sets *sets, uint8_t *into, const Rule *rule, int from);
Numbers tokens_in(Arena *arena, const Sets *sets, const uint8_t *set);

// Bison leaves out the lookaheads of a state that has only one move. This works them out.
void complete_lookaheads(Arena *arena, Automaton *automaton);

#endif
