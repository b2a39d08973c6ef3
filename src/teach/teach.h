// Takes what the stages of a translation made, and shows it: as text, JSON, DOT or a web page.
// docs/teaching.md describes each view.
#ifndef TEACH_TEACH_H
#define TEACH_TEACH_H

#include "emit/c/c.h"

typedef enum {
    EMIT_C,
    EMIT_PASCAL,
    EMIT_TOKENS,
    EMIT_TRACE,
    EMIT_TREE,
    EMIT_AST,
    EMIT_SYMBOLS,
    EMIT_IR,
    EMIT_HTML,
    EMIT_LEXEMES,
    EMIT_PRODUCTIONS,
    EMIT_LISTING,
    EMIT_DIALECT,
} Emit;

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_DOT } Format;

typedef struct {
    Unit *unit;
    const Language *language;
    Emit emit;
    Format format;
    Translation *output;

    // As far as the translation got.
    Tokens tokens;
    Procedure *tree;
    const CheckedProgram *checked;
    const char **listings; // of each function's IR, as last shown
} View;

// For --emit=ir: shows the functions that a stage has changed.
void note_stage(View *view, const char *name, Program *program);
// Puts the view that was asked for in the output, if the translation got far enough, and frees the
// tokens.
void finish_view(View *view);

#endif
