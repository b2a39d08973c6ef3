// Nullness analysis: finds the variables, fields, elements and results that are never NIL, and
// removes the checks on them.
//
//     p := new_record(...)        p := new_record(...)
//     CHECK_NIL(p)           =>   write(p.x)
//     write(p.x)
//
// Each assignment, argument and return gives a constraint: if the source may be NIL, so may the
// destination. There is one proposition for each field of a record type, for the elements of an
// array type, and for each result, global or captured variable. A function's other variables are
// treated flow-sensitively, since most start as NIL and are assigned later.
//
// The pass is safe because a check goes only if no chain of constraints leads from a NIL to the
// checked value. Anything that the analysis does not model, such as an aliased variable, is assumed
// to be possibly NIL.
#include "analysis/constraints.h"
#include "base/table.h"
#include "optimise/optimise.h"

// Each proposition here says "this may be NIL".
typedef struct {
    Proposition any;     // any value it is given; for a flow-sensitive parameter, by callers
    Proposition *latest; // if flow-sensitive: its value at the current step
    Proposition *joined; // and any value it has in the innermost region that assigns it
    int region;          // the number of the latest region found to assign it
    bool is_read;        // by something other than a NIL check
} VariableState;

typedef struct {
    Step *check;
    const Proposition *can_fail;
} NilCheck;

typedef struct {
    Program *program;
    Solver *solver;
    VariableState *variables; // by number
    Proposition *results;     // by Function number
    Proposition **parts;      // by Type number: one for each field, or one for all elements
    Proposition always, never;
    const Function *function;
    int region_count;
    LIST(NilCheck) nil_checks;
} Analysis;

static bool is_record(const IrValue *value) {
    return value->type->kind == TYPE_HEAP_RECORD;
}

static bool is_flow_sensitive(const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->storage == STORAGE_LOCAL &&
           !value->variable->is_captured;
}

static Proposition *parts_of(Analysis *analysis, const Type *type) {
    Proposition **parts = &analysis->parts[type->number];
    if (*parts == NULL)
        *parts = NEW_ARRAY(&analysis->solver->arena, Proposition, type->fields.count + 1);
    return *parts;
}

static Proposition *may_be_nil(Analysis *analysis, const IrValue *value) {
    if (!is_record(value) || (value->kind == VALUE_VARIABLE && value->variable->is_aliased))
        return &analysis->always;
    if (value->kind == VALUE_VARIABLE) {
        VariableState *state = &analysis->variables[value->variable->number];
        return state->latest != NULL ? state->latest : &state->any;
    }
    if (value->kind == VALUE_FIELD)
        return &parts_of(analysis, value->operands[0]->type)[value->field->number];
    if (value->kind == VALUE_ELEMENT)
        return parts_of(analysis, value->operands[0]->type);
    if (value->kind == VALUE_CALL)
        return &analysis->results[value->callee->number];
    bool is_new = value->kind == VALUE_OBJECT || is_routine(value, ROUTINE_NEW_RECORD);
    return is_new ? &analysis->never : &analysis->always;
}

static void note_flow(Analysis *analysis, const IrValue *value, Proposition *to) {
    if (is_record(value) || value->type->kind == TYPE_NIL)
        add_implication(analysis->solver, may_be_nil(analysis, value), to);
}

static void analyse_steps(Analysis *analysis, Steps steps);

static void analyse_value(Analysis *analysis, const IrValue *value) {
    if (value == NULL)
        return;
    if (value->kind == VALUE_VARIABLE)
        analysis->variables[value->variable->number].is_read = true;
    if (value->kind == VALUE_SEQUENCE)
        analyse_steps(analysis, *value->steps);
    for (int i = 0; i < value->count; i++) {
        const IrValue *operand = value->operands[i];
        analyse_value(analysis, operand);
        if (value->kind == VALUE_CALL)
            note_flow(analysis, operand,
                      &analysis->variables[value->callee->parameters.items[i]->number].any);
        if (value->kind == VALUE_OBJECT)
            note_flow(analysis, operand, &parts_of(analysis, value->type)[i]);
    }
}

static void analyse_assignment(Analysis *analysis, const Step *step) {
    if (!is_record(step->place))
        return;
    if (!is_flow_sensitive(step->place)) {
        note_flow(analysis, step->value, may_be_nil(analysis, step->place));
        return;
    }
    VariableState *state = &analysis->variables[step->place->variable->number];
    state->latest = may_be_nil(analysis, step->value);
    if (state->joined != NULL)
        add_implication(analysis->solver, state->latest, state->joined);
}

// Where paths meet, a variable may hold a value from any of them.
typedef struct {
    VariableState *state;
    Proposition *outer; // the variable's join in the enclosing region, to be restored
} Join;

// A loop, an if or a switch, with a join for each variable that it assigns. The join covers the
// value on entry and every value assigned inside, so a loop's body needs only one visit.
typedef struct {
    Analysis *analysis;
    LIST(Join) joins;
} ControlRegion;

static void open_join(void *context, Step *step) {
    ControlRegion *region = context;
    Analysis *analysis = region->analysis;
    if (step->kind != STEP_ASSIGN || !is_record(step->place) || !is_flow_sensitive(step->place))
        return;
    VariableState *state = &analysis->variables[step->place->variable->number];
    if (state->region == analysis->region_count)
        return;
    state->region = analysis->region_count;
    Proposition *joined = NEW(&analysis->solver->arena, Proposition);
    note_flow(analysis, step->place, joined);
    if (state->joined != NULL)
        add_implication(analysis->solver, joined, state->joined);
    APPEND(&analysis->solver->arena, region->joins, ((Join){state, state->joined}));
    state->latest = state->joined = joined;
}

