// What the parser's probe did with the tokens, and what to say about it.
#include "workbench/workbench.h"

#include <string.h>

enum { MOST_EXPECTED = 30, ENDLESS_SHOWN = 60 };

typedef struct Stacked {
    int state;
    const struct Stacked *below;
} Stacked;

typedef struct {
    Bench *bench;
    Arena scratch;
    int blamed;                    // the token of the last error
    int replayed;                  // moves
    const Stacked *stack, *before; // now, and after the last shift
} Judge;

Text write_codes(const Bench *bench) {
    Text codes = new_text(&bench->unit->arena);
    for (int i = 0; i < bench->tokens.count; i++) {
        bool is_halt = bench->scanner_error != NULL && i == bench->tokens.count - 1;
        int code = is_halt ? -1 : bench->automaton->symbols.items[bench->tokens.items[i].kind].code;
        text_add_bytes(&codes, (const char *)&code, sizeof code);
    }
    return codes;
}

static const Stacked *pushed(Judge *judge, const Stacked *below, int state) {
    Stacked *top = NEW(&judge->scratch, Stacked);
    *top = (Stacked){state, below};
    return top;
}

static const Stacked *popped(const Stacked *stack, int count) {
    while (count-- > 0 && stack->below != NULL)
        stack = stack->below;
    return stack;
}

static void catch_up(Judge *judge) {
    const Bench *bench = judge->bench;
    for (; judge->replayed < bench->trace.moves.count; judge->replayed++) {
        Move move = bench->trace.moves.items[judge->replayed];
        if (move.kind == MOVE_REDUCE || move.kind == MOVE_POP)
            judge->stack = popped(
                judge->stack,
                move.kind == MOVE_POP ? 1 : bench->automaton->rules.items[move.rule].right.count);
        if (move.kind == MOVE_SHIFT || move.kind == MOVE_SHIFT_ERROR ||
            (move.kind == MOVE_REDUCE && move.target != NO_STATE))
            judge->stack = pushed(judge, judge->stack, move.target);
        if (move.kind == MOVE_SHIFT || move.kind == MOVE_SHIFT_ERROR)
            judge->before = judge->stack;
    }
}

// Default reductions hide some of what could have come, so each token is tried from the last shift.
static bool could_come(Judge *judge, int token) {
    enum { MOST_REDUCTIONS = 20000 };
    const Automaton *automaton = judge->bench->automaton;
    const Stacked *stack = judge->before;
    for (int i = 0; i < MOST_REDUCTIONS; i++) {
        const TableEntry *entry = entry_for(automaton, stack->state, token);
        if (entry == NULL || entry->kind != ENTRY_REDUCE)
            return entry != NULL;
        const Rule *rule = &automaton->rules.items[entry->number];
        stack = popped(stack, rule->right.count);
        stack = pushed(judge, stack, entry_for(automaton, stack->state, rule->left)->number);
    }
    return false;
}

static const char *describe_expected(Judge *judge) {
    const Automaton *automaton = judge->bench->automaton;
    Numbers tokens = {0};
    for (int i = FIRST_TOKEN; i <= automaton->terminal_count; i++)
        if (could_come(judge, i % automaton->terminal_count))
            APPEND(&judge->scratch, tokens, i % automaton->terminal_count);
    Text text = new_text(&judge->scratch);
    text_add(&text, tokens.count == 0 ? "nothing more" : "");
    for (int i = 0; i < tokens.count && i < MOST_EXPECTED; i++) {
        const GrammarSymbol *symbol = &automaton->symbols.items[tokens.items[i]];
        text_format(&text, "%s%s",
                    i == 0                  ? ""
                    : i == tokens.count - 1 ? " or "
                                            : ", ",
                    tokens.items[i] == END_OF_FILE ? symbol->name : symbol->spelled);
    }
    if (tokens.count > MOST_EXPECTED)
        text_format(&text, " or %d others", tokens.count - MOST_EXPECTED);
    return text_finish(&text, &judge->scratch);
}

// A conflict that went the wrong way for this input shows some steps later, as a syntax error.
static void note_last_conflict(const Judge *judge, Diagnostic *error) {
    enum { RECENT_TOKENS = 10 };
    const Bench *bench = judge->bench;
    const Move *moves = bench->trace.moves.items;
    for (int i = bench->trace.moves.count - 2;
         i > 0 && moves[i].token + RECENT_TOKENS >= LAST(bench->trace.moves).token; i--) {
        Token token = bench->tokens.items[moves[i].token];
        const TableEntry *rival =
            moves[i].kind > MOVE_REDUCE || moves[i - 1].kind > MOVE_REDUCE
                ? NULL
                : rival_for(bench->automaton, moves[i - 1].target, token.kind);
        if (rival != NULL) {
            add_note(bench->unit, error, token.span,
                     "here a conflict in state %d kept the parser from reducing by %s",
                     moves[i - 1].target, bench->automaton->rules.items[rival->number].text);
            return;
        }
    }
}

