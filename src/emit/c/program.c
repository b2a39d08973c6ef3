// The C file as a whole. The functions are written first, since that reveals which types, tables
// and parts of the runtime must precede them.
#include "emit/c/writer.h"

#include <string.h>

// Beyond this, waiting for an optimiser that was not asked for would be a surprise.
enum { MOST_OPTIMISED_STEPS = 20000 };

static void put_globals(Writer *writer) {
    const Function *main = writer->program->functions.items[0];
    size_t before = writer->out->length;
    for (int i = 0; i < main->locals.count; i++) {
        const Variable *variable = main->locals.items[i];
        if (variable->storage == STORAGE_GLOBAL && variable->is_used) {
            put(writer, variable->constant == NULL ? "static " : "static const ");
            put_declaration(writer, variable->type, variable->is_indirect,
                            writer->variable_names[variable->number]);
            put(writer, variable->constant == NULL ? ";\n" : " = %v;\n", variable->constant);
        }
    }
    if (main->collects) {
        put(writer, "static void *const global_roots[] = {");
        for (int i = 0; i < main->locals.count; i++)
            if (main->locals.items[i]->storage == STORAGE_GLOBAL && main->locals.items[i]->is_root)
                put(writer, "&%s, ", writer->variable_names[main->locals.items[i]->number]);
        put(writer, "NULL};\n");
    }
    put(writer, writer->out->length > before ? "\n" : "");
}

static void put_prototypes(Writer *writer) {
    Functions functions = writer->program->functions;
    for (int i = 0; i < functions.count; i++) {
        if (functions.items[i]->has_frame)
            put_frame_type(writer, functions.items[i]);
        if (functions.items[i]->parameters.count > MOST_PLAIN_PARAMETERS)
            put_bundle_type(writer, functions.items[i]);
    }
    for (int i = 0; i < functions.count; i++) {
        put_heading(writer, functions.items[i]);
        put(writer, ";\n");
    }
}

static void put_main(Writer *writer) {
    const Function *main = writer->program->functions.items[0];
    put(writer, "\nint main(void) {\n    start_program(");
    add_c_string(writer->out, writer->unit->source->path);
    put(writer, ");\n");
    if (main->collects)
        put(writer, "    start_heap(layouts, global_roots);\n");
    if (main->takes_stack)
        put(writer, "    run_with_stack(program, %d);\n", (int)writer->program->largest_frame);
    else
        put(writer, "    program();\n");
    put(writer, "    finish_program(0, ");
    put_position(writer, main->end.start);
    put(writer, ");\n    return 0;\n}\n");
    if (writer->unit->settings.debug) {
        put(writer, "\n#line 1 ");
        add_c_string(writer->out, writer->unit->source->path);
        put(writer, "\n");
    }
}

static void put_functions(Writer *writer) {
    Functions functions = writer->program->functions;
    for (int i = 1; i <= functions.count; i++) {
        put(writer, "\n");
        put_function(writer, functions.items[i % functions.count]);
    }
}

static bool is_worth_optimising(const Program *program) {
    int steps = 0;
    bool repeats = false;
    for (int i = 0; i < program->functions.count && steps <= MOST_OPTIMISED_STEPS; i++) {
        const Function *function = program->functions.items[i];
        steps += is_too_large_to_optimise(function) ? 0 : function->step_count;
        repeats |= function->is_recursive || function->has_loop;
    }
    return repeats && steps <= MOST_OPTIMISED_STEPS && !program->unit->settings.debug;
}

static void put_opening(Writer *writer) {
    const Program *program = writer->program;
    put(writer, "/* Translated from %s by pcat2c. Any C99 compiler can finish it",
        program->checked->language->name);
    put(writer, writer->translation->needs_maths_library ? "; link it with -lm. */\n" : ". */\n");
    if (writer->unit->settings.debug)
        put(writer, "\n/* In gdb, `skip file pcat2c-runtime` keeps `step` out of the runtime. "
                    "*/\n#line 1 \"pcat2c-runtime\"\n");
    if (is_worth_optimising(program))
        put(writer, "\n/* A bare `cc` does not optimise, so ask here. */\n"
                    "#if defined __GNUC__ && !defined __clang__ && !defined __OPTIMIZE__\n"
                    "#pragma GCC optimize(\"O3\", \"inline\", \"omit-frame-pointer\")\n"
                    "#endif\n");
}

void emit_c(Translation *translation, const Program *program) {
    Arena *arena = &program->unit->arena;
    Writer writer = {
        .program = program,
        .unit = program->unit,
        .translation = translation,
        .variable_names = NEW_ARRAY(arena, const char *, program->variable_count),
        .function_names = NEW_ARRAY(arena, const char *, program->functions.count),
        .types = NEW_ARRAY(arena, TypeUse, program->checked->types.count),
    };
    Text functions = {.capacity = 6 * (size_t)program->unit->source->length + 1};
    functions.bytes = arena_lend(arena, functions.capacity);
    Text declarations = {0}, types = {0}, runtime = {0};
    choose_names(&writer);
    text_add(&writer.data, "");
    writer.out = &functions;
    put_functions(&writer);

    writer.out = &declarations;
    if (program->functions.items[0]->collects)
        put_layouts(&writer);
    put_shapes(&writer);
    put(&writer, writer.data.length > 0 ? "%s\n" : "", writer.data.bytes);
    put_globals(&writer);
    put_prototypes(&writer);
    put_main(&writer);
    text_add(&functions, writer.uses_reals ? "\nEND_OF_ROUNDING\n" : "");

    writer.out = &types;
    put(&writer, "\n/* ---- The program ---- */\n\n");
    put(&writer, writer.uses_reals ? "ROUND_EVERY_OPERATION\n\n" : "");
    put_type_definitions(&writer);
    translation->needs_maths_library =
        add_runtime(&runtime, (const Text *[]){&types, &declarations, &functions}, 3);

    writer.out = &translation->text;
    put_opening(&writer);
    put(&writer, "\n/* ---- The runtime: only the parts that this program uses ---- */\n%s%s%s",
        runtime.bytes, types.bytes, declarations.bytes);
    for (int i = 0; i < translation->origins.count; i++) {
        translation->origins.items[i].start += translation->text.length;
        translation->origins.items[i].end += translation->text.length;
    }
    text_prepend(&functions, &translation->text);
    text_free(&translation->text);
    translation->text = functions;
    Text *pieces[] = {&declarations, &types, &runtime, &writer.data};
    for (int i = 0; i < COUNT_OF(pieces); i++)
        text_free(pieces[i]);
}
