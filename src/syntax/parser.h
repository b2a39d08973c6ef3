// One run of a Bison parser over stored tokens. Tokens are stored so that, after a syntax error,
// the same parser can be run again to find out which small edit would have satisfied it.
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "syntax/front_end.h"

union Value;

enum { LONGEST_INSERTION = 3 };

// Removes `removed` tokens at `position`, and puts the `inserted` kinds there.
typedef struct {
    int position;
    int removed;
    int inserted[LONGEST_INSERTION];
    int inserted_count;
} Edit;

typedef struct {
    int position;    // of the token that was found; -1 if there was no error
    int quiet_until; // the first token after those read while recovering from an earlier error
    bool expects[MOST_TOKEN_KINDS];
} SyntaxError;

typedef struct Prefixes {
    Arena *arena;
    const Prefix **items; // by token
    int count;            // up to the last token that the parser has asked for
} Prefixes;

struct Parser {
    Unit *unit;
    const FrontEnd *front_end;
    const Tokens *tokens;
    Arena *arena; // for the tree
    Edit edit;    // applied on the way to the parser
    // The run stops at the first error at or after this token. Before it, `error` rules recover.
    int stop_from;
    bool wants_expected; // finding the tokens that could have come takes longer than a short run
    struct Trace *trace; // where its moves go, while Bison is tracing
    // It is handed over first, and stands for all that comes before the token `next`.
    const Prefix *prefix;
    struct Prefixes *prefixes; // if set, it gets the prefix of each later token

    int next;      // the token to hand over next
    int lookahead; // the token handed over last; -1 for one of the prefix
    int inserted;  // how many of the edit's tokens have been
    // What is left of the prefix, from its last token to its first.
    LIST(int) pending;
    SyntaxError error;
    bool is_too_deep;
    bool lists_levels; // to find where it became so
    LIST(struct Level) levels;
    Procedure *program;
};

void run_parser(Parser *parser);

// Bison's hooks.
int next_token(union Value *value, Span *span, Parser *parser, bool is_recovering,
               const void *stack, size_t stack_size);
// Returns whether the run should stop.
bool record_syntax_error(Parser *parser);
void record_expected(Parser *parser, int kind);
void record_stack_overflow(Parser *parser);

// A token that was never in the text.
Token invented_token(Unit *unit, int kind, Span span);

#endif
