// How much memory there is. The heap may take half of it, and the stack a third.
#pragma once
#include "errors.h"

// part: machine_memory
#ifdef __linux__
#ifndef SYSTEM_ROOT
#define SYSTEM_ROOT ""
#endif

/* The least limit on a control group and those above it. `group` is used up. */
ONCE static double group_limit(double least, const char *tree, char *group, const char *setting) {
    for (char *end = group + strcspn(group, "\n"); end != NULL; end = strrchr(group, '/')) {
        char text[1200];
        *end = '\0';
        snprintf(text, sizeof text, SYSTEM_ROOT "/sys/fs/cgroup%s%s/%s", tree, group, setting);
        FILE *file = fopen(text, "r");
        if (file == NULL)
            continue;
        double limit = fgets(text, sizeof text, file) != NULL ? strtod(text, NULL) : 0;
        least = limit > 0 && limit < least ? limit : least;
        fclose(file);
    }
    return least;
}

/* A line is "0::GROUP" in version 2 of control groups, and "N:memory:GROUP" in version 1. */
ONCE static double container_limit(double least) {
    char line[1024];
    FILE *groups = fopen(SYSTEM_ROOT "/proc/self/cgroup", "r");
    while (groups != NULL && fgets(line, sizeof line, groups) != NULL) {
        char *old = strstr(line, ":memory:");
        if (strncmp(line, "0::", 3) == 0)
            least = group_limit(least, "", line + 3, "memory.max");
        else if (old != NULL)
            least = group_limit(least, "/memory", old + 8, "memory.limit_in_bytes");
    }
    if (groups != NULL)
        fclose(groups);
    return least;
}
#endif

/* What the machine, or the container, has. */
ONCE static double machine_memory(void) {
    double available = (double)SIZE_MAX;
#ifdef _SC_PHYS_PAGES
    double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    available = physical > 0 && physical < available ? physical : available;
#endif
#ifdef __linux__
    available = container_limit(available);
#endif
    return available;
}

// part: prefer_large_pages
#ifdef __linux__
#include <sys/mman.h>
#endif

/* They save page faults and misses. A vast block is more likely to be used only here and there. */
HOT static void prefer_large_pages(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    enum { LARGE_PAGE = 2 << 20 };
    size_t skipped = (size_t)(0 - (uintptr_t)memory) % LARGE_PAGE;
    if (memory != NULL && size >= 2 * LARGE_PAGE && size <= (size_t)1 << 29)
        madvise((char *)memory + skipped, (size - skipped) / LARGE_PAGE * LARGE_PAGE,
                MADV_HUGEPAGE);
#endif
    (void)memory;
    (void)size;
}
