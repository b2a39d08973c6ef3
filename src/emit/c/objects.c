// Records and arrays that C variables hold themselves, in place of a reference to the heap.
#include "emit/c/writer.h"

void put_held_type(Writer *writer, const Type *type) {
    need_type(writer, type)->is_held = true;
    put(writer, type->kind == TYPE_HEAP_ARRAY ? "struct held_%s" : "struct %s",
        type_name(writer, type));
}

// The union lets a pointer to the usual struct reach the items.
void put_held_array_types(Writer *writer, const Type *type) {
    // In whole words; see `needs_padding`.
    int per_word = 8 / (int)type->element->size;
    int length =
        (writer->program->stack_array_lengths[type->number] + per_word - 1) / per_word * per_word;
    const char *name = type_name(writer, type);
    put(writer, "struct held_%s {\n    Header header;\n    int32_t length;\n", name);
    put(writer, "    %t item[%d];\n};\n\n", type->element, length > 0 ? length : per_word);
    put(writer, "union local_%s {\n    struct held_%s storage;\n    struct %s as_array;\n};\n\n",
        name, name, name);
}

bool is_local_array(const Variable *variable) {
    return variable->holds_object && variable->type->kind == TYPE_HEAP_ARRAY;
}

void put_object(Writer *writer, const IrValue *object) {
    const Type *type = object->type;
    // Without the outer parentheses, a macro would take the fields for separate arguments.
    put(writer, type->is_unboxed ? "((" : "(");
    put_held_type(writer, type);
    if (object->kind == VALUE_NIL) {
        put(writer, "){0}");
    } else if (type->kind == TYPE_HEAP_ARRAY) {
        put(writer, "){MARKED, %v, {0}}", object->operands[0]);
    } else {
        put(writer, type->is_unboxed ? "){.is_not_nil = true" : "){.header = MARKED");
        for (int i = 0; i < object->count; i++) {
            put(writer, ", .");
            put_field_name(writer, type->fields.items[i]);
            put(writer, " = %v", object->operands[i]);
        }
        put(writer, "}");
    }
    put(writer, type->is_unboxed ? ")" : "");
}

void put_whole_object(Writer *writer, const IrValue *value) {
    if (value->kind == VALUE_VARIABLE)
        put(writer, is_local_array(value->variable) ? "%s.storage" : "%s",
            writer->variable_names[value->variable->number]);
    else if (value->kind == VALUE_NIL)
        put_object(writer, value);
    else
        put_value(writer, value);
}

void put_object_address(Writer *writer, const Variable *variable) {
    put(writer, is_local_array(variable) ? "(&%s.as_array)" : "ADDRESS_OR_NIL(%s)",
        writer->variable_names[variable->number]);
}

bool put_test_for_nil(Writer *writer, const IrValue *test) {
    bool is_second = test->kind == VALUE_OPERATION && test->operands[0]->kind == VALUE_NIL;
    const IrValue *record = test->operands[is_second];
    if (!record->type->is_unboxed)
        return false;
    if (test->kind == VALUE_ROUTINE)
        put(writer, "CHECK_NOT_NIL(%v, %v, %v)", record, test->operands[1], test->operands[2]);
    else
        put(writer, test->code == OPERATOR_EQUAL ? "!%v.is_not_nil" : "%v.is_not_nil", record);
    return true;
}
