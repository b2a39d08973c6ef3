// File variables: opening, closing, and moving bytes.
#pragma once
#include "input.h"
#include "output.h"
#include "shapes.h"

// part: File TextFile
/* The start of every file variable. Its buffer variable follows. */
typedef struct {
    struct Stream *stream; /* NULL until it is opened */
    const char *name;      /* NULL for a temporary file, which lives in memory */
} File;

typedef struct {
    File file;
    unsigned char buffer;
} TextFile;

// part: Stream streams
typedef struct Stream {
    struct Stream *next;
    File *owner;
    const Shape *shape; /* NULL for text */
    uint64_t item_size; /* in a typed file */
    FILE *disk;
    /* The reader is empty while writing, and the writer has no room while reading. So one test of
       the buffer also checks the mode. */
    Reader *reader;  /* &console, or `contents` */
    Writer *writer;  /* &output, or `written` */
    Reader contents; /* these two hold all of a temporary file, or part of a disk file */
    Writer written;
    bool is_writing;
    bool is_loaded; /* the buffer variable holds the current item */
} Stream;

static Stream *streams;

// part: standard_input
static TextFile standard_input;

// part: standard_output
static TextFile standard_output;

// part: name_file
AT_O0 static void name_file(void *variable, const char *name) {
    ((File *)variable)->name = name;
}

// part: flush_disk close_disk
static void check_disk(const Stream *stream, bool has_failed, const char *at) {
    if (has_failed && at != NULL)
        fail(at, "cannot write the file '%s': %s", stream->owner->name, strerror(errno));
}

static void flush_disk(Stream *stream, const char *at) {
    size_t used = stream->written.used;
    is_in_library_write = true;
    bool has_failed = used > 0 && fwrite(stream->written.bytes, 1, used, stream->disk) != used;
    set_used(&stream->written, 0);
    end_library_write();
    check_disk(stream, has_failed, at);
}

/* If `at` is NULL the program is ending early, perhaps in a signal handler, so skip fclose. */
static void close_disk(Stream *stream, const char *at) {
    FILE *disk = stream->disk;
    if (disk == NULL)
        return;
    flush_disk(stream, at);
    stream->disk = NULL;
    check_disk(stream, at != NULL && fclose(disk) != 0 && stream->is_writing, at);
}

// part: stream_of is_standard new_stream
AT_O0 static void close_all_disks(const char *at) {
    for (Stream *stream = streams; stream != NULL; stream = stream->next)
        close_disk(stream, at);
}

NOINLINE static Stream *new_stream(File *file, const char *at) {
    Stream *stream = allocate_zeroed(sizeof(Stream), at);
    stream->next = streams;
    stream->owner = file;
    stream->reader = file == &standard_input.file ? &console : &stream->contents;
    stream->is_writing = file == &standard_output.file;
    stream->writer = stream->is_writing ? &output : &stream->written;
    before_finishing = close_all_disks;
    COMPILER_BARRIER();
    return streams = file->stream = stream;
}

static bool is_standard(const File *file) {
    return file == &standard_input.file || file == &standard_output.file;
}

static Stream *stream_of(void *variable, const char *at) {
    File *file = variable;
    if (file->stream == NULL && !is_standard(file))
        fail(at, "this file is not open: it needs reset or rewrite first");
    return file->stream != NULL ? file->stream : new_stream(file, at);
}

// part: close_files
/* Frees the temporary files inside a variable whose lifetime has ended. */
static void close_files(void *variable, uint64_t size) {
    for (Stream **link = &streams; *link != NULL;) {
        Stream *stream = *link;
        if ((uintptr_t)stream->owner - (uintptr_t)variable >= size) {
            link = &stream->next;
            continue;
        }
        *link = stream->next;
        stream->owner->stream = NULL;
        free_memory(stream->contents.bytes, stream->contents.capacity);
        free_memory(stream->written.bytes, stream->written.room);
        free_memory(stream, sizeof(Stream));
    }
}

// part: open_file
/* Turns CR LF into LF. No editor has saved a temporary file, so a lone CR is just a character. */
static void normalise_temporary_line_ends(Reader *reader) {
    unsigned char *bytes = reader->bytes;
    size_t end = reader->end;
    reader->end = 0;
    for (size_t i = 0; i < end; i++)
        if (bytes[i] != '\r' || i + 1 == end || bytes[i + 1] != '\n')
            bytes[reader->end++] = bytes[i];
    if (reader->end > 0 && bytes[reader->end - 1] != '\n')
        bytes[reader->end++] = '\n';
}

