#ifndef LANG_PASCAL0_H
#define LANG_PASCAL0_H

#include "lang/language.h"

extern const Language pascal0;
extern const RewriteRule pascal0_rewrite_rules[];
extern const ParserExports pascal0_parser;
void pascal0_scan(Scanner *scanner);

// Forms from course material, which are reported unless --compat is on.
Statement *dialect_last_semicolon(Parser *parser, Span semicolon, Statement *compound);
Statement *dialect_bare_call(Parser *parser, Identifier name);

#endif
