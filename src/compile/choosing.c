// Which language, and which dialect of it, a program is in.
#include "compile/compilation.h"
#include "emit/listing/listing.h"

#include <limits.h>
#include <string.h>

static const char *list_names(Arena *arena, Languages languages) {
    Text text = new_text(arena);
    for (int i = 0; i < languages.count; i++)
        text_format(&text, "%s%s",
                    i == 0                     ? ""
                    : i == languages.count - 1 ? " and "
                                               : ", ",
                    languages.items[i]->name);
    return text_finish(&text, arena);
}

static bool names_dialect(const Request *request) {
    return request->dialect != NULL || request->dialect_file.bytes != NULL;
}

static bool load_dialect(Compilation *compilation) {
    Arena *arena = &compilation->unit.arena;
    const Request *request = &compilation->request;
    const Family *family = language_with_family()->family;
    if (request->dialect_file.bytes == NULL) {
        compilation->language = family->member_named(arena, request->dialect);
        return compilation->language != NULL ||
               refuse_request(compilation, true,
                              "'%s' is neither a file nor a dialect; the dialects are %s",
                              request->dialect, list_names(arena, family->members(arena, NULL)));
    }
    if (take_source(compilation, request->dialect_file))
        compilation->language = family->read_member(&compilation->unit);
    compilation->has_failed = compilation->language == NULL;
    // Errors in the program would hide the dialect's warnings, which may be what explains them.
    write_messages(compilation);
    return !compilation->has_failed;
}

// The name of the language or the extension, if it is that of a dialect.
static const char *wish_of(const Compilation *compilation, const Family *family) {
    const char *name = compilation->request.language;
    const char *extension = strrchr(compilation->unit.source->path, '.');
    name = name == NULL && extension != NULL ? extension + 1 : name;
    return name != NULL && family->has_member(name) ? name : NULL;
}

static void detect(Compilation *compilation) {
    Unit *unit = &compilation->unit;
    const char *name = compilation->request.language;
    const Language *language =
        name != NULL ? language_named(name) : language_of_path(unit->source->path);
    compilation->is_language_guessed = language == NULL;
    if (language == NULL) {
        language = language_of_text(unit, needs_of(compilation->view) == NEEDS_TOKENS);
        compilation->is_dialect_guessed = language != NULL && language->family != NULL;
    } else if (language->family != NULL) {
        const char *wish = wish_of(compilation, language->family);
        compilation->is_dialect_guessed = wish == NULL;
        language = language->family->choose_member(unit, wish);
    }
    compilation->language = language;
}

static bool suits_request(Compilation *compilation) {
    const Language *language = compilation->language;
    Target target = compilation->target;
    if (target == TARGET_PASCAL && !language->translates_to_pascal)
        return refuse_request(compilation, true,
                              "%s cannot be translated to Pascal; only Ratpas can", language->name);
    if ((target == TARGET_LISTING && language->machine == NULL) ||
        (target == TARGET_DIALECT && language->family == NULL))
        return refuse_request(compilation, true, "%s has no %s; only %s has", language->name,
                              target == TARGET_LISTING ? "listing" : "dialects",
                              language_with_family()->name);
    if (target == TARGET_DIALECT)
        language->family->describe_member(&compilation->output.text, language);
    return target != TARGET_DIALECT;
}

static bool reject_source(Compilation *compilation, const char *message) {
    compilation->language = NULL;
    return refuse_request(compilation, false, "%s", message);
}

static bool is_binary(const Compilation *compilation) {
    const Language *language = compilation->language;
    const Unit *unit = &compilation->unit;
    return unit->source->looks_binary &&
           (language == NULL || language->skips_unknown_text ||
            has_stray_controls(unit, unit->source, &language->front_end));
}

bool choose_language(Compilation *compilation) {
    const Request *request = &compilation->request;
    if (names_dialect(request) && !load_dialect(compilation))
        return false;
    if (names_dialect(request) && compilation->target == TARGET_DIALECT)
        return suits_request(compilation);
    if (needs_of(compilation->view) == NEEDS_GRAMMAR && request->source.bytes == NULL) {
        if (compilation->language == NULL)
            compilation->language =
                request->language != NULL ? language_named(request->language) : language_at(0);
        return true;
    }
    if (!take_source(compilation, request->source)) {
        compilation->language = NULL;
        return false;
    }
    const Source *source = compilation->unit.source;
    if (strspn(source->text, " \t\n\f\v") == (size_t)source->length &&
        compilation->view != VIEW_LEXEMES)
        return reject_source(compilation, "this file is empty");
    if (compilation->language == NULL)
        detect(compilation);
    if (is_binary(compilation))
        return reject_source(compilation, "this is a binary file, not the text of a program");
    if (compilation->language == NULL)
        return refuse_request(
            compilation, true,
            "cannot tell which language this is; name it with --lang (--help lists them)");
    return suits_request(compilation);
}

static Diagnostic *first_error(const Unit *unit) {
    Diagnostic *first = NULL;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Diagnostic *diagnostic = unit->diagnostics.items[i];
        if (diagnostic->severity == SEVERITY_ERROR &&
            (first == NULL || diagnostic->span.start < first->span.start))
            first = diagnostic;
    }
    return first;
}

void note_choice(Compilation *compilation) {
    Unit *unit = &compilation->unit;
    const Language *language = compilation->language;
    Diagnostic *first = first_error(unit);
    if (compilation->is_dialect_guessed || compilation->is_language_guessed) {
        add_hint(unit, first, "this was read as %s; %s", language->name,
                 compilation->is_dialect_guessed ? "--dialect chooses another term"
                                                 : "--lang chooses another language");
    } else if (language->family != NULL &&
               !try_front_end(unit, unit->source, &language->front_end, unit->settings.compat)
                    .is_accepted) {
        Languages others = language->family->members_accepting(unit, INT_MAX);
        if (others.count > 0)
            add_hint(unit, first, "this is not %s, but it parses as %s; try --dialect=%s",
                     language->name, list_names(&unit->arena, others), others.items[0]->name);
        else if (!names_dialect(&compilation->request))
            add_hint(unit, first, "this was read as %s; --dialect chooses another term",
                     language->name);
    }
}

// A program that fits several dialects has the same tree in each.
static void note_rivals(Compilation *compilation, const CheckedProgram *checked) {
    Unit *unit = &compilation->unit;
    Languages fitting = compilation->language->family->members_accepting(unit, INT_MAX),
              others = {0};
    bool differs = false;
    for (int i = 0; i < fitting.count; i++) {
        if (strcmp(fitting.items[i]->name, compilation->language->name) == 0)
            continue;
        Text other = new_text(&unit->arena);
        emit_listing(&other, &unit->arena, checked, fitting.items[i]->machine);
        differs |= strcmp(other.bytes, compilation->output.text.bytes) != 0;
        text_free(&other);
        APPEND(&unit->arena, others, fitting.items[i]);
    }
    if (differs)
        report_note(unit, NO_SPAN,
                    "this listing is for %s, but the program also fits %s; --dialect chooses",
                    compilation->language->name, list_names(&unit->arena, others));
}

void write_listing(Compilation *compilation) {
    const CheckedProgram *checked = compilation->checked;
    if (!suits_listing(&compilation->unit, checked))
        return;
    emit_listing(&compilation->output.text, &compilation->unit.arena, checked,
                 compilation->language->machine);
    if (compilation->is_dialect_guessed)
        note_rivals(compilation, checked);
}
