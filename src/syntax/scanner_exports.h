// Included at the end of every lexer.l, where Flex's functions are in scope.
#include "base/flex_memory.h"

static void run_scanner(Scanner *scanner) {
    const Source *source = scanner->unit->source;
    yyscan_t state = NULL;
    yylex_init_extra(scanner, &state);
    // Flex writes in its buffer, and wants two NULs at the end.
    size_t size = (size_t)source->length + 2;
    char *buffer = allocate_zeroed(memory_of(state), size);
    yy_scan_buffer(memcpy(buffer, source->text, size - 2), size, state);

    Value value;
    Span span;
    do
        memset(&value, 0, sizeof value.token);
    while (add_token(scanner, yylex(&value, &span, state), &value));
    yylex_destroy(state);
    release(scanner->unit->arena.memory, buffer);
}
