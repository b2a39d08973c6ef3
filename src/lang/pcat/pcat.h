// PCAT. Its scanner and grammar are lexer.l and parser.y at the top of the project.
#ifndef LANG_PCAT_H
#define LANG_PCAT_H

#include "lang/language.h"

extern const Language pcat;
extern const RewriteRule pcat_rewrite_rules[];
extern const ParserExports pcat_parser;
void pcat_scan(Scanner *scanner);

// Forms from the 1996 manual and from course test suites. Each function returns its last
// argument, after reporting the form unless --compat is on.
Declarations dialect_empty_group(Parser *parser, Span keyword, Declarations declarations);
Declaration *dialect_without_and(Parser *parser, Declaration *member);
TypeSyntax *dialect_alias(Parser *parser, TypeSyntax *definition);
TypeSyntax *dialect_unnamed_type(Parser *parser, TypeSyntax *type);
Expression *dialect_array(Parser *parser, Span opener, Expression *array);

#endif
