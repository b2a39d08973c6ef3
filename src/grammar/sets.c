#include "grammar/sets.h"

uint8_t *set_at(const Sets *sets, uint8_t *table, int index) {
    return table + (size_t)index * (size_t)sets->set_size;
}

void include_set(Sets *sets, uint8_t *into, const uint8_t *from) {
    for (int i = 0; i < sets->set_size; i++) {
        sets->has_changed |= (from[i] & ~into[i]) != 0;
        into[i] |= from[i];
    }
}

bool include_first(Sets *sets, uint8_t *into, const Rule *rule, int from) {
    for (int i = from; i < rule->right.count; i++) {
        include_set(sets, into, set_at(sets, sets->first, rule->right.items[i]));
        if (!sets->is_nullable[rule->right.items[i]])
            return false;
    }
    return true;
}

static void apply_rule(Sets *sets, const Rule *rule) {
    if (include_first(sets, set_at(sets, sets->first, rule->left), rule, 0) &&
        !sets->is_nullable[rule->left])
        sets->has_changed = sets->is_nullable[rule->left] = true;
    for (int i = 0; i < rule->right.count; i++) {
        uint8_t *follow = set_at(sets, sets->follow, rule->right.items[i]);
        if (rule->right.items[i] >= sets->automaton->terminal_count &&
            include_first(sets, follow, rule, i + 1))
            include_set(sets, follow, set_at(sets, sets->follow, rule->left));
    }
}

Sets compute_sets(Arena *arena, const Automaton *automaton) {
    int set_size = automaton->terminal_count / 8 + 1;
    size_t size = (size_t)automaton->symbols.count * (size_t)set_size;
    Sets sets = {automaton,
                 NEW_ARRAY(arena, bool, automaton->symbols.count),
                 arena_allocate(arena, size),
                 arena_allocate(arena, size),
                 set_size,
                 true};
    for (int i = 0; i < automaton->terminal_count; i++)
        set_at(&sets, sets.first, i)[i / 8] = (uint8_t)(1 << i % 8);
    while (sets.has_changed) {
        sets.has_changed = false;
        // FOLLOW flows down the file, and FIRST up it.
        for (int i = 0, count = automaton->rules.count; i < 2 * count; i++)
            apply_rule(&sets, &automaton->rules.items[i < count ? i : 2 * count - 1 - i]);
    }
    return sets;
}

Numbers tokens_in(Arena *arena, const Sets *sets, const uint8_t *set) {
    Numbers tokens = {0};
    for (int i = 0; i < sets->automaton->terminal_count; i++)
        if ((set[i / 8] >> i % 8 & 1) != 0)
            APPEND(arena, tokens, i);
    return tokens;
}
