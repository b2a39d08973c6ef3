// The parser's moves, one to a row. Each row is written and let go, however many there are.
#include "views/parts.h"

#include <stdio.h>
#include <string.h>

enum { MOST_STACK_ENTRIES = 100, LOOKAHEAD_WIDTH = 11, NARROWEST = 14 };

typedef struct {
    int symbol, state;
} Stacked;

typedef struct {
    const View *view;
    const Automaton *automaton;
    LIST(Stacked) stack; // the first stands for the bottom
    int step_width, stack_width, place_width, action_width;
    Text cell;
} Replay;

const char *move_name(MoveKind kind) {
    static const char *const names[] = {
        [MOVE_SHIFT] = "shift",     [MOVE_REDUCE] = "reduce", [MOVE_ACCEPT] = "accept",
        [MOVE_ERROR] = "error",     [MOVE_POP] = "pop",       [MOVE_SHIFT_ERROR] = "shift-error",
        [MOVE_DISCARD] = "discard", [MOVE_ABORT] = "abort"};
    return names[kind];
}

static bool has_target(Move move) {
    return move.kind == MOVE_SHIFT || move.kind == MOVE_SHIFT_ERROR ||
           (move.kind == MOVE_REDUCE && move.target != NO_STATE);
}

static const char *name_of(const Replay *replay, int symbol) {
    return replay->automaton->symbols.items[symbol].name;
}

static Token token_of(const Replay *replay, Move move) {
    return replay->view->model.tokens.items[move.token];
}

static void play(Replay *replay, Move move) {
    const Rule *rule = &replay->automaton->rules.items[move.rule];
    replay->stack.count -= move.kind == MOVE_REDUCE ? rule->right.count : move.kind == MOVE_POP;
    int symbol = move.kind == MOVE_REDUCE  ? rule->left
                 : move.kind == MOVE_SHIFT ? token_of(replay, move).kind
                                           : ERROR_TOKEN;
    if (has_target(move))
        APPEND(&replay->view->unit->arena, replay->stack, ((Stacked){symbol, move.target}));
}

// The rule that a conflict passed over at this step, or NULL.
static const char *rival_of(const Replay *replay, Move move) {
    const TableEntry *rival =
        move.kind > MOVE_REDUCE || !move.has_lookahead
            ? NULL
            : rival_for(replay->automaton, LAST(replay->stack).state, token_of(replay, move).kind);
    return rival == NULL ? NULL : replay->automaton->rules.items[rival->number].text;
}

// As much of its top as fits.
static void describe_stack(Replay *replay) {
    int from = replay->stack.count, room = replay->stack_width + 1;
    while (from > 1 && (room -= (int)strlen(name_of(replay, replay->stack.items[from - 1].symbol)) +
                                1) >= (from > 2 ? 4 : 0))
        from--;
    text_add(&replay->cell, from > 1 ? "... " : "");
    for (from -= from == replay->stack.count && from > 1; from < replay->stack.count; from++) {
        text_add(&replay->cell, name_of(replay, replay->stack.items[from].symbol));
        text_add(&replay->cell, from == replay->stack.count - 1 ? "" : " ");
    }
}

static void describe_move(Replay *replay, Move move) {
    Text *cell = &replay->cell;
    text_add(cell, rival_of(replay, move) != NULL ? "(conflict) " : "");
    text_add(cell, move.kind == MOVE_ERROR         ? "syntax error"
                   : move.kind == MOVE_SHIFT_ERROR ? "shift error"
                                                   : move_name(move.kind));
    if (move.kind == MOVE_REDUCE || move.kind == MOVE_POP) {
        text_add(cell, " ");
        text_add(cell, move.kind == MOVE_POP ? name_of(replay, LAST(replay->stack).symbol)
                                             : replay->automaton->rules.items[move.rule].text);
    }
}

static void put_cell(Replay *replay, int width) {
    add_column(&replay->view->output->text, replay->cell.bytes, replay->cell.length, width);
    replay->cell.length = 0;
}

