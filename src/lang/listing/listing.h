// The stack code of the Rat course, as a language of its own.
#ifndef LANG_LISTING_H
#define LANG_LISTING_H

#include "lang/language.h"

extern const Language listing;
extern const ParserExports listing_parser;
void listing_scan(Scanner *scanner);

// lines.c
// The token that the word just matched is, in any dialect's spelling; otherwise an error.
int scan_instruction(Scanner *scanner);
// Whether the line just matched is code, rather than a heading or part of the symbol table.
bool is_code(const Scanner *scanner, bool is_in_table);
bool starts_table(const Scanner *scanner);
int64_t scan_operand(Scanner *scanner);

// program.c: each instruction becomes a statement.
Statement *new_push(Parser *parser, Span span, Expression *value);
Statement *new_store(Parser *parser, Span span, Expression *cell);
Statement *new_operation(Parser *parser, Span span, Operator code);
Statement *new_input(Parser *parser, Span span);
Statement *new_output(Parser *parser, Span span);
Statement *new_jump(Parser *parser, Span span, bool is_conditional, Expression *target);
Expression *new_cell(Parser *parser, Expression *address);
// `number` is the one that the line carries, or NULL.
Case *new_line(Parser *parser, Expression *number, Statement *instruction);
void set_instructions(Parser *parser, Span span, Cases lines);

#endif
