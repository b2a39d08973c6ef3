// Inlining hints: marks the procedures that the C compiler must inline, and those that it must not.
//
//     static int32_t v_square(int32_t v_x)   =>   the same, with an attribute that forces inlining
//
// Left to itself, the C compiler gives up too soon when only a pragma asks it to optimise, and in a
// cycle of calls it may leave the busiest call out of line. The pass is safe because it changes no
// step, and frames/stack.c counts an inlined function's variables in its caller's frame. Only loop
// versioning really copies bodies; see versions/inline_calls.h.
#include "analysis/frame_sizes.h"
#include "optimise/optimise.h"

// Sizes are counted in IR values.
enum { SMALL = 120, LARGEST_CALLED_ONCE = 600, MOST_GROWTH = 3000 };
enum { MOST_INLINED_BYTES = 256 };

typedef struct {
    int calls;
    bool is_called_in_recursion;
    int size;               // including all that is inlined into the function
    int growth;             // the part of `size` that is inlined
    uint64_t bytes;         // of its arrays and records, or a callee's that might be inlined
    bool does_input_output; // the function itself does input or output
} Measure;

typedef struct {
    Measure *measures; // by Function number
    const Function *function;
} SizeScan;

static void count_call(void *context, const IrValue *value) {
    const SizeScan *scan = context;
    if (value->kind != VALUE_CALL)
        return;
    scan->measures[value->callee->number].calls++;
    scan->measures[value->callee->number].is_called_in_recursion |= scan->function->is_recursive;
}

static void measure_value(void *context, const IrValue *value) {
    const SizeScan *scan = context;
    Measure *own = &scan->measures[scan->function->number];
    if (value->kind == VALUE_CALL && value->callee->is_inlined && own->growth <= MOST_GROWTH)
        own->growth += scan->measures[value->callee->number].size;
    own->size++;
    own->does_input_output |= value->kind == VALUE_ROUTINE && is_input_or_output(value->routine);
}

static uint64_t own_bytes(const Program *program, const Function *function) {
    uint64_t bytes = 0;
    for (int i = 0; i < function->locals.count; i++) {
        uint64_t size = variable_size(program, function->locals.items[i]);
        bytes += size > REFERENCE_SIZE ? size : 0;
    }
    return bytes;
}

static bool is_large(const Program *program) {
    int steps = 0;
    for (int i = 0; i < program->functions.count && steps <= LARGE_PROGRAM; i++)
        steps += program->functions.items[i]->step_count;
    return steps > LARGE_PROGRAM;
}

// A cycle of calls is entered at a function that is called from at least two places. Such a
// recursive function is never marked, so the C compiler is never asked to inline a whole cycle.
static bool is_worth_inlining(const Function *function, const Measure *measure) {
    int most_calls = measure->does_input_output ? 1 : MOST_GROWTH / measure->size;
    if (measure->calls == 1)
        return measure->size <= LARGEST_CALLED_ONCE;
    return !function->is_recursive && measure->size <= SMALL && measure->calls > 0 &&
           measure->calls <= most_calls;
}

// An inlined function's variables become part of its caller's frame. So do the registers that it
// must save if it is long, loops, allocates, or does input or output. In a recursive caller, every
// level would then pay for stack that only the deepest level is using.
static void keep_out_of_recursion(const Program *program, Measure *measures, Function *function) {
    Measure *measure = &measures[function->number];
    measure->bytes = own_bytes(program, function);
    for (int i = 0; i < function->callees.count; i++) {
        const Function *callee = function->callees.items[i];
        uint64_t bytes = callee->is_never_inlined ? 0 : measures[callee->number].bytes;
        measure->bytes = bytes > measure->bytes ? bytes : measure->bytes;
    }
    bool saves_registers =
        !function->is_recursive && (measure->size > SMALL || function->has_loop ||
                                    function->collects || measure->does_input_output);
    function->is_never_inlined =
        measure->is_called_in_recursion && (measure->bytes > 0 || saves_registers);
}

// The C compiler's time grows faster than the size of a function. So if a function would grow too
// much, its callees lose their hints, and the C compiler chooses among them.
static void measure_function(Measure *measures, const Function *function) {
    Measure *measure = &measures[function->number];
    measure->size = 1;
    visit_steps(&(Visitor){NULL, measure_value, &(SizeScan){measures, function}}, function->body);
    measure->size += measure->growth;
    for (int i = 0; measure->growth > MOST_GROWTH && i < function->callees.count; i++)
        function->callees.items[i]->is_inlined = false;
}

void add_inline_hints(Program *program) {
    Measure *measures = NEW_ARRAY(&program->unit->arena, Measure, program->functions.count);
    bool may_inline = !is_large(program);
    for (int i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        visit_steps(&(Visitor){NULL, count_call, &(SizeScan){measures, function}}, function->body);
    }
    for (int i = 0; i < program->callees_first.count; i++) {
        Function *function = program->callees_first.items[i];
        measure_function(measures, function);
        keep_out_of_recursion(program, measures, function);
        function->is_inlined = may_inline && !function->is_never_inlined &&
                               is_worth_inlining(function, &measures[function->number]) &&
                               own_bytes(program, function) <= MOST_INLINED_BYTES;
    }
}
