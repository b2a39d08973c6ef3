// Writes a grammar afresh: the same declarations and rules in the same order, and so the same
// automaton, but with numbers for names and with no code of the user's. Each lexeme has a line of
// its own, so that a message from Bison shows just which one it means.
#include "workbench/workbench.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Bench *bench;
    Unit *unit;
    GrammarFile *file;
    Skeleton skeleton;
    int at;
    int position; // of the next symbol or action in its alternative, from 1
} Writer;

static const char opening[] =
    "%define parse.trace\n"
    "%initial-action {\n#undef YY_STACK_PRINT\n#define YY_STACK_PRINT(bottom, top)\n}";

#define emit(writer, lexeme, ...)                                                                  \
    add_skeleton_line(&(writer)->unit->arena, &(writer)->skeleton, (lexeme)->span, __VA_ARGS__)

void learn_code(Bench *bench) {
    enum { WORD_BUDGET = 2000000 };
    bench->definitions = (Definitions){bench->unit, .budget = WORD_BUDGET};
    GrammarFile *grammar = bench->grammar;
    for (int i = 1; grammar != NULL && i < grammar->lexemes.count; i++) {
        const Lexeme *lexeme = &grammar->lexemes.items[i];
        if (lexeme->kind == LEXEME_CODE && (is_name_among(lexeme[-1].text, "%code ") ||
                                            (i > 1 && is_name_among(lexeme[-2].text, "%code "))))
            APPEND(&bench->unit->arena, grammar->code, lexeme->span);
    }
    if (grammar != NULL)
        learn_definitions(&bench->definitions, grammar->source, grammar->code);
    if (bench->scanner != NULL)
        learn_definitions(&bench->definitions, bench->scanner->source, bench->scanner->code);
}

static Name *character_spelling(Unit *unit, int character) {
    static const char specials[] = "\a\b\f\n\r\t\v'\\", letters[] = "abfnrtv'\\";
    const char *special = character == 0 ? NULL : strchr(specials, character);
    bool is_plain = character >= ' ' && character <= '~';
    return unit_name(unit,
                     special != NULL
                         ? arena_format(&unit->arena, "'\\%c'", letters[special - specials])
                         : arena_format(&unit->arena, is_plain ? "'%c'" : "'\\%03o'", character));
}

static int terminal_spelled(const Bench *bench, const Name *spelled) {
    const Mention *mention = spelled == NULL || bench->grammar == NULL
                                 ? NULL
                                 : table_get(&bench->grammar->mention_table, spelled, 0);
    return mention != NULL && mention->symbol < bench->automaton->terminal_count ? mention->symbol
                                                                                 : NO_SYMBOL;
}

int token_for_character(const Bench *bench, int character) {
    return terminal_spelled(bench, character_spelling(bench->unit, character));
}

int token_named(const Bench *bench, const char *name) {
    static const char *const own[] = {
        [END_OF_FILE] = "YYEOF", [ERROR_TOKEN] = "YYerror", [INVALID_TOKEN] = "YYUNDEF"};
    const char *prefix = bench->grammar == NULL ? "" : bench->grammar->token_prefix;
    const char *bare = strncmp(name, prefix, strlen(prefix)) == 0 ? name + strlen(prefix) : name;
    for (int i = 0; i < COUNT_OF(own); i++)
        if (strcmp(bare, own[i]) == 0)
            return i;
    int symbol = terminal_spelled(bench, find_name(&bench->unit->names, bare, strlen(bare)));
    return symbol != NO_SYMBOL
               ? symbol
               : terminal_spelled(bench, find_name(&bench->unit->names, name, strlen(name)));
}

static Mention *mention_of(Writer *writer, const Lexeme *lexeme) {
    Arena *arena = &writer->unit->arena;
    const char *inside = lexeme->text->text + 1;
    int character = lexeme->kind == LEXEME_CHARACTER ? take_escaped(&inside) : -1;
    Name *spelled = character >= 0 ? character_spelling(writer->unit, character) : lexeme->text;
    Mention *mention = table_get(&writer->file->mention_table, spelled, 0);
    if (mention == NULL) {
        mention = NEW(arena, Mention);
        *mention = (Mention){writer->file->mentions.count, spelled, character, -1, NO_SYMBOL, NULL};
        APPEND(arena, writer->file->mentions, mention);
        table_put(arena, &writer->file->mention_table, spelled, 0, mention);
    }
    return mention;
}

