// Thompson's construction, and a simulation that follows every pattern at once.
#include "grammar/nfa.h"

bool has_byte(const Bytes *bytes, int byte) {
    return (bytes->bits[byte / 8] >> byte % 8 & 1) != 0;
}

typedef LIST(int) StateList;
enum { NOWHERE = -1 };

// A state takes one of its `bytes` and goes to `next`. If `bytes` is NULL, it has epsilon
// transitions to `next` and `other` instead, or it accepts a pattern.
typedef struct {
    const Bytes *bytes;
    int next, other;
    int accepted;
    int64_t seen; // the round in which it was last reached
} NfaState;

struct Matcher {
    Arena *arena;
    LIST(NfaState) states;
    StateList starts, now, then, pending;
    int64_t round;
};

Matcher *new_matcher(Arena *arena) {
    Matcher *matcher = NEW(arena, Matcher);
    matcher->arena = arena;
    return matcher;
}

static int add_state(Matcher *matcher, const Bytes *bytes, int next, int other) {
    APPEND(matcher->arena, matcher->states, ((NfaState){bytes, next, other, NOWHERE, 0}));
    return matcher->states.count - 1;
}

static int build(Matcher *matcher, const Regex *regex, int next);

static int build_repetition(Matcher *matcher, const Regex *regex, int next) {
    int start = next;
    if (regex->most == UNBOUNDED) {
        start = add_state(matcher, NULL, NOWHERE, next);
        int again = build(matcher, regex->parts.items[0], start);
        matcher->states.items[start].next = again;
    }
    for (int i = regex->least; i < regex->most; i++)
        start = add_state(matcher, NULL, build(matcher, regex->parts.items[0], start), next);
    for (int i = 0; i < regex->least; i++)
        start = build(matcher, regex->parts.items[0], start);
    return start;
}

// Returns where to start, so as to reach `next` after a match.
static int build(Matcher *matcher, const Regex *regex, int next) {
    if (regex->kind == REGEX_BYTES)
        return add_state(matcher, &regex->bytes, next, NOWHERE);
    if (regex->kind == REGEX_REPETITION)
        return build_repetition(matcher, regex, next);
    int start = regex->kind == REGEX_SEQUENCE ? next : NOWHERE;
    for (int i = regex->parts.count - 1; i >= 0; i--) {
        int part =
            build(matcher, regex->parts.items[i], regex->kind == REGEX_SEQUENCE ? start : next);
        start = regex->kind == REGEX_SEQUENCE || start == NOWHERE
                    ? part
                    : add_state(matcher, NULL, part, start);
    }
    return start;
}

void add_pattern(Matcher *matcher, const Pattern *pattern) {
    int start = add_state(matcher, NULL, NOWHERE, NOWHERE);
    matcher->states.items[start].accepted = matcher->starts.count;
    if (pattern->context != NULL)
        start = build(matcher, pattern->context, start);
    start = build(matcher, pattern->body, start);
    APPEND(matcher->arena, matcher->starts, start);
}

// The epsilon closure of `start`: adds to `then` those of its states that take a byte. A pattern
// that is accepted on the way gets `length` as its entry in `lengths`, which may be NULL.
static void reach(Matcher *matcher, int start, int length, int *lengths) {
    APPEND(matcher->arena, matcher->pending, start);
    while (matcher->pending.count > 0) {
        int index = matcher->pending.items[--matcher->pending.count];
        NfaState *state = index == NOWHERE ? NULL : &matcher->states.items[index];
        if (state == NULL || state->seen == matcher->round)
            continue;
        state->seen = matcher->round;
        if (state->accepted != NOWHERE && lengths != NULL)
            lengths[state->accepted] = length;
        if (state->bytes != NULL) {
            APPEND(matcher->arena, matcher->then, index);
        } else {
            APPEND(matcher->arena, matcher->pending, state->next);
            APPEND(matcher->arena, matcher->pending, state->other);
        }
    }
}

static void begin_round(Matcher *matcher) {
    StateList spare = matcher->now;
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
            const NfaState *state = &matcher->states.items[matcher->now.items[i]];
            if (has_byte(state->bytes, (unsigned char)text[at]))
                reach(matcher, state->next, at + 1, lengths);
        }
    }
}

bool can_start_with(Matcher *matcher, int pattern, int byte) {
    begin_round(matcher);
    reach(matcher, matcher->starts.items[pattern], 0, NULL);
    for (int i = 0; i < matcher->then.count; i++)
        if (has_byte(matcher->states.items[matcher->then.items[i]].bytes, byte))
            return true;
    return false;
}
