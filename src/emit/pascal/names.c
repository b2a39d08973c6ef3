// Pascal's names ignore case and have no underscores. A name changes only when it must.
#include "emit/pascal/printer.h"

#include <string.h>

enum { LONGEST_NAME = 100 };

// Pascal's keywords, then the few more of Free Pascal, then what our own code may need to say.
static const char reserved_words[] =
    "and array begin case const div do downto else end file for function goto if in label mod nil "
    "not of or packed procedure program record repeat set then to type until var while with "
    "constref generic specialize xor ";
static const char needed_names[] = "integer real boolean char true false maxint input output "
                                   "chr succ eoln read write system ";

static Name *folded(Printer *printer, const char *name) {
    char *copy = arena_copy(printer->arena, name, strlen(name));
    for (char *at = copy; *at != '\0'; at++)
        *at = (char)lower_case(*at);
    return unit_name(printer->unit, copy);
}

typedef enum { KEYWORD, NEEDED } Reason;

static void reserve(Printer *printer, const char *words, Reason reason) {
    for (; *words != '\0'; words = strchr(words, ' ') + 1) {
        const char *word = arena_copy(printer->arena, words, strcspn(words, " "));
        table_put(printer->arena, &printer->reserved, folded(printer, word), reason, printer);
    }
}

static bool is_reserved(const Printer *printer, const Name *key, Reason reason) {
    return table_get(&printer->reserved, key, reason) != NULL;
}

static void note_source_name(Printer *printer, Identifier name) {
    table_put(printer->arena, &printer->source_names, folded(printer, name.name->text), 0, printer);
}

void reserve_names(Printer *printer, bool adds_text_files) {
    reserve(printer, reserved_words, KEYWORD);
    reserve(printer, needed_names, NEEDED);
    const Scope *predefined = printer->program->scopes.items[0]->parent;
    for (int i = 0; i < predefined->symbols.count; i++) {
        const Symbol *symbol = predefined->symbols.items[i];
        printer->symbol_names[symbol->number] = folded(printer, symbol->name.name->text)->text;
        bool is_text = symbol->kind == SYMBOL_TYPE && symbol->type->is_text;
        if (is_text ? symbol->is_used || adds_text_files || printer->program->input->is_used
                    : symbol->is_used && symbol->kind == SYMBOL_BUILTIN)
            reserve(printer, spell(printer, "%s ", symbol->name.name->text), NEEDED);
    }
    if (printer->program->uses_text_buffer)
        reserve(printer, "eof text ", NEEDED);
    for (int i = 0; i < printer->program->types.count; i++) {
        const Type *type = printer->program->types.items[i];
        if (type->size > LARGEST_ON_STACK)
            reserve(printer, "new dispose ", NEEDED);
        for (int j = 0; j < type->fields.count; j++)
            note_source_name(printer, type->fields.items[j]->name);
    }
    for (int i = 0; i < printer->program->scopes.count; i++) {
        Symbols symbols = printer->program->scopes.items[i]->symbols;
        for (int j = 0; j < symbols.count; j++)
            note_source_name(printer, symbols.items[j]->name);
    }
}

static bool is_spellable(const Printer *printer, const char *name, const Name *key) {
    return strchr(name, '_') == NULL && key->length <= LONGEST_NAME &&
           !is_reserved(printer, key, KEYWORD);
}

// word_count becomes wordCount.
static const char *respelled(Printer *printer, const char *name) {
    Text text = new_text(printer->arena);
    for (const char *at = name; *at != '\0' && text.length < LONGEST_NAME; at++) {
        bool is_letter = lower_case(*at) >= 'a' && lower_case(*at) <= 'z';
        if (text.length == 0 && *at >= '0' && *at <= '9')
            text_add_byte(&text, 'n');
        if (is_letter || (*at >= '0' && *at <= '9'))
            text_add_byte(&text, text.length > 0 && at > name && at[-1] == '_' && *at >= 'a'
                                     ? *at - 'a' + 'A'
                                     : *at);
    }
    text_add(&text, text.length == 0 ? "unnamed" : "");
    return text_finish(&text, printer->arena);
}

