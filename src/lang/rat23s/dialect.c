#include "lang/rat23s/rat23s.h"
#include "syntax/scanner.h"

// Reported once, however often the name is used.
Identifier dialect_identifier(Scanner *scanner) {
    Unit *unit = scanner->unit;
    int known_names = unit->names.count;
    Identifier identifier = scan_identifier(scanner);
    const Name *name = identifier.name;
    char last = name->text[name->length - 1];
    if (last >= '0' && last <= '9' && name->key->number >= known_names) {
        Diagnostic *error = require_compat(unit, identifier.span, "a name that ends in a digit");
        add_hint(unit, error, "a name ends in a letter or '$', as '%s$' does", name->text);
    }
    return identifier;
}

int dialect_comparison(Scanner *scanner, int kind) {
    Unit *unit = scanner->unit;
    const char *form = unit->source->text[scanner->match.start] == '<' ? "'<='" : "'>='";
    Diagnostic *error = require_compat(unit, scanner->match, form);
    add_hint(unit, error, "this language writes it as '%s'", token_name(scanner->grammar, kind));
    return kind;
}

Expression *dialect_arguments(Parser *parser, Expression *call) {
    Expressions arguments = call->call.arguments;
    if (arguments.count == 0)
        require_compat(parser->unit, call->span, "a call with no arguments");
    for (int i = 0; i < arguments.count; i++) {
        if (arguments.items[i]->kind != EXPRESSION_NAME || arguments.items[i]->is_parenthesized) {
            Diagnostic *error = require_compat(parser->unit, arguments.items[i]->span,
                                               "an argument that is not a plain name");
            add_hint(parser->unit, error, "assign it to a variable first, and pass that");
            break;
        }
    }
    return call;
}

void reject_other_year(Scanner *scanner, const char *rule) {
    Diagnostic *error =
        report_lexical(scanner, scanner->match, "this belongs to another year's dialect of Rat");
    add_hint(scanner->unit, error, "in Rat23S, %s", rule);
}
