// Unboxing: a small record type becomes a C struct that is copied, with a flag for NIL, in place of
// a reference to the heap. `Point{x := 1; y := 2}` then allocates nothing. That is safe when
// sharing analysis shows that the program cannot tell a record of the type from a copy of it.
#include "analysis/sharing.h"
#include "lower/lowerer.h"
#include "lower/unboxing_costs.h"

// Beyond these, copying costs too much.
enum { LARGEST_UNBOXED = 40, DEEPEST_UNBOXED = 3 };

// 0 if it must stay on the heap. `sizes`, if given, has those of the records that it may contain.
static uint64_t unboxed_size(const Type *type, const uint64_t *sizes) {
    if (type->kind != TYPE_HEAP_RECORD)
        return 0;
    uint64_t size = sizeof(int32_t);
    for (int i = 0; i < type->fields.count; i++) {
        const Type *part = type->fields.items[i]->type;
        if (is_reference(part) && (sizes == NULL || sizes[part->number] == 0))
            return 0;
        size += is_reference(part) ? sizes[part->number] : part->size;
    }
    size = (size + 7) / 8 * 8;
    return size <= LARGEST_UNBOXED ? size : 0;
}

static bool has_small_record(const CheckedProgram *checked) {
    for (int i = 0; i < checked->types.count; i++)
        if (unboxed_size(checked->types.items[i], NULL) > 0)
            return true;
    return false;
}

// A variable that holds the record itself changes with its fields.
static void note_changed_variables(const Sharing *sharing, Symbols symbols) {
    for (int i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        symbol->is_assigned |= has_field_assigned(sharing, symbol) && symbol->type->is_unboxed;
    }
}

// By Type number.
static uint64_t *possible_sizes(Arena *arena, const CheckedProgram *checked, Sharing *sharing) {
    uint64_t *sizes = NEW_ARRAY(arena, uint64_t, checked->types.count);
    for (int round = 0; round < DEEPEST_UNBOXED; round++) {
        for (int i = 0; i < checked->types.count; i++) {
            const Type *type = checked->types.items[i];
            uint64_t size = sizes[i] == 0 ? unboxed_size(type, sizes) : 0;
            if (size > 0 && !shows_identity(sharing, type))
                sizes[i] = size;
        }
    }
    return sizes;
}

// A record can be unboxed only once all those in its fields have been.
static void unbox(const CheckedProgram *checked, const uint64_t *sizes) {
    for (int round = 0; round < DEEPEST_UNBOXED; round++) {
        for (int i = 0; i < checked->types.count; i++) {
            Type *type = checked->types.items[i];
            if (sizes[i] > 0 && unboxed_size(type, NULL) > 0) {
                type->is_unboxed = true;
                type->size = sizes[i];
            }
        }
    }
}

void choose_unboxed_types(const Unit *unit, const CheckedProgram *checked) {
    if (!has_small_record(checked))
        return;
    Arena arena = new_arena(&unit->arena);
    Sharing *sharing = analyse_sharing(&arena, checked);
    uint64_t *sizes = possible_sizes(&arena, checked, sharing);
    rule_out_empty_places(&arena, unit, checked, sizes);
    rule_out_large_frames(&arena, checked, sizes);
    unbox(checked, sizes);
    for (int i = 0; i < checked->scopes.count; i++)
        note_changed_variables(sharing, checked->scopes.items[i]->symbols);
    arena_free(&arena);
}
