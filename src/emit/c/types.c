// How types are spelled and defined in C. Only those that the program mentions are defined.
#include "emit/c/writer.h"

static bool is_struct(const Type *type) {
    return (is_aggregate(type) && !type->is_text) || type->kind == TYPE_HEAP_RECORD ||
           type->kind == TYPE_HEAP_ARRAY;
}

TypeUse *need_type(Writer *writer, const Type *type) {
    TypeUse *use = &writer->types[type->base->number];
    if (!use->is_needed && is_struct(type))
        APPEND(&writer->unit->arena, writer->needed, type->base);
    use->is_needed = true;
    return use;
}

static const char *simple_name(Writer *writer, const Type *type) {
    writer->uses_reals |= type->kind == TYPE_REAL;
    switch (type->kind) {
    case TYPE_INTEGER:
    case TYPE_ENUMERATION: return "int32_t";
    case TYPE_BOOLEAN: return "bool";
    case TYPE_CHARACTER: return "unsigned char";
    case TYPE_REAL: return type->is_single ? "float" : "double";
    case TYPE_STRING: return "String";
    case TYPE_SET: return type->size == 4 ? "uint32_t" : type->size == 8 ? "uint64_t" : "Set";
    case TYPE_POINTER: return "Pointer";
    case TYPE_FILE: return "TextFile";
    case TYPE_INVALID:
    case TYPE_VOID:
    case TYPE_NIL:
    case TYPE_HEAP_RECORD:
    case TYPE_HEAP_ARRAY:
    case TYPE_ARRAY:
    case TYPE_RECORD: break;
    }
    return "void";
}

void put_object_type(Writer *writer, const Type *type) {
    need_type(writer, type);
    if (is_struct(type))
        put(writer, "struct %s", type_name(writer, type->base));
    else
        put_word(writer, simple_name(writer, type));
}

static bool is_c_pointer(const Type *type) {
    return is_reference(type) || type->kind == TYPE_NIL;
}

void put_type(Writer *writer, const Type *type) {
    put_object_type(writer, type);
    if (is_c_pointer(type))
        put(writer, " *");
}

void put_declaration(Writer *writer, const Type *type, bool is_indirect, const char *name) {
    put(writer, "%t%s%s%s", type, is_c_pointer(type) ? "" : " ", is_indirect ? "*" : "", name);
}

void put_variable(Writer *writer, const Variable *variable, const char *name) {
    if (variable->holds_object) {
        need_type(writer, variable->type)->is_held = true;
        put(writer, is_local_array(variable) ? "union local_%s %s" : "struct %s %s",
            type_name(writer, variable->type), name);
    } else {
        put_declaration(writer, variable->type, variable->is_indirect, name);
    }
}

void put_field_name(Writer *writer, const Field *field) {
    put(writer, "v_%s", field->name.name->text);
}

static void put_member(Writer *writer, const Type *type, const char *name) {
    put(writer, "    ");
    put_declaration(writer, type, false, name);
}

// Small fields fill the gap after the header, and references go together at the end.
static int placing(const Type *record, const Type *field) {
    if (record->kind == TYPE_RECORD)
        return 0;
    return is_reference(field) ? 3 : field->size >= 8 ? 2 : field->kind == TYPE_BOOLEAN;
}

static void put_fields(Writer *writer, const Type *record) {
    if (record->fields.count == 0)
        put(writer, "    char empty;\n");
    for (int place = 0; place <= 3; place++) {
        for (int i = 0; i < record->fields.count; i++) {
            const Field *field = record->fields.items[i];
            if (placing(record, field->type) == place) {
                put_member(writer, field->type, "");
                put_field_name(writer, field);
                put(writer, ";\n");
            }
        }
    }
}

// When a function returns a struct, tcc stores whole words, even if the struct ends within one.
static bool needs_padding(const Type *record) {
    uint64_t size = sizeof(int32_t);
    for (int i = 0; i < record->fields.count; i++) {
        if (record->fields.items[i]->type->kind == TYPE_REAL)
            return false;
        size += record->fields.items[i]->type->size;
    }
    return (size + 3) / 4 % 2 == 1;
}

static void put_definition(Writer *writer, const Type *type) {
    put(writer, "struct %s {\n", type_name(writer, type));
    if (is_reference(type))
        put(writer, "    Header header;\n");
    if (type->is_unboxed)
        put(writer, "    int32_t is_not_nil;\n");
    if (is_large_type(type)) {
        put(writer, "    uint64_t start; /* PART finds the rest */\n");
    } else if (type->kind == TYPE_HEAP_ARRAY) {
        put(writer, "    int32_t length;\n");
        put_member(writer, type->element, "item[];\n");
    } else if (type->kind == TYPE_ARRAY) {
        put_member(writer, type->element, "item[");
        text_add_integer(writer->out, value_count(type));
        put(writer, "];\n");
    } else if (type->kind == TYPE_FILE) {
        put(writer, "    File file;\n");
        put_member(writer, type->element, "buffer;\n");
    } else {
        put_fields(writer, type);
        if ((type->is_unboxed || writer->types[type->number].is_held) && needs_padding(type))
            put(writer, "    int32_t padding;\n");
    }
    put(writer, "};\n\n");
    if (type->kind == TYPE_HEAP_ARRAY && writer->types[type->number].is_held)
        put_held_array_types(writer, type);
}

// An unboxed record may be declared after a type that holds it.
static void define_type(Writer *writer, const Type *type) {
    TypeUse *use = &writer->types[type->number];
    if (!use->is_needed || use->is_defined || !is_struct(type))
        return;
    use->is_defined = true;
    if (type->element != NULL && type->element->is_unboxed)
        define_type(writer, type->element);
    for (int i = 0; i < type->fields.count; i++)
        if (type->fields.items[i]->type->is_unboxed)
            define_type(writer, type->fields.items[i]->type);
    put_definition(writer, type);
}

void put_type_definitions(Writer *writer) {
    for (int i = 0; i < writer->needed.count; i++) {
        const Type *type = writer->needed.items[i];
        if (type->element != NULL)
            need_type(writer, type->element);
        for (int j = 0; j < type->fields.count; j++)
            need_type(writer, type->fields.items[j]->type);
    }
    const CheckedProgram *checked = writer->program->checked;
    for (int i = 0; i < checked->types.count; i++)
        define_type(writer, checked->types.items[i]);
}
