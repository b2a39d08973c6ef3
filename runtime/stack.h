// Stack overflow checks, and a large stack for deep recursion.
//
// C has no portable way to catch a stack overflow. So the program runs on a new stack whose size we
// know, and a call that may recurse first compares the stack pointer with a limit. The limit is
// passed down as an extra parameter:
//
//     static void v_walk(int32_t v_n, StackLimit stack) {
//         v_walk(ADD(v_n, 1), CHECKED_LIMIT(stack, "3:5"));
//     }
//
// The C compiler may turn a tail call like this one into a jump, which uses no stack. So
// CHECKED_LIMIT raises the limit by 8 bytes, and endless recursion still ends in an error. If
// another checked call follows, the first is not a tail call, and CHECKED_STACK saves the addition.
//
// Not every call is checked. That is safe because a reserve lies below the limit, with room for the
// largest frame and for the C library, and src/frames/stack.c adds a check to any chain of calls
// that might not fit in the reserve. The stack is assumed to grow downwards.
#pragma once
#include "machine.h"

// part: StackLimit
/* The lowest address that the stack may reach. A call passes on a slightly higher limit, so that
   endless recursion ends in an error even if the C compiler turns it into a loop. */
typedef uintptr_t StackLimit;

// part: STACK_POINTER
#if defined __GNUC__ && !defined __clang__
#define STACK_POINTER(local) ((uintptr_t)__builtin_dwarf_cfa()) /* it needs no frame pointer */
#elif defined __GNUC__
#define STACK_POINTER(local) ((uintptr_t)__builtin_frame_address(0))
#else
#define STACK_POINTER(local) ((uintptr_t) & (local))
#endif

// part: program_stack
static struct {
    void (*program)(StackLimit stack);
    size_t size;
    size_t reserve; /* for frames that are not checked, and for the C library */
} program_stack;

// part: fail_stack
NORETURN static void fail_stack(const char *at) {
    fail(at, "stack exhausted: calls are nested too deeply for %lu KiB (PCAT_STACK sets the size)",
         (unsigned long)(program_stack.size >> 10));
}

// part: CHECKED_LIMIT CHECKED_STACK
#define CHECK_STACK(stack, at) (STACK_POINTER(stack) < (stack) ? fail_stack(at) : (void)0)
#if defined __GNUC__ && !defined __wasm__
/* CHECKED_STACK is for the first of two calls. That cannot become a jump, since the second call's
   `asm` must run after it. In WebAssembly any call may leave the stack pointer unchanged. */
#define CHECKED_LIMIT(stack, at)                                                                   \
    (CHECK_STACK(stack, at), __extension__({ __asm__(""); }), (stack) + 8)
#define CHECKED_STACK(stack, at) (CHECK_STACK(stack, at), stack)
#else
#define CHECKED_LIMIT(stack, at) (CHECK_STACK(stack, at), (stack) + 8)
#define CHECKED_STACK CHECKED_LIMIT
#endif

// part: run_with_stack
#ifndef PCAT_STACK
#if defined HAS_POSIX || defined _WIN32
#define PCAT_STACK ((size_t)1 << 30)
#elif defined __wasm__
#define PCAT_STACK ((size_t)64 << 10)
#else
#define PCAT_STACK ((size_t)768 << 10)
#endif
#endif

static void enter_program(void) {
    char here = 0;
    uintptr_t top = STACK_POINTER(here);
    size_t usable = program_stack.size - program_stack.reserve;
    (void)here;
    program_stack.program(top > usable ? top - usable : program_stack.reserve);
}

#if defined __has_feature
#if __has_feature(address_sanitizer) || __has_feature(memory_sanitizer)
#define HAS_SANITIZER
#endif
#endif

/* A process's own stack cannot be enlarged reliably, so the program runs on a new one. Each
   version of try_stack returns false if there is not that much memory. */
#if defined __OpenBSD__
/* Threads need a linker flag here, and there is no makecontext. But a signal handler can have a
   stack of its own, and may call anything if the signal comes from raise. */
static void enter_handler(int number) {
    (void)number;
    enter_program();
}

