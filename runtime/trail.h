// The chain of calls, for --backtrace. Each call writes its position in an array, and passes on the
// next slot. Nothing is undone on return, so that is all that a call pays.
#pragma once
#include "stack.h"

// part: Trail trail_end AT CALL
typedef const char **Trail;
static Trail trail_end;
#define AT(at) (trail_end = trail, at)
#define CALL(at) (*trail = (at), trail + 1)

// part: DEEP_CALL stack_gap
/* The trail also stands for the lowest address that the stack may reach. */
static uintptr_t stack_gap;
#define DEEP_CALL(at)                                                                              \
    (STACK_POINTER(trail) < (uintptr_t)trail * (16 / sizeof *trail) + stack_gap                    \
         ? fail_stack(AT(at))                                                                      \
         : (void)0,                                                                                \
     CALL(at))

// part: start_trail
static Trail trail_start;

ONCE static void show_call(const char *callee, const char *at, long count) {
    Place place = place_of(at);
    say_at(at, "note");
    fprintf(stderr, "'%s' was called from ", place_of(callee).procedure);
    if (place.procedure != NULL)
        fprintf(stderr, "'%s'", place.procedure);
    else
        fputs("the main program", stderr);
    if (count > 1)
        fprintf(stderr, ", %ld times", count);
    fprintf(stderr, "\n%5d | %s\n", place.line, place.text);
}

/* A call that is under way many times is shown once, which folds recursion of any pattern. */
ONCE static void show_trail(const char *at) {
    enum { MOST_SHOWN = 12 };
    Trail shown[MOST_SHOWN + 1] = {NULL};
    long counts[MOST_SHOWN + 1] = {0};
    for (Trail call = trail_end; call != trail_start;) {
        int i = 0;
        for (call--; i < MOST_SHOWN && shown[i] != NULL && *shown[i] != *call;)
            i++;
        shown[i] = shown[i] == NULL || i == MOST_SHOWN ? call : shown[i];
        counts[i]++;
    }
    for (int i = 0; i <= MOST_SHOWN && shown[i] != NULL; i++) {
        if (i == MOST_SHOWN && counts[i] > 1) {
            say_at(*shown[i], "note");
            fprintf(stderr, "%ld more calls are left out\n", counts[i] - 1);
        }
        show_call(shown[i] + 1 == trail_end ? at : shown[i][1], *shown[i],
                  i == MOST_SHOWN ? 1 : counts[i]);
    }
}

ONCE static void start_trail(void (*program)(Trail trail), Trail trail) {
    trail_start = trail_end = trail;
    explain_calls = show_trail;
    program(trail);
    explain_calls = NULL;
}

// part: start_deep_trail
/* `depth` allows for the calls that are not checked. */
ONCE static void start_deep_trail(void (*program)(Trail trail), Stack stack, size_t depth) {
    size_t calls = stack_plan.size / 16;
    Trail trail = NULL;
    while (calls > 0 && (trail = malloc((calls + depth) * sizeof *trail)) == NULL)
        calls /= 2;
    if (trail == NULL)
        fail("1:1", "out of memory: there is no room for a stack");
    stack_gap = stack + (stack_plan.size - 16 * calls) - (uintptr_t)trail * (16 / sizeof *trail);
    start_trail(program, trail);
    free(trail);
}
