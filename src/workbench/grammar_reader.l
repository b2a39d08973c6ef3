/* Splits a Bison file into lexemes. Type tags and named references shape nothing, and are dropped. */

%top{
#include "base/flex_setup.h"
#include "workbench/files.h"

typedef struct {
    Reading reading;
    GrammarFile *file;
    int sections;
    int depth; /* of braces */
    Span opener;
} GrammarReader;
}

%option reentrant extra-type="GrammarReader *" prefix="grammar_reader_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%{
#define YY_USER_ACTION NEXT_MATCH(yyextra->reading);

static void add(GrammarReader *reader, LexemeKind kind) {
    Lexeme lexeme = {kind, reader->reading.match, matched_name(&reader->reading)};
    APPEND(&reader->reading.unit->arena, reader->file->lexemes, lexeme);
}

static void add_code(GrammarReader *reader) {
    Lexeme lexeme = {LEXEME_CODE, join_spans(reader->opener, reader->reading.match), NULL};
    APPEND(&reader->reading.unit->arena, reader->file->lexemes, lexeme);
}

static void add_outer_code(GrammarReader *reader, int start, int end) {
    APPEND(&reader->reading.unit->arena, reader->file->code, ((Span){start, end}));
}

/* Bison would do so too, but we do not show it such text. */
static void complain(GrammarReader *reader, Span span, const char *message) {
    if (!reject_lookalike_in(reader->reading.unit, span, "cannot stand here in a grammar"))
        report_error(reader->reading.unit, span, "%s", message);
}
%}

%x CODE PROLOGUE COMMENT CODE_COMMENT

NAME        [A-Za-z_.][-A-Za-z0-9_.]*
STRING      \"([^"\\\n]|\\(.|\n))*\"
CHARACTER   '([^'\\\n]|\\.[0-9a-fA-F]{0,2})'
TAG_TEXT    ([^<>\n]|"->")*
CURLY       \xE2\x80[\x98-\x9F]
QUOTED      [^'"\n\x80-\xFF]*

%%

[ \t\n\f\v,]+|"//".*|"#line".*  /* Bison takes a comma for a blank. */
"/*"                        { yyextra->opener = yyextra->reading.match; BEGIN(COMMENT); }
<COMMENT>"*/"               BEGIN(INITIAL);
"<"{TAG_TEXT}("<"{TAG_TEXT}("<"{TAG_TEXT}">"{TAG_TEXT})*">"{TAG_TEXT})*">" |
"["[ \t]*{NAME}[ \t]*"]"|"_("|")"   /* The last two stand around an alias that is to be translated. */

"%"[A-Za-z][-A-Za-z_]*      add(yyextra, LEXEME_DIRECTIVE);
{NAME}                      add(yyextra, LEXEME_NAME);
{CHARACTER}                 add(yyextra, LEXEME_CHARACTER);
{STRING}                    add(yyextra, LEXEME_STRING);
[0-9]+|0[xX][0-9a-fA-F]+    add(yyextra, LEXEME_NUMBER);
[:|;=]                      add(yyextra, LEXEME_PUNCTUATION);
"%%"                        {
                                if (++yyextra->sections == 2) {
                                    add_outer_code(yyextra, yyextra->reading.match.end, yyextra->file->source->length);
                                    yyterminate();
                                }
                                add(yyextra, LEXEME_SECTION);
                            }

"%{"                        { yyextra->opener = yyextra->reading.match; BEGIN(PROLOGUE); }
<PROLOGUE>"%}"              { add_outer_code(yyextra, yyextra->opener.end, yyextra->reading.match.start); BEGIN(INITIAL); }
("%?"[ \t]*)?"{"            { yyextra->opener = (Span){yyextra->reading.match.end - 1, yyextra->reading.match.end}; yyextra->depth = 1; BEGIN(CODE); }
<CODE>"{"                   yyextra->depth++;
<CODE>"}"                   {
                                if (--yyextra->depth == 0) {
                                    add_code(yyextra);
                                    BEGIN(INITIAL);
                                }
                            }
<CODE,PROLOGUE>"/*"         BEGIN(CODE_COMMENT);
<CODE_COMMENT>"*/"          BEGIN(yyextra->depth > 0 ? CODE : PROLOGUE);
<CODE,PROLOGUE>{STRING}|'([^'\\\n]|\\.)*'|"//".*  /* Braces mean nothing in these. */
<CODE,PROLOGUE,COMMENT,CODE_COMMENT>[A-Za-z0-9 \t\n]+|.  /* Other text. */
<CODE,PROLOGUE,COMMENT,CODE_COMMENT><<EOF>> { complain(yyextra, yyextra->opener, "this is never closed"); yyterminate(); }

'[^'\n]*'                   complain(yyextra, yyextra->reading.match, "a character literal holds just one character; a longer token needs a name");
{CURLY}{QUOTED}({CURLY}|['"])|['"]{QUOTED}{CURLY} |
[\x80-\xFF]+|.              complain(yyextra, yyextra->reading.match, "this character has no meaning in a grammar");

%%

#include "base/flex_memory.h"

GrammarFile *read_grammar_file(Unit *unit) {
    GrammarReader reader = {{.unit = unit}, .file = NEW(&unit->arena, GrammarFile)};
    reader.file->source = unit->source;
    reader.file->token_prefix = "";
    yyscan_t state = NULL;
    yylex_init_extra(&reader, &state);
    yy_scan_bytes(unit->source->text, unit->source->length, state);
    yylex(state);
    yylex_destroy(state);
    return reader.file;
}
