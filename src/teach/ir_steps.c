// A function's heading, effects, variables and steps.
#include "lower/lower.h"
#include "teach/ir_text.h"

// Asking about every variable in every function would take quadratic time.
enum { MOST_VARIABLES_ASKED = 256 };

static void list_steps(Listing *listing, Steps steps, int level);

void list_simple_step(Listing *listing, const Step *step) {
    if (step->kind == STEP_ASSIGN) {
        list_value(listing, step->place);
        text_add(&listing->out, " := ");
    }
    list_value(listing, step->value);
}

// `value` may be NULL.
static void list_line(Listing *listing, int level, const char *start, const IrValue *value) {
    text_repeat(&listing->out, ' ', 2 * level);
    text_add(&listing->out, start);
    if (value != NULL) {
        text_add(&listing->out, " ");
        list_value(listing, value);
    }
    text_add(&listing->out, "\n");
}

static void list_arms(Listing *listing, const Step *step, int level) {
    if (step->kind == STEP_SWITCH)
        list_line(listing, level, "switch", step->value);
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        for (int j = 0; j < arm->labels.count; j++)
            list_line(listing, level, "case", arm->labels.items[j]);
        if (arm->labels.count == 0)
            list_line(listing, level,
                      arm->condition == NULL ? "else"
                      : i == 0               ? "if"
                                             : "elsif",
                      arm->condition);
        list_steps(listing, arm->body, level + 1);
    }
}

static void list_loop(Listing *listing, const Step *step, int level) {
    Loop *loop = step->loop;
    bool tests_first = !loop->tests_last && step->value != NULL;
    list_steps(listing, (Steps){&loop->start, loop->start != NULL, 1}, level);
    if (loop->is_fast_copy || loop->is_fallback)
        list_line(listing, level, loop->is_fast_copy ? "; the fast copy" : "; the checked original",
                  NULL);
    list_line(listing, level, tests_first ? "while" : "loop", tests_first ? step->value : NULL);
    list_steps(listing, loop->body, level + 1);
    list_steps(listing, (Steps){&loop->advance, loop->advance != NULL, 1}, level + 1);
    if (loop->tests_last)
        list_line(listing, level, "again if", step->value);
}

static void list_steps(Listing *listing, Steps steps, int level) {
    for (int i = 0; i < steps.count; i++) {
        const Step *step = steps.items[i];
        switch (step->kind) {
        case STEP_ASSIGN:
        case STEP_EVALUATE:
            text_repeat(&listing->out, ' ', 2 * level);
            list_simple_step(listing, step);
            text_add(&listing->out, "\n");
            break;
        case STEP_RELEASE: list_line(listing, level, "release", step->place); break;
        case STEP_IF:
        case STEP_SWITCH: list_arms(listing, step, level); break;
        case STEP_LOOP: list_loop(listing, step, level); break;
        case STEP_BREAK: list_line(listing, level, "break", NULL); break;
        case STEP_RETURN: list_line(listing, level, "return", step->value); break;
        }
    }
}

static void list_variables(Listing *listing, Variables variables) {
    static const char *const storages[] = {[STORAGE_LOCAL] = "local",
                                           [STORAGE_FRAME] = "in the frame",
                                           [STORAGE_GLOBAL] = "global",
                                           [STORAGE_RUNTIME] = "runtime"};
    for (int i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (!variable->is_used && !variable->is_parameter)
            continue;
        text_add(&listing->out, variable->is_parameter ? "  parameter " : "  variable ");
        list_variable(listing, variable);
        text_format(&listing->out, " : %s", describe_type(listing->unit, variable->type));
        if (variable->constant != NULL) {
            text_add(&listing->out, " = ");
            list_value(listing, variable->constant);
        }
        text_format(&listing->out, "  ; %s%s%s%s%s%s\n", storages[variable->storage],
                    variable->holds_object ? ", holds its object" : "",
                    variable->is_scratch ? ", cleared only where written" : "",
                    variable->is_indirect ? ", by address" : "",
                    variable->is_captured ? ", captured" : "", variable->is_root ? ", a root" : "");
    }
}

static void list_written(Listing *listing, const Function *function, Variables outer) {
    for (int i = 0; i < outer.count && i < MOST_VARIABLES_ASKED; i++) {
        if (!outer.items[i]->is_captured)
            continue;
        Locations own = reads_of(variable_value(listing->program, outer.items[i]));
        if (overlap(&own, &function->writes))
            text_format(&listing->out, "  ; may write %s\n",
                        outer.items[i]->name == NULL ? "a result" : outer.items[i]->name);
    }
}

const char *list_function(Program *program, const Function *function) {
    Listing listing = {program, program->unit, new_text(&program->unit->arena)};
    Text *out = &listing.out;
    text_format(out, function->name == NULL ? "program" : "function %s", function->name);
    if (function->result->kind != TYPE_VOID)
        text_format(out, " : %s", describe_type(program->unit, function->result));
    text_format(out, "\n%s%s%s%s%s%s", function->collects ? "  ; allocates\n" : "",
                function->is_inlined ? "  ; to be inlined\n" : "",
                function->is_never_inlined ? "  ; never to be inlined\n" : "",
                function->is_recursive ? "  ; recurses\n" : "",
                function->takes_stack ? "  ; keeps count of the stack\n" : "",
                function->takes_link ? "  ; takes a link to its parent's frame\n" : "");
    for (const Function *outer = function->parent; outer != NULL; outer = outer->parent) {
        list_written(&listing, function, outer->parameters);
        list_written(&listing, function, outer->locals);
    }
    list_variables(&listing, function->parameters);
    list_variables(&listing, function->locals);
    list_steps(&listing, function->body, 1);
    return text_finish(out, &program->unit->arena);
}
