// The data structures of the garbage collector. docs/collector.md describes the whole design, and
// collector.h has the algorithms.
//
// The collector is exact (or precise): it never guesses whether a word is a reference.
//
// In the heap, type descriptors show where the references are. Every object starts with a Header,
// which holds an index into the program's table of Layouts. With 8-byte pointers:
//
//     RECORD value : INTEGER; next : List; END      | header | value | next |
//     its Layout: size 16, with 1 reference at 8    0        4       8      16
//
// On the stack, a shadow stack shows where they are, since portable C cannot inspect its own stack.
// A function keeps the references that are live across a collection in a struct called `frame`,
// and links that struct into a list for as long as the function runs:
//
//     struct { ShadowFrame roots; List *v_p; } frame = {.roots = {shadow_stack, 1, 0, 0}};
//     shadow_stack = &frame.roots;
//     ...
//     POP_SHADOW_FRAME();
//
// The collector can then find each root, and update it when its object moves. This is safe because
// the compiler's liveness analysis puts every such reference in a frame, or else passes it to
// WITH_ROOT, and because no pointer into the middle of an object outlives one statement.
#pragma once
#include "memory.h"

// part: Header
/* Every collected object starts with the index of its Layout, shifted left past two flags. An
   array's length follows, and its items start at byte 8. */
typedef uint32_t Header;

// part: MARKED FORWARDED LAYOUT_SHIFT
enum { MARKED = 1, FORWARDED = 2, LAYOUT_SHIFT = 2 };

// part: ADDRESS_OR_NIL
/* For a record allocated on the stack. Its header is 0 for NIL, and otherwise MARKED. */
#define ADDRESS_OR_NIL(record) ((record).header != 0 ? &(record) : NULL)

// part: ShadowFrame shadow_stack POP_SHADOW_FRAME
/* The start of a frame on the shadow stack. `count` references follow. If `has_outer`, a pointer
   comes next: to the frame of the nearest enclosing procedure whose roots this one can change. */
typedef struct ShadowFrame {
    struct ShadowFrame *previous;
    uint32_t count;
    uint16_t has_outer, is_scanned;
} ShadowFrame;
static ShadowFrame *shadow_stack;
#define POP_SHADOW_FRAME() (shadow_stack = frame.roots.previous)

// part: NURSERY_SIZE nursery IS_YOUNG
enum { NURSERY_SIZE = 2 << 20 }; /* small enough to stay in the cache */
static uintptr_t nursery;
#define IS_YOUNG(object) ((uintptr_t)(object)-nursery < NURSERY_SIZE)

// part: LARGEST_YOUNG
enum { LARGEST_YOUNG = 32 << 10 }; /* larger objects start old, and are never copied */

// part: Layout heap
typedef struct {
    size_t size;      /* of a record, or of an array without its items */
    size_t item_size; /* 0 for a record */
    /* A record's references are adjacent. An array of references has 1 here. */
    size_t reference_count;
    size_t first_reference;
} Layout;

enum {
    PAGE_BYTES = 32 << 10,
    LARGEST_CELL = 256, /* larger old objects have a block of their own */
    LEAST_GROWTH = 4 << 20
};

/* The header of a page of equal-sized cells, or of one large object. The contents follow. */
typedef struct Block {
    struct Block *next;
    size_t size;
} Block;

typedef struct {
    char **items;
    size_t count;
    size_t bytes; /* the capacity */
} AddressList;

/* The heap has two generations. New objects go in the nursery. When the nursery is full, its live
   objects are copied to the old space, which is marked and swept whenever it has doubled. */
static struct {
    char *next, *limit; /* the nursery's free part; in pretenuring, the next object's cell */
    char *start;        /* of the nursery */
    size_t requested;   /* the size of the allocation that did not fit */
    const Layout *layouts;
    void *const *globals; /* the addresses of the global roots, then NULL */

    Block *pages, *large;
    char *free_cells[LARGEST_CELL / 8 + 1]; /* a free list for each cell size */
    size_t old_bytes, old_limit;
    int forced_majors; /* how many of the next collections must be major ones */
    void *reserve;     /* freed when memory runs out, so that a collection can finish */

    size_t pretenure_bytes, pretenure_left; /* a pretenuring period, and what is left of it */

    AddressList remembered_set;  /* the slots of old objects that may refer to young ones */
    AddressList mark_stack;      /* grey objects: reached, but not yet scanned */
    AddressList temporary_roots; /* roots that are in no frame; see WITH_ROOT */
    const char *at;
    bool is_stressed;
} heap;

// part: HEADER_OF LENGTH_OF LINK_OF
#define HEADER_OF(object) (*(Header *)(void *)(object))
#define LENGTH_OF(array) (((int32_t *)(void *)(array))[1])
/* The slot that holds a free cell's successor, or a copied object's forwarding address. */
#define LINK_OF(object) ((object) + 8)

// part: load_reference
/* Slots have many pointer types, so C's aliasing rules make the collector use memcpy. */
ALWAYS_INLINE static char *load_reference(const void *slot) {
    char *object = NULL;
    memcpy(&object, slot, sizeof object);
    return object;
}

// part: store_reference
ALWAYS_INLINE static void store_reference(void *slot, const char *object) {
    memcpy(slot, &object, sizeof object);
}

// part: rounded_size
ALWAYS_INLINE static uint64_t rounded_size(uint64_t size) {
    return size < 16 ? 16 : (size + 7) / 8 * 8;
}

// part: size_of
ALWAYS_INLINE static size_t size_of(char *object, const Layout *layout) {
    size_t items = layout->item_size == 0 ? 0 : layout->item_size * (size_t)LENGTH_OF(object);
    return (size_t)rounded_size(layout->size + items);
}

// part: push_address
ALWAYS_INLINE static void push_address(AddressList *list, char *address) {
    if (list->count * sizeof(char *) == list->bytes)
        list->items = enlarge(list->items, &list->bytes, heap.at);
    list->items[list->count++] = address;
}
