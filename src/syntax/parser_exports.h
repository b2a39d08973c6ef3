// Included at the end of every parser.y, where Bison's tables and functions are in scope.

_Static_assert((int)YYNTOKENS <= (int)MOST_TOKEN_KINDS, "raise MOST_TOKEN_KINDS");

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    if (!record_syntax_error(parser))
        return 0;
    yysymbol_kind_t symbols[YYNTOKENS];
    int count =
        parser->wants_expected ? yypcontext_expected_tokens(context, symbols, YYNTOKENS) : 0;
    for (int i = 0; i < count; i++)
        record_expected(parser, symbols[i]);
    return 2; // the one answer that makes Bison stop at once
}

static const char *symbol_name(int symbol) {
    return yysymbol_name((yysymbol_kind_t)symbol);
}

// The build embeds Bison's report under this name.
#define EXPORT_PARSER(language)                                                                    \
    extern const unsigned char language##_report[];                                                \
    const ParserExports language##_parser = {yyparse, symbol_name, YYNTOKENS, &yydebug,            \
                                             language##_report}