AT_O0 static bool try_stack(void) {
    stack_t stack = {.ss_sp = malloc(program_stack.size), .ss_size = program_stack.size};
    struct sigaction action = {.sa_handler = enter_handler, .sa_flags = SA_ONSTACK | SA_RESETHAND};
    sigset_t just_this;
    sigemptyset(&action.sa_mask);
    sigemptyset(&just_this);
    sigaddset(&just_this, SIGUSR2);
    return stack.ss_sp != NULL && sigaltstack(&stack, NULL) == 0 &&
           sigaction(SIGUSR2, &action, NULL) == 0 &&
           sigprocmask(SIG_UNBLOCK, &just_this, NULL) == 0 && raise(SIGUSR2) == 0;
}
#elif (defined __GLIBC__ || defined __FreeBSD__ || defined __NetBSD__ || defined __DragonFly__) && \
    !defined __SANITIZE_ADDRESS__ && !defined HAS_SANITIZER
#include <sys/mman.h>
#include <ucontext.h>

/* Large pages save page faults in deep recursion. The top of the stack keeps small pages, since
   most programs touch only the top. */
AT_O0 static void prefer_large_pages(char *stack, size_t size) {
#ifdef MADV_HUGEPAGE
    enum { LARGE_PAGE = 2 << 20 };
    size_t skipped = (size_t)(0 - (uintptr_t)stack) % LARGE_PAGE;
    if (size >= 4 * LARGE_PAGE)
        madvise(stack + skipped, (size - skipped) / LARGE_PAGE * LARGE_PAGE - LARGE_PAGE,
                MADV_HUGEPAGE);
#endif
    (void)stack;
    (void)size;
}

/* Threads need a linker flag on these systems (in glibc, before version 2.34). */
AT_O0 static bool try_stack(void) {
    static ucontext_t outside, inside;
    if (getcontext(&inside) != 0 || (inside.uc_stack.ss_sp = malloc(program_stack.size)) == NULL)
        return false;
    prefer_large_pages(inside.uc_stack.ss_sp, program_stack.size);
    inside.uc_stack.ss_size = program_stack.size;
    inside.uc_link = &outside;
    makecontext(&inside, enter_program, 0);
    return swapcontext(&outside, &inside) == 0;
}
#elif defined HAS_POSIX
#include <pthread.h>

static void *enter_thread(void *nothing) {
    enter_program();
    return nothing;
}

AT_O0 static bool try_stack(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    bool has_started = pthread_attr_setstacksize(&attributes, program_stack.size) == 0 &&
                       pthread_create(&thread, &attributes, enter_thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    /* Block signals here, so that Ctrl-C goes to the thread that runs the program. */
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    bool has_ended = has_started && pthread_join(thread, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return has_ended;
}
#elif defined _WIN32
#include <process.h>

/* Declared here because <windows.h> defines many names and is slow to compile. */
__declspec(dllimport) unsigned long __stdcall WaitForSingleObject(void *, unsigned long);

static unsigned __stdcall enter_thread(void *nothing) {
    (void)nothing;
    enter_program();
    return 0;
}

AT_O0 static bool try_stack(void) {
    enum { ONLY_RESERVE = 0x10000 };
    uintptr_t thread =
        _beginthreadex(NULL, (unsigned)program_stack.size, enter_thread, NULL, ONLY_RESERVE, NULL);
    return thread != 0 && WaitForSingleObject((void *)thread, 0xFFFFFFFF) == 0;
}
#else
/* No new stack can be made here, so we trust that the linker provided one of this size. */
AT_O0 static bool try_stack(void) {
    enter_program();
    return true;
}
#endif

#ifdef HAS_POSIX
#include <sys/resource.h>
#endif

AT_O0 static void run_with_stack(void (*program)(StackLimit stack), size_t largest_frame) {
    size_t size = PCAT_STACK;
    const size_t granule = (size_t)(size > 256 << 10 ? 64 : 8) << 10;
    program_stack.program = program;
    program_stack.reserve = 2 * granule + 2 * largest_frame;
    if (machine_memory() / 3 < (double)size)
        size = (size_t)(machine_memory() / 3);
#ifdef HAS_POSIX
    struct rlimit address_space;
    if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur / 3 < size)
        size = (size_t)address_space.rlim_cur / 3;
#endif
    size = size_setting("PCAT_STACK", size);
#ifdef _WIN32
    size = size < INT32_MAX ? size : INT32_MAX;
#endif
    if (size < program_stack.reserve + 2 * granule)
        size = program_stack.reserve + 2 * granule;
    for (; size > program_stack.reserve + granule; size /= 2) {
        program_stack.size = size / granule * granule;
        if (try_stack())
            return;
    }
    fail("1:1", "out of memory: there is no room for a stack");
}
