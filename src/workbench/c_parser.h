// What the two halves of the parser for C share.
#ifndef WORKBENCH_C_PARSER_H
#define WORKBENCH_C_PARSER_H

#include "workbench/c_text.h"

typedef struct {
    Unit *unit;
    CWords words;
    int at;
    int depth; // of the tree so far
    bool is_in_return;
} CParser;

const CWord *word_ahead(const CParser *parser, int ahead);
bool take_c(CParser *parser, const char *text);
bool is_at_sign(const CParser *parser, int ahead, const char *signs);
// The parts end with NULL.
Code *new_code(CParser *parser, CodeKind kind, Name *name, ...);
// Returns false, and gives up on the rest of the text, if the tree is now too deep.
bool go_deeper(CParser *parser);

bool is_type_word(const CWord *word);
// How many words the template arguments at that place have; 0 if there are none.
int template_length(const CParser *parser, int ahead);
Code *parse_assignment(CParser *parser);
Code *parse_expression(CParser *parser);

#endif