// A character becomes a string, which is also a token that needs no declaration.
static void emit_symbol(Writer *writer, const Lexeme *lexeme) {
    if (is_name_among(lexeme->text, "error YYerror YYEOF YYUNDEF "))
        emit(writer, lexeme, "%s", lexeme->text->text);
    else
        emit(writer, lexeme, lexeme->kind == LEXEME_NAME ? "s%d_" : "\"s%d_\"",
             mention_of(writer, lexeme)->number);
}

static const Lexeme *next_lexeme(const Writer *writer) {
    static const Lexeme end = {.kind = LEXEME_SECTION};
    return writer->at < writer->file->lexemes.count ? &writer->file->lexemes.items[writer->at]
                                                    : &end;
}

static bool is_operand(const Lexeme *lexeme) {
    return lexeme->kind != LEXEME_DIRECTIVE && lexeme->kind != LEXEME_SECTION &&
           !is_name_among(lexeme->text, "; : | ");
}

static int number_in(const Lexeme *lexeme) {
    enum { LARGEST = 1000000 };
    const char *text = lexeme->text->text;
    long number = strtol(text, NULL, lower_case(text[1]) == 'x' ? 16 : 10);
    return number > LARGEST ? LARGEST : (int)number;
}

static void emit_symbols(Writer *writer, const Lexeme *directive, const char *word) {
    bool is_token_list = strcmp(word, "%token") == 0, is_open = false;
    for (const Lexeme *last = directive, *lexeme = NULL; is_operand(lexeme = next_lexeme(writer));
         last = lexeme, writer->at++) {
        // A list of tokens cannot hold the string that a character becomes.
        bool stands_apart = is_token_list && lexeme->kind == LEXEME_CHARACTER;
        if (lexeme->kind == LEXEME_NUMBER && last->kind == LEXEME_NAME) {
            mention_of(writer, last)->code = number_in(lexeme);
            emit(writer, lexeme, "%d", number_in(lexeme));
        }
        if (lexeme->kind < LEXEME_NAME || lexeme->kind > LEXEME_STRING ||
            (is_token_list && last->kind == LEXEME_CHARACTER && lexeme->kind == LEXEME_STRING))
            continue;
        const Lexeme *named = last->kind == LEXEME_NUMBER ? last - 1 : last;
        if (is_token_list && lexeme->kind == LEXEME_STRING && named->kind == LEXEME_NAME)
            mention_of(writer, named)->alias = mention_of(writer, lexeme);
        if (!is_open || stands_apart)
            emit(writer, directive, "%s", stands_apart ? "%type" : word);
        emit_symbol(writer, lexeme);
        // Only the first start symbol counts.
        is_open = !stands_apart && strcmp(word, "%start") != 0;
        word = strcmp(word, "%start") == 0 ? "%type" : word;
    }
}

static const char *value_text(Writer *writer, const Lexeme *lexeme) {
    const char *text = writer->file->source->text + lexeme->span.start;
    bool is_wrapped = lexeme->kind == LEXEME_CODE || lexeme->kind == LEXEME_STRING;
    text += is_wrapped + strspn(text + is_wrapped, " \t");
    return arena_copy(&writer->unit->arena, text,
                      is_wrapped ? strcspn(text, " \t\n\"}") : (size_t)lexeme->text->length);
}

// Only settings that shape the automaton are kept, and only with values that we know.
static void emit_setting(Writer *writer, const Lexeme *directive) {
    static const char *const settings[][3] = {
        {"lr.type ", "lr.type", "lalr ielr canonical-lr "},
        {"lr.default-reduction lr.default-reductions ", "lr.default-reduction",
         "most consistent accepting "},
        {"lr.keep-unreachable-state lr.keep-unreachable-states ", "lr.keep-unreachable-state",
         "true false "},
        {"parse.lac ", "parse.lac", "none full "}};
    const Lexeme *name = next_lexeme(writer);
    writer->at += is_operand(name);
    const Lexeme *given = next_lexeme(writer);
    const char *value = is_operand(given) ? value_text(writer, given) : "true";
    if (is_name_among(name->text, "api.token.prefix api.tokens.prefix "))
        writer->file->token_prefix = value;
    for (int i = 0; i < COUNT_OF(settings); i++) {
        if (!is_name_among(name->text, settings[i][0]))
            continue;
        if (is_name_among(unit_name(writer->unit, value), settings[i][2]))
            emit(writer, directive, "%%define %s %s", settings[i][1], value);
        else
            report_error(writer->unit, name->span, "%s must be one of: %s", settings[i][1],
                         settings[i][2]);
    }
}

