// Building records and arrays. The parts are evaluated first, and stored straight after the
// allocation, so the collector never sees a half-built object.
#include "lower/lowerer.h"

// An array with more elements than this is not written out as one expression's worth of C.
enum { LONG_LIST = 16 };

int last_item_with_call(Items items) {
    int last = items.count - 1;
    for (; last >= 0; last--) {
        const Item *item = items.items[last];
        if (item->value->has_call || (item->count != NULL && item->count->has_call) ||
            (item->last != NULL && item->last->has_call))
            break;
    }
    return last;
}

IrValue *lower_part(Lowerer *lowerer, Expression *part, const Type *type, bool precedes_call) {
    IrValue *value = lower_as(lowerer, part, type);
    return precedes_call ? save_across_calls(lowerer, value) : value;
}

IrValue *lower_new_record(Lowerer *lowerer, const Expression *expression) {
    Program *program = lowerer->program;
    Items items = expression->constructor.items;
    int last = last_item_with_call(items);
    IrValue **values = NEW_ARRAY(lowerer->arena, IrValue *, items.count);
    for (int i = 0; i < items.count; i++)
        values[items.items[i]->target->number] =
            lower_part(lowerer, items.items[i]->value, items.items[i]->target->type, i < last);

    const Type *type = expression->type;
    if (type->is_unboxed)
        return new_value(program, VALUE_OBJECT, type, items.count, values);
    IrValue *record = call_runtime(lowerer, ROUTINE_NEW_RECORD, type,
                                   OPERANDS(type_value(program, VALUE_LAYOUT, type),
                                            type_value(program, VALUE_SIZE, type),
                                            position_of(lowerer, expression->span)));
    for (int i = 0; i < items.count; i++) {
        IrValue *field = field_value(program, record, items.items[i]->target);
        assign(lowerer, field, values[field->field->number]);
    }
    return record;
}

IrValue *allocate_array(Lowerer *lowerer, const Type *type, IrValue *length, Span span) {
    return call_runtime(lowerer, ROUTINE_NEW_ARRAY, type,
                        OPERANDS(type_value(lowerer->program, VALUE_LAYOUT, type),
                                 type_value(lowerer->program, VALUE_ITEM_SIZE, type), length,
                                 position_of(lowerer, span)));
}

// With a `result` type, returns the index after the copies.
static IrValue *fill_items(Lowerer *lowerer, const Type *result, IrValue *array, IrValue *from,
                           IrValue *count, IrValue *value) {
    const Type *element = array->type->element;
    if (element->is_unboxed)
        return call_runtime(lowerer, ROUTINE_FILL_RECORDS, result,
                            OPERANDS(array, from, count,
                                     address_of(lowerer, in_temporary(lowerer, value)),
                                     type_value(lowerer->program, VALUE_SIZE, element)));
    Routine routine = element->kind == TYPE_INTEGER   ? ROUTINE_FILL_INTEGERS
                      : element->kind == TYPE_REAL    ? ROUTINE_FILL_REALS
                      : element->kind == TYPE_BOOLEAN ? ROUTINE_FILL_BOOLEANS
                                                      : ROUTINE_FILL_REFERENCES;
    return call_runtime(lowerer, routine, result, OPERANDS(array, from, count, value));
}

static IrValue *element_at(Lowerer *lowerer, IrValue *array, int32_t index) {
    return new_value(lowerer->program, VALUE_ELEMENT, array->type->element,
                     OPERANDS(array, integer_value(lowerer->program, index)));
}

