// A grammar and its LR automaton, as Bison's report describes them.
#ifndef GRAMMAR_AUTOMATON_H
#define GRAMMAR_AUTOMATON_H

#include "base/text.h"

typedef LIST(int) Numbers;

// The first three symbols are END_OF_FILE, ERROR_TOKEN and INVALID_TOKEN.
enum { ERROR_TOKEN = 1, NO_SYMBOL = -1 };

typedef struct {
    const char *spelled; // as a rule has it, with any quotes
    const char *name;    // as a token is called
    int code;            // what a scanner returns for it
    bool is_used;        // on the right of some rule
} GrammarSymbol;

typedef struct {
    int left;
    Numbers right;
    const char *text; // such as `sum: sum "+" term`
} Rule;

typedef struct {
    int rule, dot;
    Numbers lookaheads; // of a finished item
} StateItem;

typedef enum { ENTRY_SHIFT, ENTRY_REDUCE, ENTRY_GOTO, ENTRY_ACCEPT, ENTRY_ERROR } EntryKind;

typedef struct {
    int symbol; // NO_SYMBOL for the state's default
    EntryKind kind;
    int number;    // a state, or a rule
    bool has_lost; // a conflict that nothing settled, so Bison passed it over
} TableEntry;

// A conflict that precedence settled.
typedef struct {
    int rule, token;
    EntryKind outcome;
    const char *associativity; // such as "%left"; NULL if one level was higher
    int weaker, stronger;
} Settlement;

typedef struct Derivation {
    int symbol; // NO_SYMBOL for the dot
    bool is_expanded;
    LIST(struct Derivation *) children;
} Derivation;

typedef struct {
    Numbers tokens;
    int rules[2];
    const Derivation *trees[2]; // in a shift/reduce conflict, the shift's is first
    bool is_ambiguous;          // both are trees of one text
} Counterexample;

typedef struct {
    LIST(StateItem) items;
    LIST(TableEntry) entries;
    LIST(Settlement) settlements;
    LIST(Counterexample) counterexamples;
} State;

typedef struct {
    LIST(GrammarSymbol) symbols; // the terminals come first
    int terminal_count;
    LIST(Rule) rules;
    LIST(State) states;
} Automaton;

// The report must be in English, with item sets, lookaheads and solved conflicts.
Automaton *read_report(Arena *arena, const char *report);
// Writes each rule's text anew, from its symbols' spellings.
void word_rules(Arena *arena, Automaton *automaton);
// As Bison names a token that has this alias.
const char *without_quotes(Arena *arena, const char *spelled);

// What the state does with the symbol, by default if need be. NULL if it is an error.
const TableEntry *entry_for(const Automaton *automaton, int state, int symbol);
// The first action that an unsettled conflict passed over there, or NULL.
const TableEntry *rival_for(const Automaton *automaton, int state, int token);
void count_conflicts(const Automaton *automaton, int *shift_reduce, int *reduce_reduce);
bool has_number(Numbers numbers, int number);

#endif
