// The layout of typed files, which docs/ratpas.md promises to keep, and the buffer variables of
// all files. A buffer is filled only when it is needed, so a prompt appears before a read waits.
#pragma once
#include "sets.h"
#include "text_files.h"

// part: LARGEST_PIECE
/* An item that takes more bytes than this in a file is moved a member at a time. */
enum { LARGEST_PIECE = 64 << 10 };

// part: is_plain_text
HOT static bool is_plain_text(const Shape *shape) {
    return shape->kind == SHAPE_ARRAY && shape->members->shape->kind == SHAPE_BYTE &&
           shape->members->shape->low == 0 && shape->members->shape->high == 255;
}

// part: write_item
/* These return where the next bytes go. */
HOT static unsigned char *encode_word(unsigned char *bytes, uint64_t word) {
    unsigned char parts[] = {word & 255, word >> 8 & 255, word >> 16 & 255, word >> 24 & 255};
    return (unsigned char *)memcpy(bytes, parts, 4) + 4;
}

HOT static unsigned char *encode_long_word(unsigned char *bytes, uint64_t word) {
    return encode_word(encode_word(bytes, word), word >> 32);
}

RARE static unsigned char *encode_whole(unsigned char *bytes, const char *item, const Shape *shape);

HOT static unsigned char *encode(unsigned char *bytes, const char *item, const Shape *shape) {
    if (shape->kind == SHAPE_INTEGER) {
        uint32_t word = 0;
        memcpy(&word, item, sizeof word);
        return encode_word(bytes, word);
    }
    if (shape->kind == SHAPE_REAL) {
        uint64_t bits = 0;
        memcpy(&bits, item, sizeof bits);
        /* A NaN's sign depends on the processor, and on what the C compiler worked out itself. */
        bool is_nan = bits << 1 > (uint64_t)0x7FF << 53;
        return encode_long_word(bytes, is_nan ? (uint64_t)0x7FF8 << 48 : bits);
    }
    if (shape->kind == SHAPE_BYTE || is_plain_text(shape))
        return (unsigned char *)memcpy(bytes, item, (size_t)shape->size) + shape->size;
    return encode_whole(bytes, item, shape);
}

RARE static unsigned char *encode_whole(unsigned char *bytes, const char *item,
                                        const Shape *shape) {
    if (shape->kind == SHAPE_SET) {
        uint32_t word = 0;
        Set set = SET_OF_WORD(0);
        memcpy(shape->size == sizeof word ? (void *)&word : &set, item, (size_t)shape->size);
        for (int i = 0; i < 4; i++)
            bytes = encode_long_word(bytes, set.words[i] | (i == 0 ? word : 0));
    }
    for (size_t i = 0; i < shape->count; i++)
        bytes = encode(bytes, item + member_at(shape, i).offset, member_at(shape, i).shape);
    return bytes;
}

static void write_item(Stream *stream, const char *item, const Shape *shape, uint64_t size,
                       const char *at) {
    static unsigned char piece[LARGEST_PIECE];
    Writer *writer = stream->writer;
    if (size > LARGEST_PIECE) {
        for (size_t i = 0; i < shape->count; i++) {
            Member member = member_at(shape, i);
            write_item(stream, item + member.offset, member.shape, stored_size(member.shape), at);
        }
    } else if (size < writer->room - writer->used) {
        writer->used += (size_t)size;
        encode(writer->bytes + writer->used - size, item, shape);
    } else if (size > 0) {
        put_bytes(stream->owner, piece, (size_t)(encode(piece, item, shape) - piece), at);
    }
}

// part: read_item
HOT static uint32_t word_at(const unsigned char *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

HOT static uint64_t long_word_at(const unsigned char *bytes) {
    return word_at(bytes) | (uint64_t)word_at(bytes + 4) << 32;
}

RARE static const unsigned char *decode_whole(const unsigned char *bytes, char *item,
                                              const Shape *shape, const char *at);

/* Nothing in a file is trusted: a value outside its type could defeat other checks. Returns where
   the next bytes are. */
HOT static const unsigned char *decode(const unsigned char *bytes, char *item, const Shape *shape,
                                       const char *at) {
    if (shape->kind <= SHAPE_BYTE) {
        int32_t ordinal = shape->kind == SHAPE_BYTE ? *bytes : (int32_t)word_at(bytes);
        if (!WITHIN(ordinal, shape->low, shape->high))
            fail_outside("the file's value", ordinal, shape->low, shape->high, at);
        store_ordinal(item, shape, ordinal);
    } else if (shape->kind == SHAPE_REAL) {
        uint64_t bits = long_word_at(bytes);
        memcpy(item, &bits, sizeof bits);
    } else if (is_plain_text(shape)) {
        memcpy(item, bytes, (size_t)shape->size);
    } else {
        return decode_whole(bytes, item, shape, at);
    }
    return bytes + shape->size;
}

RARE static const unsigned char *decode_whole(const unsigned char *bytes, char *item,
                                              const Shape *shape, const char *at) {
    if (shape->kind == SHAPE_SET) {
        Set set;
        for (int i = 0; i < 4; i++, bytes += 8)
            set.words[i] = long_word_at(bytes);
        check_set(set, shape->low, shape->high, at);
        uint32_t word = (uint32_t)set.words[0];
        memcpy(item, shape->size == sizeof word ? (void *)&word : &set, (size_t)shape->size);
    }
    for (size_t i = 0; i < shape->count; i++)
        bytes = decode(bytes, item + member_at(shape, i).offset, member_at(shape, i).shape, at);
    return bytes;
}

static void read_item(Reader *reader, char *item, const Shape *shape, uint64_t size,
                      const char *at) {
    if (size > LARGEST_PIECE) {
        for (size_t i = 0; i < shape->count; i++) {
            Member member = member_at(shape, i);
            read_item(reader, item + member.offset, member.shape, stored_size(member.shape), at);
        }
    } else if (size > 0) {
        if (peek(reader, (size_t)size - 1, at) == EOF)
            fail(at, "the file ends in the middle of an item");
        reader->next += (size_t)size;
        decode(reader->bytes + reader->next - size, item, shape, at);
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
        read_item(stream->reader, BUFFER_OF(file), stream->shape, stream->item_size, at);
    } else {
        int byte = current_byte(file, at);
        *BUFFER_OF(file) = (char)(byte == '\n' ? ' ' : byte);
    }
    stream->is_loaded = true;
}

/* Before the buffer variable is read. */
HOT static void load_buffer(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (!has_bytes(stream, 1)) {
        load_slowly(file, at);
    } else if (!stream->is_loaded) {
        stream->is_loaded = true;
        if (stream->shape != NULL) {
            read_item(stream->reader, BUFFER_OF(file), stream->shape, stream->item_size, at);
        } else {
            unsigned char byte = stream->reader->bytes[stream->reader->next];
            *BUFFER_OF(file) = (char)(byte == '\n' ? ' ' : byte);
        }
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
    if (has_bytes(stream, 1)) {
        load_buffer(file, at);
        stream->reader->next += stream->shape == NULL;
        stream->is_loaded = false;
    } else {
        get_slowly(file, at);
    }
}

// part: put_item
HOT static void put_item(void *file, const char *at) {
    Stream *stream = ((File *)file)->stream;
    if (stream == NULL || stream->shape == NULL)
        put_bytes(file, BUFFER_OF(file), 1, at);
    else
        write_item(stream, BUFFER_OF(file), stream->shape, stream->item_size, at);
}
