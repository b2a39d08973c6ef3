// The layout of typed files, which docs/ratpas.md promises to keep, and the buffer variables of
// all files. A buffer is filled only when it is needed, so a prompt appears before a read waits.
#pragma once
#include "sets.h"
#include "text_files.h"

// part: is_plain_text
static bool is_plain_text(const Shape *shape) {
    return shape->kind == SHAPE_ARRAY && shape->members->shape->kind == SHAPE_BYTE &&
           shape->members->shape->low == 0 && shape->members->shape->high == 255 &&
           shape->size < 1 << 16;
}

// part: encode_item
HOT static void put_word(void *file, uint64_t value, size_t size, const char *at) {
    unsigned char bytes[] = {value & 255,       value >> 8 & 255,  value >> 16 & 255,
                             value >> 24 & 255, value >> 32 & 255, value >> 40 & 255,
                             value >> 48 & 255, value >> 56 & 255};
    put_bytes(file, bytes, size, at);
}

static void encode_item(void *file, const char *item, const Shape *shape, const char *at) {
    uint32_t word = 0;
    Set set = SET_OF_WORD(0);
    if (shape->kind == SHAPE_INTEGER) {
        memcpy(&word, item, sizeof word);
        put_word(file, word, sizeof word, at);
    } else if (shape->kind == SHAPE_REAL) {
        uint64_t bits = 0;
        memcpy(&bits, item, sizeof bits);
        /* A NaN's sign depends on the processor, and on what the C compiler worked out itself. */
        bool is_nan = bits << 1 > (uint64_t)0x7FF << 53;
        put_word(file, is_nan ? (uint64_t)0x7FF8 << 48 : bits, sizeof bits, at);
    } else if (shape->kind == SHAPE_SET) {
        memcpy(shape->size == sizeof word ? (void *)&word : &set, item, (size_t)shape->size);
        for (int i = 0; i < 4; i++)
            put_word(file, set.words[i] | (i == 0 ? word : 0), 8, at);
    } else if (shape->kind == SHAPE_BYTE || is_plain_text(shape)) {
        put_bytes(file, item, (size_t)shape->size, at);
    } else {
        for (size_t i = 0; i < shape->count; i++) {
            Member member = member_at(shape, i);
            encode_item(file, item + member.offset, member.shape, at);
        }
    }
}

// part: decode_item
HOT static const unsigned char *take_bytes(Reader *reader, size_t count, const char *at) {
    if (peek(reader, count - 1, at) == EOF)
        fail(at, "the file ends in the middle of an item");
    reader->next += count;
    return reader->bytes + reader->next - count;
}

HOT static uint64_t take_word(Reader *reader, const char *at) {
    const unsigned char *bytes = take_bytes(reader, 4, at);
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

HOT static uint64_t take_long_word(Reader *reader, const char *at) {
    uint64_t low = take_word(reader, at);
    return low | take_word(reader, at) << 32;
}

RARE static void decode_set(Reader *reader, char *item, const Shape *shape, const char *at) {
    Set set;
    for (int i = 0; i < 4; i++)
        set.words[i] = take_long_word(reader, at);
    check_set(set, shape->low, shape->high, at);
    uint32_t word = (uint32_t)set.words[0];
    memcpy(item, shape->size == sizeof word ? (void *)&word : &set, (size_t)shape->size);
}

/* Nothing in a file is trusted: a value outside its type could defeat other checks. */
HOT static bool decode_scalar(Reader *reader, char *item, const Shape *shape, const char *at) {
    if (shape->kind <= SHAPE_BYTE) {
        int32_t ordinal = shape->kind == SHAPE_BYTE ? *take_bytes(reader, 1, at)
                                                    : (int32_t)(uint32_t)take_word(reader, at);
        if (!WITHIN(ordinal, shape->low, shape->high))
            fail_outside("the file's value", ordinal, shape->low, shape->high, at);
        store_ordinal(item, shape, ordinal);
    } else if (shape->kind == SHAPE_REAL) {
        uint64_t bits = take_long_word(reader, at);
        memcpy(item, &bits, sizeof bits);
    } else if (shape->kind == SHAPE_SET) {
        decode_set(reader, item, shape, at);
    } else if (is_plain_text(shape)) {
        memcpy(item, take_bytes(reader, (size_t)shape->size, at), (size_t)shape->size);
    } else {
        return false;
    }
    return true;
}

static void decode_item(Reader *reader, char *item, const Shape *shape, const char *at) {
    if (decode_scalar(reader, item, shape, at))
        return;
    for (size_t i = 0; i < shape->count; i++) {
        Member member = member_at(shape, i);
        if (!decode_scalar(reader, item + member.offset, member.shape, at))
            decode_item(reader, item + member.offset, member.shape, at);
    }
}

// part: at_end
RARE static bool at_end_slowly(void *file, const char *at) {
    Stream *stream = stream_of(file, at);
    return stream->is_writing || (!stream->is_loaded && peek(stream->reader, 0, at) == EOF);
}

HOT static bool at_end(void *file, const char *at) {
    return !has_bytes(((File *)file)->stream, 1) && at_end_slowly(file, at);
}

// part: BUFFER_OF
#define BUFFER_OF(file) ((char *)(file) + sizeof(File))

// part: load_buffer
RARE static void load_slowly(void *file, const char *at) {
    Stream *stream = stream_of(file, at);
    if (stream->is_writing || stream->is_loaded)
        return;
    if (at_end(file, at))
        fail_past_end(at);
    if (stream->shape != NULL) {
        decode_item(stream->reader, BUFFER_OF(file), stream->shape, at);
    } else {
        int byte = current_byte(file, at);
        *BUFFER_OF(file) = (char)(byte == '\n' ? ' ' : byte);
    }
    stream->is_loaded = true;
}

/* Before the buffer variable is read. */
HOT static void load_buffer(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (!has_bytes(stream, 1) || stream->shape != NULL) {
        load_slowly(file, at);
    } else if (!stream->is_loaded) {
        unsigned char byte = stream->reader->bytes[stream->reader->next];
        stream->is_loaded = true;
        *BUFFER_OF(file) = (char)(byte == '\n' ? ' ' : byte);
    }
}

// part: settle_buffer
/* Before it is assigned, so that a late load cannot undo that. */
HOT static void settle_buffer(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if ((stream != NULL ? !stream->is_writing : file == &standard_input) && !at_end(file, at))
        load_buffer(file, at);
}

// part: load_if_buffer
/* `file` comes with a var parameter: it is the file whose buffer holds the variable, or NULL. */
HOT static void load_if_buffer(void *file, const char *at) {
    if (file != NULL)
        load_buffer(file, at);
}

// part: settle_if_buffer
HOT static void settle_if_buffer(void *file, const char *at) {
    if (file != NULL)
        settle_buffer(file, at);
}

// part: get_item
RARE static void get_slowly(void *file, const char *at) {
    Stream *stream = for_reading(file, at);
    load_buffer(file, at);
    if (stream->shape == NULL)
        take_byte(file, at);
    stream->is_loaded = false;
}

HOT static void get_item(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (has_bytes(stream, 1) && stream->shape == NULL) {
        load_buffer(file, at);
        stream->reader->next++;
        stream->is_loaded = false;
    } else {
        get_slowly(file, at);
    }
}

// part: put_item
HOT static void put_item(void *file, const char *at) {
    const Stream *stream = ((File *)file)->stream;
    if (stream == NULL || stream->shape == NULL)
        put_bytes(file, BUFFER_OF(file), 1, at);
    else
        encode_item(file, BUFFER_OF(file), stream->shape, at);
}
