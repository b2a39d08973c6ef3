// An unboxed record takes its full size in every variable and parameter that holds it, where a
// reference takes one word. A procedure can afford only so much of that.
#include "analysis/frame_sizes.h"
#include "base/graph.h"
#include "lower/unboxing_costs.h"
#include "syntax/visit.h"

typedef struct {
    uint64_t *sizes;
    int variable_count;
    uint64_t extra_bytes;
    bool is_ruling_out;
} Frame;

// By Symbol number.
static bool *find_recursive(Arena *arena, const CheckedProgram *checked) {
    Vertices *callers = NEW_ARRAY(arena, Vertices, checked->symbol_count);
    for (int i = 0; i < checked->scopes.count; i++) {
        const Symbol *procedure = checked->scopes.items[i]->procedure->symbol;
        for (int j = 0; j < procedure->callers.count; j++)
            APPEND(arena, callers[procedure->number], procedure->callers.items[j]->number);
    }
    bool *is_recursive = NEW_ARRAY(arena, bool, checked->symbol_count);
    Components components = strong_components(arena, callers, checked->symbol_count);
    for (int i = 0; i < components.count; i++)
        for (int j = 0; j < components.items[i].members.count; j++)
            is_recursive[components.items[i].members.items[j]] = components.items[i].has_cycle;
    return is_recursive;
}

static void note_place(Frame *frame, const Type *type) {
    if (type == NULL || type->kind != TYPE_HEAP_RECORD || frame->sizes[type->number] == 0)
        return;
    frame->extra_bytes += frame->sizes[type->number] - REFERENCE_SIZE;
    if (frame->is_ruling_out)
        frame->sizes[type->number] = 0;
}

// C passes these through the caller's frame.
static void note_call(void *frame, const Expression *expression) {
    if (expression->kind != EXPRESSION_CALL)
        return;
    note_place(frame, expression->type);
    for (int i = 0; i < expression->call.arguments.count; i++)
        note_place(frame, expression->call.arguments.items[i]->type);
}

static void note_places(Frame *frame, const Scope *scope, bool is_recursive) {
    for (int i = 0; i < scope->symbols.count; i++) {
        const Symbol *symbol = scope->symbols.items[i];
        if (symbol->kind != SYMBOL_VARIABLE)
            continue;
        frame->variable_count += frame->sizes[symbol->type->number] > 0;
        note_place(frame, symbol->type);
    }
    if (is_recursive)
        visit_body(&(TreeVisitor){NULL, note_call, frame}, scope->procedure->body);
}

void rule_out_large_frames(Arena *arena, const CheckedProgram *checked, uint64_t *sizes) {
    const bool *recursive = find_recursive(arena, checked);
    for (int i = 0; i < checked->scopes.count; i++) {
        const Scope *scope = checked->scopes.items[i];
        bool is_recursive = recursive[scope->procedure->symbol->number];
        Frame frame = {.sizes = sizes};
        note_places(&frame, scope, is_recursive);
        frame.is_ruling_out =
            !can_afford_objects(is_recursive, frame.variable_count, frame.extra_bytes);
        if (frame.is_ruling_out)
            note_places(&frame, scope, is_recursive);
    }
}
