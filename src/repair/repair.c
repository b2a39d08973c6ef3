// The loop over a program's syntax errors. Each is repaired by a small edit, and reported unless it
// is a cascading error: one that an earlier mistake, or our recovery from it, has caused.
#include "repair/search.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ROUNDS = 3 * ERROR_LIMIT };

typedef struct {
    EditSearch search;
    bool has_lost_track;   // skipped text opened or closed a block, so the nesting is unknown
    bool has_moved_blocks; // an edit opened or closed a block, perhaps in the wrong place
    LIST(int) error_lines;
} Recovery;

static bool is_near_error(const Recovery *recovery, int line, int distance) {
    for (int i = 0; i < recovery->error_lines.count; i++)
        if (abs(recovery->error_lines.items[i] - line) <= distance)
            return true;
    return false;
}

static bool is_block_token(const FrontEnd *front_end, int kind, bool counts_openers) {
    for (const BlockPair *pair = front_end->blocks; pair->closer != NULL; pair++)
        if (token_is_among(front_end, kind, pair->closer) ||
            (counts_openers && token_is_among(front_end, kind, pair->openers) &&
             token_kind(front_end, pair->closer) != INVALID_TOKEN))
            return !token_is_among(front_end, kind, "( ) [ ] ");
    return false;
}

// Records the text that an `error` rule last skipped. If that text opened or closed a block, the
// later openers and closers no longer pair up.
static void note_skipped_text(Recovery *recovery, int quiet_until) {
    // Bison reports no new error until it has shifted three tokens.
    enum { SHIFTS_TO_RECOVER = 3 };
    const EditSearch *search = &recovery->search;
    const Token *tokens = search->tokens.items;
    if (search->stop_from == 0 || quiet_until < search->stop_from)
        return;
    for (int at = search->stop_from - 1; at < quiet_until - SHIFTS_TO_RECOVER; at++)
        recovery->has_lost_track |= is_block_token(search->front_end, tokens[at].kind, true);
    mark_repaired(search->unit,
                  join_spans(tokens[search->stop_from - 1].span, tokens[quiet_until - 1].span),
                  true);
}

static bool is_cascading(const Recovery *recovery) {
    const EditSearch *search = &recovery->search;
    int kind = search->tokens.items[search->error.position].kind;
    if (kind == INVALID_TOKEN ||
        is_near_error(recovery, line_of_token(search, search->error.position), 0))
        return true;
    bool is_at_end = kind == END_OF_FILE ||
                     (search->error.expects[END_OF_FILE] && !search->error.expects[FIRST_TOKEN]);
    return (search->stop_from > 0 && is_at_end) ||
           (recovery->has_lost_track && is_block_token(search->front_end, kind, false));
}

static void note_repair(Recovery *recovery, const Diagnostic *error) {
    const EditSearch *search = &recovery->search;
    const Token *tokens = search->tokens.items;
    Edit edit = search->best;
    // If the token at the error stands just before a closer, it may simply be a stray word. So an
    // insertion there counts as a guess, even if the message offers it as a fix.
    int next = search->error.position + 1;
    bool is_lone = edit.removed == 0 && next < search->tokens.count &&
                   is_block_token(search->front_end, tokens[next].kind, false);
    if (error != NULL && error->fixes.count > 0 && !is_lone) {
        mark_repaired(search->unit, error->span, false);
        return;
    }
    int after = edit.position + edit.removed > search->error.position ? edit.position + edit.removed
                                                                      : search->error.position;
    mark_repaired(search->unit,
                  join_spans(tokens[edit.position - (edit.position > 0)].span, tokens[after].span),
                  true);
    recovery->has_moved_blocks |=
        edit.removed > 0 && is_block_token(search->front_end, tokens[edit.position].kind, true);
    recovery->has_moved_blocks |=
        edit.inserted_count > 0 && is_block_token(search->front_end, edit.inserted[0], true);
}

// Reports and repairs the current error. Returns the first token that must be parsed again.
static int handle_error(Recovery *recovery) {
    EditSearch *search = &recovery->search;
    Unit *unit = search->unit;
    int found = search->error.position;
    note_skipped_text(recovery, search->error.quiet_until);
    bool is_repaired = find_edit(search);
    Diagnostic *error =
        is_cascading(recovery)
            ? NULL
            : explain_syntax_error(unit, search->front_end, &search->tokens, &search->error,
                                   is_repaired ? &search->best : NULL);
    Span place =
        error != NULL && error->fixes.count > 0 ? error->span : search->tokens.items[found].span;
    APPEND(&unit->arena, recovery->error_lines, source_line_number(unit->source, place.start));
    if (is_repaired) {
        note_repair(recovery, error);
        apply_edit(search, search->best);
    } else {
        mark_repaired(unit, join_spans(search->tokens.items[found - (found > 0)].span, place),
                      true);
        search->stop_from = found + 1;
    }
    return is_repaired ? search->best.position : found;
}

