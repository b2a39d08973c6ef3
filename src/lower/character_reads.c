// Finds the text files from which a program reads characters. In any other file nothing could get
// past a comma, so `2,5` where a real is wanted must be a decimal comma, and is an error.
#include "lower/lowerer.h"
#include "syntax/visit.h"

// A file that is reached through a pointer or a reference parameter may have other names.
static bool is_indirect(const Expression *whole) {
    return whole->kind != EXPRESSION_NAME || whole->name.symbol->by_reference;
}

static void note_file(CharacterReads *reads, const Expression *file) {
    if (!file->type->is_text)
        return;
    const Expression *whole = whole_place(file);
    if (is_indirect(whole)) {
        reads->from_indirect_file = true;
    } else {
        reads->from_variable[whole->name.symbol->number] = true;
        reads->from_passed_variable |= whole->name.symbol->is_passed_by_reference;
    }
}

static bool reads_characters(const Expression *call) {
    if (call->call.symbol->kind != SYMBOL_BUILTIN)
        return false;
    Builtin builtin = (Builtin)call->call.symbol->predefined->value;
    if (builtin != BUILTIN_READ && builtin != BUILTIN_READLN)
        return builtin == BUILTIN_GET;
    for (int i = 1; i < call->call.arguments.count; i++)
        if (!is_number(call->call.arguments.items[i]->type))
            return true;
    return false;
}

static void note_expression(void *reads, const Expression *expression) {
    if (expression->kind == EXPRESSION_DEREFERENCE)
        note_file(reads, expression->selection.base);
    if (expression->kind == EXPRESSION_CALL && reads_characters(expression))
        note_file(reads, expression->call.arguments.items[0]);
}

CharacterReads find_character_reads(Arena *arena, const CheckedProgram *checked) {
    CharacterReads reads = {0};
    if (checked->input == NULL)
        return reads;
    reads.from_variable = NEW_ARRAY(arena, bool, checked->symbol_count);
    for (int i = 0; i < checked->scopes.count; i++)
        visit_statements(&(TreeVisitor){NULL, note_expression, &reads},
                         checked->scopes.items[i]->procedure->body->statements);
    return reads;
}

bool may_read_characters(const CharacterReads *reads, const Expression *file) {
    const Expression *whole = whole_place(file);
    if (is_indirect(whole))
        return reads->from_indirect_file || reads->from_passed_variable;
    const Symbol *variable = whole->name.symbol;
    return reads->from_variable[variable->number] ||
           (reads->from_indirect_file && variable->is_passed_by_reference);
}