// The constants come from a table. The other elements are stored one by one, so that they need
// not all be held at once.
static IrValue *lower_long_list(Lowerer *lowerer, const Expression *expression) {
    Items items = expression->constructor.items;
    const Type *element = expression->type->element;
    IrValue *length = integer_value(lowerer->program, items.count);
    IrValue *array = allocate_array(lowerer, expression->type, length, expression->span);
    IrValue *zero = zero_value(lowerer, element);
    Values *constants = NEW(lowerer->arena, Values);
    if (is_reference(element) || element->is_unboxed) {
        fill_items(lowerer, NULL, array, integer_value(lowerer->program, 0), length, zero);
    } else {
        IrValue *table = type_value(lowerer->program, VALUE_TABLE, element);
        table->table = constants;
        call_runtime(lowerer, ROUTINE_COPY_ITEMS, NULL, OPERANDS(array, table));
    }
    for (int i = 0; i < items.count; i++) {
        int mark = lowerer->busy.count;
        IrValue *value = lower_as(lowerer, items.items[i]->value, element);
        APPEND(lowerer->arena, *constants, is_constant(value) ? value : zero);
        if (!is_constant(value))
            store(lowerer, element_at(lowerer, array, i), value);
        free_temporaries(lowerer, mark, false);
    }
    return array;
}

static bool is_long_list(Items items) {
    for (int i = 0; i < items.count; i++)
        if (items.items[i]->count != NULL)
            return false;
    return items.count > LONG_LIST;
}

static int32_t copies(const IrValue *count) {
    return count->ordinal > 0 ? count->ordinal : 0;
}

static IrValue *total_length(Lowerer *lowerer, IrValue **counts, int count, Span span) {
    if (count == 1)
        return counts[0];
    int32_t known = 0;
    Values others = {0};
    for (int i = 0; i < count; i++) {
        if (counts[i]->kind == VALUE_ORDINAL && copies(counts[i]) <= INT32_MAX - known)
            known += copies(counts[i]);
        else
            APPEND(lowerer->arena, others, counts[i]);
    }
    IrValue *total = integer_value(lowerer->program, known);
    for (int i = 0; i < others.count; i++)
        total = call_runtime(lowerer, ROUTINE_ADD_LENGTH, lowerer->integer,
                             OPERANDS(total, others.items[i], position_of(lowerer, span)));
    return total;
}

// Returns the index after the copies.
static IrValue *fill(Lowerer *lowerer, IrValue *array, IrValue *from, IrValue *count,
                     IrValue *value, bool is_last) {
    bool is_known = from->kind == VALUE_ORDINAL && count->kind == VALUE_ORDINAL &&
                    copies(count) <= INT32_MAX - from->ordinal;
    IrValue *next = NULL;
    if (is_known && count->ordinal == 1)
        assign(lowerer, element_at(lowerer, array, from->ordinal), value);
    else
        next = fill_items(lowerer, is_known || is_last ? NULL : lowerer->integer, array, from,
                          count, value);
    return is_known ? integer_value(lowerer->program, from->ordinal + copies(count)) : next;
}

IrValue *lower_new_array(Lowerer *lowerer, const Expression *expression) {
    Items items = expression->constructor.items;
    if (is_long_list(items))
        return lower_long_list(lowerer, expression);
    int last = last_item_with_call(items);
    IrValue **counts = NEW_ARRAY(lowerer->arena, IrValue *, items.count);
    IrValue **values = NEW_ARRAY(lowerer->arena, IrValue *, items.count);
    for (int i = 0; i < items.count; i++) {
        const Item *item = items.items[i];
        counts[i] = item->count == NULL
                        ? integer_value(lowerer->program, 1)
                        : save_if_large(lowerer, lower_part(lowerer, item->count, lowerer->integer,
                                                            i <= last));
        values[i] = lower_part(lowerer, item->value, expression->type->element, i < last);
    }
    IrValue *length = total_length(lowerer, counts, items.count, expression->span);
    IrValue *array = allocate_array(lowerer, expression->type, length, expression->span);
    IrValue *from = integer_value(lowerer->program, 0);
    for (int i = 0; i < items.count; i++)
        from = fill(lowerer, array, from, counts[i], values[i], i == items.count - 1);
    return array;
}
