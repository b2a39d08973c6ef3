// Adding text to the C file.
#include "emit/c/writer.h"

#include <string.h>

void add_c_string(Text *out, const char *text) {
    text_add_byte(out, '"');
    for (const char *at = text; *at != '\0'; at++) {
        const char *plain = at;
        // Two question marks could start a trigraph.
        while (*at >= ' ' && *at <= '~' && *at != '"' && *at != '\\' &&
               (*at != '?' || at == text || at[-1] != '?'))
            at++;
        text_add_bytes(out, plain, (size_t)(at - plain));
        if (*at == '\0')
            break;
        text_format(out, *at >= ' ' && *at <= '~' ? "\\%c" : "\\%03o", (unsigned char)*at);
    }
    text_add_byte(out, '"');
}

// The pieces are so short that a loop beats calls of strlen and memcpy. Returns where it stopped.
static const char *add_until(Text *out, const char *text, char stop) {
    for (;;) {
        if (out->capacity - out->length < LINE_WIDTH)
            text_reserve(out, LINE_WIDTH);
        char *to = out->bytes + out->length;
        size_t room = out->capacity - out->length, count = 0;
        for (; count + 1 < room && text[count] != '\0' && text[count] != stop; count++)
            to[count] = text[count];
        out->length += count;
        text += count;
        if (count + 1 < room) {
            to[count] = '\0';
            return text;
        }
    }
}

void put_word(Writer *writer, const char *word) {
    add_until(writer->out, word, '\0');
}

void put(Writer *writer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (;;) {
        const char *end = add_until(writer->out, format, '%');
        if (*end == '\0')
            break;
        if (end[1] == 's')
            put_word(writer, va_arg(arguments, const char *));
        else if (end[1] == 'd')
            text_add_integer(writer->out, va_arg(arguments, int));
        else if (end[1] == 'v')
            put_value(writer, va_arg(arguments, const IrValue *));
        else
            put_type(writer, va_arg(arguments, const Type *));
        format = end + 2;
    }
    va_end(arguments);
}

// A debugger drifts unless every line of a function says where it comes from.
void start_line(Writer *writer) {
    const Source *source = writer->unit->source;
    writer->line_start = writer->out->length;
    if (writer->function != NULL && writer->unit->settings.debug)
        put(writer, "#line %d\n", source_line_number(source, writer->offset));
    text_repeat(writer->out, ' ', margin_of(writer));
}

void end_line(Writer *writer) {
    text_add_byte(writer->out, '\n');
    if (writer->out->length - writer->line_start > LINE_WIDTH)
        fit_lines(writer->out, writer->line_start);
}

int margin_of(const Writer *writer) {
    enum { WIDEST_MARGIN = 48 };
    return 4 * writer->indentation < WIDEST_MARGIN ? 4 * writer->indentation : WIDEST_MARGIN;
}
