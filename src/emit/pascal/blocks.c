// The program and its procedures, each in Pascal's order: heading, label, const, type, var,
// forward declarations, bodies, statements.
#include "emit/pascal/printer.h"

#include <string.h>

Declarations members_of(const Scope *scope) {
    Declarations declarations = scope->procedure->body->declarations;
    return declarations.count == 0 ? declarations : declarations.items[0]->members;
}

Block *outermost_block(const Printer *printer) {
    Block *block = printer->block;
    while (block->parent != NULL)
        block = block->parent;
    return block;
}

static const char *heading_text(Printer *printer, const Procedure *procedure) {
    Text text = {0};
    text_format(&text, "%s %s", procedure->result == NULL ? "procedure" : "function",
                symbol_name(printer, procedure->symbol));
    for (int i = 0; i < procedure->parameters.count; i++) {
        const Declaration *section = procedure->parameters.items[i];
        text_format(&text, "%s%s", i == 0 ? "(" : "; ", section->by_reference ? "var " : "");
        for (int j = 0; j < section->names.count; j++)
            text_format(&text, "%s%s", j == 0 ? "" : ", ",
                        symbol_name(printer, &section->symbols[j]));
        text_format(&text, ": %s", pascal_type(printer, section->type->type));
    }
    text_add(&text, procedure->parameters.count > 0 ? ")" : "");
    if (procedure->result != NULL)
        text_format(&text, ": %s", pascal_type(printer, procedure->result->type));
    return text_finish(&text, printer->arena);
}

static void add_section(Printer *printer, Text *text, const char *keyword, Lines lines) {
    if (lines.count > 0)
        text_format(text, "%s%s;\n", keyword, indented(printer, lines));
}

// A function that gives back its argument. `name` is NULL if nothing has needed it.
static void add_identity(Printer *printer, Lines *procedures, const char *name,
                         const char *parameter, const char *type, const char *purpose) {
    if (name != NULL)
        add_line(printer, procedures,
                 spell(printer, "{ %s }\nfunction %s(%s: %s): %s;\nbegin\n  %s := %s\nend", purpose,
                       name, parameter, type, type, name, parameter));
}

static void add_helpers(Printer *printer, Lines *procedures) {
    Block inner = {.parent = printer->block};
    printer->block = &inner;
    const char *a = invent_name(printer, &inner, "x");
    const char *b = invent_name(printer, &inner, "y");
    printer->block = inner.parent;
    if (printer->binder != NULL)
        add_line(printer, procedures,
                 spell(printer,
                       "{ Free Pascal replaces the call of this with statements that name the disk "
                       "files. }\nprocedure %s;\nbegin\nend",
                       printer->binder));
    if (printer->remainder != NULL)
        add_line(printer, procedures,
                 spell(printer,
                       "{ Unlike mod, this has the sign of the dividend. }\nfunction %s(%s, %s: "
                       "integer): integer;\nbegin\n  %s := %s - %s div %s * %s\nend",
                       printer->remainder, a, b, printer->remainder, a, a, b, b));
    add_identity(printer, procedures, printer->as_real, a, "real",
                 "Gives a value the precision of a real variable, no more and no less.");
    add_identity(printer, procedures, printer->as_integer, a, "integer",
                 "Keeps arithmetic on subranges signed.");
}

// Standard Pascal cannot name a disk file, and Free Pascal would take the heading's files from the
// command line. To every other compiler, its directives are comments, and the call does nothing.
static void bind_files(Printer *printer) {
    const char *name = helper(printer, &printer->binder, "nameFiles");
    say(printer, "{$macro on} {$define %s :=%s}\n%s", name, indented(printer, printer->bindings),
        name);
}

static Lines block_statements(Printer *printer) {
    const Scope *scope = printer->block->scope;
    Lines outer = begin_lines(printer);
    if (scope->level == 0 && printer->bindings.count > 0)
        bind_files(printer);
    for (int i = scope->parameter_count; i < scope->symbols.count; i++)
        if (scope->symbols.items[i]->kind == SYMBOL_VARIABLE)
            clear_variable(printer, symbol_name(printer, scope->symbols.items[i]),
                           scope->symbols.items[i]->type);
    say_statements(printer, scope->procedure->body->statements, true);
    return end_lines(printer, outer);
}

static const char *block_text(Printer *printer);

static void open_block(Printer *printer, const Scope *scope) {
    Block *block = NEW(printer->arena, Block);
    block->parent = printer->block;
    block->scope = scope;
    printer->block = block;
    name_symbols(printer);
    define_constants_and_types(printer);
}

