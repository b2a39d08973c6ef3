// From the names in a request to what they stand for.
#include "compile/compilation.h"
#include "compile/names.h"
#include "optimise/optimise.h"

#include <string.h>

// In the order of Target and then ViewKind, and of Format.
#define VIEW_NAME(kind, name, needs) name,
static const char *const outputs[] = {"c",       "pascal",  "listing",
                                      "dialect", "runtime", VIEWS(VIEW_NAME) NULL};
static const char *const formats[] = {"text", "json", "dot", NULL};

// NULL past the last.
static const char *name_at(NameKind kind, int index) {
    switch (kind) {
    case NAME_OF_OUTPUT: return outputs[index];
    case NAME_OF_FORMAT: return formats[index];
    case NAME_OF_LANGUAGE: return language_at(index) == NULL ? NULL : language_at(index)->option;
    case NAMES_OF_PASSES: break;
    }
    return pass_at(index) == NULL ? NULL : pass_at(index)->name;
}

// -1 if it is none of them. NULL stands for the first.
static int index_of(NameKind kind, const char *name) {
    for (int i = 0; name_at(kind, i) != NULL; i++)
        if (name == NULL || strcmp(name_at(kind, i), name) == 0)
            return i;
    return -1;
}

static const char *list_choices(Arena *arena, NameKind kind, const char *name) {
    static const char *const subjects[] = {"--emit", "--format", "--lang", "a pass"};
    Text text = new_text(arena);
    text_format(&text, "%s cannot be '%s'; the choices are ", subjects[kind], name);
    for (int i = 0; name_at(kind, i) != NULL; i++)
        text_format(&text, "%s%s", i == 0 ? "" : ", ", name_at(kind, i));
    return text_finish(&text, arena);
}

const char *check_name(Arena *arena, NameKind kind, const char *name) {
    if (name == NULL || (kind == NAMES_OF_PASSES && *name == '\0'))
        return NULL;
    if (kind != NAMES_OF_PASSES) {
        bool is_known =
            kind == NAME_OF_LANGUAGE ? language_named(name) != NULL : index_of(kind, name) >= 0;
        return is_known ? NULL : list_choices(arena, kind, name);
    }
    while (pass_named(name) != NULL && strchr(name, ',') != NULL)
        name = strchr(name, ',') + 1;
    return pass_named(name) != NULL
               ? NULL
               : list_choices(arena, kind, arena_copy(arena, name, strcspn(name, ",")));
}

Format format_named(const char *name) {
    int index = index_of(NAME_OF_FORMAT, name);
    return index < 0 ? FORMAT_TEXT : (Format)index;
}

bool read_request(Compilation *compilation) {
    const Request *request = &compilation->request;
    const char *names[] = {request->emit, request->format, request->language,
                           request->settings.passes};
    compilation->format = format_named(request->format);
    for (int kind = 0; kind < COUNT_OF(names); kind++) {
        const char *problem = check_name(&compilation->unit.arena, (NameKind)kind, names[kind]);
        if (problem != NULL)
            return refuse_request(compilation, true, "%s", problem);
    }
    int output = index_of(NAME_OF_OUTPUT, request->emit);
    compilation->target = output < TARGET_VIEW ? (Target)output : TARGET_VIEW;
    compilation->view = output < TARGET_VIEW ? VIEW_NONE : (ViewKind)(output - TARGET_VIEW + 1);
    return true;
}
