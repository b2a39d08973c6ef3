// Tells one syntax error from the next. At an error, it tries small edits on the real parser and
// keeps the one that gets furthest, so that one mistake draws one message. Where no edit helps,
// the grammar's `error` rules skip ahead instead.
#include "syntax/parser.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    LOOK_BACK = 8,  // how many tokens before the error an edit may be
    CONVINCING = 4, // how many tokens an unlikely edit must carry the parser past the error
};

// Every trial starts from the first token. This many in all take about a second.
#ifndef TOKEN_BUDGET
#define TOKEN_BUDGET (20 * 1000 * 1000)
#endif

typedef struct {
    Unit *unit;
    const Grammar *grammar;
    Tokens tokens; // with the repairs so far
    int stop_from;
    bool has_lost_track; // of which blocks are open
    int budget;
    int lexical_reports; // the unit's first diagnostics, which are the scanner's
    LIST(int) error_lines;

    SyntaxError error;
    Edit best;
    int best_reach;
} Search;

static Parser parse_with(Search *search, Edit edit, bool is_muted) {
    Arena scratch = {0};
    Parser parser = {.unit = search->unit,
                     .grammar = search->grammar,
                     .tokens = &search->tokens,
                     .arena = &scratch,
                     .edit = edit,
                     .stop_from = search->stop_from};
    search->unit->is_muted = is_muted;
    run_parser(&parser);
    search->unit->is_muted = false;
    search->budget -= search->budget > 0 ? parser.lookahead + 50 : 0;
    arena_free(&scratch);
    return parser;
}

static bool is_settled(const Search *search) {
    return search->best_reach == INT_MAX || search->budget <= 0;
}

// Edits are tried from the likeliest down, so a later one must do strictly better.
static void try_edit(Search *search, Edit edit, int least_gain) {
    if (is_settled(search) || edit.position + edit.removed >= search->tokens.count)
        return;
    Parser trial = parse_with(search, edit, true);
    int reach = trial.error.position >= 0 ? trial.error.position
                : trial.program != NULL   ? INT_MAX
                                          : 0;
    if (reach >= search->error.position + least_gain && reach > search->best_reach) {
        search->best = edit;
        search->best_reach = reach;
    }
}

static void try_resemblances(Search *search, int position) {
    for (int kind = FIRST_TOKEN; kind < search->grammar->parser->token_kinds; kind++)
        if (resembles(search->unit, search->grammar, &search->tokens.items[position], kind))
            try_edit(search, (Edit){position, 1, {kind}, 1}, 1);
}

static void try_omissions(Search *search, int position, int least_gain) {
    for (const char *const *omission = search->grammar->omissions; *omission != NULL; omission++) {
        Edit edit = {.position = position};
        for (const char *rest = *omission; *rest != '\0'; rest = strchr(rest, ' ') + 1)
            edit.inserted[edit.inserted_count++] = token_kind(search->grammar, rest);
        if (edit.inserted[0] != INVALID_TOKEN &&
            (position < search->error.position || search->error.expects[edit.inserted[0]]))
            try_edit(search, edit, least_gain);
    }
}

static void try_everything(Search *search, int position) {
    try_edit(search, (Edit){.position = position, .removed = 1}, CONVINCING);
    if (is_settled(search))
        return;
    // An invalid token makes the parser say what it could take here.
    SyntaxError probe = parse_with(search, (Edit){position, 0, {INVALID_TOKEN}, 1}, true).error;
    for (int removed = 0; removed <= 1; removed++)
        for (int kind = FIRST_TOKEN; kind < search->grammar->parser->token_kinds; kind++)
            if (probe.expects[kind])
                try_edit(search, (Edit){position, removed, {kind}, 1}, CONVINCING);
}

static int line_of(const Search *search, int position) {
    return source_line_number(search->unit->source, search->tokens.items[position].span.start);
}

static bool find_repair(Search *search) {
    int found = search->error.position;
    // Just after skipping, Bison hides errors, which would make any edit there look good.
    int earliest = found - LOOK_BACK > search->error.quiet_until ? found - LOOK_BACK
                                                                 : search->error.quiet_until;
    bool starts_line = found > 0 && line_of(search, found - 1) < line_of(search, found);

    search->best_reach = 0;
    for (int position = found; position >= earliest; position--)
        try_resemblances(search, position);
    try_omissions(search, found, starts_line ? 1 : CONVINCING);
    for (int position = found; position >= earliest; position--) {
        if (position < found)
            try_omissions(search, position, CONVINCING);
        try_everything(search, position);
    }
    return search->best_reach > 0;
}

