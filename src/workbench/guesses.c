// Which way to go at a test that rests on code we do not run. The usual case is likelier than the
// error, and the general case than the special one.
#include "workbench/bytecode.h"

#include <string.h>

typedef struct {
    bool gives, is_error, gives_name, leaves_loop, has_effect;
    uint32_t effects; // a hash of what the branch does that the parser could notice
} BranchSummary;

static bool has_any(const Name *name, const char *words) {
    char lowered[128] = "";
    for (int i = 0; i < name->length && i < COUNT_OF(lowered) - 1; i++)
        lowered[i] = (char)lower_case(name->text[i]);
    for (; *words != '\0'; words = strchr(words, ',') + 1)
        for (const char *at = lowered; *at != '\0'; at++)
            if (strncmp(at, words, strcspn(words, ",")) == 0)
                return true;
    return false;
}

static bool suggests_error(const Code *code) {
    if (code->kind == CODE_STRING)
        return has_any(code->name, "error,invalid,illegal,too ,unexpected,unterminated,out of,");
    return code->kind == CODE_THROW ||
           ((code->kind == CODE_NAME || code->kind == CODE_CALL) &&
            (has_any(code->name,
                     "error,_err,err_,cerr,stderr,fatal,warn,illegal,invalid,bad,unknown,undef,") ||
             is_name_among(code->name, "exit abort ERR err ")));
}

static void summarise(const Compiler *compiler, BranchSummary *summary, const Code *code,
                      bool is_in_effect) {
    const Code *first = code->parts.count > 0 ? code->parts.items[0] : NULL;
    bool is_return = code->kind == CODE_RETURN && compiler->frame->value_matters;
    bool ends_input =
        (code->kind == CODE_CALL && is_name_among(code->name, "yyterminate ")) ||
        (is_return && compiler->frame->caller == NULL && first != NULL &&
         (first->kind == CODE_NUMBER ? first->value == 0 : is_name_among(first->name, "- EOF ")));
    bool is_effect =
        is_return || ends_input || code->kind == CODE_THROW ||
        (code->kind == CODE_CALL &&
         is_name_among(code->name, "BEGIN yy_push_state yy_pop_state yyless unput exit abort "));
    summary->gives |= is_return || ends_input;
    summary->has_effect |= is_effect;
    summary->is_error |= suggests_error(code) ||
                         (ends_input && (compiler->rule == NULL || !compiler->rule->is_for_end));
    summary->leaves_loop |= code->kind == CODE_BREAK;
    summary->gives_name |= is_in_effect && token_in(compiler, code) != NO_SYMBOL &&
                           has_any(code->name, "id,name,") && !has_any(code->name, "type,void,");
    if ((is_effect || is_in_effect) && code->name != NULL)
        summary->effects = summary->effects * 31 + code->name->hash;
    for (int i = 0; i < code->parts.count; i++)
        summarise(compiler, summary, code->parts.items[i], is_in_effect || is_effect);
}

int guess_branch(const Compiler *compiler, const Code *yes, const Code *no, const Code *rest) {
    BranchSummary first = {0}, second = {0};
    summarise(compiler, &first, yes, false);
    summarise(compiler, &second, no, false);
    if (rest != NULL && first.gives != second.gives)
        summarise(compiler, first.gives ? &second : &first, rest, false);
    bool takes_first = first.is_error != second.is_error         ? second.is_error
                       : first.leaves_loop != second.leaves_loop ? first.leaves_loop
                       : first.gives != second.gives             ? first.gives
                       : first.gives ? first.gives_name && !second.gives_name
                                     : first.has_effect && !second.has_effect;
    bool matters = first.has_effect != second.has_effect || first.effects != second.effects;
    return (takes_first ? GUESS_TRUE : 0) | (matters ? GUESS_MATTERS : 0);
}
