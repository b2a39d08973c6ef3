// The library's entry: from a request and bytes, to bytes and messages. It opens no file, prints
// nothing and never ends the process, and it keeps nothing from one call to the next.
//
//     Request request = {.source = {"hello.pcat", text, strlen(text)}};
//     Result result = compile(&request);
//     ...
//     free_result(&result);
//
// docs/library.md describes it.
#ifndef COMPILE_COMPILE_H
#define COMPILE_COMPILE_H

#include "base/settings.h"

#include <stddef.h>

typedef enum { STATUS_DONE = 0, STATUS_REJECTED = 1, STATUS_FAILED = 2 } Status;

// The path is only for messages, and for its extension. If `bytes` is NULL, there is no such file.
typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
} File;

// Whatever is left as zero takes its usual value. Names are those of the command's options.
typedef struct {
    File source;
    const char *language;
    const char *dialect; // a term's name
    File dialect_file;   // or a description, in its place
    const char *emit;
    const char *format;
    bool only_checks;
    bool verifies;
    Settings settings;
    const char *const *heading_files; // for Pascal; they end with NULL

    MessageStyle style;
    int width; // of views in text
    // If set, it is offered each portion of a long view, and sets `*length` to 0 if it takes it. It
    // returns false once no more is wanted.
    bool (*take_output)(void *context, const char *bytes, size_t *length);
    void *context;

    size_t memory_limit;                              // in bytes
    void (*prepare_memory)(void *block, size_t size); // it is told of each new block
} Request;

// The strings end with a NUL, and last until `free_result`.
typedef struct {
    Status status;
    const char *output; // NULL if there is none; even a rejected program may have some
    size_t output_length;
    const char *messages;
    const char *language; // what the source was read as, or NULL
    bool needs_maths_library;
    struct Compilation *compilation;
} Result;

Result compile(const Request *request);
// Reports that the caller could not use the output. In text the message comes after the others, and
// in JSON it joins their document.
void add_failure(Result *result, const char *message);
void free_result(Result *result);

#endif
