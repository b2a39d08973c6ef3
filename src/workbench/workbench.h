// Takes a user's own Bison and Flex files. Gives skeletons for the real tools to work on, and makes
// sense of what comes back. Starting those tools is the driver's job.
#ifndef WORKBENCH_WORKBENCH_H
#define WORKBENCH_WORKBENCH_H

#include "syntax/trace.h"
#include "workbench/c_text.h"

enum { LARGEST_INPUT = 16 << 20, LARGEST_SPECIFICATION = 2 << 20 };

typedef struct {
    Unit *unit;
    GrammarFile *grammar; // either may be NULL
    ScannerFile *scanner;
    const Source *input;
    Definitions definitions;
    Automaton *automaton; // with no grammar, it has only the tokens that turn up

    LIST(Name *) variable_names; // of the scanner's actions
    Tokens tokens;               // the owner frees the items
    LIST(const char *) classes;  // by token
    Matches matches;
    // Why the scanner never reached the end of the input. It counts only if the parser gets there.
    Diagnostic *scanner_error;
    Trace trace;
} Bench;

// The files of probe/, and events.h, each after a form feed. The build makes it.
extern const unsigned char embedded_probes[];

// After both files have been read.
void learn_code(Bench *bench);

// bison_skeleton.c
Skeleton write_bison_skeleton(Bench *bench);
// The token that C would know by this name, or NO_SYMBOL.
int token_named(const Bench *bench, const char *name);
int token_for_character(const Bench *bench, int character);

// tool_results.c
// Repeats Bison's or Flex's messages, about the user's own file. Returns false if it found none.
bool take_messages(Bench *bench, const Skeleton *skeleton, const Source *source, const char *log);
void take_report(Bench *bench, const char *report);
// From a report that may have been cut short.
void take_counterexamples(Bench *bench, const char *report);

// flex_skeleton.c, bytecode.c, tokens.c
Skeleton write_flex_skeleton(Bench *bench);
// The file that the scanner's probe reads.
Text write_bytecode(Bench *bench);
// Once for each rule. `name` is what it returns, if that is a name but no token.
void report_unreadable(Bench *bench, ScannerRule *rule, const Name *name);
void take_records(Bench *bench, const Text *records);
// For a grammar with no scanner.
void read_token_names(Bench *bench);
// Reports the bench's `scanner_error`, if there is one.
void report_scanner_error(Bench *bench);

// parse_result.c
// The file that the parser's probe reads.
Text write_codes(const Bench *bench);
// Makes the trace, and reports each syntax error.
void take_events(Bench *bench, const Text *events);

#endif
