// Compiles a scanner's actions from C to bytecode for a small stack machine, which
// probe/scanner_probe.h interprets. So the user's own C is never run.
//
// Only the effects that the parser could notice are compiled: returning a token, changing the start
// condition, moving in the input, or counting towards one of those. The rest of the C is dropped.
#ifndef WORKBENCH_BYTECODE_H
#define WORKBENCH_BYTECODE_H

#include "workbench/probe/operations.h"
#include "workbench/workbench.h"

// An action, or one call of a function that the files define.
typedef struct Frame {
    struct Frame *caller;
    const Name *function;
    Table locals, labels;            // by Name: the variable, and the label
    bool value_matters, is_returned; // what it returns may be a token; is sure to be
    int result, end;                 // of a function: a variable and a label
} Frame;

typedef struct {
    int leave, repeat; // labels, or -1
} Jumps;

typedef struct {
    Bench *bench;
    Arena *arena;
    LIST(Instruction) code;
    Numbers addresses; // by label
    Numbers pool;
    Numbers first_values; // by variable, as is the next
    LIST(bool) is_assigned;
    Table globals; // by Name: at 0 its variable, and at 1 whether an action calls it

    ScannerRule *rule;
    Frame *frame;
    Jumps jumps;
    bool value_matters; // of the expression at hand: it may become a token
    bool is_returning;  // it is sure to
    int depth;          // of calls
} Compiler;

// bytecode.c
void add_instruction(Compiler *compiler, Opcode opcode, int first, int second);
int new_label(Compiler *compiler);
void place_label(Compiler *compiler, int label);
int new_variable(Compiler *compiler, Name *name, int first_value);
int declare_local(Compiler *compiler, Name *name);
int variable_named(Compiler *compiler, Name *name);
// -1 if there is none of that name.
int condition_number(const Compiler *compiler, const Name *name);

// bytecode_statements.c, bytecode_expressions.c, bytecode_calls.c
void compile_statement(Compiler *compiler, const Code *code, const Code *rest);
// Each leaves one value on the stack, and returns false if that is sure to be unknown.
bool compile_value(Compiler *compiler, const Code *code);
bool compile_call(Compiler *compiler, const Code *call);
// Runs the parts for their effects, and gives an unknown value.
bool compile_opaque(Compiler *compiler, const Code *code);
// NO_SYMBOL unless it is a token's name.
int token_in(const Compiler *compiler, const Code *code);
void give_token(Compiler *compiler, int symbol);

// guesses.c
// The Guess for a test that turns out unknown. `rest` is what follows the two arms, or NULL.
int guess_branch(const Compiler *compiler, const Code *yes, const Code *no, const Code *rest);

#endif
