// One call of the library, as its own files see it.
#ifndef COMPILE_COMPILATION_H
#define COMPILE_COMPILATION_H

#include "compile/compile.h"
#include "views/views.h"

#include <setjmp.h>

// What can be asked for, beside the views.
typedef enum {
    TARGET_C,
    TARGET_PASCAL,
    TARGET_LISTING,
    TARGET_DIALECT,
    TARGET_RUNTIME,
    TARGET_VIEW
} Target;

typedef struct Compilation {
    Memory memory; // it comes first, so that its `give_up` can find the rest
    jmp_buf on_exhaustion;
    Request request;
    Target target;
    ViewKind view;
    Format format;

    Unit unit;
    const Language *language;
    bool is_language_guessed;
    bool is_dialect_guessed;
    bool has_failed; // through no fault of the program's

    // What the stages have made so far.
    Tokens tokens;
    Procedure *tree;
    const CheckedProgram *checked;
    Translation output;
    Text messages;
} Compilation;

// compile.c
// A failure is no fault of the program's. It returns false.
bool refuse_request(Compilation *compilation, bool is_failure, const char *format, ...)
    PRINTF_LIKE(3);
// Makes the file the unit's source, unless it is too large.
bool take_source(Compilation *compilation, File file);
// Moves the unit's diagnostics to the messages.
void write_messages(Compilation *compilation);

// request.c: returns false after refusing a name.
bool read_request(Compilation *compilation);

// choosing.c
// Returns whether there is a source, in a language that suits the request.
bool choose_language(Compilation *compilation);
// Adds to the first error what the program was taken for, or what else it might be.
void note_choice(Compilation *compilation);
void write_listing(Compilation *compilation);

// pipeline.c
typedef enum { STAGE_SCAN, STAGE_PARSE, STAGE_CHECK, STAGE_PLACE, STAGE_EMIT } Stage;

// It is shown the IR after each pass.
typedef struct {
    void (*see)(void *context, const char *pass, Program *program);
    void *context;
} Observer;

// Runs the stages up to the last, or until the program is rejected. `observer` may be NULL.
void translate(Compilation *compilation, Stage last, const Observer *observer);

// showing.c
void show_view(Compilation *compilation);

#endif
