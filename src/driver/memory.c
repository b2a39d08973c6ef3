// What pcat2c itself asks of the system's memory.
#define _DEFAULT_SOURCE
#include "driver/system.h"

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifndef _WIN32
#include <pthread.h>
#include <sys/resource.h>
#endif

void prefer_large_pages(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t page = LARGE_PAGE;
    size_t skipped = (page - (uintptr_t)memory % page) % page;
    if (size >= skipped + page)
        madvise((char *)memory + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

#ifndef _WIN32
typedef struct {
    void (*function)(struct Command *command);
    struct Command *command;
} Call;

static void *make_call(void *call) {
    ((Call *)call)->function(((Call *)call)->command);
    return NULL;
}

static bool call_on_new_stack(Call call) {
    const size_t needed = (size_t)4 << 20;
    struct rlimit limit;
    pthread_attr_t attributes;
    pthread_t thread;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= needed ||
        pthread_attr_init(&attributes) != 0)
        return false;
    bool is_called = pthread_attr_setstacksize(&attributes, needed) == 0 &&
                     pthread_create(&thread, &attributes, make_call, &call) == 0;
    if (is_called)
        pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return is_called;
}
#endif

void call_with_room(struct Command *command, void (*function)(struct Command *command)) {
#ifndef _WIN32
    if (call_on_new_stack((Call){function, command}))
        return;
#endif
    function(command);
}
