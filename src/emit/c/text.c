// Adding text to the C file.
#include "emit/c/writer.h"

#include <string.h>

// The pieces are so short that a loop beats calls of strlen and memcpy. Returns where it stopped.
static inline const char *add_until(Text *out, const char *text, char stop) {
    for (;;) {
        char *to = text_reserve(out, LINE_WIDTH);
        size_t count = 0;
        for (char next = 0; count < LINE_WIDTH && (next = text[count]) != '\0' && next != stop;)
            to[count++] = next;
        to[count] = '\0';
        out->length += count;
        text += count;
        if (count < LINE_WIDTH)
            return text;
    }
}

static void add_to_vocabulary(Writer *writer, const char *phrase) {
    if (table_get(&writer->phrases, phrase, 0) != NULL)
        return;
    table_put(&writer->unit->arena, &writer->phrases, phrase, 0, writer);
    for (const char *at = phrase; *at != '\0'; at++) {
        text_add_byte(&writer->vocabulary, is_word_character(*at) ? *at : ' ');
        at += *at == '%' && at[1] != '\0';
    }
    text_add_byte(&writer->vocabulary, ' ');
}

static inline void note_phrase(Writer *writer, const char *phrase) {
    const char **recent = &writer->recent_phrases[(uintptr_t)phrase % RECENT_PHRASES];
    if (*recent != phrase)
        add_to_vocabulary(writer, *recent = phrase);
}

void put_word(Writer *writer, const char *word) {
    note_phrase(writer, word);
    add_until(writer->out, word, '\0');
}

void put_name(Writer *writer, const char *name) {
    add_until(writer->out, name, '\0');
}

void put(Writer *writer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    note_phrase(writer, format);
    for (;;) {
        const char *end = *format == '%' ? format : add_until(writer->out, format, '%');
        if (*end == '\0')
            break;
        if (end[1] == 's')
            put_name(writer, va_arg(arguments, const char *));
        else if (end[1] == 'd')
            text_add_integer(writer->out, va_arg(arguments, int));
        else if (end[1] == 'v')
            put_value(writer, va_arg(arguments, const IrValue *));
        else
            put_type(writer, va_arg(arguments, const Type *));
        format = end + 2;
        if (*format == '\0')
            break;
    }
    va_end(arguments);
}

void put_margin(Writer *writer) {
    enum { WIDEST_MARGIN = 48 };
    Text *out = writer->out;
    int margin = 4 * writer->indentation < WIDEST_MARGIN ? 4 * writer->indentation : WIDEST_MARGIN;
    char *start = memset(text_reserve(out, WIDEST_MARGIN), ' ', WIDEST_MARGIN);
    start[margin] = '\0';
    out->length += (size_t)margin;
}

// A debugger drifts unless every line of a function says where it comes from.
void start_line(Writer *writer) {
    const Source *source = writer->unit->source;
    writer->line_start = writer->out->length;
    if (writer->function != NULL && writer->unit->settings.debug)
        put(writer, "#line %d\n", source_line_number(source, writer->offset));
    put_margin(writer);
}

void end_line(Writer *writer) {
    text_add_byte(writer->out, '\n');
    if (writer->out->length - writer->line_start > LINE_WIDTH)
        fit_lines(writer->out, writer->line_start);
}
