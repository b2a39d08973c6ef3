// The scanner's tokens, the parser's moves, and the parse tree that those moves build.
#include "teach/views.h"

#include <string.h>

// How much of the top of the stack a step shows.
enum { WIDEST_STACK = 60, MOST_STACK_ENTRIES = 100 };

typedef struct {
    const View *view;
    Arena *arena;
    const Rule *rules;
    Trace trace;
    Node *top;
} Replay;

const char *source_text(Unit *unit, Span span) {
    return arena_copy(&unit->arena, unit->source->text + span.start,
                      (size_t)(span.end - span.start));
}

static const char *kind_name(const View *view, int token) {
    return view->language->grammar.parser->symbol_name(view->tokens.items[token].kind);
}

void show_tokens(const View *view) {
    Unit *unit = view->unit;
    Text *out = &view->output->text;
    Grid grid = {&unit->arena, 3, {0}};
    if (view->format == FORMAT_JSON)
        open_json(view, "tokens");
    else
        add_row(&grid, "position", "kind", "lexeme");
    for (int i = 0; i < view->tokens.count; i++) {
        Span span = view->tokens.items[i].span;
        if (view->format != FORMAT_JSON) {
            add_row(&grid, position_text(unit, span), kind_name(view, i), source_text(unit, span));
            continue;
        }
        open_json_item(out, i);
        write_span_json(out, unit->source, span);
        add_json_member(out, "kind", kind_name(view, i));
        add_json_member(out, "lexeme", source_text(unit, span));
        add_json_member(out, "class",
                        token_class(&view->language->grammar, view->tokens.items[i].kind));
        text_add(out, "}");
    }
    if (view->format == FORMAT_JSON)
        close_json(out);
    write_grid(out, &grid, "");
}

static Replay begin_replay(const View *view) {
    Arena *arena = &view->unit->arena;
    const Grammar *grammar = &view->language->grammar;
    return (Replay){view, arena, read_rules(arena, grammar),
                    trace_parser(view->unit, grammar, &view->tokens), NEW(arena, Node)};
}

// Takes `count` entries off the stack, and gives them in source order.
static Nodes pop(Replay *replay, int count) {
    Nodes nodes = {NEW_ARRAY(replay->arena, Node *, count), count, count};
    for (; count > 0; replay->top = replay->top->below)
        nodes.items[--count] = replay->top;
    return nodes;
}

static Node *push(Replay *replay, const char *kind, Span span, int state) {
    Node *node = NEW(replay->arena, Node);
    *node = (Node){kind, .span = span, .state = state, .depth = replay->top->depth + 1,
                   .below = replay->top};
    return replay->top = node;
}

static void reduce(Replay *replay, Move move) {
    Span span = {replay->top->span.end, replay->top->span.end};
    Nodes children = pop(replay, replay->rules[move.rule].length);
    for (int i = children.count - 1; i >= 0; i--)
        if (children.items[i]->span.end > children.items[i]->span.start)
            span.start = children.items[i]->span.start;
    push(replay, replay->rules[move.rule].symbol, span, move.target)->children = children;
}

static void play(Replay *replay, Move move) {
    const View *view = replay->view;
    Token token = view->tokens.items[move.token];
    if (move.kind == MOVE_SHIFT) {
        Node *leaf = push(replay, kind_name(view, move.token), token.span, move.target);
        leaf->text = source_text(view->unit, token.span);
        leaf->token_kind = token.kind;
    } else if (move.kind == MOVE_SHIFT_ERROR) {
        push(replay, "error", (Span){token.span.start, token.span.start}, move.target);
    } else if (move.kind == MOVE_REDUCE) {
        reduce(replay, move);
    } else if (move.kind == MOVE_POP) {
        pop(replay, 1);
    }
}

Nodes parse_forest(const View *view) {
    Replay replay = begin_replay(view);
    Node *before_error = NULL;
    for (int i = 0; i < replay.trace.moves.count; i++) {
        Move move = replay.trace.moves.items[i];
        before_error = move.kind == MOVE_ERROR ? replay.top : before_error;
        // A parser that gives up has popped everything, but what it had built is worth seeing.
        if (move.kind == MOVE_ABORT && before_error != NULL)
            replay.top = before_error;
        else if (move.kind == MOVE_ACCEPT)
            pop(&replay, 1); // the end of the file
        else
            play(&replay, move);
    }
    return pop(&replay, replay.top->depth);
}

