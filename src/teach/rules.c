// Reads the numbered rules at the top of Bison's report:
//
//     Grammar
//
//         4 sum: sum "+" term
//         5    | term
#include "teach/views.h"

#include <string.h>

static const char *next_line(const char *at) {
    return strchr(at, '\n') + 1;
}

// An alias may hold a space.
static int count_symbols(const char *at) {
    int count = 0;
    for (bool is_quoted = false; *at != '\n'; at++) {
        count += !is_quoted && *at == ' ' && strncmp(at, " %empty", strlen(" %empty")) != 0;
        is_quoted ^= *at == '"';
        at += *at == '\\';
    }
    return count;
}

const Rule *read_rules(Arena *arena, const Grammar *grammar) {
    LIST(Rule) rules = {0};
    const char *symbol = NULL;
    const char *line = next_line(strstr((const char *)grammar->parser->report, "Grammar\n"));
    for (; *line == ' ' || *line == '\n'; line = next_line(line)) {
        const char *start = line + strspn(line, " 0123456789");
        if (*start == '\n')
            continue;
        if (*start != '|')
            symbol = arena_copy(arena, start, strcspn(start, ":"));
        const char *body = strchr(start, ' ');
        const char *text = arena_format(arena, "%s:%.*s", symbol, (int)strcspn(body, "\n"), body);
        APPEND(arena, rules, ((Rule){symbol, text, count_symbols(body)}));
    }
    return rules.items;
}
