// Objects that have survived a collection. They never move again.
#pragma once
#include "objects.h"

// part: try_large new_old sweep
static void *try_large(uint64_t size, bool is_zeroed) {
    Block *block = try_memory(sizeof(Block) + size, is_zeroed);
    if (block == NULL)
        return NULL;
    block->next = heap.large;
    block->size = (size_t)size;
    heap.large = block;
    return block + 1;
}

/* Frees a page's unmarked cells, and unmarks the rest. Returns how many bytes those hold. */
static size_t sweep_page(Block *page, char **free_list) {
    size_t size = page->size;
    size_t live = 0;
    char *cells = (char *)(page + 1);
    char *first_free = *free_list;
    for (size_t offset = PAGE_BYTES / size * size; offset > 0;) {
        offset -= size;
        char *cell = cells + offset;
        if (HEADER_OF(cell) & MARKED) {
            HEADER_OF(cell) ^= MARKED;
            live += size;
        } else {
            store_reference(LINK_OF(cell), first_free);
            first_free = cell;
        }
    }
    *free_list = first_free;
    return live;
}

static char *try_page(size_t size) {
    Block *page = try_memory(sizeof(Block) + PAGE_BYTES, true);
    if (page == NULL)
        return NULL;
    page->next = heap.pages;
    page->size = size;
    heap.pages = page;
    char *first = NULL;
    sweep_page(page, &first);
    return first;
}

RARE static char *grow_old_space(size_t size) {
    for (;;) {
        char *memory = size > LARGEST_CELL ? try_large(size, false) : try_page(size);
        if (memory != NULL)
            return memory;
        if (heap.reserve == NULL)
            fail_memory(size, heap.at);
        give_back(heap.reserve, 2 * (size_t)NURSERY_SIZE);
        heap.reserve = NULL;
    }
}

HOT static char *new_old(size_t size) {
    heap.old_bytes += size;
    if (size > LARGEST_CELL)
        return grow_old_space(size);
    char **free_list = &heap.free_cells[size / 8];
    char *cell = *free_list != NULL ? *free_list : grow_old_space(size);
    *free_list = load_reference(LINK_OF(cell));
    return cell;
}

static void sweep_pages(void) {
    memset(heap.free_cells, 0, sizeof heap.free_cells);
    for (Block **link = &heap.pages; *link != NULL;) {
        Block *page = *link;
        char *free_list = heap.free_cells[page->size / 8];
        size_t live = sweep_page(page, &free_list);
        heap.old_bytes += live;
        if (live == 0) {
            *link = page->next;
            give_back(page, sizeof(Block) + PAGE_BYTES);
        } else {
            heap.free_cells[page->size / 8] = free_list;
            link = &page->next;
        }
    }
}

static void sweep(void) {
    heap.old_bytes = 0;
    sweep_pages();
    for (Block **link = &heap.large; *link != NULL;) {
        Block *block = *link;
        if (HEADER_OF(block + 1) & MARKED) {
            HEADER_OF(block + 1) ^= MARKED;
            heap.old_bytes += block->size;
            link = &block->next;
        } else {
            *link = block->next;
            give_back(block, sizeof(Block) + block->size);
        }
    }
}
