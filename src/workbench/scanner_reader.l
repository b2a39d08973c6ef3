/* Finds the parts of a Flex file: options, start conditions, definitions, rules and code. */

%top{
#include "base/flex_setup.h"
#include "workbench/scanner_parts.h"
}

%option reentrant extra-type="ScannerReader *" prefix="scanner_reader_"
%option noyywrap nounput noinput never-interactive 8bit nodefault warn
%option noyyalloc noyyrealloc noyyfree

%{
#define YY_USER_ACTION NEXT_MATCH(yyextra->reading);
#define MATCH (yyextra->reading.match)
#define COMPLAIN(span, message) report_error(yyextra->reading.unit, span, message)
#define COMPLAIN_OF_MATCH(message) \
    (reject_lookalike_in(yyextra->reading.unit, MATCH, "cannot stand here in a scanner") ? NULL : COMPLAIN(MATCH, message))
#define READ_AGAIN(condition) (MATCH.end = MATCH.start, BEGIN(condition))

/* Reads code in `condition`, keeps it in `kept`, and then goes on as before. */
#define OPEN(condition, kept) \
    (yyextra->opener = MATCH, yyextra->code = (kept), yyextra->depth = 1, yyextra->resumption = YY_START, BEGIN(condition))
#define CLOSE() \
    (add_scanner_code(yyextra, yyextra->code, yyextra->opener.end, MATCH.start), BEGIN(yyextra->resumption))
%}

%x OPTIONS DECLARING BLOCK TOP COMMENT PROLOGUE RULES CONDITIONS PATTERN ACTION

NAME        [A-Za-z_][-A-Za-z0-9_]*
BLANKS      [ \t\f\v]
LITERAL     \"([^"\\\n]|\\(.|\n))*\"|'([^'\\\n]|\\.[0-9a-fA-F]{0,2})'

%%

    /* The definitions. */
^"%{"                       OPEN(BLOCK, &yyextra->file->code);
^"%top"{BLANKS}*"{"         OPEN(TOP, &yyextra->file->code);
^{BLANKS}.*                 add_scanner_code(yyextra, &yyextra->file->code, MATCH.start, MATCH.end);
^"/*"                       { yyextra->opener = MATCH; yyextra->commented = YY_START; BEGIN(COMMENT); }
^"%option"                  BEGIN(OPTIONS);
^"%"[sSxX][a-zA-Z]*         { yyextra->declares_exclusive = lower_case(yytext[1]) == 'x'; BEGIN(DECLARING); }
^("%"([AaEeKkNnOoPp]{BLANKS}*[0-9]+|"array"|"pointer")|"#line").*  /* These change no match. */
\n|{BLANKS}                 /* Nor do these. */
^{NAME}{BLANKS}+[^ \t\f\v\n].*  define_pattern(yyextra);
^"%%".*                     { yyextra->has_rules_section = true; BEGIN(PROLOGUE); }
^"//".*                     COMPLAIN(MATCH, "Flex has no such comment; write it between /* and */");
[^ \t\f\v\n%/]+|[%/]        {
                                COMPLAIN_OF_MATCH("expected a definition, a directive, or code between %%{ and %%}");
                                BEGIN(OPTIONS);
                            }

<OPTIONS>[-A-Za-z0-9+]+     set_option(yyextra);
<DECLARING>{NAME}           declare_condition(yyextra);
<OPTIONS,DECLARING>\"[^"\n]*\"|"/*".*|.  /* Values, and what parts them. */
<OPTIONS,DECLARING>[\x80-\xFF]{2,}  check_directive(yyextra);
<OPTIONS,DECLARING>\n       BEGIN(INITIAL);

<BLOCK>^{BLANKS}*"%}".*     CLOSE();
<BLOCK>"%}"{BLANKS}*\n      CLOSE();
<TOP>"{"                    yyextra->depth++;
<TOP>"}"                    if (--yyextra->depth == 0) CLOSE();
<COMMENT>"*/"               BEGIN(yyextra->commented);

    /* Indented text is code until the first rule, and after that it is a rule. */
