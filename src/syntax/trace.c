#include "syntax/trace.h"

#include "syntax/parser.h"

#include <limits.h>

static void pass_token(Trace *trace) {
    trace->next = (Move){.token = trace->next.token + (trace->next.token < trace->last_token)};
}

static void store_move(Trace *trace, MoveKind kind) {
    if (trace->moves.count == trace->moves.capacity) {
        trace->moves.capacity += trace->moves.capacity / 2 + 256;
        trace->moves.items = reallocate(trace->memory, trace->moves.items,
                                        (size_t)trace->moves.capacity * sizeof(Move));
    }
    trace->next.kind = (uint8_t)kind;
    trace->moves.items[trace->moves.count++] = trace->next;
    if (kind == MOVE_SHIFT || kind == MOVE_DISCARD)
        pass_token(trace);
}

// Bison does not announce an error; its first move towards recovery gives that away.
static void recover(Trace *trace, MoveKind kind) {
    MoveKind last = trace->moves.count == 0 ? MOVE_SHIFT : LAST(trace->moves).kind;
    if (last < MOVE_ERROR || last == MOVE_SHIFT_ERROR)
        store_move(trace, MOVE_ERROR);
    store_move(trace, kind);
}

void note_event(Trace *trace, Event event) {
    switch ((EventKind)event.kind) {
    case EVENT_READ: trace->next.has_lookahead = true; break;
    case EVENT_ENTER:
        if (trace->moves.count > 0)
            LAST(trace->moves).target = event.number;
        break;
    case EVENT_REDUCE:
        trace->next.rule = event.number;
        store_move(trace, MOVE_REDUCE);
        break;
    case EVENT_SHIFT: store_move(trace, MOVE_SHIFT); break;
    case EVENT_ACCEPT: store_move(trace, MOVE_ACCEPT); break;
    case EVENT_SHIFT_ERROR: recover(trace, MOVE_SHIFT_ERROR); break;
    case EVENT_POP: recover(trace, MOVE_POP); break;
    case EVENT_DISCARD: recover(trace, MOVE_DISCARD); break;
    case EVENT_ABORT: recover(trace, MOVE_ABORT); break;
    case EVENT_CLEAR:
        if (trace->next.has_lookahead)
            pass_token(trace);
        break;
    case EVENT_RAISE:
        LAST(trace->moves).target = NO_STATE;
        store_move(trace, MOVE_ERROR);
        break;
    case EVENT_COMPLAIN: store_move(trace, MOVE_ERROR); break;
    case EVENT_HALT:
    case EVENT_OVERFLOW:
    case EVENT_ENDLESS: store_move(trace, MOVE_ABORT); break;
    case EVENT_REMARK:
    case EVENT_NONE: break;
    }
}

void observe(Parser *parser, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    note_event(parser->trace, event_of(&parser->trace->is_shifting, format, arguments));
    va_end(arguments);
}

Trace trace_parser(Unit *unit, const FrontEnd *front_end, const Tokens *tokens) {
    Trace trace = {.memory = unit->arena.memory, .last_token = tokens->count - 1};
    Arena scratch = new_arena(&unit->arena);
    Parser parser = {.unit = unit,
                     .front_end = front_end,
                     .tokens = tokens,
                     .arena = &scratch,
                     .stop_from = INT_MAX,
                     .trace = &trace};
    unit->is_muted = true;
    *front_end->parser->is_tracing = true;
    note_event(&trace,
               (Event){front_end->parser->parse(&parser) == 0 ? EVENT_ACCEPT : EVENT_ABORT, 0});
    *front_end->parser->is_tracing = false;
    unit->is_muted = false;
    arena_free(&scratch);
    return trace;
}
