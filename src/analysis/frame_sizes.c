#include "analysis/frame_sizes.h"

uint64_t object_size(const Type *type, int length) {
    if (type->kind == TYPE_HEAP_ARRAY)
        return OBJECT_HEADER_SIZE + (uint64_t)length * type->element->size;
    uint64_t size = OBJECT_HEADER_SIZE;
    for (int i = 0; i < type->fields.count; i++)
        size += type->fields.items[i]->type->size;
    return size;
}

uint64_t variable_size(const Program *program, const Variable *variable) {
    if (!variable->is_used || variable->storage == STORAGE_GLOBAL)
        return 0;
    if (variable->holds_object)
        return object_size(variable->type, program->stack_array_lengths[variable->type->number]);
    return variable->is_indirect ? REFERENCE_SIZE : variable->type->size;
}

// The count is limited because a C compiler splits each object into scalars, and its time grows
// faster than their number. A recursive function pays for its frame at every level, so it may add
// only as many bytes as it saves by needing no entry on the shadow stack.
bool can_afford_objects(bool is_recursive, int count, uint64_t extra_bytes) {
    enum { MOST_OBJECTS = 40, MOST_EXTRA_IN_RECURSION = 32 };
    return count <= MOST_OBJECTS && (!is_recursive || extra_bytes <= MOST_EXTRA_IN_RECURSION);
}