static void emit_declaration(Writer *writer, const Lexeme *directive) {
    static const char *const lists[][2] = {
        {"%token %term ", "%token"},     {"%left ", "%left"},
        {"%right ", "%right"},           {"%nonassoc %binary ", "%nonassoc"},
        {"%precedence ", "%precedence"}, {"%nterm ", "%nterm"},
        {"%start ", "%start"},           {"%type %destructor %printer ", "%type"}};
    static const char shapeless[] =
        "%code %union %debug %defines %header %error-verbose %error_verbose %file-prefix "
        "%initial-action %language %lex-param "
        "%locations %name-prefix %name_prefix %no-lines %output %param %parse-param %pure-parser "
        "%pure_parser %require %skeleton "
        "%token-table %token_table %verbose %yacc %define %expect %expect-rr %expect_rr ";
    const Name *name = directive->text;
    for (int i = 0; i < COUNT_OF(lists); i++) {
        if (is_name_among(name, lists[i][0])) {
            emit_symbols(writer, directive, lists[i][1]);
            return;
        }
    }
    if (is_name_among(name, "%define "))
        emit_setting(writer, directive);
    if (is_name_among(name, "%expect %expect-rr ") && next_lexeme(writer)->kind == LEXEME_NUMBER)
        writer->file->expected_conflicts[!is_name_among(name, "%expect ")] =
            number_in(next_lexeme(writer));
    if (is_name_among(name, "%default-prec %no-default-prec "))
        emit(writer, directive, "%s", name->text);
    else if (is_name_among(name, "%glr-parser "))
        report_note(
            writer->unit, directive->span,
            "GLR is left out, so each conflict is settled one way, as in an ordinary parser");
    else if (!is_name_among(name, shapeless))
        report_note(writer->unit, directive->span, "%s is unknown, and is left out", name->text);
    while (is_operand(next_lexeme(writer)))
        writer->at++;
}

static void add_remark(Writer *writer, Text *statements, const Lexeme *action, const char *text) {
    text_format(statements, "tell(EVENT_REMARK, %d); ", writer->file->remarks.count);
    APPEND(&writer->unit->arena, writer->file->remarks,
           ((Remark){{action->span.start, action->span.start + 1}, text, false}));
}

// Returns false once the action is sure to have ended.
static bool add_parser_controls(Writer *writer, Text *statements, const Code *code,
                                const Lexeme *action) {
    static const char *const words[][2] = {{"yyerrok ", "yyerrok; "},
                                           {"yyclearin ", "tell(EVENT_CLEAR, 0); yyclearin; "},
                                           {"YYERROR ", "tell(EVENT_RAISE, 0); YYERROR; "},
                                           {"YYACCEPT ", "probe.ending = EVENT_ACCEPT; "},
                                           {"YYABORT YYNOMEM ", "probe.ending = EVENT_HALT; "}};
    bool is_failure = code->parts.count > 0 && (code->parts.items[0]->kind != CODE_NUMBER ||
                                                code->parts.items[0]->value != 0);
    for (int i = 0; code->kind == CODE_BLOCK && i < code->parts.count; i++)
        if (!add_parser_controls(writer, statements, code->parts.items[i], action))
            return false;
    for (int i = 0; code->kind != CODE_BLOCK && i < COUNT_OF(words); i++) {
        if (is_name_among(code->name, words[i][0])) {
            text_add(statements, words[i][1]);
            return i < 2;
        }
        if (mentions(code, words[i][0]))
            add_remark(
                writer, statements, action,
                arena_format(
                    &writer->unit->arena,
                    "whether this action says %.*s rests on its own code, so it is taken not to",
                    (int)strcspn(words[i][0], " "), words[i][0]));
    }
    if (code->kind != CODE_RETURN && !always_exits(&writer->bench->definitions, code, &is_failure))
        return true;
    text_add(statements, words[is_failure ? 4 : 3][1]);
    return false;
}

