// Functions, their variables, and their frame structs.
#include "emit/c/writer.h"

// An optimiser's time grows faster than the function does.
enum { MOST_OPTIMISED_STEPS = 4000 };
enum { FEW_ROOTS = 3 };

bool is_too_large_to_optimise(const Function *function) {
    return function->step_count > MOST_OPTIMISED_STEPS;
}

static const char *name_of(const Writer *writer, const Variable *variable) {
    return writer->variable_names[variable->number];
}

static const char *function_name(const Writer *writer, const Function *function) {
    return writer->function_names[function->number];
}

static void put_frame_members(Writer *writer, Variables variables, bool are_roots) {
    for (int i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (variable->storage == STORAGE_FRAME && variable->is_root == are_roots) {
            put(writer, "    ");
            put_declaration(writer, variable->type, variable->is_indirect,
                            name_of(writer, variable));
            put(writer, ";\n");
        }
    }
}

// The nearest function around this one whose roots it can reach, or NULL.
static const Function *outer_roots(const Function *function) {
    const Function *outer = function->takes_static_link ? function->parent : NULL;
    while (outer != NULL && outer->root_count == 0)
        outer = outer->stores_static_link ? outer->parent : NULL;
    return outer;
}

void put_frame_type(Writer *writer, const Function *function) {
    put(writer, "struct frame_%s {\n", function_name(writer, function));
    if (function->root_count > 0)
        put(writer, "    ShadowFrame roots;\n");
    for (int are_roots = 1; are_roots >= 0; are_roots--) {
        put_frame_members(writer, function->parameters, are_roots);
        put_frame_members(writer, function->locals, are_roots);
        if (are_roots && function->root_count > 0 && outer_roots(function) != NULL)
            put(writer, "    ShadowFrame *outer;\n");
    }
    if (function->stores_static_link)
        put(writer, "    struct frame_%s *up;\n", function_name(writer, function->parent));
    put(writer, "};\n\n");
}

// A parameter that lives in the frame arrives under another name, so a debugger cannot show the
// stale copy by mistake: v_x arrives as given_x.
static void put_parameter_name(Writer *writer, const Variable *parameter) {
    const char *name = name_of(writer, parameter);
    put(writer, parameter->storage == STORAGE_FRAME ? "given%s" : "v%s", name + 1);
}

static void put_parameter(Writer *writer, const Variable *parameter) {
    put_declaration(writer, parameter->type, parameter->is_indirect, "");
    put_parameter_name(writer, parameter);
}

void put_overflow_arguments_type(Writer *writer, const Function *function) {
    put(writer, "struct more_%s {\n", function_name(writer, function));
    for (int i = MOST_PLAIN_PARAMETERS; i < function->parameters.count; i++) {
        put(writer, "    ");
        put_parameter(writer, function->parameters.items[i]);
        put(writer, ";\n");
    }
    put(writer, "};\n\n");
}

static void unpack_bundle(Writer *writer, const Function *function) {
    for (int i = MOST_PLAIN_PARAMETERS; i < function->parameters.count; i++) {
        start_line(writer);
        put_parameter(writer, function->parameters.items[i]);
        put(writer, " = more.");
        put_parameter_name(writer, function->parameters.items[i]);
        put(writer, ";");
        end_line(writer);
    }
}

void put_heading(Writer *writer, const Function *function) {
    const char *separator = "";
    put(writer, is_too_large_to_optimise(function) ? "UNOPTIMISED static "
                : function->is_never_inlined       ? "NOT_INLINE static "
                : function->is_inlined             ? "INLINE static "
                                                   : "static ");
    if (function->returns_object) {
        put_held_type(writer, function->result);
        put(writer, " %s", function_name(writer, function));
    } else {
        put_declaration(writer, function->result, false, function_name(writer, function));
    }
    put(writer, "(");
    if (function->takes_static_link) {
        put(writer, "struct frame_%s *up", function_name(writer, function->parent));
        separator = ", ";
    }
    for (int i = 0; i < function->parameters.count; i++, separator = ", ") {
        put(writer, separator);
        if (i == MOST_PLAIN_PARAMETERS) {
            put(writer, "struct more_%s more", function_name(writer, function));
            break;
        }
        put_parameter(writer, function->parameters.items[i]);
    }
    put(writer,
        function->takes_trace   ? "%sCallTrace trail)"
        : function->takes_stack ? "%sStackLimit stack)"
        : *separator == '\0'    ? "void)"
                                : ")",
        separator);
}

static void put_roots(Writer *writer, const Function *function) {
    const Function *outer = outer_roots(function);
    put(writer, ".roots = {shadow_stack, %d, %d, 0}", function->root_count, outer != NULL);
    if (outer != NULL) {
        put(writer, ", .outer = &");
        put_frame_address(writer, outer);
        put(writer, "->roots");
    }
    // Otherwise gcc clears the whole frame first.
    for (int i = 0; function->root_count <= FEW_ROOTS && i < function->locals.count; i++)
        if (function->locals.items[i]->is_root &&
            function->locals.items[i]->storage == STORAGE_FRAME)
            put(writer, ", .%s = NULL", name_of(writer, function->locals.items[i]));
}

static void put_frame(Writer *writer, const Function *function) {
    const char *separator = "";
    start_line(writer);
    put(writer, "struct frame_%s frame = {", function_name(writer, function));
    if (function->root_count > 0) {
        put_roots(writer, function);
        separator = ", ";
    }
    if (function->stores_static_link) {
        put(writer, "%s.up = up", separator);
        separator = ", ";
    }
    for (int i = 0; i < function->parameters.count; i++) {
        if (function->parameters.items[i]->storage == STORAGE_FRAME) {
            put(writer, "%s.%s = ", separator, name_of(writer, function->parameters.items[i]));
            put_parameter_name(writer, function->parameters.items[i]);
            separator = ", ";
        }
    }
    put(writer, *separator == '\0' ? "0};" : "};");
    end_line(writer);
    if (function->root_count > 0)
        put_line(writer, "shadow_stack = &frame.roots;");
}

static void cast_unread_to_void(Writer *writer, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (variable->storage == STORAGE_LOCAL && !variable->is_read &&
            (writer->locals[variable->number].start != START_UNSEEN || variable->is_parameter))
            put_line(writer, "(void)%s;", name_of(writer, variable));
    }
}

static bool passes_stack(const Function *function) {
    for (int i = 0; i < function->callees.count; i++)
        if (function->callees.items[i]->takes_stack)
            return true;
    return false;
}

void put_function(Writer *writer, const Function *function) {
    writer->function = function;
    writer->offset = function->span.start;
    writer->quoted = (Span){0};
    if (function->name != NULL)
        quote_source(writer);
    start_line(writer);
    put_heading(writer, function);
    put(writer, " {");
    end_line(writer);
    writer->indentation = 1;
    size_t before = writer->out->length;
    unpack_bundle(writer, function);
    put_locals(writer, function);
    if (function->has_frame)
        put_frame(writer, function);
    cast_unread_to_void(writer, function->parameters);
    cast_unread_to_void(writer, function->locals);
    if (function->takes_stack && !passes_stack(function) && !function->uses_trace)
        put_line(writer, function->takes_trace ? "(void)trail;" : "(void)stack;");
    put(writer, writer->out->length > before ? "\n" : "");
    put_steps(writer, function->body);
    writer->indentation = 0;
    writer->offset = function->end.start;
    put_line(writer, "}");
    writer->function = NULL;
}
