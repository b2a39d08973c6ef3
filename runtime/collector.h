// Generational garbage collection. docs/collector.md gives an overview, objects.h has the data
// structures, and old_space.h has the sweep.
//
// Most objects die young. So a new object is allocated in a small nursery, by bumping a pointer.
// When the nursery is full, a minor collection copies its live objects to the old space (promotes
// them), and the whole nursery is free again. Dead objects cost nothing:
//
//     before:  root -> A -> B     nursery: | A | X | B | Y |     old space:
//     after:   root -> A'-> B'    nursery: empty                 old space: A', B'
//
// As in Cheney's algorithm, a copied object is overwritten with a forwarding address, so an object
// with two references is copied once. Cheney's queue needs a contiguous to-space, which the old
// space is not, so the objects still to be scanned wait on an explicit mark stack. Nothing here is
// recursive, and a long list cannot overflow the C stack.
//
// A major collection is mark and sweep over the whole heap. It promotes the young objects that it
// meets, and so also empties the nursery.
//
// A minor collection does not trace old objects, so it must be told of each reference from an old
// object to a young one. Before a store such as `old.next := young`, the write barrier adds the
// address of `old.next` to the remembered set, whose slots are treated as roots.
//
// This is safe because every collection leaves no young object at all. An old object can therefore
// come to refer to a young one only by a later store, which the barrier sees. The stores that
// initialise a new object need no barrier: either the object is young, or it was allocated old (by
// allocate_large, or by pretenuring) while the nursery was empty.
//
// Three refinements deal with programs that a plain generational collector handles badly:
//
// - Deep recursion. A minor collection skips the frames that cannot have changed since the last
//   one (generational stack scanning). See scan_frames.
// - Queues. A dead cell in the old space is still in the remembered set, so it gets the next cell
//   promoted, and through that cell every later one (nepotism). A major collection starts from the
//   true roots, and breaks the chain. See collect_as_needed.
// - Caches. If old objects keep being linked to new ones that survive, copying gains nothing, and
//   the processor cannot predict the barrier's branch. New objects are then allocated directly in
//   the old space for a while (pretenuring). See plan_pretenuring.
//
// With PCAT_GC_STRESS=1 the nursery never has room, so every allocation calls `collect`. Minor
// collections, major ones and pretenuring then take turns, so that the tests reach them all.
#pragma once
#include "old_space.h"

// part: collect minor_collection major_collection
/* How many references ahead the collector prefetches. */
enum { PREFETCH_DISTANCE = 12 };
#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) (void)(address)
#endif

/* The layout of the last record visited. The next one usually has the same, and a processor that
   predicts this need not wait to load the header and then the layout. An array never matches. */
typedef struct {
    Header header;
    size_t size, first_reference, reference_count;
} LayoutCache;

ALWAYS_INLINE static void look_up_layout(LayoutCache *cache, char *object) {
    Header header = HEADER_OF(object) | MARKED;
    if (LIKELY(header == cache->header))
        return;
    const Layout *layout = &heap.layouts[header >> LAYOUT_SHIFT];
    bool is_array = layout->item_size != 0;
    cache->header = is_array ? 0 : header;
    cache->size = size_of(object, layout);
    cache->first_reference = layout->first_reference;
    cache->reference_count = layout->reference_count * (is_array ? (size_t)LENGTH_OF(object) : 1);
}

/* `promote` and `mark` return the object if it has yet to be scanned. `cache` has its layout. */
ALWAYS_INLINE static char *promote(void *slot, LayoutCache *cache) {
    char *object = load_reference(slot);
    if (!IS_YOUNG(object))
        return NULL;
    if (HEADER_OF(object) == FORWARDED) {
        store_reference(slot, load_reference(LINK_OF(object)));
        return NULL;
    }
    look_up_layout(cache, object);
    size_t size = cache->size;
    char *copy = allocate_old(size);
    /* Most objects are small, and a memcpy of a fixed size needs no call. */
    memcpy(copy, object, 16);
    if (size > 32)
        memcpy(copy, object, size);
    else if (size > 16)
        memcpy(copy + size - 16, object + size - 16, 16);
    HEADER_OF(object) = FORWARDED;
    store_reference(LINK_OF(object), copy);
    store_reference(slot, copy);
    return cache->reference_count > 0 ? copy : NULL;
}

