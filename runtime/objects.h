// What collected objects look like, and how a program shows the collector its variables.
#pragma once
#include "memory.h"

// part: Header
/* Every collected object starts with its layout's number and two flags. An array's length
   follows, and its items start at byte 8. */
typedef uint32_t Header;

// part: MARKED FORWARDED LAYOUT_SHIFT
enum { MARKED = 1, FORWARDED = 2, LAYOUT_SHIFT = 2 };

// part: ADDRESS_OR_NIL
/* A record that never outlives its variable is held in it. Its header is MARKED, or 0 for NIL. */
#define ADDRESS_OR_NIL(record) ((record).header != 0 ? &(record) : NULL)

// part: ShadowFrame shadow_stack POP_SHADOW_FRAME
/* The start of a frame struct. `count` references follow it; and then, if it `has_outer`, the
   roots of the nearest enclosing procedure that this one can change. */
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
    size_t size;      /* of a record, or of what precedes an array's items */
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

/* A page of equal cells, or one large object. The contents follow. */
typedef struct Block {
    struct Block *next;
    size_t size;
} Block;

typedef struct {
    char **items;
    size_t count;
    size_t bytes; /* of room */
} AddressList;

/* New objects are packed into the nursery. When it is full, the live ones are copied to the old
   space, which is marked and swept whenever it has doubled. */
static struct {
    char *next, *limit; /* the free part of the nursery, or in a spell the next object's cell */
    char *start;        /* of the nursery */
    size_t requested;   /* by the allocation that found no room */
    const Layout *layouts;
    void *const *globals; /* their addresses, then NULL */

    Block *pages, *large;
    char *free_cells[LARGEST_CELL / 8 + 1]; /* by size */
    size_t old_bytes, old_limit;
    int forced_majors; /* how many of the next collections are to look at everything */
    void *reserve;     /* given up so that a collection can finish when memory runs out */

    size_t pretenure_bytes, pretenure_left; /* in bytes: while it lasts, new objects start old */

    AddressList remembered_set; /* the slots of old objects that may refer to young ones */
    AddressList mark_stack;     /* objects whose references have yet to be followed */
    AddressList
        temporary_roots; /* the values of variables that are in no frame, during a collection */
    const char *at;
    bool is_stressed;
} heap;

// part: HEADER_OF LENGTH_OF LINK_OF
#define HEADER_OF(object) (*(Header *)(void *)(object))
#define LENGTH_OF(array) (((int32_t *)(void *)(array))[1])
/* Where a free cell names the next, and a copied object its copy. */
#define LINK_OF(object) ((object) + 8)

// part: load_reference
/* Slots have many pointer types, so the collector reaches them as bytes. */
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
