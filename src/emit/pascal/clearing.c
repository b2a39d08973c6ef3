// A Pascal variable starts undefined, so each is given its starting value by a statement.
#include "emit/pascal/printer.h"

void clear_variable(Printer *printer, const char *variable, const Type *type) {
    TypeNames *names = &printer->types[type->number];
    if (is_ordinal(type)) {
        say(printer, "%s := %s", variable,
            ordinal_text(printer, type, covers(type, 0, 0) ? 0 : type->low));
    } else if (!is_aggregate(type)) {
        say(printer, "%s := %s", variable,
            type->kind == TYPE_REAL  ? "0.0"
            : type->kind == TYPE_SET ? "[]"
                                     : "nil");
    } else if (type->kind == TYPE_FILE) {
        printer->has_temporary_files = true;
        say(printer, "%s",
            for_free_pascal(printer, spell(printer, "system.fillchar(%s, system.sizeof(%s), 0)",
                                           variable, variable)));
    } else {
        const char *name_of_type = pascal_type(printer, type);
        if (names->clearer == NULL)
            names->clearer =
                invent_name(printer, names->block, spell(printer, "clear_%s", name_of_type));
        say(printer, "%s(%s)", names->clearer, variable);
    }
}

void discard_file(Printer *printer, const char *file) {
    const char *removal =
        spell(printer, "\n  if %s.mode <> 0 then begin system.close(%s); system.erase(%s) end",
              file_record(printer, file), file, file);
    add_line(printer, &printer->block->closing, for_free_pascal(printer, removal));
}

static const char *clearer_text(Printer *printer, const Type *type) {
    Block inner = {.parent = printer->block};
    printer->block = &inner;
    const char *whole = invent_name(printer, &inner, "v");
    const char *index = invent_name(printer, &inner, "i");
    const char *locals = "";
    Lines outer = begin_lines(printer);
    for (int i = 0; i < type->fields.count; i++)
        clear_variable(printer,
                       spell(printer, "%s.%s", whole, field_name(printer, type->fields.items[i])),
                       type->fields.items[i]->type);
    if (type->kind == TYPE_ARRAY) {
        clear_variable(printer, spell(printer, "%s[%s]", whole, index), type->element);
        const char *body = governed(printer, printer->lines);
        printer->lines.count = 0;
        locals = spell(printer, "var\n  %s: %s;\n", index, pascal_type(printer, type->index->base));
        say(printer, "for %s := %s to %s do%s", index,
            ordinal_text(printer, type->index, type->low),
            ordinal_text(printer, type->index, type->high), body);
    }
    printer->block = inner.parent;
    return spell(printer, "procedure %s(var %s: %s);\n%sbegin%s\nend",
                 printer->types[type->number].clearer, whole, pascal_type(printer, type), locals,
                 indented(printer, end_lines(printer, outer)));
}

// Writing one asks for those of its parts, which were defined earlier and must be declared earlier.
void define_clearers(Printer *printer, Lines *procedures) {
    Lines backwards = {0};
    for (int i = printer->block->defined.count - 1; i >= 0; i--)
        if (printer->types[printer->block->defined.items[i]->number].clearer != NULL)
            add_line(printer, &backwards, clearer_text(printer, printer->block->defined.items[i]));
    for (int i = backwards.count - 1; i >= 0; i--)
        add_line(printer, procedures, backwards.items[i]);
}
