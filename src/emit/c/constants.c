#include "emit/c/writer.h"

#include <stdlib.h>
#include <string.h>

enum { TABLE_COLUMNS = 10, LONGEST_LITERAL = 4095 };

static void put_ordinal(Writer *writer, const Type *type, int32_t ordinal) {
    if (type->kind == TYPE_BOOLEAN) {
        put(writer, ordinal != 0 ? "true" : "false");
    } else if (type->kind == TYPE_CHARACTER && ordinal >= ' ' && ordinal <= '~' &&
               strchr("'\\\"", ordinal) == NULL) {
        text_format(writer->out, "'%c'", (int)ordinal);
    } else if (ordinal == INT32_MIN) {
        put(writer, "INT32_MIN");
    } else {
        text_add_integer(writer->out, ordinal);
        if (type->kind == TYPE_ENUMERATION)
            put(writer, " /* %s */",
                type->base->syntax->enumeration.names.items[ordinal].name->text);
    }
}

static void put_real(Writer *writer, const IrValue *value) {
    double real = value->real;
    writer->uses_reals = true;
    // Take a float's own shortest digits, rather than those of the double that holds it.
    for (int precision = 6; value->type->is_single && precision <= 9; precision++) {
        const char *digits = arena_format(&writer->unit->arena, "%.*g", precision, value->real);
        real = strtod(digits, NULL);
        if (strtof(digits, NULL) == (float)value->real)
            break;
    }
    text_add_real(writer->out, real);
    put(writer, value->type->is_single ? "f" : "");
}

static void put_set(Writer *writer, const IrValue *set) {
    if (set->type->size <= sizeof(uint64_t)) {
        text_format(writer->out, "%#llxu", (unsigned long long)set->set[0]);
        return;
    }
    put(writer, "((Set){{");
    for (int i = 0; i < SET_WORDS; i++)
        text_format(writer->out, "%s%#llx", i == 0 ? "" : ", ", (unsigned long long)set->set[i]);
    put(writer, "}})");
}

static void put_position(Writer *writer, const IrValue *position) {
    bool traces = writer->function->takes_trace;
    put(writer, traces ? "TRACE_AT(" : "");
    put_site(writer, position->offset, position->subject);
    put(writer, traces ? ")" : "");
}

// C compilers limit the length of a literal, so longer text becomes an array in `writer->data`.
static const char *text_literal(Writer *writer, const char *text) {
    Text literal = new_text(&writer->unit->arena);
    if (strlen(text) <= LONGEST_LITERAL) {
        text_add_c_string(&literal, text);
        return text_finish(&literal, &writer->unit->arena);
    }
    text_format(&writer->data, "static const unsigned char text%d[] = {", ++writer->data_count);
    for (size_t i = 0; text[i] != '\0'; i++) {
        text_add(&writer->data, i % (2 * (size_t)TABLE_COLUMNS) == 0 ? "\n    " : "");
        text_format(&writer->data, "%d,", (unsigned char)text[i]);
    }
    text_add(&writer->data, "0\n};\n");
    return arena_format(&writer->unit->arena, "(const char *)text%d", writer->data_count);
}

static void put_string(Writer *writer, const char *text) {
    const char *name = table_get(&writer->strings, text, 0);
    if (name == NULL) {
        const char *literal = text_literal(writer, text);
        char *fresh = arena_format(&writer->unit->arena, "string%d", ++writer->data_count);
        table_put(&writer->unit->arena, &writer->strings, text, 0, fresh);
        text_format(&writer->data, "static String %s = {MARKED, %d, %s};\n", fresh,
                    (int)strlen(text), literal);
        name = fresh;
    }
    put(writer, "&%s", name);
}

static void put_table(Writer *writer, const IrValue *value) {
    Text *out = writer->out;
    writer->out = &writer->data;
    put(writer, "static const %t table%d[] = {", value->type, ++writer->data_count);
    for (int i = 0; i < value->table->count; i++)
        put(writer, i % TABLE_COLUMNS == 0 ? "\n    %v," : " %v,", value->table->items[i]);
    put(writer, "\n};\n");
    writer->out = out;
    put(writer, "table%d", writer->data_count);
}

void put_constant(Writer *writer, const IrValue *value) {
    ValueKind kind = value->kind;
    if (kind == VALUE_ORDINAL)
        put_ordinal(writer, value->type, value->ordinal);
    else if (kind == VALUE_POSITION)
        put_position(writer, value);
    else if (kind == VALUE_TEXT)
        text_add(writer->out, text_literal(writer, value->text));
    else if (kind == VALUE_REAL)
        put_real(writer, value);
    else if (kind == VALUE_NIL && value->type->is_unboxed)
        put_object(writer, value);
    else if (kind == VALUE_NIL)
        put(writer, value->type->kind == TYPE_POINTER ? "0" : "NULL");
    else if (kind == VALUE_SET)
        put_set(writer, value);
    else if (kind == VALUE_STRING)
        put_string(writer, value->text);
    else if (kind == VALUE_TABLE)
        put_table(writer, value);
    else
        put_type_descriptor(writer, value);
}
