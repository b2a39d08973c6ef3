// Calls of predefined routines, which take more shapes than a declared heading can describe.
#include "check/checker.h"

bool require_argument(Checker *checker, const Expression *call, int index, bool is_acceptable,
                      const char *wanted) {
    const Expression *argument = call->call.arguments.items[index];
    if (argument->kind == EXPRESSION_FORMAT && argument->type != checker->invalid)
        argument = argument->format.value;
    if (is_acceptable || argument->type->kind == TYPE_INVALID)
        return is_acceptable;
    Diagnostic *error = report_error(
        checker->unit, argument->span, "argument %d of '%s' must be %s, but this is %s", index + 1,
        call->call.callee.name->text, wanted, describe_type(checker->unit, argument->type));
    Builtin builtin = (Builtin)call->call.symbol->predefined->value;
    if (builtin <= BUILTIN_PRED || builtin >= BUILTIN_READ)
        suggest_part(checker, error, argument, NULL);
    return false;
}

bool is_changed_by_builtin(const Expression *call, int index) {
    const Symbol *callee = call->call.symbol;
    if (callee->kind != SYMBOL_BUILTIN)
        return false;
    Builtin builtin = (Builtin)callee->predefined->value;
    return ((builtin == BUILTIN_READ || builtin == BUILTIN_READLN) && index > 0) ||
           (builtin == BUILTIN_NEW && index == 0) || (builtin == BUILTIN_UNPACK && index == 1) ||
           (builtin == BUILTIN_PACK && index == 2);
}

static const Type *check_function(Checker *checker, const Expression *call, Builtin builtin) {
    if (!check_argument_count(checker, call, 1, 1))
        return checker->invalid;
    const Type *given = call->call.arguments.items[0]->type->base;
    const Type *result = builtin == BUILTIN_ODD ? checker->boolean : checker->character;
    bool is_sound = false;
    if (builtin == BUILTIN_ODD || builtin == BUILTIN_CHR) {
        is_sound =
            require_argument(checker, call, 0, given == checker->integer, checker->integer->name);
    } else if (builtin >= BUILTIN_ORD) {
        is_sound = require_argument(checker, call, 0, is_ordinal(given), "of an ordinal type");
        result = builtin == BUILTIN_ORD ? checker->integer : given;
    } else {
        is_sound = require_argument(checker, call, 0, is_number(given), "a number");
        result = builtin <= BUILTIN_SQR    ? given
                 : builtin <= BUILTIN_SQRT ? checker->real
                                           : checker->integer;
    }
    return is_sound ? result : checker->invalid;
}

// Tags may follow the pointer. They would pick a variant's size, but all have one size here.
static void check_allocation(Checker *checker, const Expression *call, Builtin builtin) {
    Expressions arguments = call->call.arguments;
    if (!check_argument_count(checker, call, 1, -1))
        return;
    if (require_argument(checker, call, 0, arguments.items[0]->type->kind == TYPE_POINTER,
                         "a pointer") &&
        builtin == BUILTIN_NEW)
        require_variable(checker, arguments.items[0], false);
    if (builtin == BUILTIN_DISPOSE)
        checker->scope->procedure->symbol->hazards |= MAY_DISPOSE;
    Constant tag;
    for (int i = 1; i < arguments.count; i++)
        require_argument(checker, call, i,
                         constant_value(arguments.items[i], &tag) && is_ordinal(tag.type),
                         "a constant tag");
}

// pack(loose, start, packed) and unpack(packed, loose, start)
static void check_packing(Checker *checker, const Expression *call, Builtin builtin) {
    if (!check_argument_count(checker, call, 3, 3))
        return;
    Expression **arguments = call->call.arguments.items;
    int loose = builtin == BUILTIN_PACK ? 0 : 1;
    int packed = builtin == BUILTIN_PACK ? 2 : 0;
    const Type *array = arguments[loose]->type;
    const Type *other = arguments[packed]->type;
    if (require_argument(checker, call, loose, array->kind == TYPE_ARRAY && !array->holds_file,
                         "an array") &&
        require_argument(checker, call, packed,
                         other->kind == TYPE_ARRAY && same_type(other->element, array->element),
                         "an array of the same elements") &&
        require_argument(checker, call, loose + 1,
                         arguments[loose + 1]->type->base == array->index->base,
                         describe_type(checker->unit, array->index->base)))
        require_variable(checker, arguments[builtin == BUILTIN_PACK ? packed : loose], false);
}

static const Type *check_console(Checker *checker, const Expression *call, Builtin builtin) {
    Expressions arguments = call->call.arguments;
    const Type *string = checker->program->basic[TYPE_STRING];
    if (builtin > BUILTIN_PUSH && builtin <= BUILTIN_READ_INTEGER) {
        check_argument_count(checker, call, 0, 0);
        return checker->integer;
    }
    if (builtin == BUILTIN_WRITE_ALL) {
        for (int i = 0; i < arguments.count; i++)
            require_argument(checker, call, i,
                             arguments.items[i]->type == string ||
                                 arguments.items[i]->type == checker->integer,
                             "an integer or a string");
    } else if (check_argument_count(checker, call, 1, 1)) {
        const Type *wanted = builtin == BUILTIN_WRITE_STRING ? string : checker->integer;
        require_argument(checker, call, 0, arguments.items[0]->type == wanted, wanted->name);
    }
    return checker->nothing;
}

const Type *check_builtin(Checker *checker, Expression *call, Builtin builtin) {
    if (builtin >= BUILTIN_EOF)
        return check_file_builtin(checker, call, builtin);
    bool has_call = false;
    for (int i = 0; i < call->call.arguments.count; i++) {
        check_expression(checker, call->call.arguments.items[i]);
        has_call |= call->call.arguments.items[i]->has_call;
    }
    call->has_call = has_call;

    if (builtin <= BUILTIN_WRITE_ALL)
        return check_console(checker, call, builtin);
    if (builtin <= BUILTIN_PRED)
        return check_function(checker, call, builtin);
    if (builtin <= BUILTIN_DISPOSE)
        check_allocation(checker, call, builtin);
    else
        check_packing(checker, call, builtin);
    return checker->nothing;
}
