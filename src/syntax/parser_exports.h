// Included at the end of every parser.y, where Bison's tables and functions are in scope.

_Static_assert((int)YYNTOKENS <= (int)MOST_TOKEN_KINDS, "raise MOST_TOKEN_KINDS");

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    yysymbol_kind_t symbols[YYNTOKENS];
    int expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
    for (int i = 0; i < count; i++)
        expected[i] = symbols[i];
    // 2 is the one answer that makes Bison stop at once.
    return record_syntax_error(parser, expected, count) ? 2 : 0;
}

static const char *symbol_name(int symbol) {
    return yysymbol_name((yysymbol_kind_t)symbol);
}

// The build embeds Bison's report under this name.
#define EXPORT_PARSER(language)                                                                    \
    extern const unsigned char language##_report[];                                                \
    const ParserExports language##_parser = {yyparse, symbol_name, YYNTOKENS, &yydebug,            \
                                             language##_report}
