// Backtraces, for --backtrace: a shadow call stack of source positions, here called the trail.
//
// The trail is an array with a slot for each active call. A function receives a pointer to its own
// slot, in the parameter `trail`. To make a call, the function writes the call's position in that
// slot and passes on the next one. If the main program calls f at 9:3, and f calls g at 5:7:
//
//     | "9:3" | "5:7" |       |
//       main    f       g
//
// Nothing is undone on return, so a call costs one store and one addition. That is safe because a
// runtime error records the failing function's slot (TRACE_AT), and the backtrace reads only the
// slots before that one, which all belong to active calls. The array cannot overflow: without
// recursion the compiler knows the longest chain of calls, and with recursion DEEP_CALL reports
// that the stack is exhausted before the slots run out.
//
// Ctrl-C can arrive anywhere, so its handler does not know the current slot. Instead a procedure
// notes in its slot which loop it is in, and the handler looks for the last such note.
#pragma once
#include "stack.h"
#include "start.h"

// part: CallTrace trail_end TRACE_AT CALL
typedef const char **CallTrace;
static CallTrace trail_end;
#define TRACE_AT(at) (trail_end = trail, at)
#define CALL(at) (*trail = (at), trail + 1)

// part: IN_LOOP NO_LOOP
/* For Ctrl-C, a slot also records which loop its procedure is in. The loop's position follows an @,
   both in IN_LOOP's string and in that of each call from the loop. */
#define IN_LOOP(at) (*trail = (at), COMPILER_BARRIER())
#define NO_LOOP() (*(const char *volatile *)trail = "")

// part: DEEP_CALL stack_limit_offset
/* The stack limit is computed from `trail`, which saves a parameter. So the limit rises by 8 bytes
   with each call, as in CHECKED_LIMIT. */
static uintptr_t stack_limit_offset;
#define DEEP_CALL(at)                                                                              \
    (STACK_POINTER(trail) < (uintptr_t)trail * (8 / sizeof *trail) + stack_limit_offset            \
         ? fail_stack(TRACE_AT(at))                                                                \
         : (void)0,                                                                                \
     CALL(at))

// part: start_trail
static CallTrace trail_start;
static bool shows_loops; /* set by Ctrl-C, since any caller's loop may be the endless one */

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

/* A call site that is active many times is shown once, with a count, so recursion stays short. */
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

/* A procedure clears its @ when it leaves its loops, so the last slot with an @ belongs to an
   active call. Later slots may be left over from calls that have returned. */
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

/* The trail must be zeroed. Its last slot is never written, so a NULL always ends it. */
AT_O0 static void start_trail(void (*program)(CallTrace trail), CallTrace trail) {
    trail_start = trail_end = trail;
    explain_calls = show_backtrace;
    explain_interrupt = show_interrupt;
    program(trail);
    explain_calls = NULL;
    explain_interrupt = NULL;
}

// part: start_deep_trail
/* For a program with stack checks. `depth` is the number of extra slots for unchecked calls. */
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
