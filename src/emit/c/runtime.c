// Picks the parts of the runtime that a program needs. runtime/core.h describes the convention.
#include "emit/c/writer.h"

#include <string.h>

// All of runtime/, in order, with a form feed before each file. The build makes it.
extern const unsigned char embedded_runtime[];

static const char marker[] = "\n// part: ";

// Where something is wanted. The front of the file precedes the program.
typedef enum { NOWHERE, AT_BACK, IN_FRONT } Want;

typedef struct {
    const char *start;
    const char *end;
    Want want;
} Part;

typedef struct {
    const Name *name;
    int part;
    Want want;
    Part heading; // if it is a function that is wanted in front
} Entry;

typedef struct {
    Arena arena;
    Names names;
    uint32_t lengths[128]; // by first letter: a bit for each length that some name has
    LIST(Part) parts;
    LIST(Entry) entries; // by Name number, and so in the order of the parts
} Catalogue;

static const char *word_end(const char *at) {
    while (is_word_character(*at))
        at++;
    return at;
}

static void read_catalogue(Catalogue *catalogue) {
    for (const char *at = strstr((const char *)embedded_runtime, marker); at != NULL;) {
        const char *name = at + strlen(marker) - 1;
        for (; *name == ' '; name = word_end(name + 1)) {
            const Name *known = intern(&catalogue->arena, &catalogue->names, name + 1,
                                       (size_t)(word_end(name + 1) - name - 1));
            catalogue->lengths[(int)known->text[0]] |= 1U << known->length % 32;
            APPEND(&catalogue->arena, catalogue->entries,
                   ((Entry){known, .part = catalogue->parts.count}));
        }
        at = strstr(name, marker);
        const char *end = at == NULL ? name + strlen(name) : at;
        const char *next_file = memchr(name, '\f', (size_t)(end - name));
        APPEND(&catalogue->arena, catalogue->parts,
               ((Part){name, next_file == NULL ? end : next_file, NOWHERE}));
    }
}

// What a program merely prints, or a comment says, asks for nothing.
static void want_mentions(Catalogue *catalogue, const char *at, const char *end, Want want) {
    while (at < end) {
        while (*at == ' ')
            at++;
        if (is_word_character(*at)) {
            const char *word = at;
            at = word_end(at);
            bool is_ours = (catalogue->lengths[(int)*word] >> (at - word) % 32 & 1) != 0;
            const Name *name =
                is_ours ? find_name(&catalogue->names, word, (size_t)(at - word)) : NULL;
            if (name != NULL && catalogue->entries.items[name->number].want < want)
                catalogue->entries.items[name->number].want = want;
        } else {
            at = piece_end(at);
        }
    }
}

// The heading of the function of that name, from `static` to the parenthesis that ends it. Its
// start is NULL if the name is something else.
static Part heading_of(Part part, const Name *name) {
    for (const char *at = strstr(part.start, name->text); at != NULL && at < part.end;
         at = strstr(at + 1, name->text)) {
        const char *line = at;
        while (line[-1] != '\n')
            line--;
        const char *storage = strstr(line, "static ");
        if (at[name->length] == '(' && !is_word_character(at[-1]) && is_word_character(*line) &&
            storage != NULL && storage < at)
            return (Part){storage, strstr(at, ") {") + 1, IN_FRONT};
    }
    return (Part){NULL, NULL, NOWHERE};
}

// Goes backwards, since a part mentions only earlier ones. A function that is wanted in front
// sends only its heading there.
static void follow_mentions(Catalogue *catalogue) {
    for (int last = catalogue->entries.count - 1, first = last; last >= 0; last = --first) {
        int number = catalogue->entries.items[last].part;
        Part *part = &catalogue->parts.items[number];
        while (first > 0 && catalogue->entries.items[first - 1].part == number)
            first--;
        for (int i = last; i >= first; i--) {
            Entry *entry = &catalogue->entries.items[i];
            if (entry->want == IN_FRONT)
                entry->heading = heading_of(*part, entry->name);
            want_mentions(catalogue, entry->heading.start, entry->heading.end, IN_FRONT);
            Want want = entry->heading.start != NULL ? AT_BACK : entry->want;
            part->want = want > part->want ? want : part->want;
        }
        if (part->want != NOWHERE)
            want_mentions(catalogue, part->start, part->end, part->want);
    }
}

// Without blank lines, so that the program comes soon.
static void add_closely(Text *out, Part part) {
    for (const char *at = part.start + 1; at < part.end; at++)
        if (at[0] != '\n' || at[-1] != '\n')
            text_add_byte(out, *at);
}

Runtime choose_runtime(const Arena *arena, const Text *const *program, int count,
                       const Text *startup) {
    static const char always[] = "int32_t";
    Catalogue catalogue = {.arena = new_arena(arena)};
    read_catalogue(&catalogue);
    want_mentions(&catalogue, always, always + strlen(always), IN_FRONT);
    for (int i = 0; i < count; i++)
        want_mentions(&catalogue, program[i]->bytes, program[i]->bytes + program[i]->length,
                      IN_FRONT);
    want_mentions(&catalogue, startup->bytes, startup->bytes + startup->length, AT_BACK);
    follow_mentions(&catalogue);

    Runtime runtime = {.front = new_text(arena), .back = new_text(arena)};
    for (int i = 0; i < catalogue.entries.count; i++) {
        Entry entry = catalogue.entries.items[i];
        Part part = catalogue.parts.items[entry.part];
        bool is_first = i == 0 || catalogue.entries.items[i - 1].part != entry.part;
        if (part.want == IN_FRONT && is_first)
            add_closely(&runtime.front, part);
        if (part.want == AT_BACK && is_first)
            text_add_bytes(&runtime.back, part.start, (size_t)(part.end - part.start));
        if (part.want == AT_BACK && entry.heading.start != NULL)
            text_format(&runtime.front, "%.*s;\n", (int)(entry.heading.end - entry.heading.start),
                        entry.heading.start);
    }
    runtime.needs_maths_library =
        runtime.back.bytes != NULL && strstr(runtime.back.bytes, "<math.h>") != NULL;
    arena_free(&catalogue.arena);
    return runtime;
}

void emit_runtime(Text *out) {
    Catalogue catalogue = {.arena.memory = out->memory};
    read_catalogue(&catalogue);
    text_add(
        out,
        "/* The runtime for C that the same version of pcat2c wrote with --runtime=separate. */\n"
        "#ifdef __GNUC__\n/* No program uses all of it. */\n"
        "#pragma GCC diagnostic ignored \"-Wunused-function\"\n"
        "#pragma GCC diagnostic ignored \"-Wunused-variable\"\n#endif\n");
    for (int i = 0; i < catalogue.parts.count; i++) {
        Part part = catalogue.parts.items[i];
        text_add_bytes(out, part.start, (size_t)(part.end - part.start));
    }
    arena_free(&catalogue.arena);
}
