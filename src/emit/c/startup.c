// The end of the C file: the tables that only the collector reads, and `main`.
#include "emit/c/writer.h"

static void put_global_roots(Writer *writer, const Function *main) {
    put(writer, "static void *const global_roots[] = {");
    for (int i = 0; i < main->locals.count; i++)
        if (main->locals.items[i]->storage == STORAGE_GLOBAL && main->locals.items[i]->is_root)
            put(writer, "&%s, ", writer->variable_names[main->locals.items[i]->number]);
    put(writer, "NULL};\n\n");
}

// Without recursion, a chain of calls is no longer than the list of functions. The trail has a slot
// for each call, and one more that marks its end.
static void put_main(Writer *writer, const Function *main) {
    int depth = writer->program->functions.count + 1;
    if (main->takes_trace && main->takes_stack)
        put(writer,
            "static void traced_program(StackLimit stack) {\n"
            "    start_deep_trail(program, stack, %d);\n}\n\n",
            depth);
    else if (main->takes_trace)
        put(writer, "static const char *calls[%d];\n\n", depth);
    put(writer, "int main(void) {\n    start_program(");
    text_add_c_string(writer->out, writer->unit->source->path);
    put(writer, ", source_places);\n");
    if (main->collects)
        put(writer, "    start_heap(layouts, global_roots);\n");
    if (main->takes_stack)
        put(writer, "    run_with_stack(%s, %d);\n",
            main->takes_trace ? "traced_program" : "program", (int)writer->program->largest_frame);
    else
        put(writer, main->takes_trace ? "    start_trail(program, calls);\n" : "    program();\n");
    put(writer, "    finish_program(0, ");
    put_site(writer, main->end.start < 0 ? 0 : main->end.start, (Span){0});
    put(writer, ");\n    return 0;\n}\n");
}

void put_startup(Writer *writer) {
    const Function *main = writer->program->functions.items[0];
    if (main->collects) {
        put_layouts(writer);
        put_global_roots(writer, main);
    }
    put_main(writer, main);
    fit_lines(writer->out, 0);
}
