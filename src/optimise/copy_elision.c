// Copy elision: an array or record that is passed by value is used in place, and not copied. The
// caller passes an address in either case, and the callee's first steps make the copy.
//
//     procedure sum(argument)          procedure sum(argument)
//       a := argument            =>      address(a) := address(argument)
//       ... a[i] ...                     ... a[i] ...
//
// It is safe if the procedure never changes the parameter, and no call of it can change that call's
// argument while it runs. The copy would then equal the original for as long as it existed.
#include "optimise/optimise.h"

// Copying this many bytes is as cheap as following a pointer.
enum { LARGEST_COPIED = 32 };

static bool is_candidate(const Variable *parameter) {
    return parameter->is_copied && parameter->type->size > LARGEST_COPIED;
}

static void note_call(void *must_copy, const IrValue *call) {
    for (int i = 0; call->kind == VALUE_CALL && i < call->count; i++) {
        const Variable *parameter = call->callee->parameters.items[i];
        if (is_candidate(parameter) && !is_invariant(call->operands[i], &call->callee->writes))
            ((bool *)must_copy)[parameter->number] = true;
    }
}

// Lowering copies an argument to a temporary in case evaluating a later argument changes it. If the
// step at `index` is such a copy, and nothing up to the call can change the original, this makes
// the call pass the original, and returns true.
static bool passes_original(Program *program, Steps steps, int index) {
    const Step *copy = steps.items[index];
    if (copy->kind != STEP_ASSIGN || copy->place->kind != VALUE_VARIABLE ||
        copy->place->variable->name != NULL || !is_aggregate(copy->place->type) ||
        copy->value->kind != VALUE_VARIABLE)
        return false;
    for (int i = index + 1; i < steps.count && steps.items[i]->span.start == copy->span.start;
         i++) {
        IrValue *call = steps.items[i]->value;
        for (int j = 0; call != NULL && call->kind == VALUE_CALL && j < call->count; j++) {
            if (call->operands[j]->kind == VALUE_ADDRESS &&
                call->operands[j]->operands[0] == copy->place) {
                steps.items[i]->value = call = with_operands(program, call, call->operands);
                call->operands[j] =
                    unary_value(program, VALUE_ADDRESS, copy->value->type, copy->value);
                return true;
            }
        }
        Locations writes = writes_of((Steps){&steps.items[i], 1, 1});
        if (!is_invariant(copy->value, &writes) || !is_invariant(copy->place, &writes))
            return false;
    }
    return false;
}

static void elide_argument_copies(Program *program, Steps *steps) {
    int kept = 0;
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        if (step->kind == STEP_LOOP)
            elide_argument_copies(program, &step->loop->body);
        for (int j = 0; has_arms(step) && j < step->arm_count; j++)
            elide_argument_copies(program, &step->arms[j].body);
        if (!passes_original(program, *steps, i))
            steps->items[kept++] = step;
    }
    steps->count = kept;
}

// Whether the step is one of those at the start of a function that copy its large parameters.
static bool is_copy_of_candidate(const Step *step) {
    return step->kind == STEP_ASSIGN && step->value->kind == VALUE_VARIABLE &&
           is_candidate(step->value->variable);
}

static void elide_parameter_copies(Program *program, const Function *function,
                                   const bool *must_copy) {
    Steps copies = {0};
    Locations writes = {0};
    for (int i = 0; i < function->body.count; i++) {
        if (is_copy_of_candidate(function->body.items[i])) {
            append_step(program, &copies, function->body.items[i]);
        } else {
            Locations more = writes_of((Steps){&function->body.items[i], 1, 1});
            add_locations(&writes, &more);
        }
    }
    for (int i = 0; i < copies.count; i++) {
        Step *copy = copies.items[i];
        Variable *own = copy->place->variable;
        if (must_copy[copy->value->variable->number] || own->is_aliased ||
            !is_invariant(copy->place, &writes))
            continue;
        own->is_indirect = true;
        copy->place = unary_value(program, VALUE_ADDRESS, own->type, copy->place);
        copy->value = unary_value(program, VALUE_ADDRESS, own->type, copy->value);
    }
}

static bool has_candidate(const Program *program) {
    for (int i = 0; i < program->functions.count; i++)
        for (int j = 0; j < program->functions.items[i]->parameters.count; j++)
            if (is_candidate(program->functions.items[i]->parameters.items[j]))
                return true;
    return false;
}

void elide_copies(Program *program) {
    if (!has_candidate(program))
        return;
    bool *must_copy = NEW_ARRAY(&program->unit->arena, bool, program->variable_count);
    for (int i = 0; i < program->functions.count; i++) {
        elide_argument_copies(program, &program->functions.items[i]->body);
        visit_steps(&(Visitor){NULL, note_call, must_copy}, program->functions.items[i]->body);
    }
    for (int i = 0; i < program->functions.count; i++)
        elide_parameter_copies(program, program->functions.items[i], must_copy);
}