const char *move_name(MoveKind kind) {
    static const char *const names[] = {
        [MOVE_SHIFT] = "shift",     [MOVE_REDUCE] = "reduce", [MOVE_ACCEPT] = "accept",
        [MOVE_ERROR] = "error",     [MOVE_POP] = "pop",       [MOVE_SHIFT_ERROR] = "shift-error",
        [MOVE_DISCARD] = "discard", [MOVE_ABORT] = "abort"};
    return names[kind];
}

static bool has_target(Move move) {
    return move.kind == MOVE_SHIFT || move.kind == MOVE_REDUCE || move.kind == MOVE_SHIFT_ERROR;
}

static void add_stack(Text *out, const Node *top, int room) {
    room -= top->depth == 0 ? 0 : (int)strlen(top->kind) + 1;
    if (top->depth == 0 || room < 0) {
        text_add(out, top->depth == 0 ? "" : "...");
        return;
    }
    add_stack(out, top->below, room);
    text_format(out, top->depth == 1 ? "%s" : " %s", top->kind);
}

static const char *describe_move(const Replay *replay, Move move) {
    if (move.kind == MOVE_REDUCE)
        return arena_format(replay->arena, "reduce %s", replay->rules[move.rule].text);
    if (move.kind == MOVE_POP)
        return arena_format(replay->arena, "pop %s", replay->top->kind);
    return move.kind == MOVE_ERROR         ? "syntax error"
           : move.kind == MOVE_SHIFT_ERROR ? "shift error"
                                           : move_name(move.kind);
}

static void add_step_row(const Replay *replay, Grid *grid, int index) {
    const View *view = replay->view;
    Move move = replay->trace.moves.items[index];
    Token token = view->tokens.items[move.token];
    Text stack = {0};
    add_stack(&stack, replay->top, WIDEST_STACK);
    const char *lookahead =
        token.kind < FIRST_TOKEN || token.span.end - token.span.start > WIDEST_STACK / 3
            ? kind_name(view, move.token)
            : source_text(view->unit, token.span);
    add_row(grid, arena_format(replay->arena, "%d", index + 1),
            arena_format(replay->arena, "%d", replay->top->state), stack.bytes,
            move.has_lookahead ? position_text(view->unit, token.span) : "",
            move.has_lookahead ? lookahead : "", describe_move(replay, move));
    text_free(&stack);
}

static void add_stack_json(Text *out, const Node *top, int room) {
    if (top->depth == 0 || room == 0)
        return;
    add_stack_json(out, top->below, room - 1);
    text_add(out, top->depth > 1 && room > 1 ? ", " : "");
    text_add_json(out, top->kind, strlen(top->kind));
}

static void add_step_json(const Replay *replay, Text *out, int index) {
    const View *view = replay->view;
    Move move = replay->trace.moves.items[index];
    open_json_item(out, index);
    text_format(out, "\"step\": %d, \"state\": %d, \"depth\": %d, \"stack\": [", index + 1,
                replay->top->state, replay->top->depth);
    add_stack_json(out, replay->top, MOST_STACK_ENTRIES);
    text_format(out, "], \"token\": %d", move.token);
    add_json_member(out, "lookahead", move.has_lookahead ? kind_name(view, move.token) : NULL);
    add_json_member(out, "action", move_name(move.kind));
    add_json_member(out, "rule", move.kind == MOVE_REDUCE ? replay->rules[move.rule].text : NULL);
    text_format(out, move.kind == MOVE_REDUCE ? ", \"rule_number\": %d" : ", \"rule_number\": null",
                move.rule);
    text_format(out, has_target(move) ? ", \"next_state\": %d}" : ", \"next_state\": null}",
                move.target);
}

void show_trace(const View *view) {
    Text *out = &view->output->text;
    Replay replay = begin_replay(view);
    Grid grid = {replay.arena, 6, {0}};
    if (view->format == FORMAT_JSON)
        open_json(view, "steps");
    else
        add_row(&grid, "step", "state", "stack", "at", "lookahead", "action");
    for (int i = 0; i < replay.trace.moves.count; i++) {
        if (view->format == FORMAT_JSON)
            add_step_json(&replay, out, i);
        else
            add_step_row(&replay, &grid, i);
        play(&replay, replay.trace.moves.items[i]);
    }
    if (view->format == FORMAT_JSON)
        close_json(out);
    write_grid(out, &grid, "");
}
