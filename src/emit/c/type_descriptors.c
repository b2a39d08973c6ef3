// The tables that describe types to the runtime: layouts for the collector, shapes for files and
// initial values, and pools for new and dispose.
#include "emit/c/writer.h"

void put_type_descriptor(Writer *writer, const IrValue *value) {
    const Type *type = value->type;
    TypeUse *use = &writer->types[type->number];
    if (value->kind == VALUE_ITEM_SIZE) {
        put(writer, "sizeof(%t)", type->element);
    } else if (value->kind == VALUE_SIZE) {
        put_size(writer, type);
    } else {
        use->has_layout |= value->kind == VALUE_LAYOUT;
        use->has_shape |= value->kind == VALUE_SHAPE;
        use->has_pool |= value->kind == VALUE_POOL;
        put(writer,
            value->kind == VALUE_LAYOUT  ? "layout_%s"
            : value->kind == VALUE_SHAPE ? "&shape_%s"
                                         : "&pool_%s",
            type_name(writer, type));
    }
}

static void put_layout(Writer *writer, const Type *type) {
    const char *name = type_name(writer, type);
    need_type(writer, type);
    if (type->kind == TYPE_STRING) {
        put(writer, "    {sizeof(String), 1, 0, 0},\n");
        return;
    }
    if (type->kind == TYPE_HEAP_ARRAY) {
        put(writer, "    {8, sizeof(%t), %d, 8},\n", type->element, is_reference(type->element));
        return;
    }
    const Field *first = NULL;
    int references = 0;
    for (int i = 0; i < type->fields.count; i++)
        if (is_reference(type->fields.items[i]->type) && references++ == 0)
            first = type->fields.items[i];
    put(writer, "    {sizeof(struct %s), 0, %d, ", name, references);
    if (first != NULL) {
        put(writer, "offsetof(struct %s, ", name);
        put_field_name(writer, first);
    }
    put(writer, first == NULL ? "0},\n" : ")},\n");
}

void put_layout_names(Writer *writer) {
    const CheckedProgram *checked = writer->program->checked;
    put(writer, "enum {\n");
    for (int i = 0; i < checked->types.count; i++)
        if (writer->types[i].has_layout)
            put(writer, "    layout_%s,\n", type_name(writer, checked->types.items[i]));
    put(writer, "};\n\n");
}

void put_layouts(Writer *writer) {
    const CheckedProgram *checked = writer->program->checked;
    put(writer, "static const Layout layouts[] = {\n");
    for (int i = 0; i < checked->types.count; i++)
        if (writer->types[i].has_layout)
            put_layout(writer, checked->types.items[i]);
    put(writer, "};\n\n");
}

static bool has_one_member(const Type *type) {
    return type->kind == TYPE_ARRAY || type->kind == TYPE_FILE;
}

static void put_members(Writer *writer, const Type *type) {
    put(writer, "static const Member members_%s[] = {\n", type_name(writer, type));
    if (has_one_member(type))
        put(writer, "    {%s, &shape_%s},\n", type->kind == TYPE_FILE ? "sizeof(File)" : "0",
            type_name(writer, type->element));
    for (int i = 0; i < type->fields.count; i++) {
        put(writer, is_large_type(type) ? "    {(size_t)(" : "    {offsetof(%t, ", type);
        if (is_large_type(type))
            put_large_offset(writer, type, type->fields.items[i]);
        else
            put_field_name(writer, type->fields.items[i]);
        put(writer, "), &shape_%s},\n", type_name(writer, type->fields.items[i]->type));
    }
    put(writer, "};\n");
}

// A pointer is described as a record with no fields, and a file as one with only its buffer.
static void put_shape(Writer *writer, const Type *type) {
    const char *kind = is_ordinal(type)           ? (type->size == 1 ? "BYTE" : "INTEGER")
                       : type->kind == TYPE_REAL  ? "REAL"
                       : type->kind == TYPE_SET   ? "SET"
                       : type->kind == TYPE_ARRAY ? "ARRAY"
                                                  : "RECORD";
    const Type *range = type->kind == TYPE_SET ? type->element : type;
    int64_t count = type->kind == TYPE_ARRAY  ? value_count(type)
                    : type->kind == TYPE_FILE ? 1
                                              : type->fields.count;
    if (count > 0)
        put_members(writer, type);
    const char *name = type_name(writer, type);
    put(writer, "static const Shape shape_%s = {SHAPE_%s, ", name, kind);
    put_size(writer, type);
    put(writer, range->low == INT32_MIN ? ", INT32_MIN, " : ", %d, ", (int)range->low);
    text_format(writer->out, "%d, %lld, %s%s};\n\n", (int)range->high, (long long)count,
                count > 0 ? "members_" : "NULL", count > 0 ? name : "");
}

void put_shapes(Writer *writer) {
    const CheckedProgram *checked = writer->program->checked;
    for (int i = checked->types.count - 1; i >= 0; i--) {
        const Type *type = checked->types.items[i];
        if (writer->types[i].has_shape && has_one_member(type))
            writer->types[type->element->number].has_shape = true;
        for (int j = 0; writer->types[i].has_shape && j < type->fields.count; j++)
            writer->types[type->fields.items[j]->type->number].has_shape = true;
    }
    for (int i = 0; i < checked->types.count; i++) {
        if (writer->types[i].has_shape)
            put_shape(writer, checked->types.items[i]);
        if (writer->types[i].has_pool)
            put(writer, "static Pool pool_%s;\n\n", type_name(writer, checked->types.items[i]));
    }
}