static void note_calls(Writer *writer, const Code *code) {
    if (code->kind == CODE_CALL && code->name != NULL)
        table_put(&writer->unit->arena, &writer->file->called, code->name, 0, writer);
    for (int i = 0; i < code->parts.count; i++)
        note_calls(writer, code->parts.items[i]);
}

// Bison calls a mid-rule action @1 rather than $@1 if its value is used, by it or by a later one.
static bool has_used_value(const Writer *writer, const Lexeme *action) {
    const char *text = writer->file->source->text;
    const Lexeme *end = writer->file->lexemes.items + writer->file->lexemes.count;
    for (const Lexeme *later = action;
         later < end && later < action + 50 && !is_name_among(later->text, "; : | "); later++) {
        for (int at = later->span.start; later->kind == LEXEME_CODE && at < later->span.end; at++) {
            const char *rest =
                text[at] != '$'
                    ? ""
                    : text + at + 1 + (text[at + 1] == '<' ? strcspn(text + at, ">\n") : 0);
            if (later == action ? *rest == '$' : strtol(rest, NULL, 10) == writer->position)
                return true;
        }
    }
    return false;
}

static void emit_action(Writer *writer, const Lexeme *action) {
    Text statements = new_text(&writer->unit->arena);
    text_add(&statements, has_used_value(writer, action) ? "$$ = 0; " : "");
    Code *code = parse_c(
        writer->unit, read_action(&writer->bench->definitions, writer->file->source, action->span));
    note_calls(writer, code);
    add_parser_controls(writer, &statements, code, action);
    emit(writer, action, "{ %s}", statements.bytes);
    text_free(&statements);
}

static void emit_lexeme(Writer *writer, const Lexeme *lexeme, bool is_in_rules) {
    bool is_directive = lexeme->kind == LEXEME_DIRECTIVE;
    if (is_in_rules && is_name_among(lexeme->text, "%dprec %expect %expect-rr %merge "))
        writer->at += next_lexeme(writer)->kind == LEXEME_NUMBER;
    else if (is_directive && !is_name_among(lexeme->text, "%prec %empty "))
        emit_declaration(writer, lexeme);
    else if (lexeme->kind == LEXEME_CODE)
        emit_action(writer, lexeme);
    else if (lexeme->kind >= LEXEME_NAME && lexeme->kind <= LEXEME_STRING)
        emit_symbol(writer, lexeme);
    else if (!is_in_rules || !is_name_among(lexeme->text, "= "))
        emit(writer, lexeme, "%s", lexeme->kind == LEXEME_NUMBER ? "1" : lexeme->text->text);
    writer->position =
        is_name_among(lexeme->text, ": | ")
            ? 1
            : writer->position + (is_directive ? -is_name_among(lexeme->text, "%prec ") : 1);
}

Skeleton write_bison_skeleton(Bench *bench) {
    Writer writer = {bench, bench->unit, bench->grammar,
                     .skeleton.text = new_text(&bench->unit->arena)};
    bench->unit->source = bench->grammar->source;
    const Code *complaint = function_body(&bench->definitions, unit_name(bench->unit, "yyerror"));
    bool is_failure = false;
    bench->grammar->stops_at_error =
        complaint != NULL && always_exits(&bench->definitions, complaint, &is_failure);
    Lexeme start = {.span = {0, 0}};
    emit(&writer, &start, "%%{\n#define STOPS_AT_ERROR %d\n#include \"parser_probe.h\"\n%%}\n%s",
         bench->grammar->stops_at_error, opening);
    for (bool is_in_rules = false; writer.at < writer.file->lexemes.count;) {
        const Lexeme *lexeme = &writer.file->lexemes.items[writer.at++];
        emit_lexeme(&writer, lexeme, is_in_rules);
        is_in_rules |= lexeme->kind == LEXEME_SECTION;
    }
    return writer.skeleton;
}
