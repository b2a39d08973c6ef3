// One run of the command: getting the source in, and the results and messages out.
#ifndef DRIVER_COMMAND_H
#define DRIVER_COMMAND_H

#include "driver/options.h"
#include "driver/system.h"

typedef struct Command {
    Options options;
    Unit unit;
    const Language *language;
    bool is_language_guessed;
    bool is_dialect_guessed;
    Translation output; // even a rejected program may have some, such as its tokens
    Stream stream;      // for output that is written as it is made
    bool has_failed;    // through no fault of the program's
} Command;

// Reads the options and the source. Returns whether there is a program to translate.
bool begin_command(Command *command, int count, char **arguments);
View new_view(Command *command);
// For --grammar and --scanner, in place of a translation.
void use_workbench(Command *command);
bool is_rejected(const Command *command);
// Delivers the output and the messages, frees everything, and returns the exit status.
int end_command(Command *command);

// For the driver's own files. A failure is no fault of the program's. It returns false.
bool refuse(Command *command, bool is_failure, const char *format, ...) PRINTF_LIKE(3);
// Makes the file the unit's source. A NULL path stands for standard input. Gives NULL after
// refusing.
Source *read_source(Command *command, const char *path);
// Writes the messages so far, and forgets them.
void print_messages(Command *command);

// choosing.c
// Reads the source, and returns whether there is one, in a language that suits the options.
bool choose_language(Command *command);
// Adds to the first error what the program was taken for, or what else it might be.
void note_choice(Command *command);
void write_listing(Command *command, const CheckedProgram *checked);

#endif
