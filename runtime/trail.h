// The chain of calls, for --backtrace. Each call writes its position in an array, and passes on the
// next slot. Nothing is undone on return, so that is all that a call pays.
#pragma once
#include "stack.h"
#include "start.h"

// part: CallTrace trail_end TRACE_AT CALL
typedef const char **CallTrace;
static CallTrace trail_end;
#define TRACE_AT(at) (trail_end = trail, at)
#define CALL(at) (*trail = (at), trail + 1)

// part: IN_LOOP NO_LOOP
/* A slot also tells Ctrl-C which loop its procedure is in: the loop's position follows an @, there
   and at each call from that loop. */
#define IN_LOOP(at) (*trail = (at), COMPILER_BARRIER())
#define NO_LOOP() (*(const char *volatile *)trail = "")

// part: DEEP_CALL stack_limit_offset
/* The trail also stands for the lowest address that the stack may reach, which rises by 8
   bytes with each call, as in CHECKED_LIMIT. */
static uintptr_t stack_limit_offset;
#define DEEP_CALL(at)                                                                              \
    (STACK_POINTER(trail) < (uintptr_t)trail * (8 / sizeof *trail) + stack_limit_offset            \
         ? fail_stack(TRACE_AT(at))                                                                \
         : (void)0,                                                                                \
     CALL(at))

// part: start_trail
static CallTrace trail_start;
static bool shows_loops; /* after Ctrl-C, when the endless loop may be that of any caller */

AT_O0 static void show_call(const char *callee, const char *at, long count) {
    Place place = place_of(at);
    print_location(at, "note");
    fprintf(stderr, "'%s' was called from ", place_of(callee).procedure);
    if (place.procedure != NULL)
        fprintf(stderr, "'%s'", place.procedure);
    else
        fputs("the main program", stderr);
    if (shows_loops && strchr(at, '@') != NULL)
        fprintf(stderr, ", within the loop on line %d", place_of(strchr(at, '@') + 1).line);
    if (count > 1)
        fprintf(stderr, ", %ld times", count);
    fprintf(stderr, "\n%5d | %s\n", place.line, place.text);
}

/* A call that is under way many times is shown once, which folds recursion of any pattern. */
AT_O0 static void show_backtrace(const char *at) {
    enum { MOST_SHOWN = 12 };
    CallTrace shown[MOST_SHOWN + 1] = {NULL};
    long counts[MOST_SHOWN + 1] = {0};
    for (CallTrace call = trail_end; call != trail_start;) {
        int i = 0;
        for (call--; i < MOST_SHOWN && shown[i] != NULL && *shown[i] != *call;)
            i++;
        shown[i] = shown[i] == NULL || i == MOST_SHOWN ? call : shown[i];
        counts[i]++;
    }
    for (int i = 0; i <= MOST_SHOWN && shown[i] != NULL; i++) {
        if (i == MOST_SHOWN && counts[i] > 1) {
            print_location(*shown[i], "note");
            fprintf(stderr, "%ld more calls are left out\n", counts[i] - 1);
        }
        show_call(shown[i] + 1 == trail_end ? at : shown[i][1], *shown[i],
                  i == MOST_SHOWN ? 1 : counts[i]);
    }
}

AT_O0 static void show_interrupt_at(const char *at, const char *activity) {
    Place place = place_of(at);
#ifdef HAS_POSIX
    fputs(isatty(2) ? "\n" : "", stderr); /* the terminal has shown ^C */
#endif
    print_location(at, "interrupted");
    fputs(activity, stderr);
    if (place.procedure != NULL)
        fprintf(stderr, ", in '%s'", place.procedure);
    fprintf(stderr, "\n%5d | %s\n", place.line, place.text);
    shows_loops = true;
    show_backtrace(at);
}

/* A procedure clears its @ when it leaves its loops, so the last slot with one belongs to a call
   that is still under way. The slots after that one may be left from calls that have returned. */
AT_O0 static void show_interrupt(void) {
    if (waiting_at != NULL) {
        show_interrupt_at(waiting_at, "the program was waiting for input here");
        return;
    }
    trail_end = trail_start;
    for (CallTrace slot = trail_start; *slot != NULL; slot++)
        trail_end = strchr(*slot, '@') != NULL ? slot : trail_end;
    const char *at = *trail_end == NULL ? "" : *trail_end;
    if (strchr(at, '@') != NULL)
        show_interrupt_at(strchr(at, '@') + 1, "the program was in this loop");
    else if (*at != '\0')
        show_interrupt_at(at, "this was the main program's latest call");
}

/* The trail starts out zeroed, and its last slot is never written. */
AT_O0 static void start_trail(void (*program)(CallTrace trail), CallTrace trail) {
    trail_start = trail_end = trail;
    explain_calls = show_backtrace;
    explain_interrupt = show_interrupt;
    program(trail);
    explain_calls = NULL;
    explain_interrupt = NULL;
}

// part: start_deep_trail
/* `depth` allows for the calls that are not checked. */
AT_O0 static void start_deep_trail(void (*program)(CallTrace trail), StackLimit stack,
                                   size_t depth) {
    size_t calls = program_stack.size / 8;
    CallTrace trail = NULL;
    while (calls > 0 && (trail = calloc(calls + depth, sizeof *trail)) == NULL)
        calls /= 2;
    if (trail == NULL)
        fail("1:1", "out of memory: there is no room for a stack");
    stack_limit_offset =
        stack + (program_stack.size - 8 * calls) - (uintptr_t)trail * (8 / sizeof *trail);
    start_trail(program, trail);
    free(trail);
}
