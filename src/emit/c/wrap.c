// Breaks long lines of C, at the outermost comma or operator that helps.
#include "emit/c/writer.h"

#include <string.h>

// A break that leaves less than this on its line gains too little.
enum { SHORTEST_PIECE = 12, CONTINUATION = 4, RANKS = 8, NO_BREAK = 1 << 30 };

const char *piece_end(const char *at) {
    if (at[0] == '/' && at[1] == '*')
        return strstr(at + 2, "*/") + 2;
    if (*at != '"' && *at != '\'')
        return at + 1;
    const char *end = at + 1;
    for (; *end != *at; end++)
        end += *end == '\\';
    return end + 1;
}

// How bad it is to break just before `at`: the looser the operator, the better.
static int rank_of_break(const char *at) {
    if (at[-1] == '(' || at[-1] == '{')
        return at[0] == ')' || at[0] == '}' || at[0] == '(' ? NO_BREAK : RANKS - 1;
    if (at[-1] == '[' || (at[0] == '-' && at[1] == '>'))
        return 4 * RANKS;
    if (at[0] != ' ')
        return NO_BREAK;
    static const char *const by_rank[] = {";", ",", "|", "&", "=<>", "+-", "*/%"};
    for (int rank = 0; rank < COUNT_OF(by_rank); rank++)
        if (strchr(by_rank[rank], at[-1]) != NULL)
            return rank;
    return at[1] == '{' ? NO_BREAK : 4 * RANKS;
}

// Where to cut a string literal so as to end by `limit`: after a blank if one is near.
static const char *cut_in_literal(const char *literal, const char *limit) {
    const char *cut = NULL, *after_blank = NULL;
    for (const char *at = literal + 1; at < limit && *at != '"';) {
        cut = at > literal + 1 ? at : NULL;
        after_blank = at[-1] == ' ' ? at : after_blank;
        at += *at != '\\' ? 1 : at[1] >= '0' && at[1] <= '7' ? 4 : 2;
    }
    return after_blank != NULL && cut - after_blank < SHORTEST_PIECE ? after_blank : cut;
}

typedef struct {
    const char *at; // NULL if there is none
    bool is_in_literal;
} Break;

// `whole` is the room that a fresh line has.
static Break find_break(const char *start, const char *end, int room, int whole) {
    Break best = {NULL, false};
    int depth = 0, least = NO_BREAK;
    for (const char *at = start; at < end && (at - start <= room || best.at == NULL);) {
        int rank = at - start >= SHORTEST_PIECE || at[0] == ' ' || at[-1] == '(' ? rank_of_break(at)
                                                                                 : NO_BREAK;
        if (at > start && rank != NO_BREAK) {
            rank += depth * RANKS + (at - start < SHORTEST_PIECE ? 8 * RANKS : 0);
            best.at = rank <= least ? at : best.at;
            least = rank <= least ? rank : least;
        }
        const char *next = piece_end(at);
        bool overflows = *at == '"' && next + 2 > start + room;
        if (overflows && (next + 2 - at > whole || best.at == NULL) &&
            cut_in_literal(at, start + room) != NULL)
            return (Break){cut_in_literal(at, start + room), true};
        depth +=
            (*at == '(' || *at == '[' || *at == '{') - (*at == ')' || *at == ']' || *at == '}');
        at = next;
    }
    return best;
}

// Follows how deep the text goes in the arguments of a macro, whose name is in capitals.
static int macro_depth_after(const char *at, const char *end, int depth) {
    for (; at < end; at = piece_end(at)) {
        const char *name = at - (at[-1] == ' ');
        bool opens_macro = *at == '(' && name[-1] >= 'A' && name[-1] <= 'Z';
        depth += depth > 0 || opens_macro ? (*at == '(') - (*at == ')') : 0;
    }
    return depth;
}

// `line` is the caller's own copy. `directive` is the #line that each piece needs, or is empty.
static void break_line(Text *out, char *line, const char *end, const Text *directive) {
    int margin = (int)strspn(line, " ");
    int whole = LINE_WIDTH - margin - CONTINUATION;
    int macro_depth = 0;
    text_repeat(out, ' ', margin);
    line += margin;
    for (int room = LINE_WIDTH - margin; end - line > room; room = whole) {
        Break cut = find_break(line, end, room, whole);
        if (cut.at == NULL)
            break;
        text_add_bytes(out, line, (size_t)(cut.at - line));
        text_add(out, cut.is_in_literal ? "\"\n" : "\n");
        // C allows no directive there, and a debugger takes all of a macro for one line anyway.
        macro_depth = directive->length == 0 ? 0 : macro_depth_after(line, cut.at, macro_depth);
        text_add_bytes(out, directive->bytes, macro_depth == 0 ? directive->length : 0);
        text_repeat(out, ' ', margin + CONTINUATION);
        line += cut.at - line;
        if (cut.is_in_literal)
            *--line = '"';
        line += *line == ' ';
    }
    text_add_bytes(out, line, (size_t)(end + 1 - line));
}

void fit_lines(Text *text, size_t start) {
    Text rest = {.memory = text->memory}, directive = {0};
    text_add(&rest, "\n");
    text_add_bytes(&rest, text->bytes + start, text->length - start);
    text->length = start;
    text_add(text, "");
    for (char *line = rest.bytes + 1, *end = NULL; *line != '\0'; line = end + 1) {
        end = strchr(line, '\n');
        if (*line == '#' || end - line <= LINE_WIDTH)
            text_add_bytes(text, line, (size_t)(end + 1 - line));
        else
            break_line(text, line, end, &directive);
        directive =
            (Text){NULL, line, strncmp(line, "#line", 5) == 0 ? (size_t)(end + 1 - line) : 0, 0};
    }
    text_free(&rest);
}
