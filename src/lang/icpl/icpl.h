#ifndef LANG_ICPL_H
#define LANG_ICPL_H

#include "lang/language.h"

extern const Language icpl;
extern const Answer icpl_answers[];
extern const ParserExports icpl_parser;
void icpl_scan(Scanner *scanner);

#endif
