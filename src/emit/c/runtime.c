// Picks the parts of the runtime that a program needs. runtime/core.h describes the convention.
#include "emit/c/writer.h"

#include <string.h>

// All of runtime/, in order, with a form feed before each file. The build makes it.
extern const unsigned char embedded_runtime[];

static const char marker[] = "\n// part: ";

typedef struct {
    const char *start;
    const char *end;
    bool is_wanted;
} Part;

typedef struct {
    Arena arena;
    Names names;
    LIST(Part) parts;
    LIST(int) part_of; // by Name number
} Catalogue;

static bool is_word_character(char character) {
    return (unsigned)((character | 0x20) - 'a') < 26 || (unsigned)(character - '0') < 10 ||
           character == '_';
}

static const char *word_end(const char *at) {
    while (is_word_character(*at))
        at++;
    return at;
}

static void read_catalogue(Catalogue *catalogue) {
    for (const char *at = strstr((const char *)embedded_runtime, marker); at != NULL;) {
        const char *name = at + strlen(marker) - 1;
        for (; *name == ' '; name = word_end(name + 1)) {
            intern(&catalogue->arena, &catalogue->names, name + 1,
                   (size_t)(word_end(name + 1) - name - 1));
            APPEND(&catalogue->arena, catalogue->part_of, catalogue->parts.count);
        }
        at = strstr(name, marker);
        const char *end = at == NULL ? name + strlen(name) : at;
        const char *next_file = memchr(name, '\f', (size_t)(end - name));
        APPEND(&catalogue->arena, catalogue->parts,
               ((Part){name, next_file == NULL ? end : next_file, false}));
    }
}

static const char *skip_literal(const char *at) {
    char quote = *at++;
    for (; *at != quote; at++)
        at += *at == '\\';
    return at + 1;
}

// What a program merely prints, or a comment says, asks for nothing.
static void want_mentions(Catalogue *catalogue, const char *at, const char *end) {
    while (at < end) {
        if (is_word_character(*at)) {
            const char *word = at;
            at = word_end(at);
            bool is_ours = at - word > 2 && word[1] != '_';
            const Name *name =
                is_ours ? find_name(&catalogue->names, word, (size_t)(at - word)) : NULL;
            if (name != NULL)
                catalogue->parts.items[catalogue->part_of.items[name->number]].is_wanted = true;
        } else if (*at == '"' || *at == '\'') {
            at = skip_literal(at);
        } else {
            at = at[0] == '/' && at[1] == '*' ? strstr(at, "*/") : at + 1;
        }
    }
}

bool add_runtime(Text *out, const Text *const *texts, int count) {
    Catalogue catalogue = {0};
    read_catalogue(&catalogue);
    for (int i = 0; i < count; i++)
        want_mentions(&catalogue, texts[i]->bytes, texts[i]->bytes + texts[i]->length);
    for (int i = catalogue.parts.count - 1; i >= 0; i--)
        if (catalogue.parts.items[i].is_wanted)
            want_mentions(&catalogue, catalogue.parts.items[i].start, catalogue.parts.items[i].end);

    size_t start = out->length;
    for (int i = 0; i < catalogue.parts.count; i++) {
        Part part = catalogue.parts.items[i];
        if (part.is_wanted)
            text_add_bytes(out, part.start, (size_t)(part.end - part.start));
    }
    arena_free(&catalogue.arena);
    return strstr(out->bytes + start, "<math.h>") != NULL;
}
