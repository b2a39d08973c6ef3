// Files and processes. A function that can fail returns a message, or NULL if all went well.
#ifndef DRIVER_SYSTEM_H
#define DRIVER_SYSTEM_H

#include "base/text.h"

#include <stdio.h>

// Makes output fail with an error rather than a signal, and pass through unchanged.
void prepare_streams(void);
bool is_terminal(FILE *stream);
// Of standard output; 0 if that is no terminal.
int terminal_width(void);
// Without this, page faults take half the time of a large translation.
void prefer_large_pages(void *memory, size_t size);
bool file_exists(const char *path);
// NULL stands for standard input.
bool is_same_file(const char *input, const char *output);
// Our recursion is bounded, but needs more stack than `ulimit -s` may allow.
struct Command;
void call_with_room(struct Command *command, void (*function)(struct Command *command));

// The part after the last folder.
const char *path_name(const char *path);
// The path without its last extension.
char *path_stem(Arena *arena, const char *path);
// On Windows, a name with no extension gets .exe.
const char *executable_path(Arena *arena, const char *path);
void remove_tree(Arena *arena, const char *path);
const char *copy_tree(Arena *arena, const char *from, const char *to, bool is_executable);

// Stops soon after `limit` bytes. NULL stands for standard input.
const char *read_file(Arena *arena, const char *path, size_t limit, Text *contents);
// Where it can, replaces the file all at once or not at all. NULL stands for standard output.
const char *write_file(Arena *arena, const char *path, const Text *contents, bool is_executable);

// Output that is too long to keep goes out in portions. A zeroed Stream has not begun.
typedef struct {
    FILE *file;
    const char *draft, *target; // NULL for standard output
    int error;
    bool is_kept; // the file is of a kind that must be written all at once
} Stream;

// Empties the text, if it can. Returns false once writing has failed.
bool stream_out(Arena *arena, Stream *stream, const char *path, Text *text);
// Writes the rest, as write_file would write the whole.
const char *end_stream(Arena *arena, Stream *stream, const char *path, const Text *rest);

typedef struct {
    const Text *c;
    bool needs_maths_library;
    bool is_for_debugger;
    const char *executable; // where to keep it; NULL to run it instead
    int status;             // of the program that was run
} Job;

const char *compile_c(Arena *arena, Job *job);

#endif