ALWAYS_INLINE static char *mark(void *slot, LayoutCache *cache) {
    promote(slot, cache);
    char *object = load_reference(slot);
    if (object == NULL || (HEADER_OF(object) & MARKED))
        return NULL;
    look_up_layout(cache, object);
    HEADER_OF(object) |= MARKED;
    return cache->reference_count > 0 ? object : NULL;
}

/* Promotes or marks everything that is reachable from `count` adjacent slots, depth first. */
ALWAYS_INLINE static void trace_slots(char *slots, size_t count, LayoutCache *cache,
                                      bool is_marking) {
    for (;;) {
        char *object = NULL;
        while (count > 0) {
            char *slot = slots + --count * sizeof(char *);
            if (is_marking && count >= PREFETCH_DISTANCE &&
                load_reference(slot - PREFETCH_DISTANCE * sizeof slot) != NULL)
                PREFETCH(load_reference(slot - PREFETCH_DISTANCE * sizeof slot));
            object = is_marking ? mark(slot, cache) : promote(slot, cache);
            if (object != NULL && count > 0)
                push_address(&heap.mark_stack, object);
        }
        if (object == NULL) {
            if (heap.mark_stack.count == 0)
                return;
            object = heap.mark_stack.items[--heap.mark_stack.count];
            if (heap.mark_stack.count >= PREFETCH_DISTANCE)
                PREFETCH(heap.mark_stack.items[heap.mark_stack.count - PREFETCH_DISTANCE]);
            look_up_layout(cache, object);
        }
        slots = object + cache->first_reference;
        count = cache->reference_count;
    }
}

/* Adds the slots that refer to young objects to the remembered set. */
ALWAYS_INLINE static void remember_young(void *slots, size_t count) {
    for (char *slot = slots; count > 0; count--, slot += sizeof(char *))
        if (IS_YOUNG(load_reference(slot)))
            push_address(&heap.remembered_set, slot);
}

AT_O1 static void mark_from(void *slots, size_t count) {
    LayoutCache cache = {0, 0, 0, 0};
    trace_slots(slots, count, &cache, true);
}

static ShadowFrame *outer_frame(ShadowFrame *frame) {
    char *slot = (char *)(frame + 1) + frame->count * sizeof(char *);
    return frame->has_outer ? (ShadowFrame *)(void *)load_reference(slot) : NULL;
}

/* A collection leaves no young reference in any frame. Of the frames scanned then, only the newest
   can have run since, and it can have changed only itself and its enclosing procedures' frames. */
ALWAYS_INLINE static void scan_frames(void) {
    ShadowFrame *frame = shadow_stack;
    for (; frame != NULL && !frame->is_scanned; frame = frame->previous) {
        remember_young(frame + 1, frame->count);
        frame->is_scanned = true;
    }
    for (; frame != NULL; frame = outer_frame(frame))
        remember_young(frame + 1, frame->count);
}

ALWAYS_INLINE static void empty_nursery(void) {
    if (heap.is_stressed && IS_YOUNG(heap.next))
        memset(heap.start, 0xDB, (size_t)(heap.next - heap.start)); /* to expose a missed root */
    heap.next = heap.start;
    heap.limit = heap.start + (heap.is_stressed || heap.pretenure_left > 0 ? 0 : NURSERY_SIZE);
    heap.remembered_set.count = 0;
}

AT_O1 static void minor_collection(void) {
    for (void *const *global = heap.globals; *global != NULL; global++)
        remember_young(*global, 1);
    remember_young(heap.temporary_roots.items, heap.temporary_roots.count);
    scan_frames();
    LayoutCache cache = {0, 0, 0, 0};
    for (size_t i = 0; i < heap.remembered_set.count; i++) {
        if (i + PREFETCH_DISTANCE < heap.remembered_set.count)
            PREFETCH(heap.remembered_set.items[i + PREFETCH_DISTANCE]);
        trace_slots(heap.remembered_set.items[i], 1, &cache, false);
    }
    empty_nursery();
}

