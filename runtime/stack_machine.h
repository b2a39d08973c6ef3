// The operand stack and the input of the stack machine that runs an assembly listing.
#pragma once
#include "input.h"

// part: operands
static struct {
    int32_t *items;
    size_t count, capacity; /* the capacity is in bytes */
} operands;

// part: push_operand
ALWAYS_INLINE static void push_operand(int32_t value, const char *at) {
    if (operands.count * sizeof value == operands.capacity)
        operands.items = enlarge(operands.items, &operands.capacity, at);
    operands.items[operands.count++] = value;
}

// part: pop_operand
ALWAYS_INLINE static int32_t pop_operand(const char *at) {
    if (operands.count == 0)
        fail(at, "the stack is empty, so this instruction has nothing to pop");
    return operands.items[--operands.count];
}

// part: read_word
/* Reads an integer, or true or false as 1 or 0. */
static int32_t read_word(const char *at) {
    skip_space(&console, at);
    int first = peek(&console, 0, at) | ('a' - 'A');
    return first == 't' || first == 'f' ? read_boolean(at) : read_integer(at);
}
