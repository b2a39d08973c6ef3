// Puts the bodies of short procedures, such as `get(matrix, i, j)`, in place of their calls.
#include "optimise/versions/inline_calls.h"
#include "optimise/versions/callee_body.h"

enum { LONGEST_CALLEE = 24, DEEPEST_CALL = 4 };

// One call in the loop, with those that it makes.
typedef struct {
    Unfolder *unfolder;
    Span span;
    int depth;
    bool has_failed;
} Site;

static void unfold_step(Site *site, Step *step, Steps *out);

static Steps unfold_steps(Site *site, Steps steps) {
    Steps out = {0};
    for (int i = 0; i < steps.count; i++)
        unfold_step(site, steps.items[i], &out);
    return out;
}

static void adopt_step(void *context, Step *step) {
    Site *site = context;
    step->span = site->span;
    for (int i = 0; has_arms(step) && i < step->arm_count; i++)
        step->arms[i].offset = site->span.start;
}

// Apart from its checks, nothing in it may fail or collect.
static void vet_value(void *context, const IrValue *value) {
    Site *site = context;
    site->has_failed |= value->kind == VALUE_CALL ||
                        (value->kind == VALUE_ROUTINE && value->routine != ROUTINE_WRITE_BARRIER &&
                         routine_conduct(value->routine) >= ACTION);
}

static bool is_release(void *context, const Step *step) {
    (void)context;
    return step->kind == STEP_KILL;
}

// Adds the steps to `out`, and returns the result.
static IrValue *unfold_body(Site *site, const IrValue *call, Steps *out) {
    Program *program = site->unfolder->program;
    const Function *callee = call->callee;
    site->has_failed |= callee->is_recursive || callee->has_loop || callee->collects ||
                        callee->returns_object || callee->step_count > LONGEST_CALLEE ||
                        site->depth == DEEPEST_CALL || out->count > LONGEST_CALLEE * DEEPEST_CALL;
    if (site->has_failed)
        return NULL;
    Graft graft = {program, site->unfolder->function, .callee = callee};
    pass_arguments(&graft, call, site->span, out);
    site->depth++;
    Copier copier = {program, .omit = is_release};
    Steps body = renamed_body(&graft, unfold_steps(site, copy_steps(&copier, callee->body)));
    site->depth--;
    visit_steps(&(Visitor){adopt_step, vet_value, site}, body);
    IrValue *result = take_result(&graft, &body);
    site->has_failed |= graft.has_failed;
    for (int i = 0; i < body.count; i++)
        append_step(program, out, body.items[i]);
    return result;
}

typedef struct {
    Unfolder *unfolder;
    const IrValue *call;
} Lender;

static void note_borrowed(void *context, Step *step) {
    const Lender *lender = context;
    Unfolder *unfolder = lender->unfolder;
    if (is_check(step))
        APPEND(&unfolder->program->unit->arena, unfolder->borrowed,
               ((Borrowed){step, lender->call}));
}

// The call itself is returned if it has to stay. A condition has no room for an if.
static IrValue *unfold_call(Site *outer, IrValue *call, Steps *out, bool is_in_condition) {
    Unfolder *unfolder = outer->unfolder;
    Site site = *outer;
    for (int i = 0; i < unfolder->kept_calls.count; i++)
        site.has_failed |= unfolder->kept_calls.items[i]->offset == call->offset;
    Steps steps = {0};
    IrValue *result = unfold_body(&site, call, &steps);
    for (int i = 0; is_in_condition && i < steps.count; i++)
        site.has_failed |= steps.items[i]->kind > STEP_EVALUATE;
    if (site.has_failed) {
        outer->has_failed = site.depth > 0;
        return call;
    }
    if (site.depth == 0) {
        Visitor visitor = {note_borrowed, NULL, &(Lender){unfolder, call}};
        visit_steps(&visitor, steps);
        visit_value(&visitor, result);
    }
    for (int i = 0; i < steps.count; i++)
        append_step(unfolder->program, out, steps.items[i]);
    return result;
}

static IrValue *unfold_condition(Site *site, IrValue *condition);

// Whatever must come first goes to `out`.
static IrValue *unfold_value(Site *site, IrValue *value, Steps *out, bool is_in_condition) {
    Program *program = site->unfolder->program;
    if (value == NULL)
        return NULL;
    if (value->kind == VALUE_CALL)
        return unfold_call(site, value, out, is_in_condition);
    for (int i = 0; value->kind == VALUE_SEQUENCE && i < value->steps->count; i++) {
        Step *step = value->steps->items[i];
        step->value = unfold_value(site, step->value, out, is_in_condition);
        if (step->value != NULL)
            append_step(program, out, step);
    }
    if (value->kind == VALUE_SEQUENCE)
        return unfold_value(site, value->operands[0], out, is_in_condition);
    if (!is_logical(value))
        return value;
    IrValue *first = unfold_value(site, value->operands[0], out, is_in_condition);
    IrValue *second = value->count == 2 ? unfold_condition(site, value->operands[1]) : NULL;
    return with_operands(program, value, (IrValue *[]){first, second});
}

static IrValue *unfold_condition(Site *site, IrValue *condition) {
    Steps steps = {0};
    IrValue *last = unfold_value(site, condition, &steps, true);
    return sequence_value(site->unfolder->program, steps, last);
}

static void unfold_step(Site *site, Step *step, Steps *out) {
    site->span = site->depth == 0 ? step->span : site->span;
    bool is_call = step->kind == STEP_EVALUATE && step->value->kind == VALUE_CALL;
    const IrValue *original = step->value;
    step->value = unfold_value(site, step->value, out, false);
    for (int i = 0; has_arms(step) && i < step->arm_count; i++) {
        Arm *arm = &step->arms[i];
        arm->condition = i == 0 ? unfold_value(site, arm->condition, out, false)
                                : unfold_condition(site, arm->condition);
        arm->body = unfold_steps(site, arm->body);
    }
    if (!is_call || step->value == original)
        append_step(site->unfolder->program, out, step);
}

Step *unfold_calls(Unfolder *unfolder, const Step *loop) {
    Site site = {unfolder, .span = loop->span};
    Step *copy = copy_step(&(Copier){.program = unfolder->program}, loop);
    unfolder->borrowed.count = 0;
    copy->value = unfold_condition(&site, copy->value);
    copy->loop->body = unfold_steps(&site, copy->loop->body);
    return copy;
}
