// Calls of the predefined routines that work on files. Where the file is left out, this puts the
// standard one in, so that later stages always find it first.
#include "check/checker.h"

static bool is_output(Builtin builtin) {
    return builtin == BUILTIN_PAGE || builtin == BUILTIN_WRITE || builtin == BUILTIN_WRITELN;
}

static void supply_file(Checker *checker, Expression *call, Symbol *standard) {
    Expression *file = NEW(checker->arena, Expression);
    *file = (Expression){EXPRESSION_NAME, .span = call->call.callee.span, .type = standard->type};
    file->name.identifier = standard->name;
    file->name.symbol = standard;
    Expressions arguments = {0};
    APPEND(checker->arena, arguments, file);
    for (int i = 0; i < call->call.arguments.count; i++)
        APPEND(checker->arena, arguments, call->call.arguments.items[i]);
    call->call.arguments = arguments;
}

static void check_formatted(Checker *checker, Expression *item) {
    item->type = check_expression(checker, item->format.value);
    check_as(checker, item->format.width, checker->integer, "a field width");
    item->has_call = item->format.width->has_call;
    if (item->format.decimals == NULL)
        return;
    check_as(checker, item->format.decimals, checker->integer, "a number of decimals");
    item->has_call |= item->format.decimals->has_call;
    if (item->type->kind != TYPE_REAL && item->type->kind != TYPE_INVALID)
        report_mismatch(checker, item->format.value, checker->real, "a value with decimals");
}

static void check_item(Checker *checker, const Expression *call, int index, const Type *file,
                       bool writes) {
    Expression *item = call->call.arguments.items[index];
    const Type *type = item->type;
    if (!writes && !require_variable(checker, item, false))
        return;
    if (!file->is_text) {
        bool is_sound =
            writes ? fits(checker, item, file->element) : type_fits(checker, file->element, type);
        require_argument(checker, call, index, is_sound,
                         describe_type(checker->unit, file->element));
        return;
    }
    unsigned allowed = writes ? checker->rules->writable : checker->rules->readable;
    require_argument(checker, call, index,
                     (allowed & KIND(type->kind)) != 0 || is_character_array(type),
                     writes ? "a number, a character, a boolean or a string"
                            : "a number, a character or a string");
}

// Returns the type of the file that the call names first, or NULL.
static const Type *check_arguments(Checker *checker, const Expression *call, Builtin builtin) {
    const Type *file = NULL;
    for (int i = 0; i < call->call.arguments.count; i++) {
        Expression *argument = call->call.arguments.items[i];
        if (argument->kind == EXPRESSION_FORMAT && builtin >= BUILTIN_WRITE &&
            (file == NULL || file->is_text))
            check_formatted(checker, argument);
        else if (check_expression(checker, argument)->kind == TYPE_FILE && i == 0)
            file = argument->type;
    }
    return file;
}

const Type *check_file_builtin(Checker *checker, Expression *call, Builtin builtin) {
    const Type *result = builtin <= BUILTIN_EOLN ? checker->boolean : checker->nothing;
    const Type *named = check_arguments(checker, call, builtin);
    const Type *file = named == NULL ? checker->text : named;
    bool transfers = builtin >= BUILTIN_READ;
    bool needs_text = builtin == BUILTIN_EOLN || builtin == BUILTIN_PAGE ||
                      builtin == BUILTIN_READLN || builtin == BUILTIN_WRITELN;
    int least = builtin >= BUILTIN_GET && builtin <= BUILTIN_REWRITE;
    if (builtin == BUILTIN_READ || builtin == BUILTIN_WRITE)
        least = named == NULL ? 1 : 2;
    if (!check_argument_count(checker, call, least, transfers ? -1 : 1))
        return result;

    Expressions arguments = call->call.arguments;
    if (arguments.count > 0 && (named != NULL || !transfers) &&
        (!require_argument(checker, call, 0, named != NULL && (named->is_text || !needs_text),
                           needs_text ? "a text file" : "a file") ||
         !require_variable(checker, arguments.items[0], true)))
        return result;
    if (arguments.count > 0 && arguments.items[0]->type->kind == TYPE_INVALID)
        return result;
    for (int i = named != NULL; i < arguments.count; i++)
        check_item(checker, call, i, file, is_output(builtin));
    Symbol *standard = is_output(builtin) ? checker->program->output : checker->program->input;
    standard->is_used |= named == NULL;
    if (named == NULL)
        supply_file(checker, call, standard);
    return result;
}
