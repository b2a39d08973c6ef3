// Included at the end of every scanner. Flex takes its memory from the unit, as everything else
// does. Each scanner's extra data must start with a pointer to the unit.

static Memory *memory_of(yyscan_t state) {
    return (*(Unit **)yyget_extra(state))->arena.memory;
}

void *yyalloc(yy_size_t size, yyscan_t state) {
    return reallocate(memory_of(state), NULL, size);
}

void *yyrealloc(void *block, yy_size_t size, yyscan_t state) {
    return reallocate(memory_of(state), block, size);
}

void yyfree(void *block, yyscan_t state) {
    release(memory_of(state), block);
}

// Flex would print a message and end the process. Our scanners match every byte and read from
// memory, so only a lack of memory is left as a cause.
static void give_up_scanning(yyscan_t state) {
    (void)yy_fatal_error;
    memory_of(state)->give_up(memory_of(state));
}
