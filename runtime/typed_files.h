// Serialising the items of typed files, guided by type descriptors (shapes.h). The format is the
// same on every machine, and docs/ratpas.md promises to keep it.
#pragma once
#include "sets.h"
#include "streams.h"

// part: LARGEST_PIECE
/* An item that takes more bytes than this in a file is read or written one member at a time. */
enum { LARGEST_PIECE = 64 << 10 };

// part: is_plain_text
ALWAYS_INLINE static bool is_plain_text(const Shape *shape) {
    return shape->kind == SHAPE_ARRAY && shape->members->shape->kind == SHAPE_BYTE &&
           shape->members->shape->low == 0 && shape->members->shape->high == 255;
}

// part: write_item
/* The encode functions return the address after the bytes that they wrote. */
ALWAYS_INLINE static unsigned char *encode_word(unsigned char *bytes, uint64_t word) {
    unsigned char parts[] = {word & 255, word >> 8 & 255, word >> 16 & 255, word >> 24 & 255};
    return (unsigned char *)memcpy(bytes, parts, 4) + 4;
}

ALWAYS_INLINE static unsigned char *encode_long_word(unsigned char *bytes, uint64_t word) {
    return encode_word(encode_word(bytes, word), word >> 32);
}

NOINLINE static unsigned char *encode_composite(unsigned char *bytes, const char *item,
                                                const Shape *shape);

ALWAYS_INLINE static unsigned char *encode(unsigned char *bytes, const char *item,
                                           const Shape *shape) {
    if (shape->kind == SHAPE_INTEGER) {
        uint32_t word = 0;
        memcpy(&word, item, sizeof word);
        return encode_word(bytes, word);
    }
    if (shape->kind == SHAPE_REAL) {
        uint64_t bits = 0;
        memcpy(&bits, item, sizeof bits);
        /* Write every NaN alike: its sign varies with the processor and with constant folding. */
        bool is_nan = bits << 1 > (uint64_t)0x7FF << 53;
        return encode_long_word(bytes, is_nan ? (uint64_t)0x7FF8 << 48 : bits);
    }
    if (shape->kind == SHAPE_BYTE || is_plain_text(shape))
        return (unsigned char *)memcpy(bytes, item, (size_t)shape->size) + shape->size;
    return encode_composite(bytes, item, shape);
}

NOINLINE static unsigned char *encode_composite(unsigned char *bytes, const char *item,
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
        encode(writer->bytes + writer->used, item, shape);
        set_used(writer, writer->used + (size_t)size);
    } else if (size > 0) {
        put_bytes(stream->owner, piece, (size_t)(encode(piece, item, shape) - piece), at);
    }
}

// part: read_item
ALWAYS_INLINE static uint32_t word_at(const unsigned char *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

ALWAYS_INLINE static uint64_t long_word_at(const unsigned char *bytes) {
    return word_at(bytes) | (uint64_t)word_at(bytes + 4) << 32;
}

NOINLINE static const unsigned char *decode_composite(const unsigned char *bytes, char *item,
                                                      const Shape *shape, const char *at);

/* Checks every value, since one outside its type could defeat checks that rely on the type. Returns
   the address after the bytes that it read. */
ALWAYS_INLINE static const unsigned char *decode(const unsigned char *bytes, char *item,
                                                 const Shape *shape, const char *at) {
    if (shape->kind <= SHAPE_BYTE) {
        int32_t ordinal = shape->kind == SHAPE_BYTE ? *bytes : (int32_t)word_at(bytes);
        if (!IN_RANGE(ordinal, shape->low, shape->high))
            fail_outside("the file's value", ordinal, shape->low, shape->high, at);
        store_ordinal(item, shape, ordinal);
    } else if (shape->kind == SHAPE_REAL) {
        uint64_t bits = long_word_at(bytes);
        memcpy(item, &bits, sizeof bits);
    } else if (is_plain_text(shape)) {
        memcpy(item, bytes, (size_t)shape->size);
    } else {
        return decode_composite(bytes, item, shape, at);
    }
    return bytes + shape->size;
}

NOINLINE static const unsigned char *decode_composite(const unsigned char *bytes, char *item,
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
