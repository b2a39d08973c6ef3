// A private temporary folder, and the programs that work in it. No shell is involved.
#ifndef DRIVER_WORKSHOP_H
#define DRIVER_WORKSHOP_H

#include "base/text.h"

typedef LIST(char *) Words;

typedef struct {
    Arena *arena;
    char *folder;
    int interruption; // a signal that has come, and takes effect when the workshop closes
    struct HeldSignals *signals;
} Workshop;

typedef struct {
    Words words;
    bool is_tool;    // it must neither eat our input nor add to our output
    const char *log; // a file for all that a tool prints; otherwise that goes to our errors
    Words settings;  // for its environment, as NAME=value
    int seconds;     // after which it is stopped; 0 for never
} Launch;

enum { LAUNCH_FAILED = -1, LAUNCH_TIMED_OUT = -2 };

// If this gives a message, there is nothing to close.
const char *open_workshop(Workshop *shop, Arena *arena);
void close_workshop(Workshop *shop);
// Waits, and returns the status as a shell would. With LAUNCH_FAILED, it sets errno.
int launch(Workshop *shop, Launch what);

// Starts $CC, or else the first of the usual C compilers that is there. Sets `name` to which.
int launch_compiler(Workshop *shop, Launch arguments, const char **name);

// Splits at white space outside quotes, and expands nothing.
void add_words(Arena *arena, Words *words, const char *text);
// The command that an environment variable names; empty if it names none.
Words command_from(Arena *arena, const char *variable);

#endif