<PROLOGUE>^"%{"             OPEN(BLOCK, &yyextra->file->entry_code);
<PROLOGUE>^{BLANKS}.*       add_scanner_code(yyextra, &yyextra->file->entry_code, MATCH.start, MATCH.end);
<PROLOGUE,RULES>\n          /* A blank line. */
<PROLOGUE>.                 { READ_AGAIN(RULES); yyless(0); yy_set_bol(1); }

<RULES>^"%%".*              { add_scanner_code(yyextra, &yyextra->file->code, MATCH.end, yyextra->file->source->length); yyterminate(); }
<RULES>"%{"                 OPEN(BLOCK, NULL);
<RULES>{BLANKS}+"/*"        { yyextra->opener = MATCH; yyextra->commented = YY_START; BEGIN(COMMENT); }
<RULES>{BLANKS}+            /* Indentation. */
<RULES>"}"                  close_conditions(yyextra);
<RULES>"<"/[^<]             { yyextra->rule.span.start = MATCH.start; BEGIN(CONDITIONS); }
<RULES>.                    { READ_AGAIN(PATTERN); yyless(0); }

<CONDITIONS>{NAME}|"*"      name_condition(yyextra);
<CONDITIONS>[, \t]          /* What parts them. */
<CONDITIONS>">"[ \t\n]*"{"/[ \t\n]  { open_conditions(yyextra); BEGIN(RULES); }
<CONDITIONS>">"[ \t\n]*     BEGIN(PATTERN);
<CONDITIONS>.|\n            { COMPLAIN_OF_MATCH("expected a start condition; to match a '<', put it in quotes"); yyterminate(); }

<PATTERN>.+                 {
                                int length = begin_rule(yyextra);
                                yyless(length);
                                yyextra->opener = yyextra->rule.span;
                                yyextra->depth = 0;
                                BEGIN(ACTION);
                            }
<PATTERN>\n                 BEGIN(RULES);

    /* An action ends with the first line at whose end no brace is open. */
<ACTION>{BLANKS}+"|"{BLANKS}*("/*".*)?\n  {
                                if (yyextra->depth == 0) {
                                    end_rule(yyextra, MATCH.start, MATCH.start == yyextra->rule.span.end);
                                    BEGIN(RULES);
                                }
                            }
<ACTION>"{"                 yyextra->depth++;
<ACTION>"}"                 yyextra->depth -= yyextra->depth > 0;
<ACTION>"/*"                { yyextra->commented = YY_START; BEGIN(COMMENT); }
<ACTION>\n                  {
                                if (yyextra->depth == 0) {
                                    end_rule(yyextra, MATCH.start, false);
                                    BEGIN(RULES);
                                }
                            }
<ACTION>{LITERAL}|"//".*|[A-Za-z0-9]+|.  /* Other text. */
<BLOCK,TOP,COMMENT>[A-Za-z0-9]+|.|\n     /* Likewise. */

<ACTION,BLOCK,TOP,COMMENT><<EOF>> {
                                if (YY_START == ACTION && yyextra->depth == 0)
                                    end_rule(yyextra, MATCH.end, false);
                                else
                                    COMPLAIN(yyextra->opener, "what starts here is never closed");
                                yyterminate();
                            }

%%

#include "base/flex_memory.h"

ScannerFile *read_scanner_file(Unit *unit) {
    ScannerReader reader = {{.unit = unit}, NEW(&unit->arena, ScannerFile), .rule.span = NO_SPAN};
    reader.file->source = unit->source;
    APPEND(&unit->arena, reader.file->conditions, ((Condition){unit_name(unit, "INITIAL"), false}));
    open_conditions(&reader);
    yyscan_t state = NULL;
    yylex_init_extra(&reader, &state);
    yy_scan_bytes(unit->source->text, unit->source->length, state);
    yylex(state);
    yylex_destroy(state);
    finish_scanner_file(&reader);
    return reader.file;
}
