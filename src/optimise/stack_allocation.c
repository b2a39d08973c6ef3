// Stack allocation: small records and arrays that do not escape are held in C variables. The C
// compiler can then split them into scalars, and the collector never sees them.
//
//     p := new_record(Point)        p := a Point that p holds itself
//     p.x := 1                 =>   p.x := 1
//     show(p)                       show(p), which is passed p's address
//
// It is safe because escape analysis (analysis/escapes.h) has shown that no reference to the object
// outlives the variable. If a function returns an object by value to a caller that needs a
// reference, the caller boxes the object: it copies it to the heap.
#include "analysis/escapes.h"
#include "optimise/optimise.h"

typedef struct {
    Program *program;
    Function *function;
} Rewriter;

// Turns an allocation on the heap into an object for a variable to hold. Any other value is
// returned unchanged.
static IrValue *on_stack(Program *program, IrValue *value) {
    if (is_routine(value, ROUTINE_NEW_RECORD))
        return type_value(program, VALUE_OBJECT, value->type);
    if (!is_routine(value, ROUTINE_NEW_ARRAY))
        return value;
    int32_t length = small_length(value);
    int *room = &program->stack_array_lengths[value->type->number];
    *room = length > *room ? length : *room;
    return unary_value(program, VALUE_OBJECT, value->type, integer_value(program, length));
}

// Allocating may run the collector, which does not scan a record on the stack. So the record's
// references are spilled to temporaries, which the collector updates, and are reloaded afterwards.
static void append_with_spills(Rewriter *rewriter, Step *allocation, IrValue *record, Steps *out) {
    Program *program = rewriter->program;
    Span span = allocation->span;
    Steps after = {0};
    for (int i = 0; i < record->type->fields.count; i++) {
        const Field *member = record->type->fields.items[i];
        if (!is_reference(member->type))
            continue;
        IrValue *field = field_value(program, record, member);
        IrValue *spill = add_temporary(program, rewriter->function, member->type);
        IrValue *nil = type_value(program, VALUE_NIL, member->type);
        append_step(program, out, assignment_step(program, span, spill, field));
        append_step(program, &after, assignment_step(program, span, field, spill));
        append_step(program, &after, assignment_step(program, span, spill, nil));
    }
    append_step(program, out, allocation);
    for (int i = 0; i < after.count; i++)
        append_step(program, out, after.items[i]);
}

// Boxes the object that the step's call returns by value, and returns the reference.
static IrValue *boxed(Rewriter *rewriter, const Step *step, Steps *out) {
    Program *program = rewriter->program;
    const Type *type = step->value->type;
    IrValue *object = add_temporary(program, rewriter->function, type);
    object->variable->holds_object = true;
    append_step(program, out, assignment_step(program, step->span, object, step->value));
    IrValue *room = routine_value(
        program, type->kind == TYPE_HEAP_ARRAY ? ROUTINE_BOX_ARRAY : ROUTINE_ALLOCATE_BOX, type,
        OPERANDS(type_value(program, VALUE_LAYOUT, type), object,
                 type_value(program, VALUE_SIZE, type),
                 position_value(program, (Span){step->value->offset, 0})));
    if (type->kind == TYPE_HEAP_ARRAY)
        return room;
    IrValue *box = add_temporary(program, rewriter->function, type);
    IrValue *move = routine_value(program, ROUTINE_BOX_RECORD, NULL, OPERANDS(box, object));
    append_with_spills(rewriter, assignment_step(program, step->span, box, room), object, out);
    append_step(program, out, new_step(program, STEP_EVALUATE, step->span, move));
    return box;
}

typedef struct {
    IrValue *temporary, *variable;
    bool is_blocked;
} Renaming;

static void note_obstacle(void *context, const IrValue *value) {
    Renaming *renaming = context;
    renaming->is_blocked |= value->kind == VALUE_CALL || same_value(value, renaming->variable);
}

static IrValue *renamed(void *context, IrValue *value) {
    const Renaming *renaming = context;
    return same_value(value, renaming->temporary) ? renaming->variable : NULL;
}

// Given `variable := temporary`, makes the earlier steps of the same statement build the object
// directly in the variable, which saves a copy. Those steps must not mention the variable or make a
// call, either of which could see the object half built. Returns whether it succeeded.
static bool build_in_place(Program *program, const Step *step, Steps before) {
    enum { FURTHEST = 40 };
    // A variable that is never read is left alone. Building in it would make it look read to this
    // compiler, but the C compiler would still warn that it is only set.
    if (!is_object_variable(step->value) || step->value->variable->name != NULL ||
        !step->place->variable->is_read)
        return false;
    Renaming renaming = {step->value, step->place, false};
    for (int i = before.count - 1; i >= 0 && i >= before.count - FURTHEST; i--) {
        Step *earlier = before.items[i];
        visit_step(&(Visitor){NULL, note_obstacle, &renaming}, earlier);
        if (renaming.is_blocked || !is_simple_step(earlier) ||
            earlier->span.start != step->span.start)
            return false;
        if (earlier->kind != STEP_ASSIGN || !same_value(earlier->place, step->value))
            continue;
        for (; i < before.count; i++)
            before.items[i] =
                copy_step(&(Copier){program, renamed, NULL, &renaming}, before.items[i]);
        return true;
    }
    return false;
}

static void rewrite(void *context, Step *step, Steps *out) {
    Rewriter *rewriter = context;
    // An object on the stack is not in the old generation, so it needs no write barrier.
    if (step->kind == STEP_EVALUATE && is_routine(step->value, ROUTINE_WRITE_BARRIER) &&
        is_object_variable(step->value->operands[0]))
        return;
    if ((step->kind == STEP_ASSIGN || step->kind == STEP_RETURN) && step->value != NULL) {
        bool takes_object = step->kind == STEP_RETURN ? rewriter->function->returns_object
                                                      : is_object_variable(step->place);
        if (takes_object && step->kind == STEP_ASSIGN &&
            build_in_place(rewriter->program, step, *out))
            return;
        if (takes_object)
            step->value = on_stack(rewriter->program, step->value);
        else if (step->value->kind == VALUE_CALL && step->value->callee->returns_object)
            step->value = boxed(rewriter, step, out);
    }
    append_step(rewriter->program, out, step);
}

static bool uses_stack_objects(const Function *function) {
    bool uses = function->returns_object;
    for (int i = 0; i < function->locals.count; i++)
        uses |= function->locals.items[i]->holds_object;
    for (int i = 0; i < function->callees.count; i++)
        uses |= function->callees.items[i]->returns_object;
    return uses;
}

static bool has_candidate_type(const CheckedProgram *checked) {
    for (int i = 0; i < checked->types.count; i++)
        if (may_be_on_stack(checked->types.items[i]))
            return true;
    return false;
}

void allocate_on_stack(Program *program) {
    bool has_run = program->stack_array_lengths != NULL;
    if (has_run || !has_candidate_type(program->checked) || !analyse_escapes(program))
        return;
    program->stack_array_lengths =
        NEW_ARRAY(&program->unit->arena, int, program->checked->types.count);
    for (int i = 0; i < program->functions.count; i++) {
        Rewriter rewriter = {program, program->functions.items[i]};
        if (uses_stack_objects(rewriter.function))
            rewrite_all_steps(program, &rewriter.function->body, rewrite, &rewriter);
    }
    analyse_effects(program);
}