/* Switches between reading and writing. The reader and the writer hand one buffer to each other. */
static void set_stream_mode(Stream *stream, bool is_writing) {
    Reader *contents = &stream->contents;
    Writer buffer = stream->is_writing
                        ? stream->written
                        : (Writer){contents->bytes, contents->end, contents->capacity};
    bool is_temporary = stream->owner->name == NULL, was_writing = stream->is_writing;
    *contents = (Reader){.has_ended = is_temporary,
                         .encoding = stream->shape == NULL ? UNKNOWN_TEXT : BINARY};
    stream->written = (Writer){NULL, 0, 0};
    stream->is_writing = is_writing;
    stream->is_loaded = false;
    if (is_writing) {
        stream->written = (Writer){buffer.bytes, 0, buffer.room};
        return;
    }
    contents->bytes = buffer.bytes;
    contents->capacity = buffer.room;
    contents->end = is_temporary ? buffer.used : 0;
    if (was_writing && stream->shape == NULL)
        normalise_temporary_line_ends(contents);
}

static void open_file(File *file, const Shape *shape, bool is_writing, const char *at) {
    if (is_standard(file)) {
        if (stream_of(file, at)->is_writing != is_writing)
            fail(at, is_writing ? "input cannot be rewritten" : "output cannot be reset");
        return;
    }
    if (file->stream == NULL && file->name == NULL && !is_writing)
        fail(at, "this temporary file has never been written, so it cannot be reset");
    Stream *stream = file->stream != NULL ? file->stream : new_stream(file, at);
    close_disk(stream, at);
    stream->shape = shape;
    stream->item_size = shape == NULL ? 0 : stored_size(shape);
    set_stream_mode(stream, is_writing);
    if (file->name == NULL)
        return;
    stream->contents.file = stream->disk = fopen(file->name, is_writing ? "wb" : "rb");
    if (stream->disk == NULL)
        fail(at, "cannot open the file '%s': %s", file->name, strerror(errno));
    /* The stream has its own buffer. With no second one, flush_disk leaves nothing unwritten. */
    if (is_writing)
        setvbuf(stream->disk, NULL, _IONBF, 0);
}

// part: reset_file
static void reset_file(void *file, const Shape *shape, const char *at) {
    open_file(file, shape, false, at);
}

// part: rewrite_file
static void rewrite_file(void *file, const Shape *shape, const char *at) {
    open_file(file, shape, true, at);
}

// part: for_reading
static Stream *for_reading(void *variable, const char *at) {
    Stream *stream = stream_of(variable, at);
    if (stream->is_writing)
        fail(at, "this file is open for writing, so it cannot be read");
    return stream;
}

// part: has_bytes
/* Whether `count` bytes are already in the buffer. */
ALWAYS_INLINE static bool has_bytes(const Stream *stream, size_t count) {
    return stream != NULL && stream->reader->next + count <= stream->reader->end;
}

// part: put_bytes
NOINLINE static void put_slowly(void *file, const void *bytes, size_t length, const char *at) {
    Stream *stream = stream_of(file, at);
    Writer *writer = stream->writer;
    if (!stream->is_writing)
        fail(at, "this file is open for reading, so it cannot be written");
    if (writer == &output) {
        write_bytes(bytes, length);
        check_output(at);
        return;
    }
    if (stream->disk != NULL)
        flush_disk(stream, at);
    while (writer->room - writer->used <= length || (stream->disk && writer->room < 16 << 10))
        writer->bytes = enlarge(writer->bytes, &writer->room, at);
    memcpy(writer->bytes + writer->used, bytes, length);
    set_used(writer, writer->used + length);
}

/* One byte is always kept free, in case the text needs a final line end. */
ALWAYS_INLINE static void put_bytes(void *file, const void *bytes, size_t length, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (stream != NULL && length < stream->writer->room - stream->writer->used) {
        Writer *writer = stream->writer;
        size_t used = writer->used;
        memcpy(writer->bytes + used, bytes, length);
        set_used(writer, used + length);
    } else {
        put_slowly(file, bytes, length, at);
    }
}
