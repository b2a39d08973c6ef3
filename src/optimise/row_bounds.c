// Bounds checks against the shortest row. A loop that walks down a column of a matrix reads the
// length of every row, which is a second cache miss for each element. This pass finds the length of
// the shortest row once, and an index below that needs no other test:
//
//     for j ...                                shortest := 0
//       for k ...                              for j ...
//         CHECK_INDEX(j, length(m[k]))   =>      shortest := shortest_row(shortest, m, ...)
//                                                for k ...
//                                                  CHECK_COLUMN(j, shortest, length(m[k]))
//
// The runtime scans the rows only once the loops have run long enough to pay for the scan. The pass
// is safe because the outer loop assigns neither `m` nor any of its rows, an array's length never
// changes, and CHECK_COLUMN falls back on the full check for any index not below `shortest`.
#include "analysis/induction.h"
#include "optimise/optimise.h"

// In steps.
enum { LONGEST_NEST = 300 };

typedef struct {
    Program *program;
    Function *function;
    int step_count;
    bool has_unchecked_loop;
    Locations outer_writes;
    Steps *before_outer, *before_inner;
    Step *inner;
    InductionVariable induction;
} Nest;

// Whether the check is against the length of a row that varies in the inner loop, in a matrix whose
// rows the outer loop does not replace.
static bool is_column_check(const Nest *nest, const IrValue *check) {
    if (!is_routine(check, ROUTINE_CHECK_INDEX) || check->operands[1]->kind != VALUE_LENGTH)
        return false;
    const IrValue *row = check->operands[1]->operands[0];
    if (row->kind != VALUE_ELEMENT || row->operands[0]->kind != VALUE_VARIABLE ||
        is_invariant(row, &nest->induction.writes))
        return false;
    IrValue *any_row[] = {row->operands[0], integer_value(nest->program, 0)};
    return is_invariant(with_operands(nest->program, row, any_row), &nest->outer_writes);
}

static IrValue *replace(void *context, IrValue *check) {
    Nest *nest = context;
    Program *program = nest->program;
    if (!is_column_check(nest, check))
        return NULL;
    const Type *integer = program->checked->basic[TYPE_INTEGER];
    IrValue *rows = check->operands[1]->operands[0]->operands[0];
    IrValue *shortest = add_temporary(program, nest->function, integer);
    IrValue *shortest_row =
        routine_value(program, ROUTINE_SHORTEST_ROW, integer,
                      OPERANDS(shortest, rows, nest->induction.counter, nest->induction.last));
    Span span = nest->inner->span;
    append_step(program, nest->before_outer,
                assignment_step(program, span, shortest, integer_value(program, 0)));
    append_step(program, nest->before_inner,
                assignment_step(program, span, shortest, shortest_row));
    LAST(*nest->before_inner)->is_hoisted = true;
    return routine_value(
        program, ROUTINE_CHECK_COLUMN, NULL,
        OPERANDS(check->operands[0], shortest, check->operands[1], check->operands[2]));
}

static void try_inner(void *context, Step *step, Steps *out) {
    Nest *nest = context;
    nest->inner = step;
    nest->before_inner = out;
    if (step->kind == STEP_LOOP && step->loop->is_unchecked_version &&
        find_induction_variable(nest->program, step, &nest->induction))
        step = copy_step(&(Copier){nest->program, replace, NULL, nest}, step);
    append_step(nest->program, out, step);
}

static void measure_step(void *context, Step *step) {
    Nest *nest = context;
    nest->step_count++;
    nest->has_unchecked_loop |= step->kind == STEP_LOOP && step->loop->is_unchecked_version;
}

static void try_outer(void *context, Step *step, Steps *out) {
    const Nest *whole = context;
    Nest nest = {whole->program, whole->function, .before_outer = out};
    if (step->kind == STEP_LOOP)
        visit_steps(&(Visitor){measure_step, NULL, &nest}, step->loop->body);
    if (nest.has_unchecked_loop && nest.step_count <= LONGEST_NEST) {
        nest.outer_writes = writes_of((Steps){&step, 1, 1});
        rewrite_steps(&step->loop->body, try_inner, &nest);
    }
    append_step(nest.program, out, step);
}

void use_row_bounds(Program *program) {
    for (int i = 0; i < program->functions.count; i++) {
        Nest nest = {program, .function = program->functions.items[i]};
        if (nest.function->has_loop && nest.function->has_heap_array)
            rewrite_steps(&nest.function->body, try_outer, &nest);
    }
}
