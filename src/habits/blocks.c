// Finds the statements that an `if`, a loop or a heading governs, whether they are marked by
// braces, by keywords or by indentation.
#include "habits/loose_scanner.h"

#include <string.h>

int find_partner(const LooseScanner *scanner, int at, const char *opener, const char *closer) {
    for (int depth = 1; at != NOWHERE; at = end_of_token(scanner, at)) {
        at = end_of_gap(scanner, at);
        depth += (end_of_any(scanner, at, opener) != NOWHERE) -
                 (end_of_any(scanner, at, closer) != NOWHERE);
        if (depth == 0)
            return at;
    }
    return NOWHERE;
}

int end_of_indented(const LooseScanner *scanner, int head, int at) {
    const Source *source = scanner->source;
    int end = end_of_line(scanner, at);
    for (int next = end_of_blanks(scanner, end);
         source->text[next] != '\0' &&
         source_indentation(source, next) > source_indentation(source, head);
         next = end_of_blanks(scanner, end))
        end = end_of_line(scanner, next);
    return end;
}

// Finds the `end` of a `begin`. Indentation is tried first, because counting keywords would mistake
// the `end` of an inner `if` or loop for the block's own.
static bool find_compound(const LooseScanner *scanner, Span opener, Block *block) {
    int closer = end_of_blanks(scanner, end_of_indented(scanner, opener.start, opener.end));
    bool is_laid_out = is_on_later_line(scanner, opener.end, end_of_blanks(scanner, opener.end)) &&
                       source_indentation(scanner->source, closer) ==
                           source_indentation(scanner->source, opener.start);
    if (!is_laid_out || end_of_any(scanner, closer, "end") == NOWHERE)
        closer = find_partner(scanner, opener.end, "begin|record", "end");
    *block = (Block){opener, {opener.end, closer}, closer + (int)strlen("end")};
    return closer != NOWHERE;
}

// Tells a block in braces from a Pascal comment, which has only prose in it.
static bool holds_code(const LooseScanner *scanner, Span span) {
    const char *text = scanner->source->text;
    return span.start + (int)strcspn(text + span.start, ";=('\"+") < span.end ||
           end_of_any(scanner, end_of_blanks(scanner, span.start),
                      "put|get|putln|break|exit|return|skip") != NOWHERE;
}

bool find_marked_block(const LooseScanner *scanner, int head, int at, Block *block) {
    const char *text = scanner->source->text;
    int end = text[at] == '{' ? end_of_group(scanner, at) : NOWHERE;
    if (end != NOWHERE) {
        *block = (Block){{at, at + 1}, {at + 1, end - 1}, end};
        return holds_code(scanner, block->statements);
    }
    if (text[at] == ':' && text[at + 1] != '=') {
        end = end_of_indented(scanner, head, at);
        *block = (Block){{at, at + 1}, {at + 1, end}, end};
        return end_of_blanks(scanner, at + 1) < end;
    }
    end = end_of_any(scanner, at, "begin");
    return end != NOWHERE && find_compound(scanner, (Span){at, end}, block);
}

// Matches a loop's closer, such as `end while`, `endfor`, `done` or `next`. A bare `end` or `next`
// counts only if it is indented like the loop's head.
static int end_of_closer(const LooseScanner *scanner, int head, int at) {
    int end = end_of_any(scanner, at, "endwhile|endloop|endfor|whileend|wend|done|od");
    int first = end_of_any(scanner, at, "end|next");
    if (first == NOWHERE)
        return end;
    int next = end_of_blanks(scanner, first);
    end = end_of_any(scanner, next, "while|loop|for|do");
    if (end != NOWHERE && !is_on_later_line(scanner, first, next))
        return end;
    bool is_under_head =
        source_indentation(scanner->source, at) == source_indentation(scanner->source, head) &&
        source_indentation(scanner->source, at) > 0;
    return is_under_head && scanner->source->text[next] != '.' ? first : NOWHERE;
}

bool find_body(const LooseScanner *scanner, int head, int at, Block *block) {
    int word = end_of_any(scanner, at, "do|loop");
    int start = word != NOWHERE ? word : at, first = end_of_blanks(scanner, start);
    if (find_marked_block(scanner, head, first, block))
        return true;
    bool is_one_line = !is_on_later_line(scanner, head, first);
    int end = is_one_line ? end_of_tail(scanner, first)
                          : end_of_indented(scanner, head, word != NOWHERE ? word : head);
    end += is_one_line && scanner->source->text[end] == ';';
    int closer = end_of_blanks(scanner, end);
    int closer_end = is_one_line && is_on_later_line(scanner, end, closer)
                         ? NOWHERE
                         : end_of_closer(scanner, head, closer);
    *block = (Block){{start, start},
                     {start, closer_end == NOWHERE ? end : closer},
                     closer_end == NOWHERE ? end : closer_end};
    return end > first;
}

int find_sole_closer(const LooseScanner *scanner, int at) {
    static const char closers[] = "end|endif|fi|ifend";
    const Source *source = scanner->source;
    int indentation = source_indentation(source, at), closer = at;
    for (int line = at; closer != NOWHERE; closer = end_of_token(scanner, closer)) {
        closer = end_of_gap(scanner, closer);
        bool is_outer = source_indentation(source, closer) <= indentation;
        bool starts_line = is_on_later_line(scanner, line, closer);
        if (is_outer && (end_of_any(scanner, closer, closers) != NOWHERE ||
                         (starts_line && end_of_any(scanner, closer,
                                                    "else|elsif|elseif|otherwise|{|}") == NOWHERE)))
            break;
        line = closer;
    }
    int end =
        closer == NOWHERE ? NOWHERE : end_of_any(scanner, closer, "end if|end|endif|fi|ifend");
    if (end == NOWHERE)
        return closer;
    int next = end_of_gap(scanner, end + (source->text[end] == ';'));
    bool is_doubled = end_of_any(scanner, next, closers) != NOWHERE &&
                      source_indentation(source, next) >= indentation && indentation > 0;
    return is_doubled ? NOWHERE : closer;
}
