// The layout of typed files, which docs/ratpas.md promises to keep, and the buffer variables of
// all files. A buffer is filled only when it is needed, so a prompt appears before a read waits.
#pragma once
#include "sets.h"
#include "text_files.h"

// part: encode_item
static void put_little_endian(Stream *stream, uint64_t value, size_t size, const char *at) {
    unsigned char bytes[8];
    for (size_t i = 0; i < size; i++)
        bytes[i] = (unsigned char)(value >> 8 * i);
    put_bytes(stream, bytes, size, at);
}

static void encode_item(Stream *stream, const char *item, const Shape *shape, const char *at) {
    uint32_t word = 0;
    uint64_t bits = 0;
    if (shape->kind == SHAPE_BYTE)
        put_bytes(stream, item, 1, at);
    if (shape->kind == SHAPE_REAL) {
        memcpy(&bits, item, sizeof bits);
        /* A NaN's sign depends on the processor, and on what the C compiler worked out itself. */
        bool is_nan = bits << 1 > (uint64_t)0x7FF << 53;
        put_little_endian(stream, is_nan ? (uint64_t)0x7FF8 << 48 : bits, sizeof bits, at);
    }
    for (size_t i = 0;
         (shape->kind == SHAPE_INTEGER || shape->kind == SHAPE_SET) && i < shape->size;
         i += sizeof word) {
        memcpy(&word, item + i, sizeof word);
        put_little_endian(stream, word, sizeof word, at);
    }
    for (size_t i = 0; i < shape->count; i++) {
        Member member = member_at(shape, i);
        encode_item(stream, item + member.offset, member.shape, at);
    }
}

// part: decode_item
static uint64_t get_little_endian(Stream *stream, size_t size, const char *at) {
    uint64_t value = 0;
    if (peek(stream->reader, size - 1, at) == EOF)
        fail(at, "the file ends in the middle of an item");
    for (size_t i = 0; i < size; i++)
        value |= (uint64_t)stream->reader->bytes[stream->reader->next++] << 8 * i;
    return value;
}

/* Nothing in a file is trusted: a value outside its type could defeat other checks. */
static void decode_item(Stream *stream, char *item, const Shape *shape, const char *at) {
    if (shape->kind <= SHAPE_BYTE) {
        int32_t ordinal = (int32_t)(uint32_t)get_little_endian(stream, (size_t)shape->size, at);
        if (!WITHIN(ordinal, shape->low, shape->high))
            fail_outside("the file's value", ordinal, shape->low, shape->high, at);
        store_ordinal(item, shape, ordinal);
    } else if (shape->kind == SHAPE_REAL) {
        uint64_t bits = get_little_endian(stream, sizeof bits, at);
        memcpy(item, &bits, sizeof bits);
    } else if (shape->kind == SHAPE_SET) {
        Set set;
        for (int i = 0; i < SET_WORDS; i++)
            set.words[i] = (uint32_t)get_little_endian(stream, sizeof set.words[i], at);
        check_set(set, shape->low, shape->high, at);
        memcpy(item, &set, sizeof set);
    }
    for (size_t i = 0; i < shape->count; i++) {
        Member member = member_at(shape, i);
        decode_item(stream, item + member.offset, member.shape, at);
    }
}

// part: at_end
static bool at_end(void *file, const char *at) {
    if (stream_of(file, at)->is_writing)
        return true;
    Stream *stream = for_reading(file, at);
    if (stream->shape == NULL)
        return current_character(stream, at) == EOF;
    return !stream->is_loaded && peek(stream->reader, 0, at) == EOF;
}

// part: BUFFER_OF
#define BUFFER_OF(file) ((char *)(file) + sizeof(File))

// part: load_buffer
/* Before the buffer variable is read. */
static void load_buffer(void *file, const char *at) {
    Stream *stream = stream_of(file, at);
    if (stream->is_writing || stream->is_loaded)
        return;
    if (at_end(file, at))
        fail_past_end(at);
    if (stream->shape != NULL) {
        decode_item(stream, BUFFER_OF(file), stream->shape, at);
    } else {
        int character = current_character(stream, at);
        *BUFFER_OF(file) = (char)(character == '\n' ? ' ' : character);
    }
    stream->is_loaded = true;
}

// part: settle_buffer
/* Before it is assigned, so that a late load cannot undo that. */
static void settle_buffer(void *file, const char *at) {
    if ((((File *)file)->stream != NULL || file == &standard_input) && !at_end(file, at))
        load_buffer(file, at);
}

// part: load_if_buffer
/* `file` comes with a var parameter: it is the file whose buffer holds the variable, or NULL. */
#define load_if_buffer(file, at) ((file) == NULL ? (void)0 : load_buffer(file, at))

// part: settle_if_buffer
#define settle_if_buffer(file, at) ((file) == NULL ? (void)0 : settle_buffer(file, at))

// part: get_item
static void get_item(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    load_buffer(file, at);
    if (stream->shape == NULL)
        take_character(stream, at);
    stream->is_loaded = false;
}

// part: put_item
static void put_item(void *file, const char *at) {
    Stream *stream = for_writing(file, at);
    if (stream->shape == NULL)
        put_bytes(stream, BUFFER_OF(file), 1, at);
    else
        encode_item(stream, BUFFER_OF(file), stream->shape, at);
}
