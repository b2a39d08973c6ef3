#include "optimise/versions/inline_calls.h"
#include "optimise/versions/callee_body.h"

enum { LONGEST_CALLEE = 24, DEEPEST_CALL = 4 };

// The state while one call in the loop is inlined, together with the calls nested in its callee.
typedef struct {
    Inliner *inliner;
    Span span;
    int depth;
    bool has_failed;
} CallSite;

static void inline_in_step(CallSite *site, Step *step, Steps *out);

static Steps inline_in_steps(CallSite *site, Steps steps) {
    Steps out = {0};
    for (int i = 0; i < steps.count; i++)
        inline_in_step(site, steps.items[i], &out);
    return out;
}

// Gives an inlined step the source position of the statement that made the call.
static void move_to_call_site(void *context, Step *step) {
    CallSite *site = context;
    step->span = site->span;
    for (int i = 0; has_arms(step) && i < step->arm_count; i++)
        step->arms[i].offset = site->span.start;
}

// An inlined body may contain checks, but no remaining call, and nothing else that may fail or run
// the collector.
static void check_inlinable(void *context, const IrValue *value) {
    CallSite *site = context;
    site->has_failed |= value->kind == VALUE_CALL ||
                        (value->kind == VALUE_ROUTINE && value->routine != ROUTINE_WRITE_BARRIER &&
                         has_side_effects(value->routine));
}

static bool is_kill(void *context, const Step *step) {
    (void)context;
    return step->kind == STEP_KILL;
}

// Appends the steps of the inlined body to `out`, and returns the value of the call.
static IrValue *inline_body(CallSite *site, const IrValue *call, Steps *out) {
    Program *program = site->inliner->program;
    const Function *callee = call->callee;
    site->has_failed |= callee->is_recursive || callee->has_loop || callee->collects ||
                        callee->returns_object || callee->step_count > LONGEST_CALLEE ||
                        site->depth == DEEPEST_CALL || out->count > LONGEST_CALLEE * DEEPEST_CALL;
    if (site->has_failed)
        return NULL;
    InlinedBody inlined = {program, site->inliner->function, .callee = callee};
    pass_arguments(&inlined, call, site->span, out);
    site->depth++;
    Copier copier = {program, .omit = is_kill};
    Steps body = renamed_body(&inlined, inline_in_steps(site, copy_steps(&copier, callee->body)));
    site->depth--;
    visit_steps(&(Visitor){move_to_call_site, check_inlinable, site}, body);
    IrValue *result = take_result(&inlined, &body);
    site->has_failed |= inlined.has_failed;
    for (int i = 0; i < body.count; i++)
        append_step(program, out, body.items[i]);
    return result;
}

typedef struct {
    Inliner *inliner;
    const IrValue *call;
} CheckOrigin;

static void note_callee_check(void *context, Step *step) {
    const CheckOrigin *origin = context;
    Inliner *inliner = origin->inliner;
    if (is_check(step))
        APPEND(&inliner->program->unit->arena, inliner->callee_checks,
               ((CalleeCheck){step, origin->call}));
}

// Returns the value that replaces the call, or the call itself if it cannot be inlined. Inside a
// condition the body must be straight-line code, since a sequence cannot hold an `if`.
static IrValue *inline_call(CallSite *outer, IrValue *call, Steps *out, bool is_in_condition) {
    Inliner *inliner = outer->inliner;
    CallSite site = *outer;
    for (int i = 0; i < inliner->kept_calls.count; i++)
        site.has_failed |= inliner->kept_calls.items[i]->offset == call->offset;
    Steps steps = {0};
    IrValue *result = inline_body(&site, call, &steps);
    for (int i = 0; is_in_condition && i < steps.count; i++)
        site.has_failed |= !is_simple_step(steps.items[i]);
    if (site.has_failed) {
        outer->has_failed = site.depth > 0;
        return call;
    }
    if (site.depth == 0) {
        Visitor visitor = {note_callee_check, NULL, &(CheckOrigin){inliner, call}};
        visit_steps(&visitor, steps);
        visit_value(&visitor, result);
    }
    for (int i = 0; i < steps.count; i++)
        append_step(inliner->program, out, steps.items[i]);
    return result;
}

static IrValue *inline_in_condition(CallSite *site, IrValue *condition);

// Returns the value with its calls inlined. Steps that must run first are appended to `out`.
static IrValue *inline_in_value(CallSite *site, IrValue *value, Steps *out, bool is_in_condition) {
    Program *program = site->inliner->program;
    if (value == NULL)
        return NULL;
    if (value->kind == VALUE_CALL)
        return inline_call(site, value, out, is_in_condition);
    for (int i = 0; value->kind == VALUE_SEQUENCE && i < value->steps->count; i++) {
        Step *step = value->steps->items[i];
        step->value = inline_in_value(site, step->value, out, is_in_condition);
        if (step->value != NULL)
            append_step(program, out, step);
    }
    if (value->kind == VALUE_SEQUENCE)
        return inline_in_value(site, value->operands[0], out, is_in_condition);
    if (!is_logical(value))
        return value;
    IrValue *first = inline_in_value(site, value->operands[0], out, is_in_condition);
    IrValue *second = value->count == 2 ? inline_in_condition(site, value->operands[1]) : NULL;
    return with_operands(program, value, (IrValue *[]){first, second});
}

static IrValue *inline_in_condition(CallSite *site, IrValue *condition) {
    Steps steps = {0};
    IrValue *last = inline_in_value(site, condition, &steps, true);
    return sequence_value(site->inliner->program, steps, last);
}

static void inline_in_step(CallSite *site, Step *step, Steps *out) {
    site->span = site->depth == 0 ? step->span : site->span;
    bool is_call = step->kind == STEP_EVALUATE && step->value->kind == VALUE_CALL;
    const IrValue *original = step->value;
    step->value = inline_in_value(site, step->value, out, false);
    for (int i = 0; has_arms(step) && i < step->arm_count; i++) {
        Arm *arm = &step->arms[i];
        arm->condition = i == 0 ? inline_in_value(site, arm->condition, out, false)
                                : inline_in_condition(site, arm->condition);
        arm->body = inline_in_steps(site, arm->body);
    }
    if (!is_call || step->value == original)
        append_step(site->inliner->program, out, step);
}

Step *inline_calls(Inliner *inliner, const Step *loop) {
    CallSite site = {inliner, .span = loop->span};
    Step *copy = copy_step(&(Copier){.program = inliner->program}, loop);
    inliner->callee_checks.count = 0;
    copy->value = inline_in_condition(&site, copy->value);
    copy->loop->body = inline_in_steps(&site, copy->loop->body);
    return copy;
}
