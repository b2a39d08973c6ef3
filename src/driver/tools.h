// Runs Bison, Flex, the C compiler and the probes for the workbench. Each function returns false
// after reporting why it could not do its job.
#ifndef DRIVER_TOOLS_H
#define DRIVER_TOOLS_H

#include "driver/command.h"
#include "driver/workshop.h"
#include "workbench/workbench.h"

typedef struct {
    Command *command;
    Workshop shop;
    Bench bench;
} Tools;

bool run_bison(Tools *tools);
// After run_bison. It does what it can in a few seconds.
void find_counterexamples(Tools *tools);
bool run_scanner_probe(Tools *tools);
bool run_parser_probe(Tools *tools);

#endif