// Analyses one arm, or a loop's body. Later code may be reached with or without taking this path,
// so each variable goes back to its join.
static void analyse_path(const ControlRegion *region, const IrValue *condition, Steps body) {
    analyse_value(region->analysis, condition);
    analyse_steps(region->analysis, body);
    for (int i = 0; i < region->joins.count; i++)
        region->joins.items[i].state->latest = region->joins.items[i].state->joined;
}

// A loop's `start` and `advance` only assign to its counter, so they add no constraints.
static void analyse_region(Analysis *analysis, Step *step) {
    ControlRegion region = {.analysis = analysis};
    analysis->region_count++;
    visit_step(&(Visitor){open_join, NULL, &region}, step);
    if (step->kind == STEP_LOOP)
        analyse_path(&region, step->value, step->loop->body);
    for (int i = 0; step->kind != STEP_LOOP && i < step->arm_count; i++)
        analyse_path(&region, step->arms[i].condition, step->arms[i].body);
    for (int i = 0; i < region.joins.count; i++)
        region.joins.items[i].state->joined = region.joins.items[i].outer;
}

static bool fills_with_records(const IrValue *value) {
    return is_routine(value, ROUTINE_FILL_REFERENCES) || is_routine(value, ROUTINE_FILL_RECORDS);
}

static void analyse_routine(Analysis *analysis, Step *step) {
    IrValue *const *operands = step->value->operands;
    if (step->value->routine == ROUTINE_CHECK_NIL) {
        NilCheck nil_check = {step, may_be_nil(analysis, operands[0])};
        APPEND(&analysis->solver->arena, analysis->nil_checks, nil_check);
        return;
    }
    analyse_value(analysis, step->value);
    // The initial values of an array flow to its elements.
    if (!fills_with_records(step->value))
        return;
    note_flow(analysis, operands[3]->kind == VALUE_ADDRESS ? operands[3]->operands[0] : operands[3],
              parts_of(analysis, operands[0]->type));
}

static void analyse_steps(Analysis *analysis, Steps steps) {
    for (int i = 0; i < steps.count; i++) {
        Step *step = steps.items[i];
        if (step->kind == STEP_LOOP)
            analyse_value(analysis, step->loop->start == NULL ? NULL : step->loop->start->value);
        else if (step->value != NULL && step->value->kind == VALUE_ROUTINE)
            analyse_routine(analysis, step);
        else
            analyse_value(analysis, step->value);
        if (step->kind == STEP_ASSIGN)
            analyse_assignment(analysis, step);
        else if (step->kind == STEP_RETURN && step->value != NULL)
            note_flow(analysis, step->value, &analysis->results[analysis->function->number]);
        else if (step->kind == STEP_LOOP || has_arms(step))
            analyse_region(analysis, step);
    }
}

// Whether only NIL checks read the variable. Those checks stay, because C compilers warn about a
// variable that is set but never read.
static bool is_read_only_by_checks(const Analysis *analysis, const IrValue *subject) {
    while (subject->kind == VALUE_FIELD)
        subject = subject->operands[0];
    return subject->kind == VALUE_VARIABLE &&
           !analysis->variables[subject->variable->number].is_read;
}

typedef struct {
    Program *program;
    Table checks;
} NeedlessChecks;

static void keep_if_needed(void *context, Step *step, Steps *out) {
    const NeedlessChecks *needless = context;
    if (table_get(&needless->checks, step, 0) == NULL)
        append_step(needless->program, out, step);
}

static void remove_needless_checks(const Analysis *analysis) {
    Program *program = analysis->program;
    NeedlessChecks needless = {program, {0}};
    for (int i = 0; i < analysis->nil_checks.count; i++) {
        NilCheck nil_check = analysis->nil_checks.items[i];
        if (!nil_check.can_fail->is_true &&
            !is_read_only_by_checks(analysis, nil_check.check->value->operands[0]))
            table_put(&analysis->solver->arena, &needless.checks, nil_check.check, 0,
                      nil_check.check);
    }
    for (int i = 0; i < program->functions.count && needless.checks.count > 0; i++)
        if (program->functions.items[i]->has_check)
            rewrite_all_steps(program, &program->functions.items[i]->body, keep_if_needed,
                              &needless);
}

static bool has_record_type(const CheckedProgram *checked) {
    for (int i = 0; i < checked->types.count; i++)
        if (checked->types.items[i]->kind == TYPE_HEAP_RECORD)
            return true;
    return false;
}

void remove_nil_checks(Program *program) {
    if (!has_record_type(program->checked))
        return;
    Solver solver = {.arena = new_arena(&program->unit->arena)};
    Analysis analysis = {
        program, &solver, NEW_ARRAY(&solver.arena, VariableState, program->variable_count),
        .results = NEW_ARRAY(&solver.arena, Proposition, program->functions.count),
        .parts = NEW_ARRAY(&solver.arena, Proposition *, program->checked->types.count)};
    set_true(&solver, &analysis.always);
    for (int i = 0; i < program->functions.count; i++) {
        analysis.function = program->functions.items[i];
        analyse_steps(&analysis, analysis.function->body);
    }
    solve(&solver);
    remove_needless_checks(&analysis);
    arena_free(&solver.arena);
}