/* Returns whether the collection was cheap, because little was alive. */
AT_O1 static bool major_collection(void) {
    size_t root_bytes = 0;
    for (void *const *global = heap.globals; *global != NULL; global++)
        mark_from(*global, 1);
    mark_from(heap.temporary_roots.items, heap.temporary_roots.count);
    for (ShadowFrame *frame = shadow_stack; frame != NULL; frame = frame->previous) {
        mark_from(frame + 1, frame->count);
        root_bytes += sizeof(ShadowFrame) + frame->count * sizeof(char *);
    }
    empty_nursery();
    size_t traced_bytes = root_bytes + sweep();
    heap.old_limit = 2 * heap.old_bytes + root_bytes + LEAST_GROWTH;
    if (heap.reserve == NULL)
        heap.reserve = try_allocate(2 * (size_t)NURSERY_SIZE, false);
    if (heap.reserve == NULL)
        fail_memory(NURSERY_SIZE, heap.at);
    return traced_bytes < NURSERY_SIZE / 8;
}

/* Starts pretenuring if the last minor collection had many remembered slots and many survivors. The
   period doubles each time that the minor collection after it finds the same. */
ALWAYS_INLINE static void plan_pretenuring(size_t remembered, size_t promoted) {
    if (heap.is_stressed)
        heap.pretenure_bytes = (heap.pretenure_bytes + 1) % 7;
    else if (remembered < NURSERY_SIZE / 512 || promoted < NURSERY_SIZE / 16)
        heap.pretenure_bytes = 0;
    else if (heap.pretenure_bytes < 128 * (size_t)NURSERY_SIZE)
        heap.pretenure_bytes = 2 * heap.pretenure_bytes + NURSERY_SIZE;
    heap.pretenure_left = !heap.is_stressed           ? heap.pretenure_bytes
                          : heap.pretenure_bytes == 0 ? 50
                                                      : 0;
}

/* A dead cell of a queue, once old, gets every later cell promoted (nepotism). So if the old space
   fills but little of it is alive, the next collections are major ones, while they stay cheap. */
AT_O1 static void collect_as_needed(void) {
    if (heap.forced_majors > 0) {
        heap.forced_majors = major_collection() ? heap.forced_majors - 1 : 0;
        return;
    }
    size_t remembered = heap.remembered_set.count, old_bytes = heap.old_bytes;
    minor_collection();
    plan_pretenuring(remembered, heap.old_bytes - old_bytes);
    if (heap.old_bytes > heap.old_limit || heap.reserve == NULL ||
        (heap.is_stressed && heap.old_bytes < PAGE_BYTES))
        heap.forced_majors = !major_collection() ? 0 : heap.is_stressed ? 1 : 64;
}

/* Makes room at heap.next for heap.requested bytes. During pretenuring that room is an old cell;
   nothing is young then, so initialising the new object still needs no write barrier. */
NOINLINE static void collect(const char *at) {
    heap.at = at;
    if (heap.pretenure_left == 0)
        collect_as_needed();
    else if (heap.old_bytes > heap.old_limit || heap.reserve == NULL)
        major_collection();
    if (heap.pretenure_left > heap.requested) {
        heap.pretenure_left -= heap.requested;
        heap.next = heap.limit = allocate_old(heap.requested);
    } else {
        heap.pretenure_left = 0;
        empty_nursery();
    }
}

// part: allocate_large
/* A large object starts old. The nursery is emptied first, so the values that initialise the object
   are old too, and need no write barrier. */
NOINLINE static char *allocate_large(uint64_t size, const char *at) {
    heap.at = at;
    minor_collection();
    if (heap.old_bytes + size > heap.old_limit || heap.reserve == NULL)
        major_collection();
    char *object = try_large_block(size, true);
    if (object == NULL) {
        major_collection();
        object = try_large_block(size, true);
    }
    if (object == NULL)
        fail_memory(size, at);
    heap.old_bytes += (size_t)size;
    return object;
}

// part: has_room
ALWAYS_INLINE static bool has_room(size_t size) {
    if (LIKELY((ptrdiff_t)rounded_size(size) <= heap.limit - heap.next))
        return true;
    heap.requested = (size_t)rounded_size(size);
    return false;
}

