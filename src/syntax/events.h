// Tells what a Bison parser is doing from what its tracing code prints. The wording is no stable
// interface, so tests replay the events against Bison's report. The workbench's probes carry this
// file too, so it stands alone.
#ifndef SYNTAX_EVENTS_H
#define SYNTAX_EVENTS_H

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

typedef enum {
    EVENT_NONE,
    EVENT_READ,
    EVENT_ENTER,  // a state
    EVENT_REDUCE, // by a rule
    EVENT_SHIFT,
    EVENT_SHIFT_ERROR,
    EVENT_POP,
    EVENT_DISCARD,
    EVENT_ACCEPT,
    EVENT_ABORT,

    EVENT_CLEAR,    // from here on, only a probe tells of them: yyclearin
    EVENT_RAISE,    // YYERROR
    EVENT_HALT,     // an action, or the scanner, ends the run in failure
    EVENT_COMPLAIN, // the parser calls yyerror
    EVENT_OVERFLOW, // of its stack
    EVENT_ENDLESS,
    EVENT_REMARK, // an action has run that holds one, by its number
} EventKind;

typedef struct {
    int kind;
    int number;
} Event;

static inline bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static inline Event event_of(bool *is_shifting, const char *format, va_list arguments) {
    if (starts_with(format, "Reading a token"))
        return (Event){EVENT_READ, 0};
    if (starts_with(format, "Entering state"))
        return (Event){EVENT_ENTER, va_arg(arguments, int)};
    if (starts_with(format, "Reducing stack by rule"))
        return (Event){EVENT_REDUCE, va_arg(arguments, int)};
    if (strcmp(format, "%s ") == 0) {
        const char *title = va_arg(arguments, const char *);
        *is_shifting = starts_with(title, "Shifting");
        return (Event){starts_with(title, "Error: popping")      ? EVENT_POP
                       : starts_with(title, "Error: discarding") ? EVENT_DISCARD
                                                                 : EVENT_NONE,
                       0};
    }
    if (!*is_shifting || strcmp(format, "%s %s (") != 0)
        return (Event){EVENT_NONE, 0};
    *is_shifting = false;
    (void)va_arg(arguments, const char *); // "token" or "nterm"
    return (Event){
        strcmp(va_arg(arguments, const char *), "error") == 0 ? EVENT_SHIFT_ERROR : EVENT_SHIFT, 0};
}

#endif