// Parses the repaired tokens, and builds the tree. The grammar's actions report errors too, as for
// a form that needs --compat. Those next to a repair are dropped, as the repair may have caused
// them.
static Procedure *parse_repaired(Recovery *recovery, int stop_from) {
    const EditSearch *search = &recovery->search;
    Unit *unit = search->unit;
    int first = unit->diagnostics.count, kept = first;
    Parser parser = {.unit = unit,
                     .front_end = search->front_end,
                     .tokens = &search->tokens,
                     .arena = &unit->arena,
                     .stop_from = stop_from,
                     .prefix = search->prefixes.items[0]};
    run_parser(&parser);
    note_skipped_text(recovery, parser.error.quiet_until);
    for (int i = first; i < unit->diagnostics.count; i++) {
        Diagnostic *diagnostic = unit->diagnostics.items[i];
        mark_repaired(unit, diagnostic->span, true);
        if (!is_near_error(recovery, source_line_number(unit->source, diagnostic->span.start), 1) &&
            !is_near_error(recovery, source_line_number(unit->source, diagnostic->span.end), 1) &&
            (kept == first ||
             diagnostic->span.start > unit->diagnostics.items[kept - 1]->span.end ||
             diagnostic->span.end < unit->diagnostics.items[kept - 1]->span.start))
            unit->diagnostics.items[kept++] = diagnostic;
    }
    forget_diagnostics(unit, kept);
    return parser.is_too_deep || recovery->has_lost_track || recovery->has_moved_blocks
               ? NULL
               : parser.program;
}

static Procedure *repair_errors(Recovery *recovery) {
    EditSearch *search = &recovery->search;
    Unit *unit = search->unit;
    int first_error = unit->error_count;
    for (int round = 0; round < MOST_ROUNDS && unit->error_count - first_error <= ERROR_LIMIT;
         round++) {
        if (search->error.position < 0)
            return parse_repaired(recovery, INT_MAX);
        Span found = search->tokens.items[search->error.position].span;
        if (found.start >= search->limits->stop_at) {
            parse_repaired(recovery, search->stop_from);
            report_error(unit, found, "syntax error");
            return NULL;
        }
        find_error(search, handle_error(recovery));
    }
    parse_repaired(recovery, INT_MAX);
    return NULL;
}

// Courses test scanners with lists of odd tokens. A file with no keyword is taken for such a list,
// and gets only its lexical errors.
static bool is_token_list(const FrontEnd *front_end, const Tokens *tokens) {
    for (int i = 0; i < tokens->count; i++)
        if (is_keyword(front_end, tokens->items[i].kind))
            return false;
    return true;
}

static Procedure *find_and_repair(Recovery *recovery) {
    EditSearch *search = &recovery->search;
    Unit *unit = search->unit;
    for (int i = 0; i < unit->diagnostics.count; i++)
        mark_repaired(unit, unit->diagnostics.items[i]->span,
                      unit->diagnostics.items[i]->fixes.count == 0);
    if (!find_error(search, 0) || search->error.position < 0)
        return parse_repaired(recovery, 0);
    if (search->error.position == 0 && search->prefixes.items[0] == NULL && unit->error_count > 0 &&
        is_token_list(search->front_end, &search->tokens))
        return NULL;
    for (int i = 0; i < unit->diagnostics.count; i++)
        APPEND(&unit->arena, recovery->error_lines,
               source_line_number(unit->source, unit->diagnostics.items[i]->span.start));
    return repair_errors(recovery);
}

// An inserted token has the same offset as the token after it. Only the first token at each offset
// gets a checkpoint.
static void add_checkpoints(Excerpt *excerpt, const EditSearch *search) {
    for (int i = 0; i < search->prefixes.count; i++) {
        Token token = search->tokens.items[i];
        if (token.kind != END_OF_FILE &&
            (i == 0 || token.span.start > search->tokens.items[i - 1].span.start))
            APPEND(&search->unit->arena, excerpt->checkpoints,
                   ((Checkpoint){token.span.start, search->prefixes.items[i]}));
    }
}

Procedure *repair_syntax(Unit *unit, const FrontEnd *front_end, Tokens tokens, SearchLimits *limits,
                         Excerpt *excerpt) {
    size_t room = (size_t)tokens.count + (size_t)(MOST_ROUNDS + 1) * LONGEST_INSERTION;
    tokens.items = reallocate(unit->arena.memory, tokens.items, room * sizeof(Token));
    Prefixes prefixes = {excerpt->arena != NULL ? excerpt->arena : &unit->arena,
                         NEW_ARRAY(&unit->arena, const Prefix *, room), 0};
    prefixes.items[0] = excerpt->prefix;
    Recovery recovery = {.search = {unit, front_end, tokens, prefixes, .limits = limits}};
    Procedure *program = find_and_repair(&recovery);
    if (excerpt->arena != NULL)
        add_checkpoints(excerpt, &recovery.search);
    free_tokens(unit, &tokens);
    return program;
}
