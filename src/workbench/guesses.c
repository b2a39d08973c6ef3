// Which way to go at a test that rests on code we do not run. The usual case is likelier than the
// error, and the general case than the special one.
#include "workbench/deeds.h"

#include <string.h>

typedef struct {
    bool gives, is_error, gives_name, leaves_loop, has_deed;
    uint32_t deeds; // a hash of them
} Looks;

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

static bool smells_of_error(const Code *code) {
    if (code->kind == CODE_STRING)
        return has_any(code->name, "error,invalid,illegal,too ,unexpected,unterminated,out of,");
    return code->kind == CODE_THROW ||
           ((code->kind == CODE_NAME || code->kind == CODE_CALL) &&
            (has_any(code->name,
                     "error,_err,err_,cerr,stderr,fatal,warn,illegal,invalid,bad,unknown,undef,") ||
             is_name_among(code->name, "exit abort ERR err ")));
}

static void look(const Compiler *compiler, Looks *looks, const Code *code, bool is_in_deed) {
    const Code *first = code->parts.count > 0 ? code->parts.items[0] : NULL;
    bool is_return = code->kind == CODE_RETURN && compiler->frame->value_matters;
    bool ends_input =
        (code->kind == CODE_CALL && is_name_among(code->name, "yyterminate ")) ||
        (is_return && compiler->frame->caller == NULL && first != NULL &&
         (first->kind == CODE_NUMBER ? first->value == 0 : is_name_among(first->name, "- EOF ")));
    bool is_deed =
        is_return || ends_input || code->kind == CODE_THROW ||
        (code->kind == CODE_CALL &&
         is_name_among(code->name, "BEGIN yy_push_state yy_pop_state yyless unput exit abort "));
    looks->gives |= is_return || ends_input;
    looks->has_deed |= is_deed;
    looks->is_error |= smells_of_error(code) ||
                       (ends_input && (compiler->rule == NULL || !compiler->rule->is_for_end));
    looks->leaves_loop |= code->kind == CODE_BREAK;
    looks->gives_name |= is_in_deed && token_in(compiler, code) != NO_SYMBOL &&
                         has_any(code->name, "id,name,") && !has_any(code->name, "type,void,");
    if ((is_deed || is_in_deed) && code->name != NULL)
        looks->deeds = looks->deeds * 31 + code->name->hash;
    for (int i = 0; i < code->parts.count; i++)
        look(compiler, looks, code->parts.items[i], is_in_deed || is_deed);
}

int guess_branch(const Compiler *compiler, const Code *yes, const Code *no, const Code *rest) {
    Looks first = {0}, second = {0};
    look(compiler, &first, yes, false);
    look(compiler, &second, no, false);
    if (rest != NULL && first.gives != second.gives)
        look(compiler, first.gives ? &second : &first, rest, false);
    bool takes_first = first.is_error != second.is_error         ? second.is_error
                       : first.leaves_loop != second.leaves_loop ? first.leaves_loop
                       : first.gives != second.gives             ? first.gives
                       : first.gives ? first.gives_name && !second.gives_name
                                     : first.has_deed && !second.has_deed;
    bool matters = first.has_deed != second.has_deed || first.deeds != second.deeds;
    return (takes_first ? GUESS_TRUE : 0) | (matters ? GUESS_MATTERS : 0);
}
