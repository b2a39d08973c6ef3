// Predefined routines on files. Widths are always written out, since Pascal's defaults vary.
#include "emit/pascal/printer.h"

#include <string.h>

// Items that can go in one call of read or write.
typedef struct {
    Printer *printer;
    const char *routine;
    const char *file;
    bool is_implied;
    Text items;
} Batch;

static void flush(Batch *batch, const char *routine) {
    if (batch->items.length == 0 && routine == batch->routine)
        return;
    text_add(&batch->items, "");
    if (!batch->is_implied)
        say(batch->printer, "%s(%s%s)", routine, batch->file, batch->items.bytes);
    else if (batch->items.length > 0)
        say(batch->printer, "%s(%s)", routine, batch->items.bytes + 2);
    else
        say(batch->printer, "%s", routine);
    text_free(&batch->items);
}

static const char *declare_item(Printer *printer, const Type *file_type) {
    return declare_temporary_as(printer, pascal_type(printer, file_type->element),
                                file_type->element->size);
}

// Returns NULL if it has added statements that do the whole job.
static const char *read_item(Printer *printer, const char *file, const Type *file_type,
                             Expression *item) {
    bool is_string = file_type->is_text && item->type->kind == TYPE_ARRAY;
    const char *place = phrase_place(printer, item, is_string);
    printer->sees_line_ends |= file_type->is_text && item->type->kind == TYPE_CHARACTER;
    if (is_string) {
        const char *counter = declare_temporary(printer, printer->program->basic[TYPE_INTEGER]);
        say(printer, "for %s := 1 to %d do\n  if eoln(%s) then %s[%s] := ' ' else read(%s, %s[%s])",
            counter, (int)item->type->high, file, place, counter, file, place, counter);
        return NULL;
    }
    if (file_type->is_text || item->type == file_type->element)
        return place;
    const char *temporary = declare_item(printer, file_type);
    say(printer, "read(%s, %s)", file, temporary);
    say(printer, "%s := %s", place, temporary);
    return NULL;
}

static const char *write_text_item(Printer *printer, Expression *item) {
    bool has_width = item->kind == EXPRESSION_FORMAT;
    Expression *shown = has_width ? item->format.value : item;
    TypeKind kind = shown->type->kind;
    Constant literal;
    if (!has_width && kind == TYPE_STRING && constant_value(shown, &literal) &&
        literal.string->length == 0)
        return NULL;
    Phrasing value = phrase(printer, shown);
    value = value.is_extended ? as_real(printer, value) : value;
    if (!has_width)
        return spell(printer, "%s%s", value.text,
                     kind == TYPE_INTEGER   ? ":11"
                     : kind == TYPE_BOOLEAN ? ":5"
                     : kind == TYPE_REAL    ? ":22"
                                            : "");

    Constant constant;
    bool is_ordered =
        item->has_call || (shown->has_call && !constant_value(item->format.width, &constant));
    value = is_ordered ? fix(printer, value) : value;
    Phrasing width = phrase(printer, item->format.width);
    if (item->format.decimals == NULL)
        return spell(printer, "%s:%s", value.text, width.text);
    width = item->has_call ? fix(printer, width) : width;
    return spell(printer, "%s:%s:%s", value.text, width.text,
                 phrase(printer, item->format.decimals).text);
}

static const char *write_item(Printer *printer, const Type *file_type, Expression *item) {
    if (file_type->is_text)
        return write_text_item(printer, item);
    Phrasing value = phrase_as(printer, item, file_type->element);
    if (item->type == file_type->element && item->kind == EXPRESSION_NAME && !value.is_constant)
        return value.text;
    const char *temporary = declare_item(printer, file_type);
    say(printer, "%s := %s", temporary, value.text);
    return temporary;
}

static void say_transfer(Printer *printer, const Expression *call, Builtin builtin) {
    Expressions arguments = call->call.arguments;
    const Expression *file = arguments.items[0];
    bool writes = builtin >= BUILTIN_WRITE;
    const Symbol *standard = writes ? printer->program->output : printer->program->input;
    Batch batch = {
        printer, writes ? "write" : "read", phrase_place(printer, arguments.items[0], true),
        file->kind == EXPRESSION_NAME && file->name.symbol == standard, new_text(printer->arena)};
    for (int i = 1; i < arguments.count; i++) {
        Lines outer = begin_lines(printer);
        const char *item = writes ? write_item(printer, file->type, arguments.items[i])
                                  : read_item(printer, batch.file, file->type, arguments.items[i]);
        Lines steps = end_lines(printer, outer);
        if (steps.count > 0 || batch.items.length > 60)
            flush(&batch, batch.routine);
        for (int j = 0; j < steps.count; j++)
            add_line(printer, &printer->lines, steps.items[j]);
        if (item != NULL)
            text_format(&batch.items, ", %s", item);
    }
    flush(&batch, builtin == BUILTIN_READLN    ? "readln"
                  : builtin == BUILTIN_WRITELN ? "writeln"
                                               : batch.routine);
}

const char *file_record(Printer *printer, const char *file) {
    return spell(printer, "system.filerec(system.pointer(@%s)^)", file);
}

// Free Pascal reads the first item at once, and fails if there is none. Its flag for the end of the
// file is then set by hand.
static void say_typed_reset(Printer *printer, const char *file) {
    say(printer, "{$I-} reset(%s)", file);
    const char *cure = spell(printer,
                             "\n  case system.ioresult of\n    0: ;\n    100: %s._private[1] := 1\n"
                             "    else system.runerror(2)\n  end",
                             file_record(printer, file));
    say(printer, "{$I+} %s", for_free_pascal(printer, cure));
}

Phrasing phrase_file_call(Printer *printer, const Expression *call, Builtin builtin) {
    if (builtin >= BUILTIN_READ) {
        say_transfer(printer, call, builtin);
        return (Phrasing){0};
    }
    Expression *place = call->call.arguments.items[0];
    const char *file = phrase_place(printer, place, builtin == BUILTIN_RESET);
    bool is_standard = strcmp(file, "input") == 0 || strcmp(file, "output") == 0;
    if (is_standard && (builtin == BUILTIN_RESET || builtin == BUILTIN_REWRITE))
        return (Phrasing){0};
    if (builtin == BUILTIN_RESET && !place->type->is_text) {
        say_typed_reset(printer, file);
        return (Phrasing){0};
    }
    printer->sees_line_ends |=
        place->type->is_text && (builtin == BUILTIN_EOF || builtin == BUILTIN_GET);
    const char *routine = builtin == BUILTIN_RESET ? helper(printer, HELPER_RESET_TEXT)
                                                   : symbol_name(printer, call->call.symbol);
    const char *text = builtin == BUILTIN_PAGE ? spell(printer, "write(%s, chr(12))", file)
                                               : spell(printer, "%s(%s)", routine, file);
    return (Phrasing){text, FACTOR, call->type, .can_fail = true};
}
