// Forward substitution: replaces a variable by the value that was assigned to it. Loop versioning
// uses this on its copy of a loop, because it can prove a check only if it sees what the index is:
//
//     k := i * n + j                     k := i * n + j
//     CHECK_INDEX(k, length(a))    =>    CHECK_INDEX(i * n + j, length(a))
//
// It is safe because only values that are invariant or affine in the counter are substituted, and
// these do not change before the end of the iteration. A binding is dropped as soon as its variable
// may be written again.
#include "optimise/versions/inline_calls.h"

enum { MOST_BINDINGS = 24, LARGEST_FORWARDED = 24 };

typedef struct {
    const IrValue *variable;
    IrValue *value;
    bool is_final; // nothing else assigns the variable, so its assignment has been removed
} Binding;

typedef struct {
    Program *program;
    int first_new;    // variables from this number on belong to this copy of the loop
    Locations writes; // all that the loop may write
    const InductionVariable *induction; // NULL until the counter has been found
    Binding bindings[MOST_BINDINGS];
    int count;
} Forwarder;

static void forward_steps(Forwarder *forwarder, Steps *steps, bool is_sequence);

static IrValue *forwarded(Forwarder *forwarder, IrValue *value);

static IrValue *replace(void *context, IrValue *value) {
    const Forwarder *forwarder = context;
    if (value->kind == VALUE_ADDRESS && value->operands[0]->kind == VALUE_VARIABLE)
        return value;
    if (value->kind == VALUE_SEQUENCE) {
        Forwarder inner = *forwarder;
        Steps steps = *value->steps;
        forward_steps(&inner, &steps, true);
        return sequence_value(inner.program, steps, forwarded(&inner, value->operands[0]));
    }
    for (int i = 0; value->kind == VALUE_VARIABLE && i < forwarder->count; i++)
        if (forwarder->bindings[i].variable->variable == value->variable)
            return with_type(forwarder->program, forwarder->bindings[i].value, value->type);
    return NULL;
}

static IrValue *forwarded(Forwarder *forwarder, IrValue *value) {
    return copy_value(&(Copier){forwarder->program, replace, NULL, forwarder}, value);
}

// Drops the bindings whose variables may have been written. A final binding is dropped only by an
// assignment to its own variable: its uses must all be replaced, and `writes` may overestimate.
static void kill_bindings(Forwarder *forwarder, const Locations *writes, const IrValue *assigned) {
    int kept = 0;
    for (int i = 0; i < forwarder->count; i++) {
        Binding binding = forwarder->bindings[i];
        if (binding.is_final ? assigned == NULL || !same_value(binding.variable, assigned)
                             : is_invariant(binding.variable, writes))
            forwarder->bindings[kept++] = binding;
    }
    forwarder->count = kept;
}

static bool is_worth_binding(const Forwarder *forwarder, const IrValue *place,
                             const IrValue *value) {
    const Type *type = place->type;
    if (place->kind != VALUE_VARIABLE || forwarder->count == MOST_BINDINGS ||
        value->weight > LARGEST_FORWARDED || value->kind == VALUE_NIL ||
        is_object_variable(place) || is_object_variable(value) ||
        (type->kind != TYPE_INTEGER && type->kind != TYPE_POINTER && !is_reference(type)))
        return false;
    return is_invariant(value, &forwarder->writes) ||
           (forwarder->induction != NULL && is_affine(forwarder->induction, value));
}

// Binds the variable to its value if that is useful. Returns whether the step is still needed.
static bool forward_assignment(Forwarder *forwarder, Step *step, bool is_in_sequence) {
    Locations writes = {0};
    if (step->place->kind != VALUE_VARIABLE)
        step->place = forwarded(forwarder, step->place);
    add_step_writes(&writes, step);
    kill_bindings(forwarder, &writes, step->place);
    if (!is_worth_binding(forwarder, step->place, step->value))
        return true;
    Variable *variable = step->place->variable;
    bool is_own = variable->number >= forwarder->first_new;
    bool is_final = is_own ? variable->assignments == 1 : is_in_sequence && variable->name == NULL;
    forwarder->bindings[forwarder->count++] = (Binding){step->place, step->value, is_final};
    variable->is_used = !is_own || !is_final;
    return !is_final;
}

static void forward_arms(Forwarder *forwarder, Step *step) {
    Locations writes = writes_of((Steps){&step, 1, 1});
    kill_bindings(forwarder, &writes, NULL);
    for (int i = 0; i < step->arm_count; i++) {
        Forwarder inner = *forwarder;
        step->arms[i].condition = forwarded(forwarder, step->arms[i].condition);
        forward_steps(&inner, &step->arms[i].body, false);
    }
}

static void forward_steps(Forwarder *forwarder, Steps *steps, bool is_sequence) {
    int kept = 0;
    for (int i = 0; i < steps->count; i++) {
        Step *step = steps->items[i];
        Locations writes = {0};
        add_writes_within(&writes, step->value);
        kill_bindings(forwarder, &writes, NULL);
        step->value = forwarded(forwarder, step->value);
        if (has_arms(step))
            forward_arms(forwarder, step);
        if (step->kind != STEP_ASSIGN || forward_assignment(forwarder, step, is_sequence))
            steps->items[kept++] = step;
    }
    steps->count = kept;
}

static void count_assignment(void *context, Step *step) {
    if (step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE &&
        step->place->variable->number >= *(const int *)context)
        step->place->variable->assignments++;
}

static void count_binding(void *context, Step *step) {
    Forwarder *forwarder = context;
    if (step->kind == STEP_ASSIGN && is_worth_binding(forwarder, step->place, step->value))
        forwarder->count = 1;
}

bool has_value_to_forward(Program *program, Step *loop) {
    Forwarder forwarder = {program, .writes = writes_of((Steps){&loop, 1, 1})};
    Visitor visitor = {count_binding, NULL, &forwarder};
    visit_value(&visitor, loop->value);
    InductionVariable induction;
    if (find_induction_after_steps(program, loop, &induction)) {
        forwarder.induction = &induction;
        visit_steps(&visitor, loop->loop->body);
    }
    return forwarder.count > 0;
}

// The condition is rewritten first, since the counter's limit may be a temporary that the condition
// itself sets, and the loop would not be recognised as counted until that is replaced.
void forward_values(Program *program, Step *loop, int first_new) {
    visit_step(&(Visitor){count_assignment, NULL, &first_new}, loop);
    Forwarder forwarder = {program, first_new, .writes = writes_of((Steps){&loop, 1, 1})};
    loop->value = forwarded(&forwarder, loop->value);
    InductionVariable induction;
    if (!find_induction_after_steps(program, loop, &induction))
        return;
    forwarder.induction = &induction;
    loop->value = forwarded(&forwarder, loop->value);
    forward_steps(&forwarder, &loop->loop->body, false);
}
