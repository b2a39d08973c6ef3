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
    bool is_tool; // it must neither eat our input nor add to our output
} Launch;

// If this gives a message, there is nothing to close.
const char *open_workshop(Workshop *shop, Arena *arena);
void close_workshop(Workshop *shop);
// Waits, and returns the status as a shell would. If nothing can start, returns -1 and sets errno.
int launch(Workshop *shop, Launch what);

// Splits at white space outside quotes, and expands nothing.
void add_words(Arena *arena, Words *words, const char *text);
// The command that an environment variable names; empty if it names none.
Words command_from(Arena *arena, const char *variable);

#endif
