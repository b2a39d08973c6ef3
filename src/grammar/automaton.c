#include "grammar/automaton.h"

#include <string.h>

bool has_number(Numbers numbers, int number) {
    for (int i = 0; i < numbers.count; i++)
        if (numbers.items[i] == number)
            return true;
    return false;
}

const char *without_quotes(Arena *arena, const char *spelled) {
    if (*spelled != '"')
        return spelled;
    Text text = new_text(arena);
    text_add(&text, "");
    for (const char *at = spelled + 1; at[0] != '\0' && at[1] != '\0'; at++) {
        at += at[0] == '\\' && (at[1] == '\\' || at[1] == '"') && at[2] != '\0';
        text_add_byte(&text, *at);
    }
    return text_finish(&text, arena);
}

void word_rules(Arena *arena, Automaton *automaton) {
    const GrammarSymbol *symbols = automaton->symbols.items;
    for (int i = 0; i < automaton->rules.count; i++) {
        Rule *rule = &automaton->rules.items[i];
        Text text = new_text(arena);
        text_format(&text, "%s:%s", symbols[rule->left].spelled,
                    rule->right.count == 0 ? " %empty" : "");
        for (int j = 0; j < rule->right.count; j++)
            text_format(&text, " %s", symbols[rule->right.items[j]].spelled);
        rule->text = text_finish(&text, arena);
    }
}

const TableEntry *entry_for(const Automaton *automaton, int state, int symbol) {
    const State *own = &automaton->states.items[state];
    for (int i = 0; i < own->entries.count; i++) {
        const TableEntry *entry = &own->entries.items[i];
        bool is_default = entry->symbol == NO_SYMBOL && symbol < automaton->terminal_count;
        if ((entry->symbol == symbol || is_default) && !entry->has_lost)
            return entry->kind == ENTRY_ERROR ? NULL : entry;
    }
    return NULL;
}

const TableEntry *rival_for(const Automaton *automaton, int state, int token) {
    const State *own = &automaton->states.items[state];
    for (int i = 0; i < own->entries.count; i++)
        if (own->entries.items[i].symbol == token && own->entries.items[i].has_lost)
            return &own->entries.items[i];
    return NULL;
}

// As Bison counts: a shift against any number of reductions is one, and each further reduction one.
void count_conflicts(const Automaton *automaton, int *shift_reduce, int *reduce_reduce) {
    *shift_reduce = *reduce_reduce = 0;
    for (int state = 0; state < automaton->states.count; state++) {
        const State *own = &automaton->states.items[state];
        for (int i = 0; i < own->entries.count; i++) {
            const TableEntry *entry = &own->entries.items[i];
            if (!entry->has_lost)
                continue;
            const TableEntry *winner = entry_for(automaton, state, entry->symbol);
            bool is_first = rival_for(automaton, state, entry->symbol) == entry;
            *shift_reduce += is_first && winner != NULL && winner->kind == ENTRY_SHIFT;
            *reduce_reduce += !is_first || (winner != NULL && winner->kind == ENTRY_REDUCE);
        }
    }
}