static void *holder_of(const Block *block, const Name *key) {
    void *holder = NULL;
    for (; block != NULL && holder == NULL; block = block->parent)
        holder = table_get(&block->names, key, 0);
    return holder;
}

static bool is_free(const Printer *printer, const Name *key) {
    return !is_reserved(printer, key, KEYWORD) && !is_reserved(printer, key, NEEDED) &&
           table_get(&printer->source_names, key, 0) == NULL &&
           holder_of(printer->block, key) == NULL;
}

static const char *free_name(Printer *printer, const Block *block, const char *wish) {
    const char *stem = respelled(printer, wish);
    int *suffix = table_get(&printer->last_suffix, block, folded(printer, stem)->number);
    if (suffix == NULL) {
        suffix = NEW(printer->arena, int);
        table_put(printer->arena, &printer->last_suffix, block, folded(printer, stem)->number,
                  suffix);
    }
    const char *name = NULL;
    do
        name = ++*suffix == 1 ? stem : spell(printer, "%s%d", stem, *suffix);
    while (!is_free(printer, folded(printer, name)));
    return name;
}

const char *invent_name(Printer *printer, Block *block, const char *wish) {
    const char *name = free_name(printer, block, wish);
    table_put(printer->arena, &block->names, folded(printer, name), 0, printer);
    return name;
}

// Our own code may need to name a type, an enumeration's constant, or a function being defined.
static bool may_hide(const Printer *printer, const Symbol *symbol, const Symbol *outer) {
    for (const Scope *scope = symbol->scope; scope != NULL; scope = scope->parent)
        if (outer->inner == scope && outer->type->kind != TYPE_VOID)
            return false;
    return outer->name.name == symbol->name.name && outer->scope != printer->block->scope &&
           outer->kind != SYMBOL_TYPE &&
           (outer->kind != SYMBOL_CONSTANT || outer->declaration != NULL);
}

void name_symbols(Printer *printer) {
    Block *block = printer->block;
    Symbols symbols = block->scope->symbols;
    for (int i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        const char *name = symbol->name.name->text;
        const Name *key = folded(printer, name);
        const void *holder = holder_of(block, key);
        if (!is_spellable(printer, name, key) || is_reserved(printer, key, NEEDED) ||
            (holder != NULL && !may_hide(printer, symbol, holder)))
            name = invent_name(printer, block, name);
        else
            table_put(printer->arena, &block->names, key, 0, symbol);
        printer->symbol_names[symbol->number] = name;
    }
}

const char *symbol_name(const Printer *printer, const Symbol *symbol) {
    return printer->symbol_names[symbol->number];
}

static void take_words(Printer *printer, Table *taken, const char *text) {
    while (*text != '\0') {
        size_t length = strcspn(text, ".-");
        Name *word = folded(printer, arena_copy(printer->arena, text, length));
        table_put(printer->arena, taken, word, 0, word);
        text += length + (text[length] != '\0');
    }
}

// Names that can stay are settled first, so that a changed one never takes their spelling.
void name_fields(Printer *printer, const Type *record, Lines types) {
    Table taken = {0};
    for (int i = 0; i < types.count; i++)
        take_words(printer, &taken, types.items[i]);
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < record->fields.count; i++) {
            const Field *field = record->fields.items[i];
            const char *original = field->name.name->text;
            if (field_name(printer, field) != NULL)
                continue;
            Name *name =
                unit_name(printer->unit, round == 0 ? original : respelled(printer, original));
            for (int suffix = 2;
                 round == 1 && (is_reserved(printer, folded(printer, name->text), KEYWORD) ||
                                table_get(&taken, folded(printer, name->text), 0) != NULL);
                 suffix++)
                name = unit_name(printer->unit,
                                 spell(printer, "%s%d", respelled(printer, original), suffix));
            const Name *key = folded(printer, name->text);
            if (round == 1 ||
                (is_spellable(printer, original, key) && table_get(&taken, key, 0) == NULL)) {
                table_put(printer->arena, &taken, key, 0, name);
                table_put(printer->arena, &printer->field_names, field, 0, name->text);
            }
        }
    }
}

const char *field_name(const Printer *printer, const Field *field) {
    return table_get(&printer->field_names, field, 0);
}