static void apply(Search *search, Edit edit) {
    Tokens *tokens = &search->tokens;
    Token *at = tokens->items + edit.position;
    Span span = at->span;
    int kept = tokens->count - edit.position - edit.removed;
    memmove(at + edit.inserted_count, at + edit.removed, (size_t)kept * sizeof(Token));
    for (int i = 0; i < edit.inserted_count; i++)
        at[i] = invented_token(search->unit, edit.inserted[i], span);
    tokens->count += edit.inserted_count - edit.removed;
}

static bool is_near_error(const Search *search, int line, int distance) {
    for (int i = 0; i < search->error_lines.count; i++)
        if (abs(search->error_lines.items[i] - line) <= distance)
            return true;
    return false;
}

static bool is_block_token(const Grammar *grammar, int kind, bool counts_openers) {
    for (const BlockPair *pair = grammar->blocks; pair->closer != NULL; pair++)
        if (token_is_among(grammar, kind, pair->closer) ||
            (counts_openers && token_is_among(grammar, kind, pair->openers) &&
             token_kind(grammar, pair->closer) != INVALID_TOKEN))
            return !token_is_among(grammar, kind, "( ) [ ] ");
    return false;
}

// If the text that was last skipped opened or closed a block, the rest no longer pair up.
static void note_skipped_blocks(Search *search) {
    enum { SHIFTS_TO_RECOVER = 3 };
    for (int at = search->stop_from - 1;
         at >= 0 && at < search->error.quiet_until - SHIFTS_TO_RECOVER; at++)
        search->has_lost_track |=
            is_block_token(search->grammar, search->tokens.items[at].kind, true);
}

static bool is_echo(const Search *search) {
    int kind = search->tokens.items[search->error.position].kind;
    if (kind == INVALID_TOKEN || is_near_error(search, line_of(search, search->error.position), 0))
        return true;
    bool is_at_end = kind == END_OF_FILE ||
                     (search->error.expects[END_OF_FILE] && !search->error.expects[FIRST_TOKEN]);
    return (search->stop_from > 0 && is_at_end) ||
           (search->has_lost_track && is_block_token(search->grammar, kind, false));
}

static void handle_error(Search *search) {
    int found = search->error.position;
    note_skipped_blocks(search);
    bool is_repaired = find_repair(search);
    if (!is_echo(search))
        explain_syntax_error(search->unit, search->grammar, &search->tokens, &search->error,
                             is_repaired ? &search->best : NULL);
    APPEND(&search->unit->arena, search->error_lines, line_of(search, found));
    if (is_repaired)
        apply(search, search->best);
    else
        search->stop_from = found + 1;
}

// Actions report too, as for a form that needs --compat. Beside a repair, that may be our doing.
static void report_from_actions(Search *search) {
    Unit *unit = search->unit;
    int kept = unit->diagnostics.count;
    int errors = unit->error_count;
    search->stop_from = INT_MAX;
    parse_with(search, (Edit){0}, false);
    for (int i = kept; i < unit->diagnostics.count; i++) {
        Diagnostic *diagnostic = unit->diagnostics.items[i];
        if (!is_near_error(search, source_line_number(unit->source, diagnostic->span.start), 1)) {
            unit->diagnostics.items[kept++] = diagnostic;
            errors++;
        }
    }
    unit->diagnostics.count = kept;
    unit->error_count = errors;
}

void diagnose_syntax(Unit *unit, const Grammar *grammar, const Tokens *tokens, bool is_thorough) {
    enum { MOST_ROUNDS = 3 * ERROR_LIMIT };
    Search search = {unit, grammar, *tokens, .budget = TOKEN_BUDGET / (is_thorough ? 1 : 50),
                     .lexical_reports = unit->diagnostics.count};
    size_t room = (size_t)tokens->count + (size_t)MOST_ROUNDS * LONGEST_INSERTION;
    search.tokens.items = memcpy(reallocate(NULL, room * sizeof(Token)), tokens->items,
                                 (size_t)tokens->count * sizeof(Token));
    for (int i = 0; i < search.lexical_reports; i++)
        APPEND(&unit->arena, search.error_lines,
               source_line_number(unit->source, unit->diagnostics.items[i]->span.start));

    int first_error = unit->error_count;
    for (int round = 0; round < MOST_ROUNDS && unit->error_count - first_error <= ERROR_LIMIT;
         round++) {
        search.error = parse_with(&search, (Edit){0}, true).error;
        if (search.error.position < 0)
            break;
        handle_error(&search);
    }
    report_from_actions(&search);
    free(search.tokens.items);
}
