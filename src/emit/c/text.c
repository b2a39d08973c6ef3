// Adding text to the C file.
#include "emit/c/writer.h"

#include <string.h>

void add_c_string(Text *out, const char *text) {
    text_add_byte(out, '"');
    for (const char *at = text; *at != '\0'; at++) {
        unsigned char byte = (unsigned char)*at;
        // Two question marks could start a trigraph.
        if (byte == '"' || byte == '\\' || (byte == '?' && at > text && at[-1] == '?'))
            text_add_byte(out, '\\');
        if (byte < ' ' || byte > '~')
            text_format(out, "\\%03o", byte);
        else
            text_add_byte(out, byte);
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
    if (writer->function != NULL && writer->unit->settings.debug)
        put(writer, "#line %d\n", source_line_number(source, writer->offset));
    text_repeat(writer->out, ' ', 4 * writer->indentation);
}

void put_position(Writer *writer, int offset) {
    Position position = source_position(writer->unit->source, offset);
    put(writer, "\"%d:%d\"", position.line, position.column);
}
