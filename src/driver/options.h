// The command line.
#ifndef DRIVER_OPTIONS_H
#define DRIVER_OPTIONS_H

#include "compile/compile.h"
#include "views/views.h"

#define VERSION "1.1.0"

typedef enum {
    ACTION_EMIT,
    ACTION_CHECK,
    ACTION_RUN,
    ACTION_BUILD,
    ACTION_HELP,
    ACTION_VERSION
} Action;

typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } Color;

typedef struct {
    Action action;
    Request request; // its `dialect` may also be a path
    Color color;
    const char *grammar, *scanner; // a user's own, or NULL
    const char *input;             // NULL for standard input
    const char *output;            // NULL for standard output, or for --build's own choice

    // The original Ratpas commands.
    const char *command; // rp, rpi or rpix; otherwise NULL
    bool lists_source;
    LIST(const char *) heading_files;
} Options;

// Returns a message if the command line is wrong, and otherwise NULL.
const char *parse_options(Arena *arena, Options *options, int count, char **arguments);
// For `parse_options`: these do nothing unless the program's name is rp, rpi or rpix.
const char *original_command(const char *program);
const char *parse_original_options(Arena *arena, Options *options, int count, char **arguments);
// Whether that is the name after --emit, or after --format.
bool emits(const Options *options, const char *name);
bool has_format(const Options *options, const char *name);
ViewKind view_of(const Options *options);
bool uses_workbench(const Options *options);
void write_help(Text *out, const Options *options);

#endif