// Any procedure may call any other, so all are declared forward.
static void add_procedures(Printer *printer, Lines *forwards, Lines *bodies) {
    Declarations members = members_of(printer->block->scope);
    for (int i = 0; i < members.count; i++) {
        if (members.items[i]->kind != DECLARATION_PROCEDURE)
            continue;
        const Procedure *procedure = members.items[i]->procedure;
        open_block(printer, procedure->symbol->inner);
        const char *heading = heading_text(printer, procedure);
        const char *body = block_text(printer);
        printer->block = printer->block->parent;
        int named = (int)strcspn(heading, "(:");
        add_line(printer, forwards, spell(printer, "%s; forward", heading));
        add_line(printer, bodies,
                 heading[named] == '\0'
                     ? spell(printer, "\n%s;\n%s", heading, body)
                     : spell(printer, "\n%.*s { %s };\n%s", named, heading, heading + named, body));
    }
}

static const char *block_text(Printer *printer) {
    Block *block = printer->block;
    Lines statements = block_statements(printer);
    Lines procedures = {0}, declared = {0}, bodies = {0};
    add_procedures(printer, &declared, &bodies);
    if (block->parent == NULL)
        add_helpers(printer, &procedures);
    define_clearers(printer, &procedures);
    for (int i = 0; i < declared.count + bodies.count; i++)
        add_line(printer, &procedures,
                 i < declared.count ? declared.items[i] : bodies.items[i - declared.count]);

    Text text = {0};
    if (block->has_label) {
        text_format(&text, "label %d;\n", label_of(block));
        add_line(printer, &statements, spell(printer, "%d:", label_of(block)));
    }
    add_section(printer, &text, "const", block->constants);
    add_section(printer, &text, "type", block->types);
    add_section(printer, &text, "var", block->variables);
    add_section(printer, &text, "", procedures);
    text_format(&text, "%sbegin%s\nend", procedures.count > 0 ? "\n" : "",
                indented(printer, statements));
    return text_finish(&text, printer->arena);
}

static const char *heading_files(Printer *printer, const char *const *files, int file_count) {
    Text text = {0};
    Table listed = {0};
    Symbols symbols = printer->block->scope->symbols;
    text_add(&text, "input, output");
    table_put(printer->arena, &listed, unit_name(printer->unit, "input"), 0, printer);
    table_put(printer->arena, &listed, unit_name(printer->unit, "output"), 0, printer);
    for (int i = 0; i < symbols.count; i++) {
        if (symbols.items[i]->kind == SYMBOL_VARIABLE &&
            symbols.items[i]->type->kind == TYPE_FILE) {
            text_format(&text, ", %s", symbol_name(printer, symbols.items[i]));
            add_line(printer, &printer->bindings,
                     spell(printer, "assign(%s, '%s')", symbol_name(printer, symbols.items[i]),
                           symbols.items[i]->name.name->text));
            table_put(printer->arena, &listed, symbols.items[i]->name.name, 0, printer);
        }
    }
    // Pascal wants every name in the heading declared.
    for (int i = 0; i < file_count; i++) {
        if (table_get(&listed, unit_name(printer->unit, files[i]), 0) != NULL)
            continue;
        const char *name = invent_name(printer, printer->block, files[i]);
        table_put(printer->arena, &listed, unit_name(printer->unit, files[i]), 0, printer);
        add_line(printer, &printer->block->variables, spell(printer, "%s: text", name));
        text_format(&text, ", %s", name);
    }
    return text_finish(&text, printer->arena);
}

void emit_pascal(Text *out, Unit *unit, const CheckedProgram *program, const char *const *files,
                 int file_count) {
    Printer printer = {.unit = unit,
                       .arena = &unit->arena,
                       .program = program,
                       .symbol_names = NEW_ARRAY(&unit->arena, const char *, program->symbol_count),
                       .types = NEW_ARRAY(&unit->arena, TypeNames, program->types.count)};
    reserve_names(&printer, file_count > 0);
    open_block(&printer, program->scopes.items[0]);
    const char *listed = heading_files(&printer, files, file_count);
    const char *name = invent_name(&printer, printer.block, "translated");
    text_format(out, "{ Translated from %s by pcat2c. }\nprogram %s(%s);\n",
                program->language->name, name, listed);
    text_add(out, block_text(&printer));
    text_add(out, ".\n");
}
