// Thompson's construction, and a simulation that follows every pattern at once.
#include "grammar/nfa.h"

bool has_byte(const Bytes *bytes, int byte) {
    return (bytes->bits[byte / 8] >> byte % 8 & 1) != 0;
}

typedef LIST(int) Places;
enum { NOWHERE = -1 };

// It takes a byte and goes to `next`; or, with no bytes, goes to `next` and `other`; or accepts.
typedef struct {
    const Bytes *bytes;
    int next, other;
    int accepted;
    int64_t seen; // the round in which it was last reached
} Place;

struct Matcher {
    Arena *arena;
    LIST(Place) places;
    Places starts, now, then, pending;
    int64_t round;
};

Matcher *new_matcher(Arena *arena) {
    Matcher *matcher = NEW(arena, Matcher);
    matcher->arena = arena;
    return matcher;
}

static int add_place(Matcher *matcher, const Bytes *bytes, int next, int other) {
    APPEND(matcher->arena, matcher->places, ((Place){bytes, next, other, NOWHERE, 0}));
    return matcher->places.count - 1;
}

static int build(Matcher *matcher, const Regex *regex, int next);

static int build_repetition(Matcher *matcher, const Regex *regex, int next) {
    int start = next;
    if (regex->most == UNBOUNDED) {
        start = add_place(matcher, NULL, NOWHERE, next);
        int again = build(matcher, regex->parts.items[0], start);
        matcher->places.items[start].next = again;
    }
    for (int i = regex->least; i < regex->most; i++)
        start = add_place(matcher, NULL, build(matcher, regex->parts.items[0], start), next);
    for (int i = 0; i < regex->least; i++)
        start = build(matcher, regex->parts.items[0], start);
    return start;
}

// Returns where to start, so as to reach `next` after a match.
static int build(Matcher *matcher, const Regex *regex, int next) {
    if (regex->kind == REGEX_BYTES)
        return add_place(matcher, &regex->bytes, next, NOWHERE);
    if (regex->kind == REGEX_REPETITION)
        return build_repetition(matcher, regex, next);
    int start = regex->kind == REGEX_SEQUENCE ? next : NOWHERE;
    for (int i = regex->parts.count - 1; i >= 0; i--) {
        int part =
            build(matcher, regex->parts.items[i], regex->kind == REGEX_SEQUENCE ? start : next);
        start = regex->kind == REGEX_SEQUENCE || start == NOWHERE
                    ? part
                    : add_place(matcher, NULL, part, start);
    }
    return start;
}

void add_pattern(Matcher *matcher, const Pattern *pattern) {
    int start = add_place(matcher, NULL, NOWHERE, NOWHERE);
    matcher->places.items[start].accepted = matcher->starts.count;
    if (pattern->context != NULL)
        start = build(matcher, pattern->context, start);
    start = build(matcher, pattern->body, start);
    APPEND(matcher->arena, matcher->starts, start);
}

// Adds to `then` the places that take a byte and lie that way. `lengths` may be NULL.
static void reach(Matcher *matcher, int start, int length, int *lengths) {
    APPEND(matcher->arena, matcher->pending, start);
    while (matcher->pending.count > 0) {
        int index = matcher->pending.items[--matcher->pending.count];
        Place *place = index == NOWHERE ? NULL : &matcher->places.items[index];
        if (place == NULL || place->seen == matcher->round)
            continue;
        place->seen = matcher->round;
        if (place->accepted != NOWHERE && lengths != NULL)
            lengths[place->accepted] = length;
        if (place->bytes != NULL) {
            APPEND(matcher->arena, matcher->then, index);
        } else {
            APPEND(matcher->arena, matcher->pending, place->next);
            APPEND(matcher->arena, matcher->pending, place->other);
        }
    }
}

static void begin_round(Matcher *matcher) {
    Places spare = matcher->now;
    matcher->now = matcher->then;
    matcher->then = spare;
    matcher->then.count = 0;
    matcher->round++;
}

void match_all(Matcher *matcher, const char *text, int available, int *lengths) {
    begin_round(matcher);
    for (int i = 0; i < matcher->starts.count; i++) {
        lengths[i] = 0;
        reach(matcher, matcher->starts.items[i], 0, lengths);
    }
    for (int at = 0; at < available && matcher->then.count > 0; at++) {
        begin_round(matcher);
        for (int i = 0; i < matcher->now.count; i++) {
            const Place *place = &matcher->places.items[matcher->now.items[i]];
            if (has_byte(place->bytes, (unsigned char)text[at]))
                reach(matcher, place->next, at + 1, lengths);
        }
    }
}

bool can_start_with(Matcher *matcher, int pattern, int byte) {
    begin_round(matcher);
    reach(matcher, matcher->starts.items[pattern], 0, NULL);
    for (int i = 0; i < matcher->then.count; i++)
        if (has_byte(matcher->places.items[matcher->then.items[i]].bytes, byte))
            return true;
    return false;
}
