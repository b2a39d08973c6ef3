// Storage allocation: moves large variables to the heap, and adds each function's prologue and
// epilogue. For a procedure with a large local array:
//
//     ... a[i] ...        address(a) := new_local(size of a)
//     return a[0]    =>   ... a[i] ...
//                         t := a[0];  free_locals(1);  return t
//
// The epilogue closes local files, frees such variables, and pops the shadow stack. It is safe
// because it runs on every way out of the function, and only after the result has been read.
#include "frames/frames.h"

// Arrays and records beyond these totals go to the heap. Running out of heap can be reported,
// whereas one huge frame could jump past the stack check.
enum { RECURSIVE_BYTES = 2048, STACK_BYTES = 32 * 1024, STATIC_BYTES = 16 * 1024 * 1024 };

typedef struct {
    Program *program;
    Function *function;
    Steps prologue;   // the prologue
    Values epilogue;  // the routines that the epilogue calls
    Variable *result; // holds the result during the epilogue; made when first needed
} FrameLayout;

static IrValue *address(Program *program, Variable *variable) {
    return unary_value(program, VALUE_ADDRESS, variable->type, variable_value(program, variable));
}

static void move_to_heap(FrameLayout *layout, Variable *variable) {
    Program *program = layout->program;
    const Type *type = variable->type;
    Routine routine = layout->function->parent == NULL ? ROUTINE_NEW_GLOBAL : ROUTINE_NEW_LOCAL;
    IrValue *size = type_value(program, VALUE_SIZE, type);
    IrValue *position = position_value(program, variable->span);
    IrValue *memory = variable->is_lazily_zeroed
                          ? routine_value(program, ROUTINE_NEW_LAZILY_ZEROED, type,
                                          OPERANDS(size, type_value(program, VALUE_ITEM_SIZE, type),
                                                   integer_value(program, type->low), position))
                          : routine_value(program, routine, type, OPERANDS(size, position));
    variable->is_indirect = true;
    append_step(program, &layout->prologue,
                assignment_step(program, variable->span, address(program, variable), memory));
}

static void add_to_epilogue(FrameLayout *layout, Routine routine, int count,
                            IrValue *const *operands) {
    APPEND(&layout->program->unit->arena, layout->epilogue,
           routine_value(layout->program, routine, NULL, count, operands));
}

static void place_aggregates(FrameLayout *layout) {
    Program *program = layout->program;
    bool is_main = layout->function->parent == NULL;
    uint64_t room[] = {layout->function->is_recursive ? RECURSIVE_BYTES : STACK_BYTES,
                       STATIC_BYTES};
    for (int i = 0; i < layout->function->locals.count; i++) {
        Variable *variable = layout->function->locals.items[i];
        uint64_t *left = &room[variable->storage == STORAGE_GLOBAL];
        if (!variable->is_used || !is_aggregate(variable->type) || variable->is_indirect)
            continue;
        if (variable->type->size <= *left && !variable->is_lazily_zeroed)
            *left -= variable->type->size;
        else
            move_to_heap(layout, variable);
        if (variable->type->holds_file && !is_main)
            add_to_epilogue(layout, ROUTINE_CLOSE_FILES,
                            OPERANDS(address(program, variable),
                                     type_value(program, VALUE_SIZE, variable->type)));
    }
    if (layout->prologue.count > 0 && !is_main)
        add_to_epilogue(layout, ROUTINE_FREE_LOCALS,
                        OPERANDS(integer_value(program, layout->prologue.count)));
}

static void append_epilogue(const FrameLayout *layout, Span span, Steps *out) {
    for (int i = 0; i < layout->epilogue.count; i++)
        append_step(layout->program, out,
                    new_step(layout->program, STEP_EVALUATE, span, layout->epilogue.items[i]));
}

static bool outlasts_epilogue(const IrValue *value) {
    return is_constant(value) || (value->kind == VALUE_VARIABLE && !value->variable->is_indirect);
}

// Puts the epilogue before a return. It also turns the kill of a root into an assignment of NIL,
// and drops any other kill, since the collector sees only roots.
static void finish_step(void *context, Step *step, Steps *out) {
    FrameLayout *layout = context;
    Program *program = layout->program;
    if (step->kind == STEP_KILL) {
        if (step->place->variable->is_root)
            append_step(program, out,
                        assignment_step(program, step->span, step->place,
                                        type_value(program, VALUE_NIL, step->place->type)));
        return;
    }
    if (step->kind == STEP_RETURN && layout->epilogue.count > 0) {
        if (step->value != NULL && !outlasts_epilogue(step->value)) {
            if (layout->result == NULL)
                layout->result =
                    add_variable(program, layout->function, NULL, layout->function->result);
            layout->result->is_used = layout->result->is_read = true;
            layout->result->holds_object = layout->function->returns_object;
            append_step(program, out,
                        assignment_step(program, step->span,
                                        variable_value(program, layout->result), step->value));
            step->value = variable_value(program, layout->result);
        }
        append_epilogue(layout, step->span, out);
    }
    append_step(program, out, step);
}

static void lay_out_frame(Program *program, Function *function) {
    FrameLayout layout = {.program = program, .function = function};
    place_aggregates(&layout);
    if (function->root_count > 0)
        add_to_epilogue(&layout, ROUTINE_POP_SHADOW_FRAME, 0, NULL);
    if (layout.epilogue.count > 0 || function->has_kill)
        rewrite_steps(&function->body, finish_step, &layout);
    if (!ends_in_jump(function->body))
        append_epilogue(&layout, function->end, &function->body);
    if (layout.prologue.count == 0)
        return;
    for (int i = 0; i < function->body.count; i++)
        append_step(program, &layout.prologue, function->body.items[i]);
    function->body = layout.prologue;
}

void lay_out_frames(Program *program) {
    find_roots(program);
    add_static_links(program);
    for (int i = 0; i < program->functions.count; i++)
        lay_out_frame(program, program->functions.items[i]);
    place_stack_checks(program);
}
