// The usual cure for a conflict, judged by the shape of its two items.
#include "views/parts.h"

static bool is_mid_rule(const Automaton *automaton, const Rule *rule) {
    const char *name = automaton->symbols.items[rule->left].name;
    return *name == '$' || *name == '@';
}

// The shifted rule is the reduced one with more after it.
static bool dangles(const Rule *reduced, const Rule *shifted, int dot) {
    bool is_prefix = reduced->right.count == dot && dot > 1;
    for (int i = 0; is_prefix && i < dot; i++)
        is_prefix = reduced->right.items[i] == shifted->right.items[i];
    return is_prefix;
}

// The token whose precedence a rule has; NO_SYMBOL if there is none.
static int last_token(const Automaton *automaton, const Rule *rule) {
    int at = rule->right.count - 1;
    while (at >= 0 && rule->right.items[at] >= automaton->terminal_count)
        at--;
    return at < 0 ? NO_SYMBOL : rule->right.items[at];
}

static const char *cure_for_shift(const View *view, const Rule *reduced, StateItem rival,
                                  bool is_ambiguous) {
    Arena *arena = &view->unit->arena;
    const Automaton *automaton = view->model.automaton;
    const GrammarSymbol *symbols = automaton->symbols.items;
    const Rule *shifted = &automaton->rules.items[rival.rule];
    int own = last_token(automaton, reduced);
    const char *token = symbols[shifted->right.items[rival.dot]].spelled;
    bool ends_open = LAST(reduced->right) >= automaton->terminal_count;
    if (ends_open && own != NO_SYMBOL && dangles(reduced, shifted, rival.dot))
        return arena_format(
            arena,
            "This is the dangling else. Shifting gives %s to the nearest construct, which is "
            "usually right. "
            "To say so, declare %%precedence %s and, on a later line, %%precedence %s.",
            token, symbols[own].spelled, token);
    if (ends_open && own != NO_SYMBOL && rival.dot == 1 &&
        shifted->right.items[0] == LAST(reduced->right))
        return "The grammar does not say which operator binds tighter, or which way a chain "
               "groups. Declare the operators "
               "with %left, %right or %nonassoc, the loosest first. A rule takes the precedence of "
               "its last token, unless %prec gives it another.";
    if (ends_open && own == NO_SYMBOL && reduced->right.count == 2 &&
        reduced->right.items[0] == reduced->right.items[1])
        return "A list that is two lists can be split anywhere. Write it as a list and then one "
               "item.";
    return is_ambiguous ? "The grammar is ambiguous. Rewrite the rules so that only the tree you "
                          "mean is possible, or add a token that tells the two apart."
                        : "One token of lookahead may be too little to choose. Put the choice off: "
                          "let both rules share what they start with, "
                          "or write the shorter rule's symbols out where it is used.";
}

const char *cure_for(const View *view, StateItem reduction, StateItem rival,
                     const Counterexample *example) {
    const Automaton *automaton = view->model.automaton;
    const Rule *reduced = &automaton->rules.items[reduction.rule],
               *other = &automaton->rules.items[rival.rule];
    bool is_shift = rival.dot < other->right.count;
    bool is_ambiguous = example != NULL && example->is_ambiguous;
    if (is_mid_rule(automaton, reduced) || (!is_shift && is_mid_rule(automaton, other)))
        return "An action in the middle of a rule is an empty rule of its own, so the parser must "
               "commit to that rule before it has seen "
               "what sets it apart. Move the action later, past the token where the rules differ.";
    if (reduced->right.count == 0 || (!is_shift && other->right.count == 0))
        return is_ambiguous
                   ? "Nothing can be matched in more than one way here, as with a list of items "
                     "that may themselves be empty. Let just one rule be empty."
                   : "The parser must decide that an optional part is absent before it can see "
                     "what follows. Write the rule out twice, with that part and without.";
    if (is_shift)
        return cure_for_shift(view, reduced, rival, is_ambiguous);
    return is_ambiguous ? "The same text can be either of these. Keep one rule for it, and tell "
                          "the two meanings apart later, when names and types are known."
                        : "If the next token tells these apart in each place where they are used, "
                          "LALR has merged two states, and "
                          "%define lr.type ielr cures it. Otherwise keep one rule for both, and "
                          "tell them apart later.";
}
