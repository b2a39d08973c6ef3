/* Splits C or C++ into words. */

%top{
#include "base/flex_setup.h"
#include "workbench/c_text.h"

#include <stdlib.h>

typedef struct {
    Reading reading;
    const Source *source;
    CWords words;
    int last_end;
    bool is_in_directive;
} CReader;
}

%option reentrant extra-type="CReader *" prefix="c_reader_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%{
#define YY_USER_ACTION NEXT_MATCH(yyextra->reading);

static void add(CReader *reader, WordKind kind, int value, const char *text, int length) {
    Unit *unit = reader->reading.unit;
    CWord word = {kind, reader->reading.match.start > reader->last_end, value,
                  intern(&unit->arena, &unit->names, text, (size_t)length)};
    APPEND(&unit->arena, reader->words, word);
    reader->last_end = reader->reading.match.end;
}

#define ADD(kind, value) add(yyextra, kind, value, yytext, (int)yyleng)

static void add_string(CReader *reader, const char *quoted, int length) {
    Text text = new_text(&reader->reading.unit->arena);
    text_add(&text, "");
    for (const char *at = quoted + 1; at < quoted + length - 1;)
        text_add_byte(&text, take_escaped(&at));
    add(reader, WORD_STRING, 0, text.bytes, (int)text.length);
    text_free(&text);
}

/* A pasted space was meant as a blank, so it is read as one. */
static void add_foreign_character(CReader *reader, const char *text, int length) {
    Unit *unit = reader->reading.unit;
    const Source *at_hand = unit->source;
    unit->source = reader->source;
    Lookalike lookalike = lookalike_at(unit, reader->reading.match.start);
    report_lookalike(unit, SEVERITY_NOTE, lookalike, "has no meaning in C");
    unit->source = at_hand;
    if (lookalike.likeness != LIKE_SPACE)
        add(reader, WORD_SIGN, 0, text, length);
}

static int number_of(const char *digits) {
    unsigned long value = strtoul(digits, NULL, 0);
    return value > INT32_MAX ? INT32_MAX : (int)value;
}
%}

%x COMMENT

%%

[ \t\f\v]+|\\\n|"//".*|"%{"|"%}"  /* The last two may stand around an action. */
("/*"|"//")[ \t]*"pcat2c:"[^\n]*  {
                                const char *end = strstr(yytext, "*/");
                                int skipped = (int)(strchr(yytext, ':') + 1 - yytext);
                                int length = end == NULL ? (int)yyleng : (int)(end - yytext);
                                add(yyextra, WORD_HINT, yyextra->reading.match.start + skipped, yytext + skipped,
                                    length > skipped ? length - skipped : 0);
                                yyextra->reading.match.end = yyextra->reading.match.start + length;
                                BEGIN(yytext[1] == '*' ? COMMENT : INITIAL);
                                yyless(length);
                            }
"/*"                        BEGIN(COMMENT);
<COMMENT>"*/"               BEGIN(INITIAL);
<COMMENT>[^*]+|"*"          /* The comment's text. */

^[ \t]*"#"                  { ADD(yyextra->is_in_directive ? WORD_SIGN : WORD_DIRECTIVE, 0); yyextra->is_in_directive = true; }
\n                          {
                                if (yyextra->is_in_directive)
                                    ADD(WORD_LINE_END, 0);
                                yyextra->is_in_directive = false;
                            }

[A-Za-z_$@][A-Za-z0-9_$]*   ADD(WORD_NAME, 0);
[0-9][0-9A-Za-z.]*          ADD(WORD_NUMBER, number_of(yytext));
'([^'\\\n]|\\.[0-9a-fA-F]{0,2})'  { const char *at = yytext + 1; ADD(WORD_NUMBER, take_escaped(&at)); }
\"([^"\\\n]|\\(.|\n))*\"    add_string(yyextra, yytext, (int)yyleng);
[\xC2-\xF4][\x80-\xBF]+     add_foreign_character(yyextra, yytext, (int)yyleng);
[-+*/%&|^<>=!]=|"++"|"--"|"&&"|"||"|"<<"|"->"|"::"|"##"|"..."|.  ADD(WORD_SIGN, 0);

%%

#include "base/flex_memory.h"

CWords read_c_words(Unit *unit, const Source *source, Span span) {
    CReader reader = {{unit, {span.start, span.start}}, source, .last_end = span.start};
    yyscan_t state = NULL;
    yylex_init_extra(&reader, &state);
    yy_scan_bytes(source->text + span.start, span.end - span.start, state);
    yylex(state);
    yylex_destroy(state);
    return reader.words;
}
