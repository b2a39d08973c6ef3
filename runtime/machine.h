// Finding how much memory there is. By default the heap may take half of it, and the stack a third.
#pragma once
#include "errors.h"

// part: machine_memory
#ifdef __linux__
#ifndef SYSTEM_ROOT
#define SYSTEM_ROOT ""
#endif

/* Returns the smallest of `least` and the memory limits of a control group and its ancestors. */
AT_O0 static double group_limit(double least, const char *tree, const char *group,
                                const char *setting) {
    for (int length = (int)strcspn(group, "\n"); length >= 0; length--) {
        char text[1400];
        if (group[length] != '/' && group[length] != '\n' && group[length] != '\0')
            continue;
        snprintf(text, sizeof text, SYSTEM_ROOT "/sys/fs/cgroup/%s%.*s/%s", tree, length, group,
                 setting);
        FILE *file = fopen(text, "r");
        if (file == NULL)
            continue;
        double limit = fgets(text, sizeof text, file) != NULL ? strtod(text, NULL) : 0;
        least = limit > 0 && limit < least ? limit : least;
        fclose(file);
    }
    return least;
}

/* A line is "0::GROUP" in version 2 of control groups. In version 1 it is "N:CONTROLLERS:GROUP",
   where the controllers are a list such as "cpu,memory", which also names their folder. */
AT_O0 static double container_limit(double least) {
    char line[1024], controllers[256];
    FILE *groups = fopen(SYSTEM_ROOT "/proc/self/cgroup", "r");
    while (groups != NULL && fgets(line, sizeof line, groups) != NULL) {
        int group = 0;
        if (strncmp(line, "0::", 3) == 0) {
            least = group_limit(least, "", line + 3, "memory.max");
        } else if (sscanf(line, "%*[0-9]:%255[^:]:%n", controllers, &group) == 1 && group > 0 &&
                   strstr(controllers, "memory") != NULL) {
            least = group_limit(least, controllers, line + group, "memory.limit_in_bytes");
            least = group_limit(least, "memory", line + group, "memory.limit_in_bytes");
        }
    }
    if (groups != NULL)
        fclose(groups);
    return least;
}
#elif defined _WIN32
/* Declared here because <windows.h> defines many names and is slow to compile. */
typedef struct {
    uint32_t length, load;
    uint64_t total_physical, others[6];
} MemoryStatus;
__declspec(dllimport) int __stdcall GlobalMemoryStatusEx(MemoryStatus *);
#endif

/* Returns the bytes of memory that the machine has, or the container's limit if that is less. */
AT_O0 static double machine_memory(void) {
    double available = (double)SIZE_MAX;
#ifdef _SC_PHYS_PAGES
    double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    available = physical > 0 && physical < available ? physical : available;
#endif
#ifdef __linux__
    available = container_limit(available);
#elif defined _WIN32
    MemoryStatus status = {sizeof status, 0, 0, {0}};
    if (GlobalMemoryStatusEx(&status) && (double)status.total_physical < available)
        available = (double)status.total_physical;
#endif
    return available;
}
