#include "lang/pascal0/pascal0.h"
#include "syntax/build.h"

Statement *dialect_last_semicolon(Parser *parser, Span semicolon, Statement *compound) {
    Diagnostic *error = require_compat(parser->unit, semicolon, "a ';' before 'end'");
    add_hint(parser->unit, error, "semicolons go only between statements; leave this one out");
    return compound;
}

// Only writeln may go without parentheses, and the checker knows that it needs --compat.
Statement *dialect_bare_call(Parser *parser, Identifier name) {
    if (!equal_ignoring_case(name.name->text, "writeln")) {
        Diagnostic *error = report_error(parser->unit, name.span, "expected ':=' or '(' after '%s'",
                                         name.name->text);
        add_hint(parser->unit, error, "a call needs parentheses, even with no arguments");
    }
    return new_call_statement(parser, new_call(parser, name.span, name, NONE(Expressions)));
}