static void add_step_row(Replay *replay, Move move, int index) {
    const View *view = replay->view;
    Token token = token_of(replay, move);
    text_add_integer(&replay->cell, index + 1);
    put_cell(replay, replay->step_width);
    text_add_integer(&replay->cell, LAST(replay->stack).state);
    put_cell(replay, (int)strlen("state"));
    describe_stack(replay);
    put_cell(replay, replay->stack_width);
    add_position_column(view, move.has_lookahead ? token.span : NO_SPAN, replay->place_width);
    int length = token.span.end - token.span.start;
    if (move.has_lookahead && (token.kind < FIRST_TOKEN || length > LOOKAHEAD_WIDTH ||
                               length == 0 || view->unit->source->text[token.span.start] == '\n'))
        text_add(&replay->cell, name_of(replay, token.kind));
    else if (move.has_lookahead)
        text_add_bytes(&replay->cell, view->unit->source->text + token.span.start, (size_t)length);
    put_cell(replay, LOOKAHEAD_WIDTH);
    describe_move(replay, move);
    put_cell(replay, replay->action_width);
    end_row(&view->output->text);
}

static void add_step_json(const Replay *replay, Move move, int index) {
    Text *out = &replay->view->output->text;
    int depth = replay->stack.count - 1;
    open_json_item(out, index);
    text_format(out, "\"step\": %d, \"state\": %d, \"depth\": %d, \"stack\": [", index + 1,
                LAST(replay->stack).state, depth);
    for (int i = depth > MOST_STACK_ENTRIES ? depth - MOST_STACK_ENTRIES + 1 : 1; i <= depth; i++) {
        const char *name = name_of(replay, replay->stack.items[i].symbol);
        text_add_json(out, name, strlen(name));
        text_add(out, i < depth ? ", " : "");
    }
    text_format(out, "], \"token\": %d", move.token);
    add_json_member(out, "lookahead",
                    move.has_lookahead ? name_of(replay, token_of(replay, move).kind) : NULL);
    add_json_member(out, "action", move_name(move.kind));
    add_json_member(out, "rule",
                    move.kind == MOVE_REDUCE ? replay->automaton->rules.items[move.rule].text
                                             : NULL);
    text_format(out, move.kind == MOVE_REDUCE ? ", \"rule_number\": %d" : ", \"rule_number\": null",
                move.rule);
    text_format(out, has_target(move) ? ", \"next_state\": %d" : ", \"next_state\": null",
                move.target);
    add_json_member(out, "rival", rival_of(replay, move));
    text_add(out, "}");
}

// The stack and the action share what the other columns leave, and the action comes first.
static void begin_rows(Replay *replay) {
    const View *view = replay->view;
    const Trace *trace = &view->model.trace;
    int longest = (int)strlen("(conflict) shift");
    for (int i = 0; i < replay->automaton->rules.count; i++) {
        int length = (int)(strlen("reduce ") + strlen(replay->automaton->rules.items[i].text));
        longest = length > longest && i > 0 ? length : longest;
    }
    replay->step_width = snprintf(NULL, 0, "%4d", trace->moves.count);
    replay->place_width = position_width(view);
    int room = view->width - replay->step_width - replay->place_width - LOOKAHEAD_WIDTH -
               (int)strlen("state") - 5 * 2;
    room = room < 2 * NARROWEST ? 2 * NARROWEST : room;
    replay->stack_width = room - (longest < room * 2 / 3 ? longest : room * 2 / 3);
    replay->action_width = room - replay->stack_width;
    const char *titles[] = {"step", "state", "stack", "at", "lookahead", "action"};
    const int widths[] = {replay->step_width,  (int)strlen("state"), replay->stack_width,
                          replay->place_width, LOOKAHEAD_WIDTH,      replay->action_width};
    for (int i = 0; i < COUNT_OF(titles); i++)
        add_column(&view->output->text, titles[i], strlen(titles[i]), widths[i]);
    end_row(&view->output->text);
}

void show_trace(const View *view) {
    const Trace *trace = &view->model.trace;
    Replay replay = {view, view->model.automaton, .cell = new_text(&view->unit->arena)};
    APPEND(&view->unit->arena, replay.stack, ((Stacked){0, 0}));
    if (view->format == FORMAT_JSON)
        open_json(view, "steps");
    else
        begin_rows(&replay);
    for (int i = 0; i < trace->moves.count && spill(view); i++) {
        if (view->format == FORMAT_JSON)
            add_step_json(&replay, trace->moves.items[i], i);
        else
            add_step_row(&replay, trace->moves.items[i], i);
        play(&replay, trace->moves.items[i]);
    }
    if (view->format == FORMAT_JSON)
        close_json(&view->output->text);
    text_free(&replay.cell);
}
