// The old generation: segregated free lists, and the sweep phase of mark and sweep. Objects get
// here by surviving a collection, by being large, or by pretenuring. They never move again.
//
// An object of up to LARGEST_CELL bytes takes a cell in a page. All the cells of a page have one
// size, and each size has its own free list. So to allocate 24 bytes is to pop free_cells[24 / 8],
// after adding a page if that list is empty. A larger object has a block of its own from malloc.
//
// After collector.h has marked every reachable object, `sweep` visits every cell and block:
//
//     before:  | A, marked | B    | free | C, marked |
//     after:   | A         | free | free | C         |
//
// A page with no marked cell goes back to the C library. Sweeping is safe because it runs only when
// marking is complete and the nursery is empty, so nothing live can refer to an unmarked cell.
#pragma once
#include "objects.h"

// part: try_large_block allocate_old sweep
static void *try_large_block(uint64_t size, bool is_zeroed) {
    Block *block = try_allocate(sizeof(Block) + size, is_zeroed);
    if (block == NULL)
        return NULL;
    block->next = heap.large;
    block->size = (size_t)size;
    heap.large = block;
    return block + 1;
}

/* Frees a page's unmarked cells, and unmarks the rest. */
ALWAYS_INLINE static void sweep_page(Block *page) {
    size_t size = page->size;
    size_t live = 0;
    char *first_free = heap.free_cells[size / 8];
    for (size_t offset = PAGE_BYTES / size * size; offset > 0;) {
        offset -= size;
        char *cell = (char *)(page + 1) + offset;
        if (HEADER_OF(cell) & MARKED) {
            HEADER_OF(cell) ^= MARKED;
            live += size;
        } else {
            store_reference(LINK_OF(cell), first_free);
            first_free = cell;
        }
    }
    heap.free_cells[size / 8] = first_free;
    heap.old_bytes += live;
}

ALWAYS_INLINE static bool is_in_use(Block *page) {
    for (size_t offset = 0; offset + page->size <= PAGE_BYTES; offset += page->size)
        if (HEADER_OF((char *)(page + 1) + offset) & MARKED)
            return true;
    return false;
}

/* Returns the new page's cells as a free list, or NULL if there is no memory. */
AT_O1 static char *try_new_page(size_t size) {
    Block *page = try_allocate(sizeof(Block) + PAGE_BYTES, false);
    if (page == NULL)
        return NULL;
    *page = (Block){heap.pages, size};
    heap.pages = page;
    char *first = NULL;
    for (size_t offset = PAGE_BYTES / size * size; offset > 0;) {
        offset -= size;
        char *cell = (char *)(page + 1) + offset;
        HEADER_OF(cell) = 0;
        store_reference(LINK_OF(cell), first);
        first = cell;
    }
    return first;
}

NOINLINE static char *grow_old_space(size_t size) {
    for (;;) {
        char *memory = size > LARGEST_CELL ? try_large_block(size, false) : try_new_page(size);
        if (memory != NULL)
            return memory;
        if (heap.reserve == NULL)
            fail_memory(size, heap.at);
        free_memory(heap.reserve, 2 * (size_t)NURSERY_SIZE);
        heap.reserve = NULL;
    }
}

ALWAYS_INLINE static char *allocate_old(size_t size) {
    heap.old_bytes += size;
    if (size > LARGEST_CELL)
        return grow_old_space(size);
    char **free_list = &heap.free_cells[size / 8];
    char *cell = *free_list != NULL ? *free_list : grow_old_space(size);
    *free_list = load_reference(LINK_OF(cell));
    return cell;
}

/* This and `sweep` estimate, in bytes, the work that the next major collection would have to do. */
AT_O1 static size_t sweep_pages(void) {
    size_t work = 0;
    memset(heap.free_cells, 0, sizeof heap.free_cells);
    for (Block **link = &heap.pages; *link != NULL;) {
        Block *page = *link;
        if (is_in_use(page)) {
            sweep_page(page);
            work += PAGE_BYTES;
            link = &page->next;
        } else {
            *link = page->next;
            free_memory(page, sizeof(Block) + PAGE_BYTES);
        }
    }
    return work;
}

static size_t sweep(void) {
    heap.old_bytes = 0;
    size_t work = sweep_pages();
    for (Block **link = &heap.large; *link != NULL;) {
        Block *block = *link;
        if (HEADER_OF(block + 1) & MARKED) {
            HEADER_OF(block + 1) ^= MARKED;
            const Layout *layout = &heap.layouts[HEADER_OF(block + 1) >> LAYOUT_SHIFT];
            heap.old_bytes += block->size;
            work += layout->reference_count > 0 ? block->size : LARGEST_CELL / 2;
            link = &block->next;
        } else {
            *link = block->next;
            free_memory(block, sizeof(Block) + block->size);
        }
    }
    return work;
}
