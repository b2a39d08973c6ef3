// A function's heading, effects, variables and steps.
#include "analysis/effects.h"
#include "ir/print.h"
#include "views/parts.h"

// Asking about every variable in every function would take quadratic time.
enum { MOST_VARIABLES_ASKED = 256 };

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
                    variable->is_lazily_zeroed ? ", cleared only where written" : "",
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
                function->takes_static_link ? "  ; takes a link to its parent's frame\n" : "");
    for (const Function *outer = function->parent; outer != NULL; outer = outer->parent) {
        list_written(&listing, function, outer->parameters);
        list_written(&listing, function, outer->locals);
    }
    list_variables(&listing, function->parameters);
    list_variables(&listing, function->locals);
    list_steps(&listing, function->body, 1);
    return text_finish(out, &program->unit->arena);
}
