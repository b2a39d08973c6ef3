// Which lines of a listing are code, and what their words mean.
#include "lang/listing/listing.h"
#include "syntax/scanner.h"

#include <stdlib.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
#define DIGITS "0123456789"
#define FILLING " \t\f\v|,:.()[]"

enum { LONGEST_WORD = 15 };

// Each row starts with the alias in parser.y.
static const char *const spellings[][5] = {{"STDIN", "SIN", "IN"},
                                           {"STDOUT", "SOUT", "OUT"},
                                           {"ADD", "A"},
                                           {"SUB", "S"},
                                           {"MUL", "M"},
                                           {"DIV", "D"},
                                           {"JUMPZ", "JUMP0", "JMPZ", "JMP0"},
                                           {"JUMP", "JMP"}};

typedef struct {
    char text[LONGEST_WORD + 1]; // cut short if need be
} Word;

static Word word_at(const char *text) {
    Word word = {""};
    size_t length = strspn(text, LETTERS) == 0 ? 0 : strspn(text, LETTERS DIGITS);
    memcpy(word.text, text, length < LONGEST_WORD ? length : LONGEST_WORD);
    return word;
}

static int kind_of(const FrontEnd *front_end, const char *word) {
    for (int i = 0; i < COUNT_OF(spellings); i++)
        for (int j = 1; spellings[i][j] != NULL; j++)
            word = equal_ignoring_case(word, spellings[i][j]) ? spellings[i][0] : word;
    for (int kind = FIRST_TOKEN; kind < token_kind(front_end, "nil "); kind++)
        if (equal_ignoring_case(word, token_name(front_end, kind)))
            return kind;
    return INVALID_TOKEN;
}

// The instruction that the word is a slip for, or NULL.
static const char *nearest(const FrontEnd *front_end, const char *word) {
    for (int kind = FIRST_TOKEN + 1; kind < token_kind(front_end, "nil "); kind++)
        if (misspelling_distance(word, token_name(front_end, kind)) >= 0)
            return token_name(front_end, kind);
    return NULL;
}

int scan_instruction(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const char *text = unit->source->text + scanner->match.start;
    Word word = word_at(text);
    int kind = kind_of(scanner->front_end, word.text);
    bool is_operand =
        scanner->tokens.count > 0 && token_is_among(scanner->front_end, LAST(scanner->tokens).kind,
                                                    "PUSHI PUSHM POPM JUMP JUMPZ ");
    if (kind != INVALID_TOKEN && !is_operand)
        return kind;
    Diagnostic *error =
        report_lexical(scanner, scanner->match,
                       arena_format(&unit->arena,
                                    is_operand ? "expected a number, found '%.*s'"
                                               : "'%.*s' is not an instruction",
                                    scanner->match.end - scanner->match.start, text));
    if (!is_operand && nearest(scanner->front_end, word.text) != NULL)
        add_hint(unit, error, "did you mean '%s'?", nearest(scanner->front_end, word.text));
    return INVALID_TOKEN;
}

int64_t scan_operand(Scanner *scanner) {
    long long value = strtoll(scanner->unit->source->text + scanner->match.start, NULL, 10);
    if (value >= INT32_MIN && value <= INT32_MAX)
        return value;
    report_lexical(scanner, scanner->match, "this integer is outside -2147483648..2147483647");
    return 0;
}

// A line as an instruction would have it. `rest` is whatever follows.
typedef struct {
    bool has_number, has_operand;
    Word word;
    const char *rest;
} Shape;

static bool skip_number(const char **at) {
    size_t sign = **at == '-' || **at == '+';
    size_t digits = strspn(*at + sign, DIGITS);
    *at += digits == 0 ? 0 : sign + digits;
    *at += strspn(*at, FILLING);
    return digits > 0;
}

static Shape shape_of(const Scanner *scanner) {
    const char *at = scanner->unit->source->text + scanner->match.start;
    at += strspn(at, FILLING);
    Shape shape = {.has_number = skip_number(&at)};
    shape.word = word_at(at);
    at += *shape.word.text == '\0' ? 0 : strspn(at, LETTERS DIGITS);
    at += strspn(at, FILLING);
    shape.has_operand = skip_number(&at);
    shape.rest = at;
    return shape;
}

bool starts_table(const Scanner *scanner) {
    static const char *const titles[] = {"symbol",     "symbols",     "symboltable", "symbol_table",
                                         "identifier", "identifiers", "lexeme",      "variable"};
    const char *text = scanner->unit->source->text;
    for (int at = scanner->match.start; at < scanner->match.end; at++) {
        Word word = word_at(text + at);
        for (int i = 0; i < COUNT_OF(titles); i++)
            if (equal_ignoring_case(word.text, titles[i]))
                return true;
        at += (int)strspn(text + at, LETTERS DIGITS);
    }
    return false;
}

// A variable may be called a, out or label, so a row of the table must be told by its shape.
static bool is_table_row(Shape shape) {
    static const char *const types[] = {"integer", "int", "boolean", "bool"};
    for (int i = 0; i < COUNT_OF(types); i++)
        if (equal_ignoring_case(word_at(shape.rest).text, types[i]))
            return true;
    return false;
}

bool is_code(const Scanner *scanner, bool is_in_table) {
    const FrontEnd *front_end = scanner->front_end;
    Shape shape = shape_of(scanner);
    int kind = kind_of(front_end, shape.word.text);
    bool is_short =
        strspn(shape.rest, LETTERS) == 0 || equal_ignoring_case(word_at(shape.rest).text, "nil");
    bool has_begun = scanner->tokens.count > 0;
    if (is_table_row(shape) || (*shape.word.text == '\0' && !shape.has_number))
        return false;
    if (is_in_table)
        return kind != INVALID_TOKEN && is_short &&
               shape.has_operand == token_is_among(front_end, kind, "PUSHI PUSHM POPM JUMP JUMPZ ");
    if (kind != INVALID_TOKEN)
        return has_begun || is_short || strlen(shape.word.text) > 3;
    // What has an instruction's shape is a wrong one. Before the first, other text is a heading.
    return !starts_table(scanner) &&
           (has_begun || (is_short && (shape.has_number || shape.has_operand ||
                                       nearest(front_end, shape.word.text) != NULL)));
}
