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
    Text text = new_text(printer->arena);
    text_format(&text, "%s %s", procedure->result == NULL ? "procedure" : "function",
                symbol_name(printer, procedure->symbol));
    for (int i = 0; i < procedure->parameters.count; i++)
        text_format(&text, "%s%s", i == 0 ? "(" : "; ",
                    parameter_section(printer, procedure->parameters.items[i]));
    text_add(&text, procedure->parameters.count > 0 ? ")" : "");
    if (procedure->result != NULL)
        text_format(&text, ": %s", heading_type(printer, procedure->result->type));
    return text_finish(&text, printer->arena);
}

static void add_section(Printer *printer, Text *text, const char *keyword, Lines lines) {
    if (lines.count > 0)
        text_format(text, "%s%s;\n", keyword, indented(printer, lines));
}

static void add_lines(Printer *printer, Lines *lines, Lines more) {
    for (int i = 0; i < more.count; i++)
        add_line(printer, lines, more.items[i]);
}

// Standard Pascal cannot name a disk file, and Free Pascal would take the heading's files from the
// command line. It names temporary files at random, and starts from the same seed in every run.
static void prepare_files(Printer *printer) {
    Lines *opening = &printer->block->opening;
    if (printer->has_temporary_files)
        add_line(printer, &printer->bindings, "system.randseed := system.getprocessid");
    if (printer->bindings.count > 0)
        add_line(printer, opening, for_free_pascal(printer, indented(printer, printer->bindings)));
    if (printer->sees_line_ends && printer->program->input->is_used)
        add_line(printer, opening, watch_line_ends(printer, "input"));
}

static Lines block_statements(Printer *printer) {
    const Scope *scope = printer->block->scope;
    Lines outer = begin_lines(printer);
    for (int i = scope->parameter_count; i < scope->symbols.count; i++) {
        const Symbol *symbol = scope->symbols.items[i];
        bool is_file = symbol->kind == SYMBOL_VARIABLE && symbol->type->kind == TYPE_FILE;
        if (symbol->kind == SYMBOL_VARIABLE && !(is_file && scope->level == 0))
            clear_variable(printer, symbol_name(printer, symbol), symbol->type);
        if (is_file && scope->level > 0)
            discard_file(printer, symbol_name(printer, symbol));
    }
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

// They must be defined outside the procedure, where its callers see them too.
static void name_heading_types(Printer *printer, const Procedure *procedure) {
    for (int i = 0; i < procedure->parameters.count; i++)
        heading_type(printer, procedure->parameters.items[i]->type->type);
    if (procedure->result != NULL)
        heading_type(printer, procedure->result->type);
}

// Any procedure may call any other, so all are declared forward.
static void add_procedures(Printer *printer, Lines *forwards, Lines *bodies) {
    Declarations members = members_of(printer->block->scope);
    for (int i = 0; i < members.count; i++) {
        if (members.items[i]->kind != DECLARATION_PROCEDURE)
            continue;
        const Procedure *procedure = members.items[i]->procedure;
        name_heading_types(printer, procedure);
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
    Lines own = block_statements(printer);
    Lines procedures = {0}, clearers = {0}, declared = {0}, bodies = {0}, statements = {0};
    add_procedures(printer, &declared, &bodies);
    define_clearers(printer, &clearers);
    if (block->parent == NULL) {
        prepare_files(printer);
        add_helpers(printer, &procedures);
    }
    add_lines(printer, &procedures, clearers);
    add_lines(printer, &procedures, declared);
    add_lines(printer, &procedures, bodies);

    Text text = new_text(printer->arena);
    add_lines(printer, &statements, block->opening);
    add_lines(printer, &statements, own);
    if (block->has_label) {
        text_format(&text, "label %d;\n", label_of(block));
        add_line(printer, &statements, spell(printer, "%d:", label_of(block)));
    }
    for (int i = block->closing.count - 1; i >= 0; i--)
        add_line(printer, &statements, block->closing.items[i]);
    add_section(printer, &text, "const", block->constants);
    add_section(printer, &text, "type", block->types);
    add_section(printer, &text, "var", block->variables);
    add_section(printer, &text, "", procedures);
    text_format(&text, "%sbegin%s\nend", procedures.count > 0 ? "\n" : "",
                indented(printer, statements));
    return text_finish(&text, printer->arena);
}

static const char *heading_files(Printer *printer, const char *const *files) {
    Text text = new_text(printer->arena);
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
                     spell(printer, "system.assign(%s, '%s')",
                           symbol_name(printer, symbols.items[i]),
                           symbols.items[i]->name.name->text));
            table_put(printer->arena, &listed, symbols.items[i]->name.name, 0, printer);
        }
    }
    // Pascal wants every name in the heading declared.
    for (int i = 0; files != NULL && files[i] != NULL; i++) {
        if (table_get(&listed, unit_name(printer->unit, files[i]), 0) != NULL)
            continue;
        const char *name = invent_name(printer, printer->block, files[i]);
        table_put(printer->arena, &listed, unit_name(printer->unit, files[i]), 0, printer);
        add_line(printer, &printer->block->variables, spell(printer, "%s: text", name));
        text_format(&text, ", %s", name);
    }
    return text_finish(&text, printer->arena);
}

void emit_pascal(Text *out, Unit *unit, const CheckedProgram *program, const char *const *files) {
    Printer printer = {.unit = unit,
                       .arena = &unit->arena,
                       .program = program,
                       .symbol_names = NEW_ARRAY(&unit->arena, const char *, program->symbol_count),
                       .types = NEW_ARRAY(&unit->arena, TypeNames, program->types.count)};
    reserve_names(&printer, files != NULL && *files != NULL);
    open_block(&printer, program->scopes.items[0]);
    const char *listed = heading_files(&printer, files);
    const char *name = invent_name(&printer, printer.block, "translated");
    text_format(out, "{ Translated from %s by pcat2c. }\nprogram %s(%s);\n",
                program->language->name, name, listed);
    text_add(out, block_text(&printer));
    text_add(out, ".\n");
}
