// Calls of declared routines, and of predefined ones other than those on files.
#include "emit/pascal/printer.h"

#include <string.h>

static void add_reference(Printer *printer, Text *text, const Symbol *parameter,
                          Expression *argument, bool is_fixed) {
    const char *place = phrase_place(printer, argument, is_fixed);
    text_add(text, place);
    if (!may_be_text_buffer(printer, parameter))
        return;
    const char *passed_on = argument->kind == EXPRESSION_NAME
                                ? buffer_parameters(printer, argument->name.symbol)
                                : NULL;
    if (is_text_buffer(argument))
        text_format(text, ", true, %.*s", (int)strlen(place) - 1, place);
    else
        text_format(text, ", %s", passed_on != NULL ? passed_on : "false, input");
}

static Phrasing phrase_declared_call(Printer *printer, const Expression *call) {
    const Symbol *callee = call->call.symbol;
    Expressions arguments = call->call.arguments;
    int last_call = arguments.count - 1;
    while (last_call >= 0 && !arguments.items[last_call]->has_call)
        last_call--;

    Text text = new_text(printer->arena);
    text_add(&text, symbol_name(printer, callee));
    for (int i = 0; i < arguments.count; i++) {
        const Symbol *parameter = callee->inner->symbols.items[i];
        bool is_fixed = i <= last_call && i < arguments.count - 1;
        text_add(&text, i == 0 ? "(" : ", ");
        if (parameter->by_reference) {
            add_reference(printer, &text, parameter, arguments.items[i], is_fixed);
        } else {
            Phrasing value = phrase_as(printer, arguments.items[i], parameter->type);
            text_add(&text, (is_fixed ? fix(printer, value) : value).text);
        }
    }
    text_add(&text, arguments.count > 0 ? ")" : "");
    return (Phrasing){text_finish(&text, printer->arena), FACTOR, call->type, .can_fail = true};
}

static Phrasing phrase_function(Printer *printer, const Expression *call, Builtin builtin) {
    Phrasing argument = phrase(printer, call->call.arguments.items[0]);
    bool is_real = builtin >= BUILTIN_SIN && builtin <= BUILTIN_ROUND;
    // A compiler works out these three itself, and refuses a program that only might fail.
    if (argument.is_constant &&
        (builtin == BUILTIN_CHR || builtin == BUILTIN_SUCC || builtin == BUILTIN_PRED))
        argument = hold(printer, argument);
    // These four would give a result of the argument's own subrange.
    if (is_ordinal(argument.type) && (builtin == BUILTIN_SUCC || builtin == BUILTIN_PRED ||
                                      builtin == BUILTIN_ABS || builtin == BUILTIN_SQR))
        argument = widened(printer, argument);
    if (is_real || argument.is_extended)
        argument = as_real(printer, argument);
    return (Phrasing){
        spell(printer, "%s(%s)", symbol_name(printer, call->call.symbol), argument.text),
        FACTOR,
        call->type,
        argument.is_constant,
        .is_extended = call->type->kind == TYPE_REAL && is_real,
        .can_fail = argument.can_fail || is_real || builtin >= BUILTIN_CHR,
        .is_unsigned = builtin == BUILTIN_ORD || argument.is_constant};
}

// Only strings are packed in the translation, so this is a loop rather than a call.
static void say_packing(Printer *printer, const Expression *call, bool packs) {
    Expression **arguments = call->call.arguments.items;
    const char *parts[3];
    for (int i = 0; i < 3; i++)
        parts[i] = is_ordinal(arguments[i]->type)
                       ? hold(printer, phrase(printer, arguments[i])).text
                       : phrase_place(printer, arguments[i], true);
    const Type *index = arguments[packs ? 2 : 0]->type->index;
    const char *counter = declare_temporary(printer, index);
    const char *cursor = parts[packs ? 1 : 2];
    const char *loose = spell(printer, "%s[%s]", parts[packs ? 0 : 1], cursor);
    const char *packed = spell(printer, "%s[%s]", parts[packs ? 2 : 0], counter);
    const char *last = ordinal_text(printer, index, index->high);
    Lines outer = begin_lines(printer);
    say(printer, "%s := %s", packs ? packed : loose, packs ? loose : packed);
    say(printer, "if %s < %s then %s := succ(%s)", counter, last, cursor, cursor);
    Lines body = end_lines(printer, outer);
    say(printer, "for %s := %s to %s do%s", counter, ordinal_text(printer, index, index->low), last,
        governed(printer, body));
}

Phrasing phrase_call(Printer *printer, const Expression *call) {
    if (call->call.symbol->kind == SYMBOL_PROCEDURE)
        return phrase_declared_call(printer, call);
    Builtin builtin = (Builtin)call->call.symbol->predefined->value;
    if (builtin >= BUILTIN_EOF)
        return phrase_file_call(printer, call, builtin);
    if (builtin <= BUILTIN_PRED)
        return phrase_function(printer, call, builtin);

    Expression *first = call->call.arguments.items[0];
    if (builtin == BUILTIN_NEW) {
        const char *pointer = phrase_place(printer, first, true);
        say(printer, "new(%s)", pointer);
        clear_variable(printer, spell(printer, "%s^", pointer), first->type->element);
    } else if (builtin == BUILTIN_DISPOSE) {
        Phrasing pointer = phrase(printer, first);
        say(printer, "dispose(%s)",
            (first->kind == EXPRESSION_CALL ? fix(printer, pointer) : pointer).text);
    } else {
        say_packing(printer, call, builtin == BUILTIN_PACK);
    }
    return (Phrasing){0};
}
