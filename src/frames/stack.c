// Stack overflow checks: which functions are passed the stack limit, so that calls of them can
// check it. With backtraces on, this also decides which functions are passed the call trace.
//
//     main -> sort -> sort -> swap     `sort` is recursive, so calls of it are checked; `swap` is
//     not
//
// A function needs the check if it can lead to recursion, or to a chain of frames larger than
// UNCHECKED_BYTES. Leaving out the other checks is safe because runtime/stack.h keeps a reserve
// below the limit, which any unchecked chain of calls fits into.
#include "analysis/frame_sizes.h"
#include "frames/frames.h"

enum { UNCHECKED_BYTES = 48 * 1024, FRAME_OVERHEAD = 96, BYTES_PER_STEP = 16, WORD = 8 };

typedef struct {
    const int64_t *frames; // by Function number
    int64_t size;
} Estimate;

static void add_inlined_frame(void *context, const IrValue *value) {
    Estimate *estimate = context;
    if (value->kind == VALUE_CALL && value->callee->is_inlined)
        estimate->size += estimate->frames[value->callee->number];
}

// An overestimate, since a C compiler may give a slot to every intermediate value, to a copy of
// every object, and to the variables of every inlined call.
static int64_t frame_size(const Program *program, const Function *function, const int64_t *frames) {
    Estimate estimate = {frames, FRAME_OVERHEAD + (int64_t)function->step_count * BYTES_PER_STEP +
                                     (int64_t)function->parameters.count * 6 * WORD};
    for (int i = 0; i < function->locals.count; i++) {
        const Variable *variable = function->locals.items[i];
        int64_t size = (int64_t)variable_size(program, variable);
        estimate.size += size == 0 ? 0 : variable->holds_object ? 2 * size + WORD : size + WORD;
    }
    if (function->callees.count > 0)
        visit_steps(&(Visitor){NULL, add_inlined_frame, &estimate}, function->body);
    return estimate.size;
}

static void note_position(void *found, const IrValue *value) {
    *(bool *)found |= value->kind == VALUE_POSITION;
}

// A function that cannot fail, loop or recurse, nor call one that can, never appears in a
// backtrace. A value that may fail has a source position among its operands.
static void decide_call_trace(Function *function) {
    function->uses_trace = function->is_recursive || function->has_loop;
    for (int i = 0; i < function->callees.count; i++)
        function->uses_trace |= function->callees.items[i]->takes_trace;
    if (!function->uses_trace)
        visit_steps(&(Visitor){NULL, note_position, &function->uses_trace}, function->body);
    function->takes_trace = function->uses_trace || function->takes_stack;
}

void place_stack_checks(Program *program) {
    int64_t *frames = NEW_ARRAY(&program->unit->arena, int64_t, program->functions.count);
    int64_t *depths = NEW_ARRAY(&program->unit->arena, int64_t, program->functions.count);
    for (int i = 0; i < program->callees_first.count; i++) {
        Function *function = program->callees_first.items[i];
        int64_t own = frames[function->number] = frame_size(program, function, frames);
        int64_t deepest = 0;
        for (int j = 0; j < function->callees.count; j++) {
            const Function *callee = function->callees.items[j];
            function->takes_stack |= callee->takes_stack;
            deepest = depths[callee->number] > deepest ? depths[callee->number] : deepest;
        }
        depths[function->number] = own + deepest;
        function->takes_stack |= function->is_recursive || own + deepest > UNCHECKED_BYTES;
        if (function->takes_stack && function->parent != NULL && own > program->largest_frame)
            program->largest_frame = own;
        if (program->unit->settings.backtrace)
            decide_call_trace(function);
    }
}
