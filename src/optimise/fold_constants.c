// Constant folding and constant propagation. Folding works out an operation whose operands are
// constants. Propagation puts a constant in place of a variable that is known to hold it.
//
//     width := 2 + 3 * 4
//     CHECK_DIVISOR(width)         =>
//     write_integer(70 / width)            write_integer(5)
//
// It also drops checks that are sure to pass, and assignments of constants that nothing reads any
// more. A global that keeps its constant initial value becomes a C constant.
//
// The pass goes forward through each function, and keeps a constant for each variable that has
// one. That is safe because it follows only variables that nothing can change but an assignment in
// plain sight. Where paths meet, after an `if` or at the top of a loop, it forgets every variable
// that any of the paths assigns. An operation that would fail is left for run time. Reals are never
// folded, since the machine that runs pcat2c may round them differently.
#include "ir/evaluate.h"
#include "optimise/optimise.h"

typedef struct {
    Program *program;
    IrValue **constants; // by Variable number: what it holds at this point, or NULL if not known
    Variables assigned;  // those that were given a constant in the blocks that are still open
} Folder;

// Whether only its own function's steps can read or change the variable.
static bool is_private_ordinal(const Variable *variable) {
    return is_ordinal(variable->type) && !variable->is_captured && !variable->is_aliased &&
           !variable->is_changed_by_calls && !variable->is_indirect;
}

static Variable *assigned_variable(const Step *step) {
    bool sets_variable = step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE;
    return sets_variable ? step->place->variable : NULL;
}

static void forget_variable(void *folder, const IrValue *value) {
    if (value->kind == VALUE_VARIABLE)
        ((Folder *)folder)->constants[value->variable->number] = NULL;
}

static void forget_if_assigned(void *folder, Step *step) {
    if (step->kind == STEP_ASSIGN)
        forget_variable(folder, step->place);
}

// A routine such as `read` may change what it is given the address of.
static void forget_if_addressed(void *folder, const IrValue *value) {
    if (value->kind == VALUE_ADDRESS)
        forget_variable(folder, value->operands[0]);
}

static void forget_changes(Folder *folder, Step *step) {
    visit_step(&(Visitor){forget_if_assigned, forget_if_addressed, folder}, step);
}

// A block may be skipped, so what it has assigned is not known after it.
static void close_block(Folder *folder, int outer_count) {
    while (folder->assigned.count > outer_count)
        folder->constants[folder->assigned.items[--folder->assigned.count]->number] = NULL;
}

static void fold_steps(Folder *folder, Steps *steps);

static IrValue *fold_value(void *context, IrValue *value) {
    Folder *folder = context;
    if (value == NULL || is_constant(value))
        return value;
    if (value->kind == VALUE_VARIABLE) {
        IrValue *constant = folder->constants[value->variable->number];
        return constant != NULL ? constant : value;
    }
    // A number that becomes a real stays as it is: some C compilers refuse a constant 1.0 / 0.
    if (value->type->kind == TYPE_REAL && value->count == 1 &&
        is_ordinal(value->operands[0]->type) && value->kind != VALUE_CALL)
        return value;
    if (value->kind == VALUE_SEQUENCE) {
        int outer_count = folder->assigned.count;
        Steps steps = *value->steps;
        fold_steps(folder, &steps);
        value = sequence_value(folder->program, steps, fold_value(folder, value->operands[0]));
        close_block(folder, outer_count);
        return value;
    }
    forget_if_addressed(folder, value);
    value = map_operands(folder->program, value, fold_value, folder);
    IrValue *constant = evaluate(folder->program, value);
    return constant != NULL ? constant : value;
}

static void fold_block(Folder *folder, Steps *steps) {
    int outer_count = folder->assigned.count;
    fold_steps(folder, steps);
    close_block(folder, outer_count);
}

