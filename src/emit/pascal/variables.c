// Variables, temporaries and parameters. A Pascal compiler's stack is small, so large ones go to
// the heap.
#include "emit/pascal/printer.h"

const char *declare_variable(Printer *printer, const char *name, const char *type, uint64_t size) {
    Block *block = printer->block;
    bool is_large = size > LARGEST_ON_STACK && block->parent != NULL;
    add_line(printer, &block->variables,
             spell(printer, "%s: %s%s", name, is_large ? "^" : "", type));
    if (!is_large)
        return name;
    add_line(printer, &block->opening, spell(printer, "new(%s)", name));
    add_line(printer, &block->closing, spell(printer, "dispose(%s)", name));
    return spell(printer, "%s^", name);
}

const char *declare_temporary_as(Printer *printer, const char *type, uint64_t size) {
    return declare_variable(printer, invent_name(printer, printer->block, "temp"), type, size);
}

const char *declare_temporary(Printer *printer, const Type *type) {
    return declare_temporary_as(printer, pascal_type(printer, is_ordinal(type) ? type->base : type),
                                type->size);
}

bool is_text_buffer(const Expression *place) {
    return place->kind == EXPRESSION_DEREFERENCE && place->selection.base->type->is_text;
}

// Free Pascal's buffer variable of a text file moves with each get, so its address is not enough.
bool may_be_text_buffer(const Printer *printer, const Symbol *parameter) {
    return printer->program->uses_text_buffer && parameter->by_reference &&
           (parameter->hazards & MAY_BE_IN_BUFFER) != 0 && parameter->type->kind == TYPE_CHARACTER;
}

const char *buffer_parameters(Printer *printer, const Symbol *parameter) {
    return table_get(&printer->buffer_parameters, parameter, 0);
}

static const char *parameter_text(Printer *printer, const Symbol *parameter, const char *type) {
    const char *name = symbol_name(printer, parameter);
    if (may_be_text_buffer(printer, parameter)) {
        const char *flag = invent_name(printer, printer->block, spell(printer, "%sIsBuffer", name));
        const char *file = invent_name(printer, printer->block, spell(printer, "%sFile", name));
        table_put(printer->arena, &printer->buffer_parameters, parameter, 0,
                  spell(printer, "%s, %s", flag, file));
        return spell(printer, "var %s: %s; %s: boolean; var %s: text", name, type, flag, file);
    }
    if (parameter->by_reference)
        return spell(printer, "var %s: %s", name, type);
    const char *given = invent_name(printer, printer->block, spell(printer, "%sGiven", name));
    const char *copy = declare_variable(printer, name, type, parameter->type->size);
    printer->symbol_names[parameter->number] = copy;
    add_line(printer, &printer->block->opening, spell(printer, "%s := %s", copy, given));
    return spell(printer, "var %s: %s", given, type);
}

const char *parameter_section(Printer *printer, const Declaration *section) {
    const char *type = heading_type(printer, section->type->type);
    bool is_plain = section->by_reference || section->type->type->size <= LARGEST_ON_STACK;
    for (int i = 0; i < section->names.count; i++)
        is_plain &= !may_be_text_buffer(printer, &section->symbols[i]);

    Text text = new_text(printer->arena);
    text_add(&text, is_plain && section->by_reference ? "var " : "");
    for (int i = 0; i < section->names.count; i++) {
        text_add(&text, i == 0 ? "" : is_plain ? ", " : "; ");
        text_add(&text, is_plain ? symbol_name(printer, &section->symbols[i])
                                 : parameter_text(printer, &section->symbols[i], type));
    }
    if (is_plain)
        text_format(&text, ": %s", type);
    return text_finish(&text, printer->arena);
}
