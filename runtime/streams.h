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
    FILE *disk;
    Reader *reader;  /* &console, or `contents` */
    Reader contents; /* all of a temporary file; a window on any other */
    bool is_writing;
    bool is_loaded;   /* the buffer variable holds the current item */
    bool is_mid_line; /* so a line end is owed, even if the file lacks it */
    bool has_skipped_mark;
} Stream;

static Stream *streams;

// part: standard_input
static TextFile standard_input;

// part: standard_output
static TextFile standard_output;

// part: name_file
static void name_file(void *variable, const char *name) {
    ((File *)variable)->name = name;
}

// part: close_disk
static void close_disk(Stream *stream, const char *at) {
    FILE *disk = stream->disk;
    stream->disk = NULL;
    if (disk != NULL && fclose(disk) != 0 && stream->is_writing)
        fail(at, "cannot write the file '%s': %s", stream->owner->name, strerror(errno));
}

// part: stream_of
static void close_all_disks(const char *at) {
    for (Stream *stream = streams; stream != NULL; stream = stream->next)
        close_disk(stream, at);
}

RARE static Stream *new_stream(File *file, const char *at) {
    Stream *stream = take_memory(sizeof(Stream), at);
    stream->next = streams;
    stream->owner = file;
    stream->reader = file == &standard_input.file ? &console : &stream->contents;
    stream->is_writing = file == &standard_output.file;
    before_finishing = close_all_disks;
    return streams = file->stream = stream;
}

static bool is_standard(const File *file) {
    return file == &standard_input.file || file == &standard_output.file;
}

static inline Stream *stream_of(void *variable, const char *at) {
    File *file = variable;
    if (file->stream == NULL && !is_standard(file))
        fail(at, "this file is not open: it needs reset or rewrite first");
    return file->stream != NULL ? file->stream : new_stream(file, at);
}

// part: close_files
/* Frees the temporary files that lie within a variable whose life is over. */
static void close_files(void *variable, uint64_t size) {
    for (Stream **link = &streams; *link != NULL;) {
        Stream *stream = *link;
        if ((uintptr_t)stream->owner - (uintptr_t)variable >= size) {
            link = &stream->next;
            continue;
        }
        *link = stream->next;
        stream->owner->stream = NULL;
        give_back(stream->contents.bytes, stream->contents.capacity);
        give_back(stream, sizeof(Stream));
    }
}

// part: open_file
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
    stream->is_writing = is_writing;
    stream->is_loaded = stream->is_mid_line = stream->has_skipped_mark = false;
    stream->contents.next = 0;
    if (is_writing || file->name != NULL)
        stream->contents.end = 0;
    if (file->name == NULL)
        return;
    stream->contents.file = stream->disk = fopen(file->name, is_writing ? "wb" : "rb");
    if (stream->disk == NULL)
        fail(at, "cannot open the file '%s': %s", file->name, strerror(errno));
}

// part: reset_file
#define reset_file(file, shape, at) open_file((void *)(file), shape, false, at)

// part: rewrite_file
#define rewrite_file(file, shape, at) open_file((void *)(file), shape, true, at)

// part: for_reading
static inline Stream *for_reading(void *variable, const char *at) {
    Stream *stream = stream_of(variable, at);
    if (stream->is_writing)
        fail(at, "this file is open for writing, so it cannot be read");
    if (!stream->has_skipped_mark && stream->shape == NULL && stream->owner->name != NULL)
        skip_byte_order_mark(stream->reader, at);
    if (!console.has_started && stream->reader == &console)
        skip_byte_order_mark(&console, at);
    stream->has_skipped_mark = true;
    return stream;
}

// part: for_writing put_bytes
static inline Stream *for_writing(void *variable, const char *at) {
    Stream *stream = stream_of(variable, at);
    if (!stream->is_writing)
        fail(at, "this file is open for reading, so it cannot be written");
    return stream;
}

static void put_bytes(Stream *stream, const void *bytes, size_t length, const char *at) {
    Reader *contents = &stream->contents;
    if (stream->owner == &standard_output.file) {
        write_bytes(bytes, length);
        check_output(at);
    } else if (stream->disk != NULL) {
        if (fwrite(bytes, 1, length, stream->disk) != length)
            fail(at, "cannot write the file '%s': %s", stream->owner->name, strerror(errno));
    } else {
        while (contents->capacity - contents->end <= length)
            contents->bytes = enlarge(contents->bytes, &contents->capacity, at);
        memcpy(contents->bytes + contents->end, bytes, length);
        contents->end += length;
    }
}
