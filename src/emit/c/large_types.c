// C compilers refuse a type of 2 GiB or more, where sizes have 32 bits and in tcc. So a type of
// over 1 GiB is only a name for its first byte, and its parts are found by offsets that are worked
// out here. Variables of such a type are always on the heap.
#include "emit/c/writer.h"

bool is_large_type(const Type *type) {
    return type->size > (uint64_t)1 << 30;
}

void put_size(Writer *writer, const Type *type) {
    if (!is_large_type(type)) {
        put(writer, "sizeof(");
        // An array's size is only asked for when a variable holds it.
        (type->kind == TYPE_HEAP_ARRAY ? put_held_type : put_object_type)(writer, type);
        put(writer, ")");
    } else if (type->kind == TYPE_ARRAY) {
        text_format(writer->out, "UINT64_C(%lld) * ", (long long)value_count(type));
        put_size(writer, type->element);
    } else {
        text_format(writer->out, "UINT64_C(%lld)", (long long)type->size);
    }
}

// As in the checker's count of the record's size, each field starts at a multiple of 8.
void put_large_offset(Writer *writer, const Type *record, const Field *field) {
    uint64_t offset = 0;
    for (int i = 0; i < field->number; i++)
        offset += (record->fields.items[i]->type->size + 7) / 8 * 8;
    text_add_integer(writer->out, (int64_t)offset);
}

void put_large_part(Writer *writer, const IrValue *part) {
    const IrValue *whole = part->operands[0];
    put(writer, "PART(%t, %v, ", part->type, whole);
    if (part->kind == VALUE_FIELD) {
        put_large_offset(writer, whole->type, part->field);
    } else if (part->kind == VALUE_BUFFER) {
        put(writer, "sizeof(File)");
    } else {
        put(writer, "(TO_INT64(%v) - TO_INT64(%d)) * ", part->operands[1], (int)whole->type->low);
        put_size(writer, part->type);
    }
    put(writer, ")");
}

void put_large_assignment(Writer *writer, const Step *step) {
    put(writer, "move_bytes(&%v, &%v, ", step->place, step->value);
    put_size(writer, step->place->type);
    put(writer, ")");
}
