// Lambda lifting: a free variable of an inner function becomes an extra parameter.
//
//     PROCEDURE outer(n : INTEGER) IS          PROCEDURE outer(n : INTEGER) IS
//       PROCEDURE inner() IS ... n ...    =>     PROCEDURE inner(n : INTEGER) IS ... n ...
//     BEGIN inner(); END;                      BEGIN inner(n); END;
//
// The variable can then stay in a register, and often no frame struct or static link is needed at
// all. The pass is safe because it lifts only variables that never change after they are
// initialised, so a copy always equals the original.
#include "optimise/optimise.h"

// More added parameters than the first limit would cost more than a static link. The second limits
// how many variables of one function are tried, and so the time that the pass takes.
enum { MOST_ADDED = 4, MOST_CANDIDATES = 16 };

typedef struct {
    Variables originals;
    Variables parameters; // one for each original
} AddedParameters;

typedef struct {
    Program *program;
    AddedParameters *added; // by Function number
    Functions *callers;
    Function *function; // being rewritten
    Copier copier;
} Lifter;

// The initial value does not count as a change: it is stored before any procedure that can see the
// variable may be called.
static bool never_changes(const Variable *variable) {
    return variable->is_captured && !variable->is_changed_by_calls && !variable->is_reassigned &&
           !is_aggregate(variable->type) && variable->type->kind != TYPE_SET;
}

static bool contains(Variables variables, const Variable *variable, int *index) {
    for (*index = 0; *index < variables.count; ++*index)
        if (variables.items[*index] == variable)
            return true;
    return false;
}

static void add_parameter(Lifter *lifter, Function *function, Variable *original) {
    Arena *arena = &lifter->program->unit->arena;
    Variable *parameter = add_variable(lifter->program, function, original->name, original->type);
    function->locals.count--;
    parameter->is_parameter = parameter->is_used = parameter->is_read = true;
    APPEND(arena, function->parameters, parameter);
    APPEND(arena, lifter->added[function->number].originals, original);
    APPEND(arena, lifter->added[function->number].parameters, parameter);

    int index = 0;
    if (contains(function->free_variables, original, &index))
        function->free_variables.items[index] =
            function->free_variables.items[--function->free_variables.count];
}

// Adds the parameter to the functions that use the variable, and to their callers, up to the
// variable's owner. If any of them has no room for another parameter, nothing is changed.
static void lift(Lifter *lifter, Variable *variable, Functions users, const Variable **visited) {
    for (int i = 0; i < users.count; i++)
        visited[users.items[i]->number] = variable;
    for (int i = 0; i < users.count; i++) {
        if (lifter->added[users.items[i]->number].originals.count == MOST_ADDED)
            return;
        Functions callers = lifter->callers[users.items[i]->number];
        for (int j = 0; j < callers.count; j++) {
            if (callers.items[j] != variable->owner &&
                visited[callers.items[j]->number] != variable)
                APPEND(&lifter->program->unit->arena, users, callers.items[j]);
            visited[callers.items[j]->number] = variable;
        }
    }
    for (int i = 0; i < users.count; i++)
        add_parameter(lifter, users.items[i], variable);
    variable->is_captured = false;
}

// The current function's parameter for a lifted variable; otherwise the variable itself.
static IrValue *own_copy(const Lifter *lifter, Variable *variable) {
    const AddedParameters *added = &lifter->added[lifter->function->number];
    int index = 0;
    return variable_value(lifter->program, contains(added->originals, variable, &index)
                                               ? added->parameters.items[index]
                                               : variable);
}

static IrValue *replace(void *context, IrValue *value) {
    Lifter *lifter = context;
    if (value->kind == VALUE_VARIABLE)
        return value->variable->owner == lifter->function ? value
                                                          : own_copy(lifter, value->variable);
    if (value->kind != VALUE_CALL)
        return NULL;
    Variables added = lifter->added[value->callee->number].originals;
    IrValue **operands =
        NEW_ARRAY(&lifter->program->unit->arena, IrValue *, value->count + added.count);
    for (int i = 0; i < value->count + added.count; i++)
        operands[i] = i < value->count ? copy_value(&lifter->copier, value->operands[i])
                                       : own_copy(lifter, added.items[i - value->count]);
    IrValue *call =
        new_value(lifter->program, VALUE_CALL, value->type, value->count + added.count, operands);
    call->callee = value->callee;
    call->offset = value->offset;
    return call;
}

static bool is_affected(const Lifter *lifter, const Function *function) {
    for (int i = 0; i < function->callees.count; i++)
        if (lifter->added[function->callees.items[i]->number].originals.count > 0)
            return true;
    return lifter->added[function->number].originals.count > 0;
}

static void lift_all(Lifter *lifter) {
    Program *program = lifter->program;
    Arena *arena = &program->unit->arena;
    Functions *users = NEW_ARRAY(arena, Functions, program->variable_count);
    int *tried = NEW_ARRAY(arena, int, program->functions.count);
    Variables candidates = {0};
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        for (int j = 0; j < function->free_variables.count; j++) {
            Variable *variable = function->free_variables.items[j];
            if (users[variable->number].count == 0 && never_changes(variable) &&
                tried[variable->owner->number]++ < MOST_CANDIDATES)
                APPEND(arena, candidates, variable);
            APPEND(arena, users[variable->number], function);
        }
    }
    const Variable **visited = NEW_ARRAY(arena, const Variable *, program->functions.count);
    for (int i = 0; i < candidates.count; i++)
        lift(lifter, candidates.items[i], users[candidates.items[i]->number], visited);
}

void lift_lambdas(Program *program) {
    Lifter lifter = {program,
                     NEW_ARRAY(&program->unit->arena, AddedParameters, program->functions.count),
                     callers_of_each(program),
                     NULL,
                     {0}};
    lifter.copier = (Copier){program, replace, NULL, &lifter};
    lift_all(&lifter);
    for (int i = 0; i < program->functions.count; i++) {
        lifter.function = program->functions.items[i];
        if (is_affected(&lifter, lifter.function))
            lifter.function->body = copy_steps(&lifter.copier, lifter.function->body);
    }
}
