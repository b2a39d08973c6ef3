// Marks the procedures that the C compiler is to inline. Left to itself, it gives up too soon when
// only a pragma asks it to optimise, and may break a cycle of calls at its busiest link.
#include "optimise/optimise.h"

// Sizes count values.
enum { SMALL = 120, LARGEST_CALLED_ONCE = 600, MOST_GROWTH = 3000, LARGEST_VARIABLE = 256 };

typedef struct {
    int *calls, *sizes; // by Function number
    int size;
    bool transfers;
} Measure;

static void count_call(void *context, const IrValue *value) {
    if (value->kind == VALUE_CALL)
        ((Measure *)context)->calls[value->callee->number]++;
}

static void measure_value(void *context, const IrValue *value) {
    Measure *measure = context;
    bool is_inlined = value->kind == VALUE_CALL && value->callee->is_inlined;
    measure->size += is_inlined ? measure->sizes[value->callee->number] : 1;
    measure->transfers |= value->kind == VALUE_ROUTINE && is_input_or_output(value->routine);
}

// Its variables become part of its caller's frame.
static bool has_large_variable(const Function *function) {
    for (int i = 0; i < function->locals.count; i++)
        if (function->locals.items[i]->type->size > LARGEST_VARIABLE)
            return true;
    return false;
}

static bool is_large(const Program *program) {
    int steps = 0;
    for (int i = 0; i < program->functions.count && steps <= LARGE_PROGRAM; i++)
        steps += program->functions.items[i]->step_count;
    return steps > LARGE_PROGRAM;
}

// A cycle is entered at a function with two calls or more, so it is never inlined all round.
void choose_inlining(Program *program) {
    if (is_large(program))
        return;
    Arena *arena = &program->unit->arena;
    Measure measure = {.calls = NEW_ARRAY(arena, int, program->functions.count),
                       .sizes = NEW_ARRAY(arena, int, program->functions.count)};
    for (int i = 0; i < program->functions.count; i++)
        visit_steps(&(Visitor){NULL, count_call, &measure}, program->functions.items[i]->body);
    for (int i = 0; i < program->callees_first.count; i++) {
        Function *function = program->callees_first.items[i];
        measure.size = 1;
        measure.transfers = false;
        visit_steps(&(Visitor){NULL, measure_value, &measure}, function->body);
        int calls = measure.calls[function->number];
        int most_calls = measure.transfers ? 1 : MOST_GROWTH / measure.size;
        bool is_small = !function->is_recursive && measure.size <= SMALL && calls <= most_calls;
        bool is_worthwhile = is_small || (calls == 1 && measure.size <= LARGEST_CALLED_ONCE);
        function->is_inlined = is_worthwhile && calls > 0 && !has_large_variable(function);
        measure.sizes[function->number] = measure.size;
    }
}
