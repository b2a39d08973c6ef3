// Turns the syntax of types into types.
#include "check/checker.h"

// No machine has this much memory, and C compilers refuse types that are much larger.
#define LARGEST_SIZE ((uint64_t)1 << 44)

Type *new_type(Checker *checker, TypeKind kind, Span span) {
    static const uint8_t sizes[] = {
        [TYPE_INTEGER] = 4, [TYPE_BOOLEAN] = 1, [TYPE_CHARACTER] = 1,   [TYPE_ENUMERATION] = 4,
        [TYPE_REAL] = 8,    [TYPE_STRING] = 8,  [TYPE_HEAP_RECORD] = 8, [TYPE_HEAP_ARRAY] = 8,
        [TYPE_SET] = 32,    [TYPE_POINTER] = 8, [TYPE_FILE] = 16,
    };
    Type *type = NEW(checker->arena, Type);
    *type = (Type){kind, checker->program->types.count, .span = span, .base = type,
                   .size = sizes[kind]};
    APPEND(checker->arena, checker->program->types, type);
    return type;
}

static Type *new_basic(Checker *checker, TypeKind kind, const char *name, int32_t low,
                       int32_t high) {
    Type *type = new_type(checker, kind, NO_SPAN);
    type->name = name;
    type->low = low;
    type->high = high;
    checker->program->basic[kind] = type;
    return type;
}

void make_basic_types(Checker *checker) {
    const Vocabulary *words = checker->words;
    checker->invalid = new_basic(checker, TYPE_INVALID, "unknown", 0, 0);
    checker->nothing =
        new_basic(checker, TYPE_VOID, words->nothing == NULL ? "no value" : words->nothing, 0, 0);
    checker->integer = new_basic(checker, TYPE_INTEGER, words->integer, INT32_MIN, INT32_MAX);
    checker->boolean = new_basic(checker, TYPE_BOOLEAN, words->boolean, 0, 1);
    checker->character = new_basic(checker, TYPE_CHARACTER, words->character, 0, UINT8_MAX);
    new_basic(checker, TYPE_STRING, words->string, 0, 0);
    new_basic(checker, TYPE_NIL, words->nil, 0, 0);
    Type *real = new_basic(checker, TYPE_REAL, words->real, 0, 0);
    real->is_single = checker->program->language->front_end.has_single_precision;
    checker->real = real;

    Type *text = new_type(checker, TYPE_FILE, NO_SPAN);
    text->name = "text";
    text->element = checker->character;
    text->is_text = text->holds_file = true;
    checker->text = text;

    Type *any_pointer = new_type(checker, TYPE_POINTER, NO_SPAN);
    any_pointer->name = "pointer";
    any_pointer->element = checker->nothing;
    checker->program->any_pointer = any_pointer;

    Type *word_set = new_type(checker, TYPE_SET, NO_SPAN);
    Type *full_set = new_type(checker, TYPE_SET, NO_SPAN);
    word_set->size = 8;
    word_set->name = full_set->name = "set";
    checker->program->word_set = word_set;
    checker->program->full_set = full_set;
}

static void contain(Checker *checker, Type *whole, const Type *part, uint64_t count) {
    uint64_t size = part->size > LARGEST_SIZE / count ? LARGEST_SIZE + 1 : part->size * count;
    // A field may be padded to the next multiple of 8.
    whole->size += whole->kind == TYPE_ARRAY ? size : (size + 7) / 8 * 8;
    whole->depth = part->depth >= whole->depth ? part->depth + 1 : whole->depth;
    whole->holds_file |= part->holds_file;
    whole->holds_pointer |= part->holds_pointer;
    whole->starts_nonzero |= part->starts_nonzero;
    if (whole->size > LARGEST_SIZE) {
        report_error(checker->unit, whole->span,
                     "this type is too large: a variable of it would need over 16 terabytes");
        whole->size = 0;
    }
    if (whole->depth > NESTING_LIMIT) {
        report_error(checker->unit, whole->span, "types are nested more than %d deep here",
                     NESTING_LIMIT);
        whole->depth = 0;
    }
}

static Type *new_range_type(Checker *checker, Span span, const Type *base, int32_t low,
                            int32_t high) {
    Type *type = new_type(checker, base->kind, span);
    type->base = base;
    type->low = low;
    type->high = high;
    type->starts_nonzero = !covers(type, 0, 0);
    return type;
}

