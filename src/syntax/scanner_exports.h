// Included at the end of every lexer.l, where Flex's functions are in scope.

static void run_scanner(Scanner *scanner) {
    const Source *source = scanner->unit->source;
    yyscan_t state = NULL;
    if (yylex_init_extra(scanner, &state) != 0)
        yy_fatal_error("pcat2c: error: out of memory", state);
    // Flex writes in its buffer, and wants two NULs at the end.
    size_t size = (size_t)source->length + 2;
    char *buffer = arena_lend(&scanner->unit->arena, size);
    yy_scan_buffer(memcpy(buffer, source->text, size - 2), size, state);

    Value value;
    Span span;
    do
        memset(&value, 0, sizeof value.token);
    while (add_token(scanner, yylex(&value, &span, state), &value));
    yylex_destroy(state);
    free(buffer);
}
