// libFuzzer's way into the workbench: from the bytes of a .y or .l file to all that is made of them
// before Bison or Flex is started. The build sets LANGUAGE to "grammar" or "scanner".
#include "workbench/workbench.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

// A skeleton must hold nothing of the user's that a tool would act on.
static void inspect(Skeleton skeleton) {
    static const char *const dangers[] = {"%output", "%skeleton", "%defines", "outfile",
                                          "]]",      "m4_",       "b4_"};
    text_add(&skeleton.text, "");
    for (int i = 0; i < COUNT_OF(dangers); i++)
        if (strstr(skeleton.text.bytes, dangers[i]) != NULL)
            abort();
    text_free(&skeleton.text);
}

static void match_own_text(Bench *bench) {
    const ScannerFile *file = bench->scanner;
    Arena *arena = &bench->unit->arena;
    Matcher *matcher = new_matcher(arena);
    int *lengths = NEW_ARRAY(arena, int, file->rules.count);
    for (int i = 0; i < file->rules.count; i++)
        add_pattern(matcher, &file->rules.items[i].pattern);
    for (int at = 0; at < file->source->length; at += 97)
        match_all(matcher, file->source->text + at, file->source->length - at, lengths);
}

static void read_grammar(Bench *bench) {
    bench->grammar = read_grammar_file(bench->unit);
    if (bench->unit->error_count > 0)
        return;
    learn_code(bench);
    inspect(write_bison_skeleton(bench));
}

static void read_scanner(Bench *bench) {
    bench->scanner = read_scanner_file(bench->unit);
    if (bench->unit->error_count > 0)
        return;
    learn_code(bench);
    bench->automaton = read_report(&bench->unit->arena, "");
    inspect(write_flex_skeleton(bench));
    Text bytecode = write_bytecode(bench);
    text_free(&bytecode);
    match_own_text(bench);
}

static void give_up(Memory *memory) {
    (void)memory;
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Memory memory = {.give_up = give_up};
    Unit unit = {.arena.memory = &memory};
    Bench bench = {.unit = &unit};
    unit.source = new_source(&unit.arena, "fuzzed", (const char *)bytes, length);
    bench.input = unit.source;
    if (strlen(unit.source->text) == (size_t)unit.source->length)
        (strcmp(LANGUAGE, "grammar") == 0 ? read_grammar : read_scanner)(&bench);
    Text messages = new_text(&unit.arena);
    write_diagnostics(&messages, &unit, (MessageStyle){0});
    release_all(&memory);
    return 0;
}