static void report_syntax_error(Judge *judge) {
    enum { LONGEST_LEXEME = 40 };
    Bench *bench = judge->bench;
    Token token = bench->tokens.items[bench->trace.next.token];
    const GrammarSymbol *symbol = &bench->automaton->symbols.items[token.kind];
    int length = token.span.end - token.span.start;
    bool was_reported = bench->scanner == NULL && token.kind == INVALID_TOKEN;
    was_reported |= judge->blamed == bench->trace.next.token;
    judge->blamed = bench->trace.next.token;
    if (was_reported || bench->unit->error_count > ERROR_LIMIT)
        return;
    catch_up(judge);
    bool shows_lexeme = length > 0 && length <= LONGEST_LEXEME &&
                        strchr("'\"", *symbol->spelled) == NULL && bench->scanner != NULL;
    Diagnostic *error = report_error(
        bench->unit, token.span,
        shows_lexeme ? "expected %s, found %s '%.*s'" : "expected %s, found %s",
        describe_expected(judge), token.kind < FIRST_TOKEN ? symbol->name : symbol->spelled, length,
        bench->input->text + token.span.start);
    // A longer token, such as a string, may hold any character.
    if (lookalike_at(bench->unit, token.span.start).likeness != LIKE_NOTHING)
        hint_at_lookalike(bench->unit, error);
    note_last_conflict(judge, error);
}

static void say_remark(Bench *bench, int number) {
    Remark *remark = &bench->grammar->remarks.items[number];
    bench->unit->source = bench->grammar->source;
    if (!remark->is_said)
        report_note(bench->unit, remark->span, "%s", remark->text);
    bench->unit->source = bench->input;
    remark->is_said = true;
}

// It is shown going round a few times.
static void cut_endless_run(Trace *trace) {
    int start = trace->moves.count - 1;
    while (start > 0 && trace->moves.items[start - 1].token == LAST(trace->moves).token)
        start--;
    if (start + ENDLESS_SHOWN < trace->moves.count) {
        trace->moves.items[start + ENDLESS_SHOWN] = LAST(trace->moves);
        trace->moves.count = start + ENDLESS_SHOWN + 1;
    }
}

static void judge_event(Judge *judge, Event event) {
    Bench *bench = judge->bench;
    Unit *unit = bench->unit;
    const Trace *trace = &bench->trace;
    Span span = bench->tokens.items[trace->next.token].span;
    const char *rule = bench->automaton->rules.items[trace->next.rule].text;
    bool is_at_scanner_error = bench->scanner_error != NULL &&
                               trace->next.token == trace->last_token && trace->next.has_lookahead;
    if (event.kind == EVENT_REMARK)
        say_remark(bench, event.number);
    else if (event.kind == EVENT_COMPLAIN)
        report_syntax_error(judge);
    else if (event.kind == EVENT_HALT && is_at_scanner_error)
        report_scanner_error(bench);
    else if (event.kind == EVENT_OVERFLOW)
        report_error(
            unit, span,
            "the parser's stack is full here, at 10,000 entries; a long list needs left recursion");
    else if (event.kind == EVENT_ENDLESS)
        report_error(unit, span,
                     "the parser never ends: from here it goes round without reading a token");
    else if ((event.kind == EVENT_RAISE || event.kind == EVENT_HALT) && unit->error_count == 0)
        report_error(unit, span, "before this, the parser is made to fail by the action of %s",
                     rule);
    else if ((event.kind == EVENT_SHIFT_ERROR || event.kind == EVENT_ABORT) &&
             unit->error_count == 0)
        report_error(unit, span, "the scanner gives the error token here");
}

void take_events(Bench *bench, const Text *events) {
    Judge judge = {.bench = bench, .scratch = new_arena(&bench->unit->arena), .blamed = -1};
    judge.stack = judge.before = pushed(&judge, NULL, 0);
    bench->trace.last_token = bench->tokens.count - 1;
    bench->unit->source = bench->input;
    Event event = {EVENT_NONE, 0};
    for (size_t at = 0; at + sizeof event <= events->length; at += sizeof event) {
        memcpy(&event, events->bytes + at, sizeof event);
        note_event(&bench->trace, event);
        judge_event(&judge, event);
    }
    if (event.kind == EVENT_ENDLESS)
        cut_endless_run(&bench->trace);
    arena_free(&judge.scratch);
}
