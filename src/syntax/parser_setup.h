// Included by every parser.y before Bison's own code.
#include "syntax/build.h"
#include "syntax/trace.h"

#include <stdio.h>

// Tokens come from the scanner by way of the store in `Parser`. Bison's stack of states runs from
// yyss to yyssp, and prefix.h says why it is of interest. Bison counts errors in `yynerrs` and
// never reads it. Compilers warn of that, unless it is mentioned within the parser, as here.
#undef yylex
#define yylex(value, span, parser)                                                                 \
    ((void)yynerrs, next_token(value, span, parser, YYRECOVERING(), yyss,                          \
                               (size_t)(yyssp - yyss + 1) * sizeof *yyss))

// Bison's trace comes to us. Its functions that have no `parser` of their own see this one, which
// silences them: they print the whole stack, and the trials that LAC makes.
static Parser *const parser = NULL;
#define YYFPRINTF(stream, ...)                                                                     \
    ((void)(stream), parser == NULL ? (void)0 : observe(parser, __VA_ARGS__))

// A rule's span runs from its first symbol that has any text to its last.
#define YYLLOC_DEFAULT(span, parts, count) ((span) = rule_span(&YYRHSLOC(parts, 0), count))

static Span rule_span(const Span *parts, int count) {
    int first = 1;
    while (first <= count && parts[first].start == parts[first].end)
        first++;
    return (Span){first > count ? parts[count].end : parts[first].start, parts[count].end};
}

// Each arm of an if waits on the stack until the last is read, and there may be very many.
#define YYMAXDEPTH 2000000

// A stack that outgrows its first size comes from the unit. LAC's own stack never does, since it
// holds only the states of a few empty rules in a row.
#define YYMALLOC(size) (parser == NULL ? NULL : reallocate(parser->unit->arena.memory, NULL, size))
#define YYFREE(block) (parser == NULL ? (void)0 : release(parser->unit->arena.memory, block))

// With custom messages, Bison calls this only when its stack is full.
static void yyerror(const Span *span, Parser *parser, const char *message) {
    (void)span;
    (void)message;
    record_stack_overflow(parser);
}
