// Takes finished IR, and gives one self-contained C99 file.
#ifndef EMIT_C_H
#define EMIT_C_H

#include "ir/ir.h"

// Which bytes of the C came from which statement.
typedef struct {
    Span source;
    size_t start;
    size_t end;
} Origin;

typedef struct {
    Text text;
    bool needs_maths_library;
    bool wants_origins;
    LIST(Origin) origins;
} Translation;

void emit_c(Translation *translation, const Program *program);
// The header that a program includes if its runtime is separate.
void emit_runtime(Text *out);

#endif
