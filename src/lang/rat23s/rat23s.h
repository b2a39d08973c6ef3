#ifndef LANG_RAT23S_H
#define LANG_RAT23S_H

#include "lang/language.h"

extern const Language rat23s;
extern const ParserExports rat23s_parser;
void rat23s_scan(Scanner *scanner);

// Forms from course material, which are reported unless --compat is on.
Identifier dialect_identifier(Scanner *scanner);
int dialect_comparison(Scanner *scanner, int kind);
Expression *dialect_arguments(Parser *parser, Expression *call);

// The language is redefined each year. `rule` says how this year's has it.
void reject_other_year(Scanner *scanner, const char *rule);

#endif
