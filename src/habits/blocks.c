// Finds the statements that a head governs, in whichever style they are marked.
#include "habits/pieces.h"

#include <string.h>

int find_partner(const Skimmer *skimmer, int at, const char *opener, const char *closer) {
    for (int depth = 1; at != NOWHERE; at = end_of_piece(skimmer, at)) {
        at = end_of_gap(skimmer, at);
        depth += (end_of_any(skimmer, at, opener) != NOWHERE) -
                 (end_of_any(skimmer, at, closer) != NOWHERE);
        if (depth == 0)
            return at;
    }
    return NOWHERE;
}

int end_of_indented(const Skimmer *skimmer, int head, int at) {
    const Source *source = skimmer->source;
    int end = end_of_line(skimmer, at);
    for (int next = end_of_blanks(skimmer, end);
         source->text[next] != '\0' &&
         source_indentation(source, next) > source_indentation(source, head);
         next = end_of_blanks(skimmer, end))
        end = end_of_line(skimmer, next);
    return end;
}

// The `end` of an if or a loop inside it would be taken for its own, but for the indentation.
static bool find_compound(const Skimmer *skimmer, Span opener, Block *block) {
    int closer = end_of_blanks(skimmer, end_of_indented(skimmer, opener.start, opener.end));
    bool is_laid_out = is_on_later_line(skimmer, opener.end, end_of_blanks(skimmer, opener.end)) &&
                       source_indentation(skimmer->source, closer) ==
                           source_indentation(skimmer->source, opener.start);
    if (!is_laid_out || end_of_any(skimmer, closer, "end") == NOWHERE)
        closer = find_partner(skimmer, opener.end, "begin|record", "end");
    *block = (Block){opener, {opener.end, closer}, closer + (int)strlen("end")};
    return closer != NOWHERE;
}

// Braces with only prose in them are a comment.
static bool holds_code(const Skimmer *skimmer, Span span) {
    const char *text = skimmer->source->text;
    return span.start + (int)strcspn(text + span.start, ";=('\"+") < span.end ||
           end_of_any(skimmer, end_of_blanks(skimmer, span.start),
                      "put|get|putln|break|exit|return|skip") != NOWHERE;
}

bool find_marked_block(const Skimmer *skimmer, int head, int at, Block *block) {
    const char *text = skimmer->source->text;
    int end = text[at] == '{' ? end_of_group(skimmer, at) : NOWHERE;
    if (end != NOWHERE) {
        *block = (Block){{at, at + 1}, {at + 1, end - 1}, end};
        return holds_code(skimmer, block->statements);
    }
    if (text[at] == ':' && text[at + 1] != '=') {
        end = end_of_indented(skimmer, head, at);
        *block = (Block){{at, at + 1}, {at + 1, end}, end};
        return end_of_blanks(skimmer, at + 1) < end;
    }
    end = end_of_any(skimmer, at, "begin");
    return end != NOWHERE && find_compound(skimmer, (Span){at, end}, block);
}

// As in `end while`, `endfor`, `done` and `next i`. A bare `end` must stand under the head.
static int end_of_closer(const Skimmer *skimmer, int head, int at) {
    int end = end_of_any(skimmer, at, "endwhile|endloop|endfor|whileend|wend|done|od");
    int first = end_of_any(skimmer, at, "end|next");
    if (first == NOWHERE)
        return end;
    int next = end_of_blanks(skimmer, first);
    end = end_of_any(skimmer, next, "while|loop|for|do");
    if (end != NOWHERE && !is_on_later_line(skimmer, first, next))
        return end;
    bool is_under_head =
        source_indentation(skimmer->source, at) == source_indentation(skimmer->source, head) &&
        source_indentation(skimmer->source, at) > 0;
    return is_under_head && skimmer->source->text[next] != '.' ? first : NOWHERE;
}

bool find_body(const Skimmer *skimmer, int head, int at, Block *block) {
    int word = end_of_any(skimmer, at, "do|loop");
    int start = word != NOWHERE ? word : at, first = end_of_blanks(skimmer, start);
    if (find_marked_block(skimmer, head, first, block))
        return true;
    bool is_one_line = !is_on_later_line(skimmer, head, first);
    int end = is_one_line ? end_of_tail(skimmer, first)
                          : end_of_indented(skimmer, head, word != NOWHERE ? word : head);
    end += is_one_line && skimmer->source->text[end] == ';';
    int closer = end_of_blanks(skimmer, end);
    int closer_end = is_one_line && is_on_later_line(skimmer, end, closer)
                         ? NOWHERE
                         : end_of_closer(skimmer, head, closer);
    *block = (Block){{start, start},
                     {start, closer_end == NOWHERE ? end : closer},
                     closer_end == NOWHERE ? end : closer_end};
    return end > first;
}

int find_sole_closer(const Skimmer *skimmer, int at) {
    static const char closers[] = "end|endif|fi|ifend";
    const Source *source = skimmer->source;
    int indentation = source_indentation(source, at), closer = at;
    for (int line = at; closer != NOWHERE; closer = end_of_piece(skimmer, closer)) {
        closer = end_of_gap(skimmer, closer);
        bool is_outer = source_indentation(source, closer) <= indentation;
        bool starts_line = is_on_later_line(skimmer, line, closer);
        if (is_outer && (end_of_any(skimmer, closer, closers) != NOWHERE ||
                         (starts_line && end_of_any(skimmer, closer,
                                                    "else|elsif|elseif|otherwise|{|}") == NOWHERE)))
            break;
        line = closer;
    }
    int end =
        closer == NOWHERE ? NOWHERE : end_of_any(skimmer, closer, "end if|end|endif|fi|ifend");
    if (end == NOWHERE)
        return closer;
    int next = end_of_gap(skimmer, end + (source->text[end] == ';'));
    bool is_doubled = end_of_any(skimmer, next, closers) != NOWHERE &&
                      source_indentation(source, next) >= indentation && indentation > 0;
    return is_doubled ? NOWHERE : closer;
}
