// LALR's lookaheads. What may follow a nonterminal depends on the state in which it began, so each
// goto has a set. Walking a rule from that state shows which other sets it flows into.
#include "grammar/sets.h"

typedef struct {
    const uint8_t *from;
    uint8_t *into;
} Flow;

typedef struct {
    Arena *arena;
    Sets sets;
    uint8_t **by_entry, **by_item; // a table for each state
    LIST(Flow) flows;
} Network;

static uint8_t *set_of_entry(const Network *network, int state, const TableEntry *entry) {
    const TableEntry *entries = network->sets.automaton->states.items[state].entries.items;
    return set_at(&network->sets, network->by_entry[state], (int)(entry - entries));
}

static void walk_rule(Network *network, int state, int number) {
    const Automaton *automaton = network->sets.automaton;
    const Rule *rule = &automaton->rules.items[number];
    const TableEntry *origin = entry_for(automaton, state, rule->left);
    const uint8_t *follow =
        origin == NULL || origin->kind != ENTRY_GOTO ? NULL : set_of_entry(network, state, origin);
    for (int i = 0; i < rule->right.count; i++) {
        const TableEntry *entry = entry_for(automaton, state, rule->right.items[i]);
        if (entry == NULL || (entry->kind != ENTRY_SHIFT && entry->kind != ENTRY_GOTO))
            return; // precedence took this way out
        uint8_t *set = set_of_entry(network, state, entry);
        if (entry->kind == ENTRY_GOTO && include_first(&network->sets, set, rule, i + 1) &&
            follow != NULL)
            APPEND(network->arena, network->flows, ((Flow){follow, set}));
        state = entry->number;
    }
    const State *last = &automaton->states.items[state];
    for (int i = 0; i < last->items.count && follow != NULL; i++)
        if (last->items.items[i].rule == number && last->items.items[i].dot == rule->right.count)
            APPEND(network->arena, network->flows,
                   ((Flow){follow, set_at(&network->sets, network->by_item[state], i)}));
}

static Network build_network(Arena *arena, const Automaton *automaton) {
    const State *states = automaton->states.items;
    int count = automaton->states.count;
    Network network = {arena,
                       compute_sets(arena, automaton),
                       NEW_ARRAY(arena, uint8_t *, count),
                       NEW_ARRAY(arena, uint8_t *, count),
                       {0}};
    for (int i = 0; i < count; i++) {
        network.by_entry[i] =
            NEW_ARRAY(arena, uint8_t, states[i].entries.count * network.sets.set_size);
        network.by_item[i] =
            NEW_ARRAY(arena, uint8_t, states[i].items.count * network.sets.set_size);
    }
    for (int i = 0; i < count; i++)
        for (int k = 0; k < states[i].items.count; k++)
            if (states[i].items.items[k].dot == 0)
                walk_rule(&network, i, states[i].items.items[k].rule);
    return network;
}

void complete_lookaheads(Arena *arena, Automaton *automaton) {
    Arena scratch = new_arena(arena);
    Network network = build_network(&scratch, automaton);
    do {
        network.sets.has_changed = false;
        for (int i = 0; i < network.flows.count; i++)
            include_set(&network.sets, network.flows.items[i].into, network.flows.items[i].from);
    } while (network.sets.has_changed);

    for (int i = 0; i < automaton->states.count; i++) {
        State *state = &automaton->states.items[i];
        if (state->settlements.count > 0)
            continue; // precedence may have left an item with none
        for (int k = 0; k < state->items.count; k++)
            if (state->items.items[k].lookaheads.count == 0)
                state->items.items[k].lookaheads =
                    tokens_in(arena, &network.sets, set_at(&network.sets, network.by_item[i], k));
    }
    arena_free(&scratch);
}
