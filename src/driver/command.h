// One run of the command: getting the source in, and the results and messages out.
#ifndef DRIVER_COMMAND_H
#define DRIVER_COMMAND_H

#include "driver/options.h"
#include "emit/emit.h"

typedef struct {
    Options options;
    Unit unit;
    const Language *language;
    bool is_language_guessed;
    Translation output;
    bool has_output; // even a rejected program has tokens and a trace
    bool has_failed; // through no fault of the program's
} Command;

// Reads the options and the source. Returns whether there is a program to translate.
bool begin_command(Command *command, int count, char **arguments);
bool is_rejected(const Command *command);
// Delivers the output and the messages, frees everything, and returns the exit status.
int end_command(Command *command);

#endif
