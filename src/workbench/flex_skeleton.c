// Writes a scanner afresh: the same patterns in the same order, each giving just its own number.
#include "workbench/workbench.h"

static const char opening[] = "%option noyywrap nounput noinput never-interactive 8bit warn\n"
                              "%{\n#include \"scanner_probe.h\"\n%}";

// The last rule stands in for Flex's default rule, which would write to our output.
static const char closing[] =
    "<*>.|\\n return 0;\n"
    "%%\n"
    "static int match(char *text, int available, int condition, int starts_line, int *length) {\n"
    "    YY_BUFFER_STATE buffer = yy_scan_buffer(text, (yy_size_t)available + 2);\n"
    "    BEGIN(condition);\n"
    "    yy_set_bol(starts_line);\n"
    "    int rule = yylex();\n"
    "    *length = (int)yyleng;\n"
    "    yytext[yyleng] = yy_hold_char;\n"
    "    yy_delete_buffer(buffer);\n"
    "    return rule;\n"
    "}";

Skeleton write_flex_skeleton(Bench *bench) {
    Arena *arena = &bench->unit->arena;
    ScannerFile *file = bench->scanner;
    Skeleton skeleton = {.text = new_text(&bench->unit->arena)};
    // A scanner with trailing context keeps a state for each character, in a buffer of this size.
    add_skeleton_line(arena, &skeleton, NO_SPAN, "%%top{\n#define YY_BUF_SIZE %d\n}\n%s",
                      bench->input->length + 2, opening);
    for (int i = 1; i < file->conditions.count; i++)
        add_skeleton_line(arena, &skeleton, NO_SPAN, "%%x C%d", i);
    add_skeleton_line(arena, &skeleton, NO_SPAN, "%%%%");
    for (int i = 0; i < file->rules.count; i++) {
        const ScannerRule *rule = &file->rules.items[i];
        Text line = new_text(arena);
        for (int j = 0; j < rule->conditions.count; j++) {
            text_add(&line, j == 0 ? "<" : ",");
            text_format(&line, rule->conditions.items[j] == 0 ? "INITIAL" : "C%d",
                        rule->conditions.items[j]);
        }
        text_add(&line, ">");
        write_pattern(&line, &rule->pattern);
        add_skeleton_line(arena, &skeleton, rule->span, "%s return %d;", line.bytes, i + 1);
        text_free(&line);
    }
    add_skeleton_line(arena, &skeleton, NO_SPAN, "%s", closing);
    file->default_can_match = true;
    return skeleton;
}
