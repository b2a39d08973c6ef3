#define _DEFAULT_SOURCE
#include "driver/system.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

void prefer_large_pages(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t page = (size_t)2 << 20;
    size_t skipped = (page - (uintptr_t)memory % page) % page;
    if (size >= skipped + page)
        madvise((char *)memory + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}
