// Lazy zeroing. A large local array starts as zeros at every call, though a call may use only a few
// of its elements, as in a merge sort. This pass records the range of indices that are written, and
// the runtime clears only that range before it reuses the array's memory.
//
//     a[k] := x                       =>   note_write(a, k);  a[k] := x
//     for i := lo to hi  a[i] := x    =>   note_write(a, lo);  note_write(a, hi);  the same loop
//
// It is safe because every write is recorded: an array is left alone if its address, or that of a
// part, is taken, or if it is assigned as a whole. Recording too wide a range only clears more.
#include "analysis/induction.h"
#include "optimise/optimise.h"

// A smaller array is cleared as quickly as its writes are recorded, and the runtime does not keep
// the memory of a larger one for reuse.
enum { SMALLEST_LAZY_ARRAY = 4096, LARGEST_LAZY_ARRAY = 32 << 20 };

static Variable *lazy_array_of(const IrValue *place) {
    const IrValue *whole = whole_of(place);
    return whole->kind == VALUE_VARIABLE && whole->variable->is_lazily_zeroed ? whole->variable
                                                                              : NULL;
}

static void refuse_address(void *context, const IrValue *value) {
    (void)context;
    if (value->kind == VALUE_ADDRESS && lazy_array_of(value->operands[0]) != NULL)
        lazy_array_of(value->operands[0])->is_lazily_zeroed = false;
}

static void refuse_whole_assignment(void *context, Step *step) {
    (void)context;
    if (step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE)
        step->place->variable->is_lazily_zeroed = false;
}

static bool has_lazy_array(const Program *program) {
    for (int i = 1; i < program->functions.count; i++)
        for (int j = 0; j < program->functions.items[i]->locals.count; j++)
            if (program->functions.items[i]->locals.items[j]->is_lazily_zeroed)
                return true;
    return false;
}

static bool mark_candidates(const Program *program) {
    bool has_any = false;
    for (int i = 1; i < program->functions.count; i++) {
        Variables locals = program->functions.items[i]->locals;
        for (int j = 0; j < locals.count; j++) {
            const Type *type = locals.items[j]->type;
            locals.items[j]->is_lazily_zeroed =
                type->kind == TYPE_ARRAY && !type->holds_file && !locals.items[j]->is_indirect &&
                type->size >= SMALLEST_LAZY_ARRAY && type->size <= LARGEST_LAZY_ARRAY;
            has_any |= locals.items[j]->is_lazily_zeroed;
        }
    }
    return has_any;
}

typedef struct {
    Program *program;
    const Step *loop; // the innermost enclosing loop if it is counted; otherwise NULL
    InductionVariable induction;
    Steps *before_loop;
} Tracker;

static void note_write(Program *program, Steps *out, Span span, IrValue *array, IrValue *index) {
    IrValue *address = unary_value(program, VALUE_ADDRESS, array->type, array);
    append_step(
        program, out,
        new_step(program, STEP_EVALUATE, span,
                 routine_value(program, ROUTINE_NOTE_WRITE, NULL, OPERANDS(address, index))));
}

// Whether the value can be computed in front of the loop, before any check has run.
static bool is_safe_to_hoist(const IrValue *value) {
    bool is_sum = is_routine(value, ROUTINE_ADD) || is_routine(value, ROUTINE_SUBTRACT) ||
                  is_routine(value, ROUTINE_MULTIPLY);
    return is_sum ? is_safe_to_hoist(value->operands[0]) && is_safe_to_hoist(value->operands[1])
                  : value->kind == VALUE_ORDINAL ||
                        (value->kind == VALUE_VARIABLE && !value->variable->is_indirect);
}

// An affine index needs recording only at the two ends of the counter's range. If the counter might
// overflow, the whole array is recorded.
static void note_range(const Tracker *tracker, IrValue *array, IrValue *index) {
    Program *program = tracker->program;
    const InductionVariable *induction = &tracker->induction;
    const Step *start = tracker->loop->loop->start;
    Span span = tracker->loop->span;
    IrValue *ends[] = {start != NULL ? start->value : induction->counter, induction->last};
    for (int i = 0; i < COUNT_OF(ends); i++)
        note_write(program, tracker->before_loop, span, array,
                   evaluate_at(program, induction, index, ends[i]));
    if (induction->no_overflow == NULL)
        return;
    Steps anywhere = {0};
    note_write(program, &anywhere, span, array, integer_value(program, array->type->low));
    note_write(program, &anywhere, span, array, integer_value(program, array->type->high));
    append_step(program, tracker->before_loop,
                if_step(program, span, negation_value(program, induction->no_overflow), anywhere,
                        (Steps){0}));
}

static void track_assignment(const Tracker *tracker, const Step *step, Steps *out) {
    const IrValue *element = step->place;
    while (element->operands[0]->kind != VALUE_VARIABLE)
        element = element->operands[0];
    IrValue *array = element->operands[0], *index = element->operands[1];
    if (tracker->loop != NULL && is_safe_to_hoist(index) && is_affine(&tracker->induction, index))
        note_range(tracker, array, index);
    else
        note_write(tracker->program, out, step->span, array, index);
}

static void track_steps(const Tracker *tracker, Steps *steps) {
    Steps out = {0};
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (step->kind == STEP_LOOP) {
            Tracker inner = {tracker->program, .before_loop = &out};
            // A loop with a second test may stop early, and recording its whole range would make
            // the runtime clear far too much.
            if (find_induction_variable(inner.program, step, &inner.induction) &&
                !is_conjunction(step->value))
                inner.loop = step;
            track_steps(&inner, &step->loop->body);
        }
        for (int j = 0; has_arms(step) && j < step->arm_count; j++)
            track_steps(tracker, &step->arms[j].body);
        if (step->kind == STEP_ASSIGN && lazy_array_of(step->place) != NULL)
            track_assignment(tracker, step, &out);
        append_step(tracker->program, &out, step);
    }
    *steps = out;
}

void zero_arrays_lazily(Program *program) {
    if (has_lazy_array(program) || !mark_candidates(program))
        return;
    for (int i = 0; i < program->functions.count; i++)
        visit_steps(&(Visitor){refuse_whole_assignment, refuse_address, NULL},
                    program->functions.items[i]->body);
    for (int i = 1; i < program->functions.count; i++)
        track_steps(&(Tracker){.program = program}, &program->functions.items[i]->body);
}
