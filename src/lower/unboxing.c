// If no record of some type is compared with another, or changed once it has a second name, a copy
// is as good as the original. Small ones are then held and passed as C structs, with a flag for
// NIL, and never meet the collector.
#include "lower/lowerer.h"

// Beyond these, copying costs too much, and so does an array that is mostly NIL.
enum { LARGEST_UNBOXED = 40, DEEPEST_UNBOXED = 3 };

// 0 if it must stay on the heap.
static uint64_t unboxed_size(const Type *type) {
    if (type->kind != TYPE_HEAP_RECORD || type->shows_identity || type->is_unboxed)
        return 0;
    uint64_t size = sizeof(int32_t);
    for (int i = 0; i < type->fields.count; i++) {
        if (is_reference(type->fields.items[i]->type))
            return 0;
        size += type->fields.items[i]->type->size;
    }
    size = (size + 7) / 8 * 8;
    return size <= LARGEST_UNBOXED ? size : 0;
}

static bool is_only_name(const Symbol *variable) {
    if (variable->is_parameter || variable->is_captured || variable->sharing_uses > 0)
        return false;
    const Expression *value = variable->declaration->value;
    return value->kind == EXPRESSION_NEW_RECORD ? variable->declaration->names.count == 1
                                                : value->type->kind == TYPE_NIL;
}

static void note_shared_changes(const CheckedProgram *checked, Symbols symbols) {
    for (int i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (symbol->has_field_assigned && symbol->type->kind == TYPE_HEAP_RECORD &&
            !is_only_name(symbol))
            checked->types.items[symbol->type->number]->shows_identity = true;
    }
}

void choose_unboxed_types(const CheckedProgram *checked) {
    for (int i = 0; i < checked->scopes.count; i++)
        note_shared_changes(checked, checked->scopes.items[i]->symbols);
    for (int round = 0; round < DEEPEST_UNBOXED; round++) {
        for (int i = 0; i < checked->types.count; i++) {
            Type *type = checked->types.items[i];
            uint64_t size = unboxed_size(type);
            type->is_unboxed |= size > 0;
            type->size = size > 0 ? size : type->size;
        }
    }
}
