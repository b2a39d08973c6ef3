// Chooses the edit for one syntax error: tries small edits on the real parser, and keeps the one
// that gets furthest. A trial does not parse from the start of the program. It starts at its edit,
// from the prefix (syntax/prefix.h) of the token there.
#include "repair/search.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    LOOK_BACK = 8,  // how many tokens before the error an edit may be
    CONVINCING = 4, // how many tokens an unlikely edit must carry the parser past the error
};

// The fuzzer's build sets a smaller budget, so that it can try more inputs.
#ifndef LEAST_BUDGET
#define LEAST_BUDGET (500 * 1000)
#endif

int budget_for(const Source *source) {
    enum { FOR_EACH_BYTE = 25 };
    return LEAST_BUDGET + FOR_EACH_BYTE * source->length;
}

void spend(int *budget, int tokens) {
    *budget = *budget > tokens ? *budget - tokens : 0;
}

static Parser parse_from(EditSearch *search, Edit edit, Prefixes *prefixes) {
    enum { COST_OF_STARTING = 20 };
    const Prefix *prefix = search->prefixes.items[edit.position];
    Arena scratch = new_arena(&search->unit->arena);
    Parser parser = {.unit = search->unit,
                     .front_end = search->front_end,
                     .tokens = &search->tokens,
                     .arena = &scratch,
                     .edit = edit,
                     .stop_from = search->stop_from,
                     .wants_expected = prefixes != NULL || edit.inserted[0] == INVALID_TOKEN,
                     .prefix = prefix,
                     .prefixes = prefixes,
                     .next = edit.position,
                     .error.quiet_until = search->error.quiet_until};
    search->unit->is_muted = true;
    run_parser(&parser);
    search->unit->is_muted = false;
    int tokens = (prefix == NULL ? 0 : prefix->length) + parser.next - edit.position;
    spend(&search->limits->budget, COST_OF_STARTING + (prefixes == NULL ? tokens : 2 * tokens));
    arena_free(&scratch);
    return parser;
}

static Parser parse_with(EditSearch *search, Edit edit) {
    return parse_from(search, edit, NULL);
}

bool find_error(EditSearch *search, int from) {
    search->prefixes.count = from + 1;
    Parser parser = parse_from(search, (Edit){.position = from}, &search->prefixes);
    search->error = parser.error;
    return !parser.is_too_deep;
}

static bool is_settled(const EditSearch *search) {
    return search->best_reach == INT_MAX || search->limits->budget <= 0;
}

// Edits are tried from the likeliest down, so a later one must do strictly better.
static void try_edit(EditSearch *search, Edit edit, int least_gain) {
    if (is_settled(search) || edit.position + edit.removed >= search->tokens.count)
        return;
    Parser trial = parse_with(search, edit);
    int reach = trial.error.position >= 0 ? trial.error.position
                : trial.program != NULL   ? INT_MAX
                                          : 0;
    if (reach >= search->error.position + least_gain && reach > search->best_reach) {
        search->best = edit;
        search->best_reach = reach;
    }
}

static void try_resemblances(EditSearch *search, int position) {
    for (int kind = FIRST_TOKEN; kind < search->front_end->parser->token_kinds; kind++)
        if (resembles(search->unit, search->front_end, &search->tokens.items[position], kind))
            try_edit(search, (Edit){position, 1, {kind}, 1}, 1);
}

static void try_omissions(EditSearch *search, int position, int least_gain) {
    for (const char *const *omission = search->front_end->omissions; *omission != NULL;
         omission++) {
        Edit edit = {.position = position};
        for (const char *rest = *omission; *rest != '\0'; rest = strchr(rest, ' ') + 1)
            edit.inserted[edit.inserted_count++] = token_kind(search->front_end, rest);
        if (edit.inserted[0] != INVALID_TOKEN &&
            (position < search->error.position || search->error.expects[edit.inserted[0]]))
            try_edit(search, edit, least_gain);
    }
}

static void try_everything(EditSearch *search, int position) {
    try_edit(search, (Edit){.position = position, .removed = 1}, CONVINCING);
    if (is_settled(search))
        return;
    // Inserting an invalid token forces an error, at which the parser lists the tokens it expects.
    SyntaxError probe = parse_with(search, (Edit){position, 0, {INVALID_TOKEN}, 1}).error;
    for (int removed = 0; removed <= 1; removed++)
        for (int kind = FIRST_TOKEN; kind < search->front_end->parser->token_kinds; kind++)
            if (probe.expects[kind])
                try_edit(search, (Edit){position, removed, {kind}, 1}, CONVINCING);
}

int line_of_token(const EditSearch *search, int position) {
    return source_line_number(search->unit->source, search->tokens.items[position].span.start);
}

static bool starts_line(const EditSearch *search, int position) {
    return position > 0 && line_of_token(search, position - 1) < line_of_token(search, position);
}

static void try_likely_edits(EditSearch *search, int earliest) {
    int found = search->error.position;
    search->best_reach = 0;
    for (int position = found; position >= earliest; position--)
        try_resemblances(search, position);
    try_omissions(search, found, starts_line(search, found) ? 1 : CONVINCING);
}

// Suppose that one line lacks its ';', and the next has a mistake of its own. The right edit,
// inserting the ';', stops at the second mistake, and could lose to one odd edit that happens to
// get past both. So the insertion is credited with the distance that a second repair reaches.
static void credit_next_repair(EditSearch *search) {
    Edit first = search->best;
    if (is_settled(search) || search->best_reach == 0 || first.removed > 0 ||
        !starts_line(search, first.position))
        return;
    EditSearch next = *search;
    size_t size = (size_t)search->tokens.count * sizeof(Token);
    next.tokens.items = memcpy(
        reallocate(search->unit->arena.memory, NULL, size + LONGEST_INSERTION * sizeof(Token)),
        search->tokens.items, size);
    apply_edit(&next, first);
    find_error(&next, first.position);
    if (next.error.position >= 0)
        try_likely_edits(&next, next.error.position);
    bool is_likely = next.best.removed > 0 || starts_line(&next, next.best.position);
    if (next.error.position >= 0 && is_likely && next.best_reach > search->best_reach)
        search->best_reach =
            next.best_reach == INT_MAX ? INT_MAX : next.best_reach - first.inserted_count;
    free_tokens(search->unit, &next.tokens);
}

bool find_edit(EditSearch *search) {
    int found = search->error.position;
    // Just after an `error` rule, Bison suppresses errors, which would make any edit there look
    // good.
    int earliest = found - LOOK_BACK > search->error.quiet_until ? found - LOOK_BACK
                                                                 : search->error.quiet_until;
    try_likely_edits(search, earliest);
    credit_next_repair(search);
    for (int position = found; position >= earliest; position--) {
        if (position < found)
            try_omissions(search, position, CONVINCING);
        try_everything(search, position);
    }
    return search->best_reach > 0;
}

void apply_edit(EditSearch *search, Edit edit) {
    Tokens *tokens = &search->tokens;
    Token *at = tokens->items + edit.position;
    Span span = at->span;
    int kept = tokens->count - edit.position - edit.removed;
    memmove(at + edit.inserted_count, at + edit.removed, (size_t)kept * sizeof(Token));
    for (int i = 0; i < edit.inserted_count; i++)
        at[i] = invented_token(search->unit, edit.inserted[i], span);
    tokens->count += edit.inserted_count - edit.removed;
}
