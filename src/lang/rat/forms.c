// The grammar takes every dialect's parameters, calls and lists. These say which are this one's.
#include "lang/rat/rat.h"
#include "syntax/build.h"

#include <string.h>

static const Dialect *dialect_in(const Parser *parser) {
    return parser->front_end->member;
}

void set_sections(Parser *parser, Span span, Declarations functions, Declarations variables,
                  Statements statements) {
    set_program(parser, new_body(parser, join_declarations(parser, functions, variables),
                                 statements, last_character(span)));
}

Declaration *check_no_colon(Parser *parser, Declaration *parameter) {
    Unit *unit = parser->unit;
    const Dialect *dialect = dialect_in(parser);
    if (token_kind(parser->front_end, ": ") != INVALID_TOKEN) {
        int end = LAST(parameter->names).span.end;
        add_hint(unit,
                 report_error(unit, (Span){end, end}, "expected ':' before the parameter's type"),
                 "%s", in_own_words(&unit->arena, dialect, "a heading looks like '`heading`'"));
    }
    return parameter;
}

static bool is_plain_name(const Expression *expression) {
    return expression->kind == EXPRESSION_NAME && !expression->is_parenthesized;
}

Expression *check_call_form(Parser *parser, char bracket, Expression *call) {
    Unit *unit = parser->unit;
    const char *const *description = dialect_in(parser)->description;
    const char *form = description[SETTING_FUNCTION] == NULL ? NULL : description[SETTING_CALL];
    Expressions arguments = call->call.arguments;
    if (form == NULL)
        report_error(unit, call->span, "this dialect has no functions to call");
    else if (form[1] != bracket)
        report_error(unit, call->span, "a call is written with %s, as in '%s %s'",
                     form[1] == '[' ? "square brackets" : "parentheses",
                     call->call.callee.name->text, form + 1);
    else if (arguments.count == 0)
        require_compat(unit, call->span, "a call with no arguments");
    for (int i = 0; form != NULL && form[1] == bracket && i < arguments.count; i++) {
        if (!is_plain_name(arguments.items[i])) {
            Diagnostic *error = require_compat(unit, arguments.items[i]->span,
                                               "an argument that is not a plain name");
            add_hint(unit, error, "assign it to a variable first, and pass that");
            break;
        }
    }
    return call;
}

static bool takes_one_name(const Parser *parser) {
    return strcmp(dialect_in(parser)->description[SETTING_LISTS], "one") == 0;
}

Declaration *check_declared_names(Parser *parser, Declaration *declaration) {
    if (takes_one_name(parser) && declaration->names.count > 1)
        report_error(parser->unit, declaration->names.items[1].span,
                     "in this dialect, each name needs a declaration of its own");
    return declaration;
}

Statement *check_transfer(Parser *parser, Statement *statement) {
    Expressions items = statement->transfer.items;
    const char *word =
        dialect_in(parser)
            ->description[statement->kind == STATEMENT_READ ? SETTING_INPUT : SETTING_OUTPUT];
    if (takes_one_name(parser) && (items.count > 1 || !is_plain_name(items.items[0])))
        report_error(parser->unit, items.items[items.count > 1]->span,
                     "in this dialect, '%s' takes just one name", word);
    return statement;
}
