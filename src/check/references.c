// What each reference parameter may stand for. Few need more than an address, and only those pay.
#include "check/checker.h"

static bool is_part_of_aggregate(const Expression *place) {
    return place->kind != EXPRESSION_BINARY && chained_operand(place) != NULL &&
           is_aggregate(place->selection.base->type);
}

const Expression *whole_place(const Expression *place) {
    while (is_part_of_aggregate(place))
        place = place->selection.base;
    return place;
}

const Expression *enclosing_buffer(const Expression *place) {
    for (; is_part_of_aggregate(place); place = place->selection.base)
        if (place->kind == EXPRESSION_DEREFERENCE)
            return place;
    return NULL;
}

bool may_dangle(const Symbol *parameter) {
    return (parameter->hazards & MAY_BE_IN_CELL) != 0 &&
           (parameter->scope->procedure->symbol->hazards & MAY_DISPOSE) != 0;
}

void note_binding(Checker *checker, Symbol *parameter, const Expression *argument) {
    const Expression *whole = whole_place(argument);
    if (enclosing_buffer(argument) != NULL)
        parameter->hazards |= MAY_BE_IN_BUFFER;
    if (whole->kind == EXPRESSION_DEREFERENCE)
        parameter->hazards |= MAY_BE_IN_CELL;
    if (whole->kind == EXPRESSION_NAME && whole->name.symbol->by_reference)
        APPEND(checker->arena, whole->name.symbol->receivers, parameter);
}

void spread_hazards(Checker *checker) {
    Symbols waiting = {0};
    for (int i = 0; i < checker->program->scopes.count; i++) {
        Symbols symbols = checker->program->scopes.items[i]->symbols;
        for (int j = 0; j < symbols.count; j++)
            if (symbols.items[j]->hazards != 0)
                APPEND(checker->arena, waiting, symbols.items[j]);
    }
    for (int i = 0; i < waiting.count; i++) {
        const Symbol *source = waiting.items[i];
        Symbols heirs = source->kind == SYMBOL_PROCEDURE ? source->callers : source->receivers;
        for (int j = 0; j < heirs.count; j++) {
            if ((source->hazards & ~heirs.items[j]->hazards) != 0)
                APPEND(checker->arena, waiting, heirs.items[j]);
            heirs.items[j]->hazards |= source->hazards;
        }
    }
}
