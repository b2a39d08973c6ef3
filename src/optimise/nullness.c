// Finds the variables, fields, elements and results that are never given NIL, and removes the
// checks on them. A function's own variables are followed from step to step, as most start out as
// NIL.
#include "analysis/constraints.h"
#include "analysis/filled_arrays.h"
#include "base/table.h"
#include "optimise/optimise.h"

// Each ruling says that a record may be NIL.
typedef struct {
    Ruling any;     // of all that it is given; for a followed parameter, by its callers
    Ruling *latest; // of a followed variable: what it holds now
    Ruling *merged; // and all that it holds in the innermost loop or choice that assigns it
    int region;     // the last that was found to assign it
    bool is_read;   // other than by a check
} Holder;

typedef struct {
    Step *check;
    const Ruling *can_fail;
} Question;

typedef struct {
    Program *program;
    Court *court;
    Holder *variables; // by number
    Ruling *results;   // by Function number
    Ruling **parts;    // by Type number: its fields, or its elements
    Ruling always, never;
    const Function *function;
    int region_count;
    LIST(Question) questions;
} Analysis;

static bool is_record(const IrValue *value) {
    return value->type->kind == TYPE_HEAP_RECORD;
}

static bool is_followed(const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->storage == STORAGE_LOCAL &&
           !value->variable->is_captured;
}

static Ruling *parts_of(Analysis *analysis, const Type *type) {
    Ruling **parts = &analysis->parts[type->number];
    if (*parts == NULL)
        *parts = NEW_ARRAY(&analysis->court->arena, Ruling, type->fields.count + 1);
    return *parts;
}

