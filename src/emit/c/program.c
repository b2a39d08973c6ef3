// The C file as a whole. The functions are written first, since that reveals which types, tables
// and parts of the runtime must go around them.
#include "emit/c/writer.h"

#include <string.h>

static void put_globals(Writer *writer) {
    const Function *main = writer->program->functions.items[0];
    size_t before = writer->out->length;
    for (int i = 0; i < main->locals.count; i++) {
        const Variable *variable = main->locals.items[i];
        if (variable->storage == STORAGE_GLOBAL &&
            (variable->constant == NULL ? variable->is_used : variable->is_read)) {
            put(writer, variable->constant == NULL ? "static " : "static const ");
            put_declaration(writer, variable->type, variable->is_indirect,
                            writer->variable_names[variable->number]);
            put(writer, variable->constant == NULL ? ";\n" : " = %v;\n", variable->constant);
        }
    }
    put(writer, writer->out->length > before ? "\n" : "");
}

static void put_prototypes(Writer *writer) {
    Functions functions = writer->program->functions;
    for (int i = 0; i < functions.count; i++) {
        if (functions.items[i]->has_frame)
            put_frame_type(writer, functions.items[i]);
        if (functions.items[i]->parameters.count > MOST_PLAIN_PARAMETERS)
            put_overflow_arguments_type(writer, functions.items[i]);
    }
    for (int i = 1; i < functions.count; i++) {
        put_heading(writer, functions.items[i]);
        put(writer, ";\n");
    }
}

static void put_declarations(Writer *writer) {
    if (writer->program->functions.items[0]->collects)
        put_layout_names(writer);
    put_shapes(writer);
    put(writer, writer->data.length > 0 ? "%s\n" : "", writer->data.bytes);
    put_globals(writer);
    put_prototypes(writer);
    fit_lines(writer->out, 0);
}

// For a debugger: what follows is the file of this name.
static void put_file_name(Writer *writer, const char *name) {
    if (!writer->unit->settings.debug)
        return;
    put(writer, "#line 1 ");
    text_add_c_string(writer->out, name);
    put(writer, "\n");
}

static void put_functions(Writer *writer) {
    Functions functions = writer->program->functions;
    for (int i = 1; i <= functions.count; i++) {
        put(writer, functions.count > 1 ? "\n" : "");
        put_function(writer, functions.items[i % functions.count]);
    }
}

static bool is_worth_optimising(const Program *program) {
    int steps = 0;
    bool repeats = false;
    for (int i = 0; i < program->functions.count && steps <= LARGE_PROGRAM; i++) {
        const Function *function = program->functions.items[i];
        steps += is_too_large_to_optimise(function) ? 0 : function->step_count;
        repeats |= function->is_recursive || function->has_loop;
    }
    return repeats && steps <= LARGE_PROGRAM && !program->unit->settings.debug;
}

static const char pcc_is_not_gcc[] =
    "#ifdef __PCC__\n"
    "#undef __GNUC__ /* pcc lacks the attributes and pragmas that this promises */\n"
    "#endif\n";

static const char refusal_of_fast_maths[] =
    "#if defined __FAST_MATH__ || __FINITE_MATH_ONLY__ || defined __ASSOCIATIVE_MATH__ || \\\n"
    "    defined __RECIPROCAL_MATH__ || defined __NO_SIGNED_ZEROS__\n"
    "#error \"-ffast-math, -Ofast and their kin would change this program's reals: use -O3\"\n"
    "#endif\n";

static const char request_to_optimise[] =
    "/* A bare `cc` does not optimise, so ask here. */\n"
    "#if defined __GNUC__ && !defined __clang__ && !defined __OPTIMIZE__\n"
    "#pragma GCC optimize(\"O3\", \"inline\", \"omit-frame-pointer\")\n"
    "#endif\n#if __GNUC__ >= 12 && !defined __clang__\n"
    "/* Each loop in one cache line, and no wide load after narrow stores. */\n"
    "#pragma GCC optimize(\"align-loops=64\", \"no-tree-slp-vectorize\")\n"
    "#pragma GCC optimize(\"no-tree-pre\") /* it hides sums from the vectoriser */\n"
    "#endif\n";

// A source program may say `x = x`, or recurse with no way out, and the C must then say it too.
static const char silenced_warnings[] =
    "#ifdef __GNUC__ /* These would only remark on what the source program chose to say. */\n"
    "#pragma GCC diagnostic ignored \"-Wpragmas\"\n"
    "#pragma GCC diagnostic ignored \"-Wunknown-warning-option\"\n"
    "#pragma GCC diagnostic ignored \"-Wtautological-compare\"\n"
    "#pragma GCC diagnostic ignored \"-Wtype-limits\"\n"
    "#pragma GCC diagnostic ignored \"-Wbool-compare\"\n"
    "#pragma GCC diagnostic ignored \"-Warray-bounds\"\n"
    "#pragma GCC diagnostic ignored \"-Winfinite-recursion\"\n"
    "#endif\n";

