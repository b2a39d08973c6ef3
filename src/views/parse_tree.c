// The tree that the parser's moves build. It may have millions of nodes, so it is one flat array.
#include "views/parts.h"

#include <stdlib.h>

typedef struct {
    Twig *twigs;
    int count;
} Forest;

typedef struct {
    int twig;
    int level, parent;
    bool is_last;
} Pending;

static void reduce(Forest *forest, const Rule *rule) {
    int end = forest->count == 0 ? 0 : forest->twigs[forest->count - 1].span.end;
    Twig twig = {rule->left, -1, 1, {end, end}};
    for (int i = 0; i < rule->right.count; i++) {
        const Twig *child = &forest->twigs[forest->count - twig.size];
        twig.span.start = child->span.end > child->span.start ? child->span.start : twig.span.start;
        twig.size += child->size;
    }
    forest->twigs[forest->count++] = twig;
}

// A parser that gives up has popped everything, but what it had built is worth seeing.
static int moves_to_play(const Trace *trace) {
    int count = trace->moves.count - 1;
    while (count > 0 && (trace->moves.items[count - 1].kind == MOVE_POP ||
                         trace->moves.items[count - 1].kind == MOVE_DISCARD))
        count--;
    return count;
}

static Forest grow_forest(const Model *model) {
    Forest forest = {
        reallocate(model->trace.memory, NULL, (size_t)model->trace.moves.count * sizeof(Twig)), 0};
    for (int i = 0, count = moves_to_play(&model->trace); i < count; i++) {
        Move move = model->trace.moves.items[i];
        Token token = model->tokens.items[move.token];
        if (move.kind == MOVE_SHIFT)
            forest.twigs[forest.count++] = (Twig){token.kind, move.token, 1, token.span};
        else if (move.kind == MOVE_SHIFT_ERROR)
            forest.twigs[forest.count++] =
                (Twig){ERROR_TOKEN, -1, 1, {token.span.start, token.span.start}};
        else if (move.kind == MOVE_REDUCE)
            reduce(&forest, &model->automaton->rules.items[move.rule]);
        if (move.kind == MOVE_POP || (move.kind == MOVE_REDUCE && move.target == NO_STATE))
            forest.count -= forest.twigs[forest.count - 1].size;
    }
    forest.count -= forest.count > 0 && forest.twigs[forest.count - 1].symbol == END_OF_FILE;
    return forest;
}

void walk_parse_tree(const View *view, TwigVisitor *visit, void *context) {
    Arena *arena = &view->unit->arena;
    Forest forest = grow_forest(&view->model);
    LIST(Pending) pending = {0};
    LIST(const Twig *) children = {0};
    for (int at = forest.count - 1; at >= 0; at -= forest.twigs[at].size)
        APPEND(arena, pending, ((Pending){at, 0, 0, at == forest.count - 1}));
    for (int number = 0; pending.count > 0; number++) {
        Pending next = pending.items[--pending.count];
        const Twig *twig = &forest.twigs[next.twig];
        int first = pending.count;
        for (int at = next.twig - 1; at > next.twig - twig->size; at -= forest.twigs[at].size)
            APPEND(arena, pending, ((Pending){at, next.level + 1, number, at == next.twig - 1}));
        children.count = 0;
        for (int i = pending.count - 1; i >= first; i--)
            APPEND(arena, children, &forest.twigs[pending.items[i].twig]);
        Node place = {
            .number = number, .parent = next.parent, .level = next.level, .is_last = next.is_last};
        if (!visit(context, twig, &place, children.items, children.count))
            break;
    }
    release(view->model.trace.memory, forest.twigs);
}

typedef struct {
    TreeWriter writer;
    Numbers children;
    Text lexeme;
} Shower;

static bool show_twig(void *context, const Twig *twig, const Node *place,
                      const Twig *const *children, int count) {
    Shower *shower = context;
    const View *view = shower->writer.view;
    Node node = *place;
    node.kind = view->model.automaton->symbols.items[twig->symbol].name;
    node.span = twig->span;
    if (twig->token >= 0) {
        shower->lexeme.length = 0;
        text_add_bytes(&shower->lexeme, view->unit->source->text + twig->span.start,
                       (size_t)(twig->span.end - twig->span.start));
        node.text = shower->lexeme.bytes;
    }
    shower->children.count = 0;
    for (int i = 0, number = node.number + 1; i < count; number += children[i++]->size)
        APPEND(&view->unit->arena, shower->children, number);
    write_node(&shower->writer, &node, shower->children);
    return spill(view);
}

void show_parse_tree(const View *view) {
    Shower shower = {.writer = begin_tree(view), .lexeme = new_text(&view->unit->arena)};
    walk_parse_tree(view, show_twig, &shower);
    end_tree(&shower.writer);
    text_free(&shower.lexeme);
}
