// Takes IR at any stage, and checks what the passes and the back end take for granted.
#ifndef IR_VERIFY_VERIFY_H
#define IR_VERIFY_VERIFY_H

#include "ir/ir.h"

// Reports the first fault as an internal error, and returns whether there was none.
bool verify_program(const Program *program, const char *stage);

typedef struct {
    const Program *program;
    const Function *function;
    Span span; // of the step at hand
    const char *fault;
    Span fault_span;
    int *slots; // for flow.c, by Variable number
} Verifier;

void require_that(Verifier *verifier, bool holds, const char *fault);
// Each looks at one function.
void verify_forms(Verifier *verifier);
void verify_flow(Verifier *verifier);
void verify_early_reads(Verifier *verifier);

#endif
