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

void put(Writer *writer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    while (*format != '\0') {
        const char *end = format;
        while (*end != '\0' && *end != '%')
            end++;
        if (end > format)
            text_add_bytes(writer->out, format, (size_t)(end - format));
        if (*end == '\0')
            break;
        if (end[1] == 's')
            text_add(writer->out, va_arg(arguments, const char *));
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