static void put_preamble(Writer *writer, const Runtime *runtime) {
    const Settings *settings = &writer->unit->settings;
    if (settings->debug)
        put(writer, "/* In gdb, `skip file pcat2c-runtime` keeps `step` out of the runtime. */\n");
    put_file_name(writer, "pcat2c-runtime");
    text_add(writer->out, pcc_is_not_gcc);
    text_add(writer->out, writer->uses_reals ? refusal_of_fast_maths : "");
    text_add(writer->out, is_worth_optimising(writer->program) ? request_to_optimise : "");
    text_add(writer->out, silenced_warnings);
    put(writer, settings->has_separate_runtime ? "#include \"pcat2c-runtime.h\"\n" : "%s",
        runtime->front.bytes);
    put(writer, writer->uses_reals ? "ROUND_EVERY_OPERATION\n" : "");
}

// Editors fold an #if, or the text between {{{ and }}}.
static void put_opening(Writer *writer, const Runtime *runtime) {
    enum { LINES_AROUND_PREAMBLE = 10 };
    Text *out = writer->out;
    Text preamble = new_text(&writer->unit->arena);
    writer->out = &preamble;
    put_preamble(writer, runtime);
    writer->out = out;
    int lines = 0;
    for (size_t i = 0; i < preamble.length; i++)
        lines += preamble.bytes[i] == '\n';
    put(writer, "/* Translated from %s by pcat2c. Any C99 compiler can finish it%s.\n",
        writer->program->checked->language->name,
        runtime->needs_maths_library ? "; link it with -lm" : "");
    const Settings *settings = &writer->unit->settings;
    put(writer, "   The program starts at line %d.%s */\n\n", lines + LINES_AROUND_PREAMBLE,
        settings->debug || wants_plain_c(settings)
            ? ""
            : " With -O0, it follows the source step for step.");
    // A compiler reads on after an #error, so the rest of the file must be hidden from C++.
    put(writer, "#ifdef __cplusplus\n"
                "#error \"this file is C, not C++: compile it with cc, gcc or clang\"\n"
                "#else\n");
    put(writer,
        "#if 1 /* {{{ What the program needs to know of the runtime */\n%s#endif /* }}} */\n"
        "\n/* ---- The program ---- */\n\n",
        preamble.bytes);
    text_free(&preamble);
}

static void put_closing(Writer *writer, const Runtime *runtime, const Text *startup) {
    bool is_separate = writer->unit->settings.has_separate_runtime;
    put(writer, "\n#if 1 /* {{{ %s */\n",
        is_separate ? "What starts the program"
                    : "The runtime: only the parts that this program uses");
    put_file_name(writer, "pcat2c-runtime");
    put(writer, "%s\n", is_separate ? "" : runtime->back.bytes);
    put_line_table(writer);
    text_add_bytes(writer->out, startup->bytes, startup->length);
    put(writer, writer->uses_reals || is_separate ? "END_OF_ROUNDING\n" : "");
    put(writer, "#endif /* }}} */\n#endif /* not C++ */\n");
}

static Writer new_writer(Translation *translation, const Program *program) {
    Arena *arena = &program->unit->arena;
    Writer writer = {
        .program = program,
        .unit = program->unit,
        .translation = translation,
        .data = new_text(arena),
        .vocabulary = new_text(arena),
        .variable_names = NEW_ARRAY(arena, const char *, program->variable_count),
        .locals = NEW_ARRAY(arena, LocalUse, program->variable_count),
        .function_names = NEW_ARRAY(arena, const char *, program->functions.count),
        .types = NEW_ARRAY(arena, TypeUse, program->checked->types.count),
    };
    text_add(&writer.data, "");
    choose_names(&writer);
    return writer;
}

// `write` puts one piece of the file, of which this makes a text.
static Text piece(Writer *writer, void (*write)(Writer *writer), size_t room) {
    Memory *memory = writer->unit->arena.memory;
    Text text = {memory, allocate_zeroed(memory, room + 1), 0, room + 1};
    writer->out = &text;
    write(writer);
    writer->out = NULL;
    return text;
}

void emit_c(Translation *translation, const Program *program) {
    Arena *arena = &program->unit->arena;
    Writer writer = new_writer(translation, program);
    Text functions = piece(&writer, put_functions, 8 * (size_t)program->unit->source->length);
    Text used = writer.vocabulary;
    writer.vocabulary = new_text(arena);
    Text startup = piece(&writer, put_startup, 0);
    Text declarations = piece(&writer, put_declarations, 0);
    Text types = piece(&writer, put_type_definitions, 0);
    Text opening = new_text(arena);
    text_add(&used, writer.uses_reals ? "ROUND_EVERY_OPERATION" : "");
    Runtime runtime =
        choose_runtime(arena, (const Text *[]){&used, &types, &declarations}, 3, &startup);

    writer.out = &opening;
    put_opening(&writer, &runtime);
    text_add(&opening, types.bytes);
    text_add(&opening, declarations.bytes);
    put_file_name(&writer, program->unit->source->path);
    for (int i = 0; i < translation->origins.count; i++) {
        translation->origins.items[i].start += opening.length;
        translation->origins.items[i].end += opening.length;
    }
    text_prepend(&functions, &opening);
    writer.out = &functions;
    put_closing(&writer, &runtime, &startup);
    translation->text = functions;
    translation->needs_maths_library = runtime.needs_maths_library;
    Text *pieces[] = {&startup, &declarations,  &types,        &used,       &writer.vocabulary,
                      &opening, &runtime.front, &runtime.back, &writer.data};
    for (int i = 0; i < COUNT_OF(pieces); i++)
        text_free(pieces[i]);
}
