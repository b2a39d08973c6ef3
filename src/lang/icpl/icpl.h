#ifndef LANG_ICPL_H
#define LANG_ICPL_H

#include "lang/language.h"

extern const Language icpl;
extern const RewriteRule icpl_rewrite_rules[];
extern const ParserExports icpl_parser;
void icpl_scan(Scanner *scanner);

#endif
