// Small records and arrays that do not escape live in C variables, where the C compiler can take
// them apart, and the collector never meets them.
#include "analysis/escapes.h"
#include "optimise/optimise.h"

typedef struct {
    Program *program;
    Function *function;
} Rewriter;

static IrValue *held_directly(Program *program, IrValue *value) {
    if (is_routine(value, ROUTINE_NEW_RECORD))
        return type_value(program, VALUE_OBJECT, value->type);
    if (!is_routine(value, ROUTINE_NEW_ARRAY))
        return value;
    int32_t length = small_length(value);
    int *room = &program->local_lengths[value->type->number];
    *room = length > *room ? length : *room;
    return unary_value(program, VALUE_OBJECT, value->type, integer_value(program, length));
}

// Making room may move what the record refers to, so meanwhile that waits in temporaries.
static void append_sheltered(Rewriter *rewriter, Step *making_room, IrValue *record, Steps *out) {
    Program *program = rewriter->program;
    Span span = making_room->span;
    Steps after = {0};
    for (int i = 0; i < record->type->fields.count; i++) {
        const Field *member = record->type->fields.items[i];
        if (!is_reference(member->type))
            continue;
        IrValue *field = field_value(program, record, member);
        IrValue *shelter = add_temporary(program, rewriter->function, member->type);
        IrValue *nil = type_value(program, VALUE_NIL, member->type);
        append_step(program, out, assignment_step(program, span, shelter, field));
        append_step(program, &after, assignment_step(program, span, field, shelter));
        append_step(program, &after, assignment_step(program, span, shelter, nil));
    }
    append_step(program, out, making_room);
    for (int i = 0; i < after.count; i++)
        append_step(program, out, after.items[i]);
}

static IrValue *moved_to_heap(Rewriter *rewriter, const Step *step, Steps *out) {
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
    IrValue *kept = add_temporary(program, rewriter->function, type);
    IrValue *move = routine_value(program, ROUTINE_BOX_RECORD, NULL, OPERANDS(kept, object));
    append_sheltered(rewriter, assignment_step(program, step->span, kept, room), object, out);
    append_step(program, out, new_step(program, STEP_EVALUATE, step->span, move));
    return kept;
}

typedef struct {
    IrValue *temporary, *variable;
    bool is_barred;
} Renaming;

static void note_obstacle(void *context, const IrValue *value) {
    Renaming *renaming = context;
    renaming->is_barred |= value->kind == VALUE_CALL || same_value(value, renaming->variable);
}

static IrValue *renamed(void *context, IrValue *value) {
    const Renaming *renaming = context;
    return same_value(value, renaming->temporary) ? renaming->variable : NULL;
}

// Given `variable = temporary`, has the steps before it build the object in the variable instead.
static bool build_in_place(Program *program, const Step *step, Steps before) {
    enum { FURTHEST = 40 };
    // One that is never read would then seem to be, and C compilers would remark on it.
    if (!is_object_variable(step->value) || step->value->variable->name != NULL ||
        !step->place->variable->is_read)
        return false;
    Renaming renaming = {step->value, step->place, false};
    for (int i = before.count - 1; i >= 0 && i >= before.count - FURTHEST; i--) {
        Step *earlier = before.items[i];
        visit_step(&(Visitor){NULL, note_obstacle, &renaming}, earlier);
        if (renaming.is_barred || earlier->kind > STEP_EVALUATE ||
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
            step->value = held_directly(rewriter->program, step->value);
        else if (step->value->kind == VALUE_CALL && step->value->callee->returns_object)
            step->value = moved_to_heap(rewriter, step, out);
    }
    append_step(rewriter->program, out, step);
}

static bool meets_objects(const Function *function) {
    bool meets = function->returns_object;
    for (int i = 0; i < function->locals.count; i++)
        meets |= function->locals.items[i]->holds_object;
    for (int i = 0; i < function->callees.count; i++)
        meets |= function->callees.items[i]->returns_object;
    return meets;
}

static bool has_candidate_type(const CheckedProgram *checked) {
    for (int i = 0; i < checked->types.count; i++)
        if (may_be_local(checked->types.items[i]))
            return true;
    return false;
}

void keep_objects_local(Program *program) {
    bool has_run = program->local_lengths != NULL;
    if (has_run || !has_candidate_type(program->checked) || !find_local_objects(program))
        return;
    program->local_lengths = NEW_ARRAY(&program->unit->arena, int, program->checked->types.count);
    for (int i = 0; i < program->functions.count; i++) {
        Rewriter rewriter = {program, program->functions.items[i]};
        if (meets_objects(rewriter.function))
            rewrite_all_steps(program, &rewriter.function->body, rewrite, &rewriter);
    }
    analyse_effects(program);
}
