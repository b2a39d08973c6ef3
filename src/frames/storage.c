// Where variables live, and what a function must undo before it returns.
#include "frames/frames.h"

// Arrays and records beyond these totals go to the heap, where running out can be reported.
enum { RECURSIVE_BYTES = 2048, STACK_BYTES = 32 * 1024, STATIC_BYTES = 16 * 1024 * 1024 };

typedef struct {
    Program *program;
    Function *function;
    Steps setup;
    Values cleanup;
    Variable *result;
} Plan;

static IrValue *address(Program *program, Variable *variable) {
    return unary_value(program, VALUE_ADDRESS, variable->type, variable_value(program, variable));
}

static void move_to_heap(Plan *plan, Variable *variable) {
    Program *program = plan->program;
    const Type *type = variable->type;
    Routine routine = plan->function->parent == NULL ? ROUTINE_NEW_GLOBAL : ROUTINE_NEW_LOCAL;
    IrValue *size = type_value(program, VALUE_SIZE, type);
    IrValue *position = position_value(program, variable->span);
    IrValue *memory = variable->is_lazily_zeroed
                          ? routine_value(program, ROUTINE_NEW_SCRATCH, type,
                                          OPERANDS(size, type_value(program, VALUE_ITEM_SIZE, type),
                                                   integer_value(program, type->low), position))
                          : routine_value(program, routine, type, OPERANDS(size, position));
    variable->is_indirect = true;
    append_step(program, &plan->setup,
                assignment_step(program, variable->span, address(program, variable), memory));
}

static void add_cleanup(Plan *plan, Routine routine, int count, IrValue *const *operands) {
    APPEND(&plan->program->unit->arena, plan->cleanup,
           routine_value(plan->program, routine, NULL, count, operands));
}

static void plan_aggregates(Plan *plan) {
    Program *program = plan->program;
    bool is_main = plan->function->parent == NULL;
    uint64_t room[] = {plan->function->is_recursive ? RECURSIVE_BYTES : STACK_BYTES, STATIC_BYTES};
    for (int i = 0; i < plan->function->locals.count; i++) {
        Variable *variable = plan->function->locals.items[i];
        uint64_t *left = &room[variable->storage == STORAGE_GLOBAL];
        if (!variable->is_used || !is_aggregate(variable->type) || variable->is_indirect)
            continue;
        if (variable->type->size <= *left && !variable->is_lazily_zeroed)
            *left -= variable->type->size;
        else
            move_to_heap(plan, variable);
        if (variable->type->holds_file && !is_main)
            add_cleanup(plan, ROUTINE_CLOSE_FILES,
                        OPERANDS(address(program, variable),
                                 type_value(program, VALUE_SIZE, variable->type)));
    }
    if (plan->setup.count > 0 && !is_main)
        add_cleanup(plan, ROUTINE_FREE_LOCALS, OPERANDS(integer_value(program, plan->setup.count)));
}

static void clean_up(const Plan *plan, Span span, Steps *out) {
    for (int i = 0; i < plan->cleanup.count; i++)
        append_step(plan->program, out,
                    new_step(plan->program, STEP_EVALUATE, span, plan->cleanup.items[i]));
}

static bool outlasts_cleanup(const IrValue *value) {
    return is_constant(value) || (value->kind == VALUE_VARIABLE && !value->variable->is_indirect);
}

static void finish_step(void *context, Step *step, Steps *out) {
    Plan *plan = context;
    Program *program = plan->program;
    if (step->kind == STEP_KILL) {
        if (step->place->variable->is_root)
            append_step(program, out,
                        assignment_step(program, step->span, step->place,
                                        type_value(program, VALUE_NIL, step->place->type)));
        return;
    }
    if (step->kind == STEP_RETURN && plan->cleanup.count > 0) {
        if (step->value != NULL && !outlasts_cleanup(step->value)) {
            if (plan->result == NULL)
                plan->result = add_variable(program, plan->function, NULL, plan->function->result);
            plan->result->is_used = plan->result->is_read = true;
            plan->result->holds_object = plan->function->returns_object;
            append_step(program, out,
                        assignment_step(program, step->span, variable_value(program, plan->result),
                                        step->value));
            step->value = variable_value(program, plan->result);
        }
        clean_up(plan, step->span, out);
    }
    append_step(program, out, step);
}

static void place_in_function(Program *program, Function *function) {
    Plan plan = {.program = program, .function = function};
    plan_aggregates(&plan);
    if (function->root_count > 0)
        add_cleanup(&plan, ROUTINE_POP_SHADOW_FRAME, 0, NULL);
    if (plan.cleanup.count > 0 || function->has_kill)
        rewrite_steps(&function->body, finish_step, &plan);
    if (!ends_in_jump(function->body))
        clean_up(&plan, function->end, &function->body);
    if (plan.setup.count == 0)
        return;
    for (int i = 0; i < function->body.count; i++)
        append_step(program, &plan.setup, function->body.items[i]);
    function->body = plan.setup;
}

void lay_out_frames(Program *program) {
    find_roots(program);
    link_frames(program);
    for (int i = 0; i < program->functions.count; i++)
        place_in_function(program, program->functions.items[i]);
    plan_stack(program);
}
