// One run of the command: getting the files in, and the results and messages out.
#ifndef DRIVER_COMMAND_H
#define DRIVER_COMMAND_H

#include "driver/options.h"
#include "driver/system.h"

typedef struct Command {
    Options options;
    Unit unit;          // for the command's own messages, and for the workbench
    Translation output; // of --help, --version and the workbench
    Stream stream;      // for output that is written as it is made
    bool has_failed;    // through no fault of the program's
    Result result;      // its `messages` are NULL unless the library has been called
} Command;

// command.c
// Reads the options. Returns whether there is work for the library or the workbench.
bool begin_command(Command *command, int count, char **arguments);
// Delivers the output and the messages, and returns the exit status.
int end_command(Command *command);
// A failure is no fault of the program's. It returns false.
bool refuse(Command *command, bool is_failure, const char *format, ...) PRINTF_LIKE(3);
// A NULL path stands for standard input. After refusing, it gives a file with no bytes.
File read_whole_file(Command *command, const char *path);
// The context is the command.
bool take_output(void *context, const char *bytes, size_t *length);

// translating.c
void use_library(Command *command);

// workbench.c: for --grammar and --scanner.
void use_workbench(Command *command);

#endif
