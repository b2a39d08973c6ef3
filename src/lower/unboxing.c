// Small records whose identity never shows are held and passed as C structs, with a flag for NIL,
// and never meet the collector.
#include "lower/identity.h"
#include "lower/lowerer.h"

// Beyond these, copying costs too much, and so does an array that is mostly NIL.
enum { LARGEST_UNBOXED = 40, DEEPEST_UNBOXED = 3 };

// 0 if it must stay on the heap.
static uint64_t unboxed_size(const Type *type) {
    if (type->kind != TYPE_HEAP_RECORD || type->is_unboxed)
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

static bool has_small_record(const CheckedProgram *checked) {
    for (int i = 0; i < checked->types.count; i++)
        if (unboxed_size(checked->types.items[i]) > 0)
            return true;
    return false;
}

// A variable that holds the record itself changes with its fields.
static void note_changed_variables(const Identities *identities, Symbols symbols) {
    for (int i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        symbol->is_assigned |= has_field_assigned(identities, symbol) && symbol->type->is_unboxed;
    }
}

void choose_unboxed_types(const CheckedProgram *checked) {
    if (!has_small_record(checked))
        return;
    Arena arena = {0};
    Identities *identities = survey_identities(&arena, checked);
    for (int round = 0; round < DEEPEST_UNBOXED; round++) {
        for (int i = 0; i < checked->types.count; i++) {
            Type *type = checked->types.items[i];
            uint64_t size = unboxed_size(type);
            if (size > 0 && !shows_identity(identities, type)) {
                type->is_unboxed = true;
                type->size = size;
            }
        }
    }
    for (int i = 0; i < checked->scopes.count; i++)
        note_changed_variables(identities, checked->scopes.items[i]->symbols);
    arena_free(&arena);
}
