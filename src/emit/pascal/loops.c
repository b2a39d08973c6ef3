#include "emit/pascal/printer.h"

// NULL if the value is sure to be one of the type's.
static const char *range_test(Printer *printer, const Expression *bound, const char *value,
                              const Type *type) {
    Constant constant;
    if (constant_value(bound, &constant) ? covers(type, constant.ordinal, constant.ordinal)
                                         : covers(type, bound->type->low, bound->type->high))
        return NULL;
    return spell(printer, "(%s >= %s) and (%s <= %s)", value,
                 ordinal_text(printer, type, type->low), value,
                 ordinal_text(printer, type, type->high));
}

// Pascal's own variable must be local, and is undefined afterwards, so the source's follows it.
static void say_for(Printer *printer, const Range *range, Lines action) {
    const Type *type = range->variable->type;
    const char *variable = phrase(printer, range->variable).text;
    Phrasing first = phrase_as(printer, range->first, type);
    first = type != type->base || range->limit->has_call || range->first->has_call
                ? fix(printer, first)
                : first;
    const char *limit = fix(printer, phrase_as(printer, range->limit, type)).text;
    const char *counter = declare_temporary(printer, type);
    Lines body = {0};
    add_line(printer, &body, spell(printer, "%s := %s", variable, counter));
    for (int i = 0; i < action.count; i++)
        add_line(printer, &body, action.items[i]);
    say(printer, "for %s := %s %s %s do%s", counter, first.text,
        range->kind == FOR_EACH_UP ? "to" : "downto", limit, governed(printer, body));

    const char *limit_fits = range_test(printer, range->limit, limit, type);
    const char *first_fits = range_test(printer, range->first, first.text, type);
    if (limit_fits == NULL)
        say(printer, "%s := %s", variable, limit);
    else
        say(printer, "if %s then\n  %s := %s\nelse%s\n  %s := %s", limit_fits, variable, limit,
            first_fits == NULL ? "" : spell(printer, " if %s then", first_fits), variable,
            first.text);
}

void say_loop(Printer *printer, const Statement *loop, Lines body) {
    if (loop->kind == STATEMENT_FOR) {
        say_for(printer, loop->loop.range, body);
        return;
    }
    Lines outer = begin_lines(printer);
    const char *condition = phrase(printer, loop->loop.condition).text;
    Lines steps = end_lines(printer, outer);
    for (int i = 0; i < steps.count; i++) {
        add_line(printer, &body, steps.items[i]);
        if (loop->kind == STATEMENT_WHILE)
            add_line(printer, &printer->lines, steps.items[i]);
    }
    if (loop->kind == STATEMENT_WHILE)
        say(printer, "while %s do%s", condition, governed(printer, body));
    else
        say(printer, "repeat%s\nuntil %s", indented(printer, body), condition);
}