static Type *new_array_of(Checker *checker, Span span, const Type *index, const Type *element) {
    Type *type = new_type(checker, TYPE_ARRAY, span);
    type->index = index;
    type->element = element;
    type->low = index->low;
    type->high = index->high;
    contain(checker, type, element, (uint64_t)value_count(index));
    if (checker->rules->matches_arrays_by_shape || is_character_array(type)) {
        int64_t bounds = (int64_t)type->low * ((int64_t)1 << 32) + (uint32_t)type->high;
        const Type *first = table_get(&checker->shapes, element->base, bounds);
        if (first == NULL)
            table_put(checker->arena, &checker->shapes, element->base, bounds, type);
        type->base = first == NULL ? type : first;
    }
    return type;
}

const Type *character_array_type(Checker *checker, int32_t length) {
    return new_array_of(checker, NO_SPAN,
                        new_range_type(checker, NO_SPAN, checker->integer, 1, length),
                        checker->character);
}

static Type *new_set(Checker *checker, const Type *element, Span span) {
    Type *type = new_type(checker, TYPE_SET, span);
    type->element = element;
    if (element != NULL && element->low >= 0 && element->high < 64)
        type->size = element->high < 32 ? 4 : 8;
    return type;
}

const Type *set_type(Checker *checker, const Type *element) {
    Type *type = table_get(&checker->shapes, element, -1);
    if (type == NULL) {
        type = new_set(checker, element, NO_SPAN);
        table_put(checker->arena, &checker->shapes, element, -1, type);
    }
    return type;
}

static Type *resolve_subrange(Checker *checker, TypeSyntax *syntax) {
    Unit *unit = checker->unit;
    Constant low = check_constant(checker, syntax->subrange.low);
    Constant high = check_constant(checker, syntax->subrange.high);
    if (low.type->kind == TYPE_INVALID || high.type->kind == TYPE_INVALID)
        return NULL;
    if (!is_ordinal(low.type))
        report_error(unit, syntax->subrange.low->span,
                     "a bound must be of an ordinal type, but this is %s",
                     describe_type(unit, low.type));
    else if (low.type->base != high.type->base)
        report_mismatch(checker, syntax->subrange.high, low.type->base,
                        "the upper bound, like the lower,");
    else if (low.ordinal > high.ordinal)
        report_error(unit, syntax->span, "the lower bound is above the upper bound");
    else
        return new_range_type(checker, syntax->span, low.type->base, low.ordinal, high.ordinal);
    return NULL;
}

static const Type *resolve_ordinal(Checker *checker, TypeSyntax *syntax, const char *role) {
    const Type *type = resolve_type(checker, syntax, NULL);
    if (is_ordinal(type) || type->kind == TYPE_INVALID)
        return type;
    report_error(checker->unit, syntax->span, "%s must be an ordinal type, but this is %s", role,
                 describe_type(checker->unit, type));
    return checker->invalid;
}

static Type *resolve_array(Checker *checker, TypeSyntax *syntax) {
    const Type *index = resolve_ordinal(checker, syntax->container.index, "an array's index");
    const Type *element = resolve_type(checker, syntax->container.element, NULL);
    return index->kind == TYPE_INVALID || element->kind == TYPE_INVALID
               ? NULL
               : new_array_of(checker, syntax->span, index, element);
}

static Type *resolve_set(Checker *checker, TypeSyntax *syntax) {
    const Type *element = resolve_ordinal(checker, syntax->container.element, "a set's base");
    if (element->kind == TYPE_INVALID)
        return NULL;
    if (!covers(checker->character, element->low, element->high))
        report_error(checker->unit, syntax->container.element->span,
                     "a set's base must have ordinals within 0..255");
    return new_set(checker, element, syntax->span);
}

static Type *resolve_file(Checker *checker, TypeSyntax *syntax) {
    const Type *element = resolve_type(checker, syntax->container.element, NULL);
    if (element->holds_file || element->holds_pointer)
        report_error(checker->unit, syntax->container.element->span, "a file cannot hold %s",
                     element->holds_file ? "files" : "pointers");
    Type *type = new_type(checker, TYPE_FILE, syntax->span);
    type->element = element;
    contain(checker, type, element, 1);
    type->holds_file = true;
    return type;
}

static void add_field(Checker *checker, Type *record, Identifier name, const Type *type) {
    const Field *earlier = table_get(&checker->fields, record, name.name->key->number);
    if (earlier != NULL) {
        Diagnostic *error = report_error(checker->unit, name.span,
                                         "this record already has a field '%s'", name.name->text);
        add_note(checker->unit, error, earlier->name.span, "the earlier declaration is here");
        return;
    }
    Field *field = NEW(checker->arena, Field);
    *field = (Field){name, type, record->fields.count};
    APPEND(checker->arena, record->fields, field);
    table_put(checker->arena, &checker->fields, record, name.name->key->number, field);
    if (record->kind == TYPE_RECORD)
        contain(checker, record, type, 1);
}