// part: bump_allocate
/* The caller must fill in the object's references before it allocates again. */
ALWAYS_INLINE static void *bump_allocate(int layout, size_t size) {
    char *object = heap.next;
    heap.next = object + rounded_size(size);
    HEADER_OF(object) = (Header)layout << LAYOUT_SHIFT;
    return object;
}

// part: allocate
ALWAYS_INLINE static void *allocate(int layout, uint64_t size, const char *at) {
    if (size > LARGEST_YOUNG) {
        char *object = allocate_large(rounded_size(size), at);
        HEADER_OF(object) = (Header)layout << LAYOUT_SHIFT;
        return object;
    }
    if (!has_room((size_t)size))
        collect(at);
    return bump_allocate(layout, (size_t)size);
}

// part: start_heap
AT_O0 static void start_heap(const Layout *layouts, void *const *globals) {
    const char *stress = getenv("PCAT_GC_STRESS");
    heap.is_stressed = stress != NULL && *stress != '\0' && *stress != '0';
    heap.layouts = layouts;
    heap.globals = globals;
    heap.at = "1:1";
    heap.old_limit = LEAST_GROWTH;
    heap.next = heap.start = allocate_zeroed(NURSERY_SIZE, heap.at);
    nursery = (uintptr_t)heap.next;
    heap.limit = heap.is_stressed ? heap.next : heap.next + NURSERY_SIZE;
    heap.reserve = try_allocate(2 * (size_t)NURSERY_SIZE, false);
}

// part: remember
/* A slot that alternates between young and old values is remembered each time. To find duplicates,
   the first visit sets the low bit of the slot's reference, and a second loop clears it again. */
static void remove_duplicates(AddressList *slots) {
    size_t kept = 0;
    for (size_t i = 0; i < slots->count; i++) {
        char *object = load_reference(slots->items[i]);
        if (IS_YOUNG(object) && ((uintptr_t)object - nursery) % 8 == 0) {
            store_reference(slots->items[i], object + 1);
            slots->items[kept++] = slots->items[i];
        }
    }
    for (size_t i = 0; i < kept; i++)
        store_reference(slots->items[i], load_reference(slots->items[i]) - 1);
    slots->count = kept;
    if (kept * sizeof(char *) > slots->bytes / 2)
        slots->items = enlarge(slots->items, &slots->bytes, heap.at);
}

COLD static void remember(void *slot) {
    if (heap.remembered_set.count * sizeof(char *) == heap.remembered_set.bytes)
        remove_duplicates(&heap.remembered_set);
    push_address(&heap.remembered_set, slot);
}

// part: WRITE_BARRIER
/* Comes before `slot = value`. A slot that already holds a young value is already remembered. */
#define WRITE_BARRIER(object, slot, value)                                                         \
    (!IS_YOUNG(object) && IS_YOUNG(value) && !IS_YOUNG(slot) ? remember(&(slot)) : (void)0)

// part: new_record
ALWAYS_INLINE static void *new_record(int layout, size_t size, const char *at) {
    return allocate(layout, size, at);
}

// part: push_temporary_root
COLD static void push_temporary_root(void *object) {
    push_address(&heap.temporary_roots, object);
}

// part: pop_temporary_root
COLD static void *pop_temporary_root(void) {
    return heap.temporary_roots.items[--heap.temporary_roots.count];
}

// part: WITH_ROOT
/* Makes the variable a root during `work`, and then updates it, as its object may have moved. */
#define WITH_ROOT(variable, work)                                                                  \
    (push_temporary_root(variable), work, (variable) = pop_temporary_root())

// part: NEW_RECORD
#define NEW_RECORD(layout, size, collection)                                                       \
    (has_room(size) ? (void)0 : (void)(collection), bump_allocate(layout, size))

// part: allocate_box
ALWAYS_INLINE static void *allocate_box(int layout, const void *record, size_t size,
                                        const char *at) {
    return record == NULL ? NULL : allocate(layout, size, at);
}

// part: BOX_RECORD
/* Copies a record that was returned by value into `box`, its new object on the heap. */
#define BOX_RECORD(box, record)                                                                    \
    ((box) == NULL ? (void)0 : (void)((record).header = (box)->header, *(box) = (record)))
