// Runs a skeleton parser: probe CODES EVENTS. A negative code stands where the scanner gave no
// more.
#include "events.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_IDLE_STEPS = 200000 };

int yyparse(void);
extern int yydebug;

static struct {
    FILE *codes, *events;
    bool is_shifting;
    int idle;   // steps since a token was read
    int ending; // the event that an action has called for
} probe;

static void tell(int kind, int number) {
    Event event = {kind, number};
    fwrite(&event, sizeof event, 1, probe.events);
}

static void finish(int kind) {
    tell(kind, 0);
    exit(fclose(probe.events) == 0 ? 0 : 2);
}

static int yylex(void) {
    int code = 0;
    probe.idle = fread(&code, sizeof code, 1, probe.codes) == 1 ? 0 : probe.idle;
    if (code < 0)
        finish(EVENT_HALT);
    return code;
}

static void yyerror(const char *message) {
    if (starts_with(message, "memory"))
        finish(EVENT_OVERFLOW);
    tell(EVENT_COMPLAIN, 0);
    if (STOPS_AT_ERROR)
        finish(EVENT_HALT);
}

// An action that ends the run waits for its reduction to finish, so that the tree has its node.
static void watch(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Event event = event_of(&probe.is_shifting, format, arguments);
    va_end(arguments);
    if (event.kind == EVENT_NONE)
        return;
    tell(event.kind, event.number);
    if (event.kind == EVENT_ENTER && probe.ending != EVENT_NONE)
        finish(probe.ending);
    if (event.kind == EVENT_ENTER && ++probe.idle > MOST_IDLE_STEPS)
        finish(EVENT_ENDLESS);
}

#define YYFPRINTF(stream, ...) ((void)(stream), watch(__VA_ARGS__))

int main(int count, char **arguments) {
    if (count != 3 || (probe.codes = fopen(arguments[1], "rb")) == NULL ||
        (probe.events = fopen(arguments[2], "wb")) == NULL)
        return 2;
    yydebug = 1;
    finish(yyparse() == 0 ? EVENT_ACCEPT : EVENT_ABORT);
}
