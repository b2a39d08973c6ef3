// Random bytes seldom get past a parser. Half the time, this copies one word or line over another
// instead, which reaches the checker and the back ends.
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed);

typedef struct {
    size_t start, length;
} Piece;

static bool belongs(uint8_t byte, bool takes_line) {
    return takes_line ? byte != '\n' : isalnum(byte) != 0;
}

static Piece piece_near(const uint8_t *bytes, size_t length, size_t at, bool takes_line) {
    while (at > 0 && !belongs(bytes[at], takes_line))
        at--;
    size_t end = at;
    while (at > 0 && belongs(bytes[at - 1], takes_line))
        at--;
    while (end < length && belongs(bytes[end], takes_line))
        end++;
    return (Piece){at, end - at};
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t room, unsigned seed) {
    uint8_t copy[256];
    if (length == 0 || seed % 2 == 0)
        return LLVMFuzzerMutate(bytes, length, room);
    bool takes_line = seed % 3 == 0;
    Piece from = piece_near(bytes, length, seed / 6 % length, takes_line);
    Piece to = piece_near(bytes, length, seed / 6 / length % length, takes_line);
    to.length = takes_line && seed % 5 < 3 ? 0 : to.length;
    if (from.length > sizeof copy || length - to.length + from.length > room)
        return LLVMFuzzerMutate(bytes, length, room);
    memcpy(copy, bytes + from.start, from.length);
    memmove(bytes + to.start + from.length, bytes + to.start + to.length,
            length - to.start - to.length);
    memcpy(bytes + to.start, copy, from.length);
    return length - to.length + from.length;
}
