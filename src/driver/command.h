// One run of the command: getting the source in, and the results and messages out.
#ifndef DRIVER_COMMAND_H
#define DRIVER_COMMAND_H

#include "driver/options.h"

typedef struct {
    Options options;
    Unit unit;
    const Language *language;
    bool is_language_guessed;
    Translation output; // even a rejected program may have some, such as its tokens
    bool has_failed;    // through no fault of the program's
} Command;

// Reads the options and the source. Returns whether there is a program to translate.
bool begin_command(Command *command, int count, char **arguments);
bool is_rejected(const Command *command);
// Delivers the output and the messages, frees everything, and returns the exit status.
int end_command(Command *command);

#endif
