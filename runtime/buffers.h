// Pascal's buffer variables (`f^`), with lazy input: a buffer variable is filled only when the
// program needs it. Reading ahead would wait for input before the prompt had been written.
#pragma once
#include "text_files.h"
#include "typed_files.h"

// part: at_end
NOINLINE static bool at_end_slowly(void *file, const char *at) {
    Stream *stream = stream_of(file, at);
    return stream->is_writing || (!stream->is_loaded && peek(stream->reader, 0, at) == EOF);
}

ALWAYS_INLINE static bool at_end(void *file, const char *at) {
    return !has_bytes(((File *)file)->stream, 1) && at_end_slowly(file, at);
}

// part: BUFFER_OF
#define BUFFER_OF(file) ((char *)(file) + sizeof(File))

// part: load_buffer
/* Returns whether the buffer variable has yet to be loaded. If so, there is a byte to read. */
NOINLINE static bool needs_loading(void *file, const char *at) {
    Stream *stream = stream_of(file, at);
    if (stream->is_writing || stream->is_loaded)
        return false;
    if (at_end(file, at))
        fail_past_end(at);
    return true;
}

/* Called before the buffer variable is read. */
ALWAYS_INLINE static void load_buffer(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (has_bytes(stream, 1) ? stream->is_loaded : !needs_loading(file, at))
        return;
    stream = ((File *)file)->stream;
    stream->is_loaded = true;
    if (stream->shape != NULL) {
        read_item(stream->reader, BUFFER_OF(file), stream->shape, stream->item_size, at);
    } else {
        unsigned char byte = stream->reader->bytes[stream->reader->next];
        *BUFFER_OF(file) = (char)(byte == '\n' ? ' ' : byte);
    }
}

// part: load_before_write
/* Called before the buffer variable is assigned, so that a later load cannot overwrite it. */
ALWAYS_INLINE static void load_before_write(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if ((stream != NULL ? !stream->is_writing : file == &standard_input) && !at_end(file, at))
        load_buffer(file, at);
}

// part: load_if_buffer
/* `file` comes with a var parameter: it is the file whose buffer holds the variable, or NULL. */
ALWAYS_INLINE static void load_if_buffer(void *file, const char *at) {
    if (file != NULL)
        load_buffer(file, at);
}

// part: load_before_write_if_buffer
ALWAYS_INLINE static void load_before_write_if_buffer(void *file, const char *at) {
    if (file != NULL)
        load_before_write(file, at);
}

// part: get_item
NOINLINE static void get_slowly(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    load_buffer(file, at);
    if (stream->shape == NULL)
        take_byte(file, at);
    stream->is_loaded = false;
}

ALWAYS_INLINE static void get_item(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (has_bytes(stream, 1)) {
        load_buffer(file, at);
        stream->reader->next += stream->shape == NULL;
        stream->is_loaded = false;
    } else {
        get_slowly(file, at);
    }
}

// part: put_item
ALWAYS_INLINE static void put_item(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (stream == NULL || stream->shape == NULL)
        put_bytes(file, BUFFER_OF(file), 1, at);
    else
        write_item(stream, BUFFER_OF(file), stream->shape, stream->item_size, at);
}
