// Which language, and which dialect of it, a program is in.
#include "driver/command.h"
#include "driver/system.h"
#include "emit/listing/listing.h"

#include <limits.h>
#include <string.h>

static const char *list_names(Arena *arena, Languages languages) {
    Text text = {0};
    for (int i = 0; i < languages.count; i++)
        text_format(&text, "%s%s",
                    i == 0                     ? ""
                    : i == languages.count - 1 ? " and "
                                               : ", ",
                    languages.items[i]->name);
    return text_finish(&text, arena);
}

static bool load_dialect(Command *command) {
    Arena *arena = &command->unit.arena;
    const Options *options = &command->options;
    const Family *family = language_with_family()->family;
    command->language = family->member_named(arena, options->dialect);
    if (command->language != NULL)
        return true;
    if (!file_exists(options->dialect))
        return refuse(command, true, "'%s' is neither a file nor a dialect; the dialects are %s",
                      options->dialect, list_names(arena, family->members(arena, NULL)));
    if (options->output != NULL && is_same_file(options->dialect, options->output))
        return refuse(command, true, "writing '%s' would overwrite the dialect", options->output);
    if (read_source(command, options->dialect) != NULL)
        command->language = family->read_member(&command->unit);
    command->has_failed = command->language == NULL;
    // Errors in the program would hide the dialect's warnings, which may be what explains them.
    if (!command->has_failed && options->format != FORMAT_JSON)
        print_messages(command);
    return !command->has_failed;
}

// The name in --lang or in the extension, if it is that of a dialect.
static const char *wish_of(const Options *options, const Family *family) {
    const char *extension = options->input == NULL ? NULL : strrchr(options->input, '.');
    if (options->language != NULL && family->has_member(options->language_name))
        return options->language_name;
    return extension != NULL && options->language == NULL && family->has_member(extension + 1)
               ? extension + 1
               : NULL;
}

static void detect(Command *command) {
    const Options *options = &command->options;
    const Language *language = options->language;
    if (language == NULL && options->input != NULL)
        language = language_of_path(options->input);
    command->is_language_guessed = language == NULL;
    if (language == NULL) {
        language = language_of_text(&command->unit, needs_of(options->emit) == NEEDS_TOKENS);
        command->is_dialect_guessed = language != NULL && language->family != NULL;
    } else if (language->family != NULL) {
        const char *wish = wish_of(options, language->family);
        command->is_dialect_guessed = wish == NULL;
        language = language->family->choose_member(&command->unit, wish);
    }
    command->language = language;
}

static bool suits_options(Command *command) {
    const Language *language = command->language;
    Emit emit = command->options.emit;
    if (emit == EMIT_PASCAL && !language->translates_to_pascal)
        return refuse(command, true, "%s cannot be translated to Pascal; only Ratpas can",
                      language->name);
    if ((emit == EMIT_LISTING && language->machine == NULL) ||
        (emit == EMIT_DIALECT && language->family == NULL))
        return refuse(command, true, "%s has no %s; only %s has", language->name,
                      emit == EMIT_LISTING ? "listing" : "dialects", language_with_family()->name);
    if (emit == EMIT_DIALECT)
        language->family->describe_member(&command->output.text, language);
    return emit != EMIT_DIALECT;
}

bool choose_language(Command *command) {
    const Options *options = &command->options;
    if (options->dialect != NULL && !load_dialect(command))
        return false;
    if (options->dialect != NULL && options->emit == EMIT_DIALECT)
        return suits_options(command);
    if (needs_of(options->emit) == NEEDS_GRAMMAR && options->input == NULL) {
        command->language = options->dialect != NULL    ? command->language
                            : options->language != NULL ? options->language
                                                        : language_at(0);
        return true;
    }
    if (read_source(command, options->input) == NULL)
        return false;
    const Source *source = command->unit.source;
    if (strspn(source->text, " \t\n\f\v") == (size_t)source->length &&
        options->emit != EMIT_LEXEMES) {
        command->language = NULL;
        return refuse(command, false, "this file is empty");
    }
    if (options->dialect == NULL)
        detect(command);
    if (source->looks_binary &&
        (command->language == NULL || command->language->skips_unknown_text ||
         has_stray_controls(source, &command->language->grammar))) {
        command->language = NULL;
        return refuse(command, false, "this is a binary file, not the text of a program");
    }
    if (command->language == NULL)
        return refuse(
            command, true,
            "cannot tell which language this is; name it with --lang (--help lists them)");
    return suits_options(command);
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

void note_choice(Command *command) {
    Unit *unit = &command->unit;
    const Language *language = command->language;
    Diagnostic *first = first_error(unit);
    if (command->is_dialect_guessed || command->is_language_guessed) {
        add_hint(unit, first, "this was read as %s; %s", language->name,
                 command->is_dialect_guessed ? "--dialect chooses another term"
                                             : "--lang chooses another language");
    } else if (language->family != NULL &&
               !try_grammar(unit->source, &language->grammar, unit->settings.compat).is_accepted) {
        Languages others = language->family->members_accepting(unit, INT_MAX);
        if (others.count > 0)
            add_hint(unit, first, "this is not %s, but it parses as %s; try --dialect=%s",
                     language->name, list_names(&unit->arena, others), others.items[0]->name);
        else if (command->options.dialect == NULL)
            add_hint(unit, first, "this was read as %s; --dialect chooses another term",
                     language->name);
    }
}

// A program that fits several dialects has the same tree in each.
static void note_rivals(Command *command, const CheckedProgram *checked) {
    Unit *unit = &command->unit;
    Languages fitting = command->language->family->members_accepting(unit, INT_MAX), others = {0};
    bool differs = false;
    for (int i = 0; i < fitting.count; i++) {
        if (strcmp(fitting.items[i]->name, command->language->name) == 0)
            continue;
        Text other = {0};
        emit_listing(&other, &unit->arena, checked, fitting.items[i]->machine);
        differs |= strcmp(other.bytes, command->output.text.bytes) != 0;
        text_free(&other);
        APPEND(&unit->arena, others, fitting.items[i]);
    }
    if (differs)
        report_note(unit, NO_SPAN,
                    "this listing is for %s, but the program also fits %s; --dialect chooses",
                    command->language->name, list_names(&unit->arena, others));
}

void write_listing(Command *command, const CheckedProgram *checked) {
    if (!suits_listing(&command->unit, checked))
        return;
    emit_listing(&command->output.text, &command->unit.arena, checked, command->language->machine);
    if (command->is_dialect_guessed)
        note_rivals(command, checked);
}