static Ruling *may_be_nil(Analysis *analysis, const IrValue *value) {
    if (!is_record(value) || (value->kind == VALUE_VARIABLE && value->variable->is_aliased))
        return &analysis->always;
    if (value->kind == VALUE_VARIABLE) {
        Holder *holder = &analysis->variables[value->variable->number];
        return holder->latest != NULL ? holder->latest : &holder->any;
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

static void note_flow(Analysis *analysis, const IrValue *value, Ruling *to) {
    if (is_record(value) || value->type->kind == TYPE_NIL)
        imply(analysis->court, may_be_nil(analysis, value), to);
}

static void follow_steps(Analysis *analysis, Steps steps);

static void follow_value(Analysis *analysis, const IrValue *value) {
    if (value == NULL)
        return;
    if (value->kind == VALUE_VARIABLE)
        analysis->variables[value->variable->number].is_read = true;
    if (value->kind == VALUE_SEQUENCE)
        follow_steps(analysis, *value->steps);
    for (int i = 0; i < value->count; i++) {
        const IrValue *operand = value->operands[i];
        follow_value(analysis, operand);
        if (value->kind == VALUE_CALL)
            note_flow(analysis, operand,
                      &analysis->variables[value->callee->parameters.items[i]->number].any);
        if (value->kind == VALUE_OBJECT)
            note_flow(analysis, operand, &parts_of(analysis, value->type)[i]);
    }
}

static void follow_assignment(Analysis *analysis, const Step *step) {
    if (!is_record(step->place))
        return;
    if (!is_followed(step->place)) {
        note_flow(analysis, step->value, may_be_nil(analysis, step->place));
        return;
    }
    Holder *holder = &analysis->variables[step->place->variable->number];
    holder->latest = may_be_nil(analysis, step->value);
    if (holder->merged != NULL)
        imply(analysis->court, holder->latest, holder->merged);
}

typedef struct {
    Holder *holder;
    Ruling *outer;
} Merge;

// A loop or a choice, and the variables that it assigns.
typedef struct {
    Analysis *analysis;
    LIST(Merge) merges;
} Region;

static void open_merge(void *context, Step *step) {
    Region *region = context;
    Analysis *analysis = region->analysis;
    if (step->kind != STEP_ASSIGN || !is_record(step->place) || !is_followed(step->place))
        return;
    Holder *holder = &analysis->variables[step->place->variable->number];
    if (holder->region == analysis->region_count)
        return;
    holder->region = analysis->region_count;
    Ruling *merged = NEW(&analysis->court->arena, Ruling);
    note_flow(analysis, step->place, merged);
    if (holder->merged != NULL)
        imply(analysis->court, merged, holder->merged);
    APPEND(&analysis->court->arena, region->merges, ((Merge){holder, holder->merged}));
    holder->latest = holder->merged = merged;
}

// One way through a region. Whatever comes next may or may not come after it.
static void follow_path(const Region *region, const IrValue *condition, Steps body) {
    follow_value(region->analysis, condition);
    follow_steps(region->analysis, body);
    for (int i = 0; i < region->merges.count; i++)
        region->merges.items[i].holder->latest = region->merges.items[i].holder->merged;
}

// A loop's start and advance only count.
static void follow_region(Analysis *analysis, Step *step) {
    Region region = {.analysis = analysis};
    analysis->region_count++;
    visit_step(&(Visitor){open_merge, NULL, &region}, step);
    if (step->kind == STEP_LOOP)
        follow_path(&region, step->value, step->loop->body);
    for (int i = 0; step->kind != STEP_LOOP && i < step->arm_count; i++)
        follow_path(&region, step->arms[i].condition, step->arms[i].body);
    for (int i = 0; i < region.merges.count; i++)
        region.merges.items[i].holder->merged = region.merges.items[i].outer;
}

static void follow_routine(Analysis *analysis, Steps steps, int index) {
    Step *step = steps.items[index];
    IrValue *const *operands = step->value->operands;
    if (step->value->routine == ROUTINE_CHECK_NIL) {
        Question question = {step, may_be_nil(analysis, operands[0])};
        APPEND(&analysis->court->arena, analysis->questions, question);
        return;
    }
    follow_value(analysis, step->value);
    if (!fills_with_records(step->value) || is_filled_anew(analysis->program, steps, index))
        return;
    note_flow(analysis, operands[3]->kind == VALUE_ADDRESS ? operands[3]->operands[0] : operands[3],
              parts_of(analysis, operands[0]->type));
}

static void follow_steps(Analysis *analysis, Steps steps) {
    for (int i = 0; i < steps.count; i++) {
        Step *step = steps.items[i];
        if (step->kind == STEP_LOOP)
            follow_value(analysis, step->loop->start == NULL ? NULL : step->loop->start->value);
        else if (step->value != NULL && step->value->kind == VALUE_ROUTINE)
            follow_routine(analysis, steps, i);
        else
            follow_value(analysis, step->value);
        if (step->kind == STEP_ASSIGN)
            follow_assignment(analysis, step);
        else if (step->kind == STEP_RETURN && step->value != NULL)
            note_flow(analysis, step->value, &analysis->results[analysis->function->number]);
        else if (step->kind == STEP_LOOP || has_arms(step))
            follow_region(analysis, step);
    }
}

// C compilers remark on a variable that is never read, so it keeps its check.
static bool is_last_read(const Analysis *analysis, const IrValue *subject) {
    while (subject->kind == VALUE_FIELD)
        subject = subject->operands[0];
    return subject->kind == VALUE_VARIABLE &&
           !analysis->variables[subject->variable->number].is_read;
}

typedef struct {
    Program *program;
    Table checks;
} Needless;

static void keep_if_needed(void *context, Step *step, Steps *out) {
    const Needless *needless = context;
    if (table_get(&needless->checks, step, 0) == NULL)
        append_step(needless->program, out, step);
}

static void remove_needless_checks(const Analysis *analysis) {
    Program *program = analysis->program;
    Needless needless = {program, {0}};
    for (int i = 0; i < analysis->questions.count; i++) {
        Question question = analysis->questions.items[i];
        if (!question.can_fail->holds &&
            !is_last_read(analysis, question.check->value->operands[0]))
            table_put(&analysis->court->arena, &needless.checks, question.check, 0, question.check);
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

void find_never_nil(Program *program) {
    if (!has_record_type(program->checked))
        return;
    Court court = {.arena = new_arena(&program->unit->arena)};
    Analysis analysis = {program, &court, NEW_ARRAY(&court.arena, Holder, program->variable_count),
                         .results = NEW_ARRAY(&court.arena, Ruling, program->functions.count),
                         .parts = NEW_ARRAY(&court.arena, Ruling *, program->checked->types.count)};
    rule(&court, &analysis.always);
    for (int i = 0; i < program->functions.count; i++) {
        analysis.function = program->functions.items[i];
        follow_steps(&analysis, analysis.function->body);
    }
    draw_consequences(&court);
    remove_needless_checks(&analysis);
    arena_free(&court.arena);
}
