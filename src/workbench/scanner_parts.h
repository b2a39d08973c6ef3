// What the actions of scanner_reader.l call. Each function works on the text just matched.
#ifndef WORKBENCH_SCANNER_PARTS_H
#define WORKBENCH_SCANNER_PARTS_H

#include "workbench/files.h"

typedef struct {
    Reading reading;
    ScannerFile *file;
    PatternSettings settings;
    bool declares_exclusive;
    bool has_rules_section;

    ScannerRule rule; // being read
    Numbers named;    // the conditions of the blocks around it, and then its own
    Numbers blocks;   // how many were named outside each block, and last, outside the rule

    Spans *code; // where the code being read belongs; NULL if nowhere
    Span opener;
    int depth;      // of braces
    int resumption; // the start condition after that code
    int commented;  // the one after a comment
} ScannerReader;

void set_option(ScannerReader *reader);
void check_directive(ScannerReader *reader);
void declare_condition(ScannerReader *reader);
void define_pattern(ScannerReader *reader);
void name_condition(ScannerReader *reader);
void open_conditions(ScannerReader *reader);
void close_conditions(ScannerReader *reader);
// Returns how much of the match is its pattern.
int begin_rule(ScannerReader *reader);
void end_rule(ScannerReader *reader, int end, bool shares_action);
void add_scanner_code(ScannerReader *reader, Spans *code, int start, int end);
void finish_scanner_file(ScannerReader *reader);

#endif
