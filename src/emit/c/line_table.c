// The line table, from which a runtime error shows its source line. Each check names its position
// in a string such as "8:14 row". runtime/errors.h reads both.
#include "emit/c/writer.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_SUBJECT = 40 };

static void put_subject(Writer *writer, Span subject) {
    const char *text = writer->unit->source->text + subject.start;
    int length = subject.end - subject.start;
    if (length <= 0 || length > LONGEST_SUBJECT)
        return;
    for (int i = 0; i < length; i++)
        if (text[i] < ' ' || text[i] > '~' || text[i] == '"' || text[i] == '\\' || text[i] == '?')
            return;
    text_add_byte(writer->out, ' ');
    text_add_bytes(writer->out, text, (size_t)length);
}

static void put_line_and_column(Writer *writer, int offset) {
    Position position = source_position(writer->unit->source, offset);
    APPEND(&writer->unit->arena, writer->error_sites,
           ((ErrorSite){offset, writer->function == NULL ? NULL : writer->function->name}));
    put(writer, "%d:%d", position.line, position.column);
}

void put_site(Writer *writer, int offset, Span subject) {
    put(writer, "\"");
    put_line_and_column(writer, offset);
    put_subject(writer, subject);
    put(writer, "\"");
}

void put_trail_site(Writer *writer, int offset) {
    put(writer, "\"");
    put_line_and_column(writer, offset);
    if (writer->noted_loop != NULL) {
        put(writer, "@");
        put_line_and_column(writer, writer->noted_loop->span.start);
    }
    put(writer, "\"");
}

// The main body may end with the same token as a procedure, whose name is then to win.
static int by_offset(const void *first, const void *second) {
    const ErrorSite *a = first, *b = second;
    if (a->offset != b->offset)
        return a->offset - b->offset;
    return strcmp(a->procedure == NULL ? "" : a->procedure,
                  b->procedure == NULL ? "" : b->procedure);
}

typedef struct {
    int line, shift;
    const char *procedure;
    Text text;
} Place;

static void put_place(Writer *writer, const Place *place, int column) {
    start_line(writer);
    put(writer, "    {%d, %d, %d, ", place->line, column, place->shift);
    if (place->procedure == NULL)
        put(writer, "NULL");
    else
        text_add_c_string(writer->out, place->procedure);
    put(writer, ", ");
    text_add_c_string(writer->out, place->text.bytes);
    put(writer, "},");
    end_line(writer);
}

void put_line_table(Writer *writer) {
    const Source *source = writer->unit->source;
    Place places[2] = {{.text = new_text(&writer->unit->arena)},
                       {.text = new_text(&writer->unit->arena)}};
    qsort(writer->error_sites.items, (size_t)writer->error_sites.count, sizeof(ErrorSite),
          by_offset);
    put(writer, "static const Place source_places[] = {\n");
    for (int i = 0; i < writer->error_sites.count; i++) {
        ErrorSite site = writer->error_sites.items[i];
        Place *place = &places[i % 2];
        const Place *last = &places[1 - i % 2];
        Position position = source_position(source, site.offset);
        place->text.length = 0;
        Marker marker = add_excerpt(&place->text, source, (Span){site.offset, site.offset});
        place->line = position.line;
        place->shift = marker.before + 1 - position.column;
        place->procedure = site.procedure;
        if (place->line != last->line || place->shift != last->shift ||
            place->procedure != last->procedure || strcmp(place->text.bytes, last->text.bytes) != 0)
            put_place(writer, place, position.column);
    }
    put(writer, "    {0, 0, 0, NULL, NULL},\n};\n\n");
    text_free(&places[0].text);
    text_free(&places[1].text);
}
