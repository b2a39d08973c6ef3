// Marks the procedures that the C compiler is to inline. Left to itself, it gives up too soon when
// only a pragma asks it to optimise, and may break a cycle of calls at its busiest link.
#include "analysis/frame_sizes.h"
#include "optimise/optimise.h"

// Sizes count values.
enum { SMALL = 120, LARGEST_CALLED_ONCE = 600, MOST_GROWTH = 3000 };
enum { MOST_INLINED_BYTES = 256 };

typedef struct {
    int calls;
    bool is_called_in_recursion;
    int size;       // with all that is inlined into it
    int growth;     // the part that is inlined
    uint64_t bytes; // of arrays and records, with those of callees that might be inlined
    bool transfers;
} Measure;

typedef struct {
    Measure *measures; // by Function number
    const Function *function;
} Survey;

static void count_call(void *context, const IrValue *value) {
    const Survey *survey = context;
    if (value->kind != VALUE_CALL)
        return;
    survey->measures[value->callee->number].calls++;
    survey->measures[value->callee->number].is_called_in_recursion |=
        survey->function->is_recursive;
}

static void measure_value(void *context, const IrValue *value) {
    const Survey *survey = context;
    Measure *own = &survey->measures[survey->function->number];
    if (value->kind == VALUE_CALL && value->callee->is_inlined && own->growth <= MOST_GROWTH)
        own->growth += survey->measures[value->callee->number].size;
    own->size++;
    own->transfers |= value->kind == VALUE_ROUTINE && is_input_or_output(value->routine);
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

// A cycle is entered at a function with two calls or more, so it is never inlined all round.
static bool is_worth_inlining(const Function *function, const Measure *measure) {
    int most_calls = measure->transfers ? 1 : MOST_GROWTH / measure->size;
    if (measure->calls == 1)
        return measure->size <= LARGEST_CALLED_ONCE;
    return !function->is_recursive && measure->size <= SMALL && measure->calls > 0 &&
           measure->calls <= most_calls;
}

// An inlined function's variables become part of its caller's frame, and so do the registers that
// it has to save if it is long, loops, allocates, reads or writes. In recursion, every level would
// then pay for what only the deepest is using.
static void keep_out_of_recursion(const Program *program, Measure *measures, Function *function) {
    Measure *measure = &measures[function->number];
    measure->bytes = own_bytes(program, function);
    for (int i = 0; i < function->callees.count; i++) {
        const Function *callee = function->callees.items[i];
        uint64_t bytes = callee->is_never_inlined ? 0 : measures[callee->number].bytes;
        measure->bytes = bytes > measure->bytes ? bytes : measure->bytes;
    }
    bool saves_registers =
        !function->is_recursive &&
        (measure->size > SMALL || function->has_loop || function->collects || measure->transfers);
    function->is_never_inlined =
        measure->is_called_in_recursion && (measure->bytes > 0 || saves_registers);
}

// The C compiler's time grows faster than a function does. So if one would grow too much, the
// choice among its callees is left to the C compiler.
static void measure_function(Measure *measures, const Function *function) {
    Measure *measure = &measures[function->number];
    measure->size = 1;
    visit_steps(&(Visitor){NULL, measure_value, &(Survey){measures, function}}, function->body);
    measure->size += measure->growth;
    for (int i = 0; measure->growth > MOST_GROWTH && i < function->callees.count; i++)
        function->callees.items[i]->is_inlined = false;
}

void choose_inlining(Program *program) {
    Measure *measures = NEW_ARRAY(&program->unit->arena, Measure, program->functions.count);
    bool may_inline = !is_large(program);
    for (int i = 0; i < program->functions.count; i++) {
        const Function *function = program->functions.items[i];
        visit_steps(&(Visitor){NULL, count_call, &(Survey){measures, function}}, function->body);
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
