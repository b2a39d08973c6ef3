// Type descriptors: run-time descriptions of types, for initialising variables and for typed files.
#pragma once
#include "core.h"

// part: Shape Member SHAPE_INTEGER SHAPE_BYTE SHAPE_REAL SHAPE_SET SHAPE_ARRAY SHAPE_RECORD
typedef struct Member Member;

typedef struct Shape {
    enum { SHAPE_INTEGER, SHAPE_BYTE, SHAPE_REAL, SHAPE_SET, SHAPE_ARRAY, SHAPE_RECORD } kind;
    uint64_t size;
    int32_t low, high;     /* the values of an ordinal, or of a set's members */
    uint64_t count;        /* of elements or members */
    const Member *members; /* an array has one, for its element */
} Shape;

struct Member {
    size_t offset;
    const Shape *shape;
};

// part: member_at
ALWAYS_INLINE static Member member_at(const Shape *shape, size_t index) {
    if (shape->kind == SHAPE_RECORD)
        return shape->members[index];
    return (Member){index * (size_t)shape->members->shape->size, shape->members->shape};
}

// part: stored_size
/* How many bytes a value of this type takes in a file. */
static uint64_t stored_size(const Shape *shape) {
    if (shape->kind == SHAPE_ARRAY)
        return shape->count * stored_size(shape->members->shape);
    uint64_t size = shape->kind == SHAPE_SET ? 32 : shape->kind == SHAPE_RECORD ? 0 : shape->size;
    for (size_t i = 0; i < shape->count; i++)
        size += stored_size(shape->members[i].shape);
    return size;
}

// part: store_ordinal
ALWAYS_INLINE static void store_ordinal(void *place, const Shape *shape, int32_t ordinal) {
    unsigned char byte = (unsigned char)ordinal;
    if (shape->kind == SHAPE_BYTE)
        memcpy(place, &byte, sizeof byte);
    else
        memcpy(place, &ordinal, sizeof ordinal);
}

// part: initialise
/* The variable is already zeroed, but a subrange that excludes 0 must start at its lower bound. */
NOINLINE static void initialise(void *variable, const Shape *shape) {
    if (shape->kind <= SHAPE_BYTE && (shape->low > 0 || shape->high < 0))
        store_ordinal(variable, shape, shape->low);
    for (size_t i = 0; i < shape->count; i++) {
        Member member = member_at(shape, i);
        initialise((char *)variable + member.offset, member.shape);
    }
}
