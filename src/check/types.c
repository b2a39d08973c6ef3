#include "check/types.h"

bool is_ordinal(const Type *type) {
    return type->kind == TYPE_INTEGER || type->kind == TYPE_BOOLEAN ||
           type->kind == TYPE_CHARACTER || type->kind == TYPE_ENUMERATION;
}

bool is_number(const Type *type) {
    return type->kind == TYPE_INTEGER || type->kind == TYPE_REAL;
}

bool is_character_array(const Type *type) {
    return type->kind == TYPE_ARRAY && type->low == 1 && type->index->kind == TYPE_INTEGER &&
           type->element->kind == TYPE_CHARACTER && covers(type->element, 0, UINT8_MAX);
}

bool is_reference(const Type *type) {
    return (type->kind == TYPE_HEAP_RECORD && !type->is_unboxed) || type->kind == TYPE_HEAP_ARRAY ||
           type->kind == TYPE_STRING;
}

bool is_aggregate(const Type *type) {
    return type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD || type->kind == TYPE_FILE;
}

// `^node` may be written out wherever it is needed; only two declarations make two types.
static bool depends_on_targets(const Type *first, const Type *second) {
    return first != second && first->kind == TYPE_POINTER && second->kind == TYPE_POINTER &&
           (first->name == NULL || second->name == NULL);
}

bool same_type(const Type *first, const Type *second) {
    // Pointers may lead round in a circle, and then nothing tells them apart. A landmark, moved at
    // doubling intervals, shows that.
    const Type *landmark[2] = {NULL, NULL};
    for (uint64_t steps = 1; depends_on_targets(first, second); steps++) {
        if (first == landmark[0] && second == landmark[1])
            return true;
        if ((steps & (steps - 1)) == 0) {
            landmark[0] = first;
            landmark[1] = second;
        }
        first = first->element;
        second = second->element;
    }
    if (first == second || first->kind == TYPE_INVALID || second->kind == TYPE_INVALID)
        return true;
    if (first->kind != second->kind || first->kind == TYPE_POINTER)
        return false;
    if (first->kind == TYPE_SET)
        return first->element != NULL && second->element != NULL &&
               same_type(first->element, second->element);
    return first->base == second->base && first->low == second->low && first->high == second->high;
}

bool covers(const Type *type, int64_t low, int64_t high) {
    return type->low <= low && high <= type->high;
}

int64_t value_count(const Type *type) {
    return (int64_t)type->high - type->low + 1;
}