static void resolve_field_types(Checker *checker, const FieldList *list) {
    for (int i = 0; i < list->fields.count; i++)
        resolve_type(checker, list->fields.items[i]->type, NULL);
    if (list->tag_type == NULL)
        return;
    const Type *tag = resolve_ordinal(checker, list->tag_type, "a variant's tag");
    for (int i = 0; i < list->variants.count; i++) {
        check_labels(checker, list->variants.items[i]->labels, tag, list);
        resolve_field_types(checker, list->variants.items[i]);
    }
}

static void add_fields(Checker *checker, Type *record, const FieldList *list) {
    for (int i = 0; i < list->fields.count; i++) {
        const Declaration *section = list->fields.items[i];
        for (int j = 0; j < section->names.count; j++)
            add_field(checker, record, section->names.items[j], section->type->type);
    }
    if (list->tag.name != NULL)
        add_field(checker, record, list->tag, list->tag_type->type);
    for (int i = 0; i < list->variants.count; i++)
        add_fields(checker, record, list->variants.items[i]);
}

static Type *resolve_record(Checker *checker, TypeSyntax *syntax) {
    resolve_field_types(checker, syntax->record);
    Type *type = new_type(checker, TYPE_RECORD, syntax->span);
    add_fields(checker, type, syntax->record);
    return type;
}

// A type that only refers to others exists at once, which is what lets types be recursive.
static Type *begin_type(Checker *checker, TypeSyntax *syntax, TypeKind kind) {
    Type *type = new_type(checker, kind, syntax->span);
    type->element = checker->invalid;
    type->holds_pointer = true;
    APPEND(checker->arena, checker->unfinished, type);
    return type;
}

void finish_types(Checker *checker) {
    for (int i = 0; i < checker->unfinished.count; i++) {
        Type *type = checker->unfinished.items[i];
        if (type->kind == TYPE_HEAP_RECORD) {
            resolve_field_types(checker, type->syntax->record);
            add_fields(checker, type, type->syntax->record);
        } else {
            type->element = resolve_type(checker, type->syntax->container.element, NULL);
        }
    }
    checker->unfinished.count = 0;
}

static const Type *resolve_name(Checker *checker, Identifier name) {
    const Symbol *symbol = resolve(checker, name, SYMBOL_TYPE);
    // A member of a cycle has no type yet, or an invalid one.
    if (symbol == NULL || (symbol->type != NULL && symbol->type->kind == TYPE_INVALID &&
                           symbol->kind != SYMBOL_BUILTIN))
        return checker->invalid;
    if (symbol->kind != SYMBOL_TYPE)
        report_misuse(checker, name, symbol, "a type");
    return symbol->kind == SYMBOL_TYPE && symbol->type != NULL ? symbol->type : checker->invalid;
}

const Type *resolve_type(Checker *checker, TypeSyntax *syntax, const Name *name) {
    Type *made = NULL;
    switch (syntax->form) {
    case FORM_NAME: return syntax->type = resolve_name(checker, syntax->name);
    case FORM_KEYWORD:
        // It may only be what a repair put there.
        if (is_on_repaired_line(checker->unit, syntax->span, true))
            return syntax->type = checker->invalid;
        return syntax->type = checker->program->basic[syntax->keyword];
    case FORM_ENUMERATION: made = checker->program->types.items[syntax->type->number]; break;
    case FORM_SUBRANGE: made = resolve_subrange(checker, syntax); break;
    case FORM_ARRAY: made = resolve_array(checker, syntax); break;
    case FORM_RECORD: made = resolve_record(checker, syntax); break;
    case FORM_SET: made = resolve_set(checker, syntax); break;
    case FORM_FILE: made = resolve_file(checker, syntax); break;
    case FORM_HEAP_ARRAY: made = begin_type(checker, syntax, TYPE_HEAP_ARRAY); break;
    case FORM_HEAP_RECORD: made = begin_type(checker, syntax, TYPE_HEAP_RECORD); break;
    case FORM_POINTER: made = begin_type(checker, syntax, TYPE_POINTER); break;
    }
    if (made == NULL)
        return syntax->type = checker->invalid;
    made->name = name == NULL ? NULL : name->text;
    made->syntax = syntax;
    return syntax->type = made;
}

const Field *find_field(Checker *checker, const Type *record, Identifier name) {
    const Field *field = table_get(&checker->fields, record, name.name->key->number);
    if (field == NULL && is_first_report(checker, record, name.name->key->number)) {
        Diagnostic *error = report_error(checker->unit, name.span, "%s has no field '%s'",
                                         describe_type(checker->unit, record), name.name->text);
        suggest_field(checker, error, record, name.name);
    }
    return field;
}
