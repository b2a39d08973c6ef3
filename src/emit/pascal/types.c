// The const and type sections. Every type but a subrange gets a name, since headings, pointers and
// temporaries need one. Variants become plain fields, as they are in C.
#include "emit/pascal/printer.h"

static void define(Printer *printer, const Type *type, const char *wish);

static const char *bound_text(Printer *printer, const Expression *bound) {
    Constant constant;
    constant_value(bound, &constant);
    return phrase_constant(printer, bound, constant).text;
}

static const char *subrange_text(Printer *printer, const Type *type) {
    return spell(printer, "%s..%s", bound_text(printer, type->syntax->subrange.low),
                 bound_text(printer, type->syntax->subrange.high));
}

static bool is_standard(const Type *type) {
    return type->span.start < 0 && type->name != NULL;
}

// How a type is written inside another, or for a variable.
static const char *part_text(Printer *printer, const Type *type, const char *wish) {
    if (is_standard(type))
        return type->name;
    if (is_ordinal(type) && type != type->base)
        define(printer, type->base, wish);
    if (is_ordinal(type) && type != type->base && printer->types[type->number].name == NULL)
        return subrange_text(printer, type);
    define(printer, type, wish);
    return printer->types[type->number].name;
}

const char *pascal_type(Printer *printer, const Type *type) {
    if (type->kind != TYPE_SET || type->span.start >= 0)
        return part_text(printer, type,
                         type->kind == TYPE_ARRAY && type->span.start < 0 ? "alfa" : "aType");
    const Type *element = type->element;
    return spell(printer, "set of %s",
                 element == NULL || element->kind == TYPE_INTEGER ? "0..255"
                                                                  : pascal_type(printer, element));
}

const char *heading_type(Printer *printer, const Type *type) {
    define(printer, type, "aType");
    return pascal_type(printer, type);
}

static const char *record_text(Printer *printer, const Type *record) {
    Lines types = {0}, fields = {0};
    for (int i = 0; i < record->fields.count; i++) {
        const Field *field = record->fields.items[i];
        add_line(printer, &types,
                 part_text(printer, field->type, spell(printer, "%sType", field->name.name->text)));
    }
    name_fields(printer, record, types);
    for (int i = 0; i < record->fields.count; i++)
        add_line(
            printer, &fields,
            spell(printer, "%s: %s", field_name(printer, record->fields.items[i]), types.items[i]));
    return spell(printer, "record%s\nend", indented(printer, fields));
}

static const char *enumeration_text(Printer *printer, const Type *type) {
    Text text = new_text(printer->arena);
    for (int32_t i = 0; i <= type->high; i++)
        text_format(&text, "%s%s",
                    i == 0       ? "("
                    : i % 8 == 0 ? ",\n  "
                                 : ", ",
                    ordinal_text(printer, type, i));
    text_add(&text, ")");
    return text_finish(&text, printer->arena);
}

// Pointers to pointers without end are all one type, and must be written so: Free Pascal crashes
// when it compares two.
static bool is_endless_pointer(const Printer *printer, const Type *type) {
    for (int i = 0; i < printer->program->types.count && type->kind == TYPE_POINTER; i++)
        type = type->element;
    return type->kind == TYPE_POINTER;
}

// A pointer may name its target before that is defined, which is what allows recursion.
static const char *pointer_text(Printer *printer, const Type *pointer, const char *name) {
    const Type *target = pointer->element;
    TypeNames *names = &printer->types[target->number];
    if (is_standard(target))
        return spell(printer, "^%s", target->name);
    if (names->name == NULL)
        names->name = invent_name(printer, printer->block, spell(printer, "%sTarget", name));
    APPEND(printer->arena, printer->block->targets, target);
    return spell(printer, "^%s", names->name);
}

static const char *definition_text(Printer *printer, const Type *type, const char *name) {
    const char *element_wish = spell(printer, "%sItem", name);
    if (is_ordinal(type) && type != type->base) {
        define(printer, type->base, element_wish);
        return subrange_text(printer, type);
    }
    if (type->kind == TYPE_ENUMERATION)
        return enumeration_text(printer, type);
    if (type->kind == TYPE_RECORD)
        return record_text(printer, type);
    if (type->kind == TYPE_POINTER)
        return pointer_text(printer, type, name);
    if (type->kind == TYPE_FILE) // read and write need a variable of the very same type
        define(printer, type->element, element_wish);
    if (type->kind != TYPE_ARRAY)
        return spell(printer, "%s of %s", type->kind == TYPE_SET ? "set" : "file",
                     part_text(printer, type->element, element_wish));
    const char *index = type->span.start < 0
                            ? spell(printer, "1..%d", (int)type->high)
                            : part_text(printer, type->index, spell(printer, "%sIndex", name));
    return spell(printer, "%sarray [%s] of %s", is_character_array(type) ? "packed " : "", index,
                 part_text(printer, type->element, element_wish));
}

