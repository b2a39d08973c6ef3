#include "lang/pcat/pcat.h"
#include "syntax/parser.h"

Declarations dialect_empty_group(Parser *parser, Span keyword, Declarations declarations) {
    require_compat(parser->unit, keyword, "an empty VAR, TYPE or PROCEDURE group");
    return declarations;
}

Declaration *dialect_without_and(Parser *parser, Declaration *member) {
    if (member->names.count == 0)
        return member;
    Identifier name = member->names.items[0];
    Diagnostic *error =
        require_compat(parser->unit, name.span, "a group with no AND between its members");
    add_hint(parser->unit, error, "write 'AND %s'", name.name->text);
    return member;
}

TypeSyntax *dialect_alias(Parser *parser, TypeSyntax *definition) {
    if (definition->form == FORM_NAME)
        require_compat(parser->unit, definition->span, "a type alias");
    return definition;
}

TypeSyntax *dialect_unnamed_type(Parser *parser, TypeSyntax *type) {
    if (type->form == FORM_NAME)
        return type;
    Diagnostic *error =
        require_compat(parser->unit, type->span, "ARRAY OF or RECORD in place of a type name");
    add_hint(parser->unit, error, "give the type a name in a TYPE declaration, and use that here");
    return type;
}

Expression *dialect_array(Parser *parser, Span opener, Expression *array) {
    Diagnostic *error =
        require_compat(parser->unit, opener, "an array constructor with '[<' and '>]'");
    add_hint(parser->unit, error, "the standard form has '{' and '}'");
    return array;
}
