// Bison's wording is no stable interface. A test replays these moves against Bison's report.
#include "syntax/trace.h"

#include "syntax/parser.h"

#include <limits.h>
#include <string.h>

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void add_move(Parser *parser, MoveKind kind) {
    Trace *trace = parser->trace;
    // Bison does not announce an error; its first move towards recovery gives that away.
    MoveKind last = trace->moves.count == 0 ? MOVE_SHIFT : LAST(trace->moves).kind;
    if (kind > MOVE_ERROR && (last < MOVE_ERROR || last == MOVE_SHIFT_ERROR))
        add_move(parser, MOVE_ERROR);
    trace->next.kind = kind;
    APPEND(&parser->unit->arena, trace->moves, trace->next);
    if (kind == MOVE_SHIFT || kind == MOVE_DISCARD)
        trace->next = (Move){.token = parser->next};
}

static void observe_title(Parser *parser, const char *title) {
    parser->trace->is_shifting = starts_with(title, "Shifting");
    if (starts_with(title, "Error: popping"))
        add_move(parser, MOVE_POP);
    else if (starts_with(title, "Error: discarding"))
        add_move(parser, MOVE_DISCARD);
}

void observe(Parser *parser, const char *format, ...) {
    Trace *trace = parser->trace;
    va_list arguments;
    va_start(arguments, format);
    if (starts_with(format, "Reading a token")) {
        trace->next.has_lookahead = true;
    } else if (starts_with(format, "Entering state") && trace->moves.count > 0) {
        LAST(trace->moves).target = va_arg(arguments, int);
    } else if (starts_with(format, "Reducing stack by rule")) {
        trace->next.rule = va_arg(arguments, int);
        add_move(parser, MOVE_REDUCE);
    } else if (strcmp(format, "%s ") == 0) {
        observe_title(parser, va_arg(arguments, const char *));
    } else if (strcmp(format, "%s %s (") == 0 && trace->is_shifting) {
        (void)va_arg(arguments, const char *); // "token" or "nterm"
        bool is_error = strcmp(va_arg(arguments, const char *), "error") == 0;
        add_move(parser, is_error ? MOVE_SHIFT_ERROR : MOVE_SHIFT);
        trace->is_shifting = false;
    }
    va_end(arguments);
}

Trace trace_parser(Unit *unit, const Grammar *grammar, const Tokens *tokens) {
    Trace trace = {0};
    Arena scratch = {0};
    Parser parser = {.unit = unit,
                     .grammar = grammar,
                     .tokens = tokens,
                     .arena = &scratch,
                     .stop_from = INT_MAX,
                     .trace = &trace};
    unit->is_muted = true;
    *grammar->parser->is_tracing = true;
    add_move(&parser, grammar->parser->parse(&parser) == 0 ? MOVE_ACCEPT : MOVE_ABORT);
    *grammar->parser->is_tracing = false;
    unit->is_muted = false;
    arena_free(&scratch);
    return trace;
}