// Types that the source lets stand for one another must be one type to Pascal.
static const char *equivalent_of(Printer *printer, const Type *type, const char *name) {
    const Type *described = type->kind == TYPE_SET ? type->element : type;
    const void *family = type->kind == TYPE_POINTER ? type->element : described->base;
    family = is_endless_pointer(printer, type) ? printer->program->any_pointer : family;
    int64_t bounds = type->kind == TYPE_POINTER
                         ? -1
                         : (int64_t)described->low * ((int64_t)1 << 32) + (uint32_t)described->high;
    family = (const char *)family + type->kind; // tells a set or a pointer from its element
    for (const Block *block = printer->block; block != NULL; block = block->parent) {
        const char *earlier = table_get(&block->equivalents, family, bounds);
        if (earlier != NULL)
            return earlier;
    }
    table_put(printer->arena, &printer->block->equivalents, family, bounds,
              unit_name(printer->unit, name)->text);
    return NULL;
}

static void define(Printer *printer, const Type *type, const char *wish) {
    TypeNames *names = &printer->types[type->number];
    if (is_standard(type) || names->is_defined)
        return;
    // The one predefined type that Pascal lacks may be needed again anywhere.
    Block *current = printer->block;
    if (names->name == NULL)
        names->name =
            invent_name(printer, type->span.start < 0 ? outermost_block(printer) : current, wish);
    Block *block = printer->block = type->span.start < 0 ? outermost_block(printer) : current;
    names->is_defined = true;
    names->block = block;
    const char *text = definition_text(printer, type, names->name);
    const char *equivalent = equivalent_of(printer, type, names->name);
    add_line(printer, &block->types,
             spell(printer, "%s = %s", names->name, equivalent != NULL ? equivalent : text));
    APPEND(printer->arena, block->defined, type);
    printer->block = current;
}

const char *declare_string(Printer *printer, int32_t length) {
    const char *type = NULL;
    for (const Block *block = printer->block; block != NULL; block = block->parent)
        for (int i = 0; i < block->defined.count; i++)
            if (is_character_array(block->defined.items[i]) &&
                block->defined.items[i]->high == length)
                type = printer->types[block->defined.items[i]->number].name;
    if (type != NULL)
        return declare_temporary_as(printer, type, (uint64_t)length);
    return declare_temporary_as(printer,
                                spell(printer, "packed array [1..%d] of char", (int)length), 0);
}

static void define_member(Printer *printer, const Declaration *declaration) {
    Block *block = printer->block;
    for (int i = 0; i < declaration->names.count; i++) {
        const Symbol *symbol = &declaration->symbols[i];
        const char *name = symbol_name(printer, symbol);
        if (symbol->kind == SYMBOL_CONSTANT && is_declarable(symbol->constant))
            add_line(printer, &block->constants,
                     spell(printer, "%s = %s", name,
                           phrase_constant(printer, declaration->value, symbol->constant).text));
        if (symbol->kind == SYMBOL_TYPE && printer->types[symbol->type->number].name == name)
            define(printer, symbol->type, name);
        else if (symbol->kind == SYMBOL_TYPE)
            add_line(printer, &block->types,
                     spell(printer, "%s = %s", name, pascal_type(printer, symbol->type)));
        if (symbol->kind != SYMBOL_VARIABLE)
            continue;
        const char *wish = symbol->type->span.start < 0 ? "alfa" : spell(printer, "%sType", name);
        printer->symbol_names[symbol->number] = declare_variable(
            printer, name, part_text(printer, symbol->type, wish), symbol->type->size);
    }
}

void define_constants_and_types(Printer *printer) {
    Block *block = printer->block;
    Declarations members = members_of(block->scope);
    for (int i = 0; i < members.count; i++)
        if (members.items[i]->kind == DECLARATION_TYPE && members.items[i]->type->form != FORM_NAME)
            printer->types[members.items[i]->symbols->type->number].name =
                symbol_name(printer, members.items[i]->symbols);
    for (int i = 0; i < members.count; i++)
        define_member(printer, members.items[i]);
    for (int i = 0; i < block->targets.count; i++)
        define(printer, block->targets.items[i], NULL);
}
