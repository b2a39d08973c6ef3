#define T_FINISHED 0
#define T_WRONG 999
#define KEEP fputs(yytext, stdout);
#define SKIP (void)0

static int note(const char *text, int kind, const char *name) {
    printf("%s %s\n", name, text);
    return kind;
}

static int mark(int kind, int length) {
    return kind + 0 * length;
}
