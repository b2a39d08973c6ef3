// What the real parser did, move by move, as told by Bison's own tracing code.
#ifndef SYNTAX_TRACE_H
#define SYNTAX_TRACE_H

#include "syntax/events.h"
#include "syntax/front_end.h"

typedef enum {
    MOVE_SHIFT,
    MOVE_REDUCE,
    MOVE_ACCEPT,
    MOVE_ERROR, // from here on, they belong to recovery
    MOVE_POP,
    MOVE_SHIFT_ERROR,
    MOVE_DISCARD,
    MOVE_ABORT,
} MoveKind;

// An action that says YYERROR leaves its reduction unfinished.
enum { NO_STATE = -1 };

typedef struct {
    uint8_t kind;       // a MoveKind; there may be many millions of these
    bool has_lookahead; // the parser has read `token`
    int token;          // the first that has not been shifted or discarded
    int rule;           // of a reduction
    int target;         // the state that a shift or a reduction leads to
} Move;

// The owner frees `moves.items`.
typedef struct Trace {
    Memory *memory; // of the moves
    LIST(Move) moves;
    int last_token;
    Move next; // what is known so far of the coming move
    bool is_shifting;
} Trace;

void note_event(Trace *trace, Event event);
// Parses with no repairs, so that the grammar's `error` rules do all recovery. Reports nothing.
Trace trace_parser(Unit *unit, const FrontEnd *front_end, const Tokens *tokens);
// Stands in for fprintf in Bison's tracing code.
void observe(Parser *parser, const char *format, ...);

#endif