static void fold_assignment(Folder *folder, Step *step) {
    Variable *variable = assigned_variable(step);
    step->value = fold_value(folder, step->value);
    if (variable == NULL) {
        step->place = fold_value(folder, step->place);
        return;
    }
    const IrValue *known = is_private_ordinal(variable) ? known_ordinal(step->value) : NULL;
    folder->constants[variable->number] = NULL;
    if (known != NULL && covers(variable->type, known->ordinal, known->ordinal)) {
        folder->constants[variable->number] =
            ordinal_value(folder->program, variable->type->base, known->ordinal);
        APPEND(&folder->program->unit->arena, folder->assigned, variable);
    }
}

static void fold_loop(Folder *folder, Step *step) {
    Loop *loop = step->loop;
    if (loop->start != NULL)
        fold_assignment(folder, loop->start);
    forget_changes(folder, step);
    step->value = fold_value(folder, step->value);
    fold_block(folder, &loop->body);
    if (loop->advance != NULL)
        fold_assignment(folder, loop->advance);
    forget_changes(folder, step);
}

// Returns whether the check must stay.
static bool fold_check(Folder *folder, Step *step) {
    IrValue *check = fold_value(folder, step->value);
    if (is_sure_to_pass(check))
        return false;
    // This one may be sure to fail. The C compiler would then warn of the constant in the step that
    // follows, which is never reached, so the variables in the check keep their names.
    if (known_ordinal(check->operands[0]) != NULL && check->routine != ROUTINE_CHECK_INDEX)
        visit_value(&(Visitor){NULL, forget_variable, folder}, step->value);
    else
        step->value = check;
    return true;
}

// Returns whether the step must stay.
static bool fold_step(Folder *folder, Step *step) {
    if (step->is_hoisted) {
        // The test in front of a versioned loop must go on matching the reads that it makes safe.
        forget_changes(folder, step);
    } else if (is_check(step)) {
        return fold_check(folder, step);
    } else if (step->kind == STEP_ASSIGN) {
        fold_assignment(folder, step);
    } else if (step->kind == STEP_LOOP) {
        fold_loop(folder, step);
    } else {
        step->value = fold_value(folder, step->value);
        for (int i = 0; has_arms(step) && i < step->arm_count; i++) {
            step->arms[i].condition = fold_value(folder, step->arms[i].condition);
            fold_block(folder, &step->arms[i].body);
        }
    }
    return true;
}

// A global that procedures use, and that keeps its constant initial value, becomes a C constant.
// Nothing can read a variable before its initial value, so that may as well be there from the
// start.
static bool make_global_constant(const Step *step) {
    Variable *variable = assigned_variable(step);
    if (variable == NULL || variable->storage != STORAGE_GLOBAL || !variable->is_captured ||
        variable->assignments != 1 || variable->is_reassigned || variable->is_aliased)
        return false;
    IrValue *value =
        step->value->kind == VALUE_VARIABLE ? step->value->variable->constant : step->value;
    if (value != NULL && (value->kind == VALUE_ORDINAL || value->kind == VALUE_REAL))
        variable->constant = value;
    return variable->constant != NULL;
}

static void fold_steps(Folder *folder, Steps *steps) {
    bool is_main_body = steps == &folder->program->functions.items[0]->body;
    int kept = 0;
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (fold_step(folder, step) && !(is_main_body && make_global_constant(step)))
            steps->items[kept++] = step;
    }
    steps->count = kept;
}

// Once every use of a variable has been replaced, giving it its constant is dead code.
static void keep_unless_dead(void *program, Step *step, Steps *out) {
    Variable *variable = assigned_variable(step);
    bool is_dead = variable != NULL && is_private_ordinal(variable) && !variable->is_read &&
                   step->value->kind == VALUE_ORDINAL;
    if (!is_dead)
        append_step(program, out, step);
}

// The main body comes first, so the constant globals are known before any procedure is folded.
void fold_constants(Program *program) {
    Folder folder = {
        program, .constants = NEW_ARRAY(&program->unit->arena, IrValue *, program->variable_count)};
    for (int i = 0; i < program->functions.count; i++)
        fold_block(&folder, &program->functions.items[i]->body);
    analyse_effects(program);
    for (int i = 0; i < program->functions.count; i++)
        rewrite_all_steps(program, &program->functions.items[i]->body, keep_unless_dead, program);
    analyse_effects(program);
}
