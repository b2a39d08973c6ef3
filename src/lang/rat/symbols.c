// Punctuation: the dialect's own symbols and comments, and those that belong to other dialects.
#include "lang/rat/rat.h"
#include "syntax/scanner.h"

#include <string.h>

// None of these can stand in a program of a dialect that lacks it.
static const struct {
    const char *spelling;
    const char *alias; // with a blank after it
} foreign[] = {{":=", "= "},  {"==", "== "}, {"!=", "^= "}, {"^=", "^= "}, {"/=", "^= "},
               {"<>", "^= "}, {"=>", "=> "}, {">=", "=> "}, {"=<", "=< "}, {"<=", "=< "},
               {"%%", "%% "}, {"$$", "%% "}, {"@@", "%% "}, {"$", "%% "},  {"#", "%% "},
               {"@", "%% "},  {"{", "{ "},   {"}", "} "}};
static const char *const foreign_comments[][2] = {
    {"[*", "*]"}, {"/*", "*/"}, {"//", "\n"}, {"!", "!"}, {"\"", "\""}};

static const char *rest_of(const Scanner *scanner) {
    return scanner->unit->source->text + scanner->match.start;
}

// How long the symbol is here, or 0. Word processors curl quotes, so those count as straight ones.
static int length_here(const Scanner *scanner, const char *symbol) {
    const char *text = rest_of(scanner);
    if (symbol == NULL || (*symbol != *text && *symbol != '"'))
        return 0;
    if (strcmp(symbol, "\"") == 0 &&
        (strncmp(text, "\xE2\x80\x9C", 3) == 0 || strncmp(text, "\xE2\x80\x9D", 3) == 0))
        return scanner->match.end - scanner->match.start >= 3 ? 3 : 0;
    int length = *symbol == *text ? (int)strlen(symbol) : 0;
    return length <= scanner->match.end - scanner->match.start &&
                   strncmp(text, symbol, (size_t)length) == 0
               ? length
               : 0;
}

static void take(Scanner *scanner, int length) {
    scanner->match.end = scanner->match.start + length;
}

// Where "!" opens a comment, "!=" does too. In parentheses, with no end on its line, it was not
// meant to.
static bool is_unequal_sign(const Scanner *scanner) {
    const char *text = rest_of(scanner);
    return strncmp(text, "!=", 2) == 0 && scanner->open_parentheses > 0 &&
           text[2 + strcspn(text + 2, "!\n")] == '\n';
}

// --compat accepts these two in every dialect, even in one that has no such comparison.
static int scan_usual_comparison(Scanner *scanner, const char *alias) {
    Unit *unit = scanner->unit;
    int kind = token_kind(&rat.front_end, alias);
    Diagnostic *error = require_compat(unit, scanner->match, alias[1] == '<' ? "'<='" : "'>='");
    if (token_kind(scanner->front_end, alias) == kind)
        add_hint(unit, error, "this language writes it as '%s'",
                 token_name(scanner->front_end, kind));
    return kind;
}

static int reject_foreign(Scanner *scanner, int index) {
    const char *alias = foreign[index].alias;
    int kind = token_kind(scanner->front_end, alias);
    take(scanner, (int)strlen(foreign[index].spelling));
    if (has_word("<= >=", foreign[index].spelling))
        return scan_usual_comparison(scanner, alias);
    if (kind != INVALID_TOKEN)
        return reject_spelling(scanner, kind);
    return reject_token(scanner, token_kind(&rat.front_end, alias),
                        "this dialect has no such comparison");
}

// Returns false if no comment of another dialect starts here.
static bool reject_foreign_comment(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Dialect *dialect = dialect_of(scanner);
    for (int i = 0; i < COUNT_OF(foreign_comments); i++) {
        const char *opener = foreign_comments[i][0], *closer = foreign_comments[i][1];
        if (length_here(scanner, opener) == 0 ||
            (opener[1] == '\0' && scanner->open_parentheses > 0))
            continue;
        const char *inside = rest_of(scanner) + length_here(scanner, opener);
        const char *end = *closer == '\n' ? inside + strcspn(inside, "\n") : strstr(inside, closer);
        if (end == NULL && opener[1] == '\0')
            continue;
        end = end != NULL ? end : inside + strlen(inside);
        take(scanner, length_here(scanner, opener));
        Diagnostic *error =
            report_lexical(scanner, scanner->match, "this is not how a comment starts");
        if (dialect->comment_opener == NULL)
            add_hint(unit, error, "%s has no comments", dialect->language.name);
        else
            add_hint(unit, error, "write it as: %s ... %s", dialect->comment_opener,
                     dialect->comment_closer == NULL ? "to the end of the line"
                                                     : dialect->comment_closer);
        scanner->ignored =
            (Span){scanner->match.start,
                   (int)(end - unit->source->text) + (*end != '\0' ? (int)strlen(closer) : 0)};
        return true;
    }
    return false;
}

// -1 if none is longer than `length`.
static int find_foreign(const Scanner *scanner, int length) {
    for (int i = 0; i < COUNT_OF(foreign); i++) {
        bool is_wanted = !scanner->lists_everything ||
                         (scanner->unit->settings.compat && has_word("<= >=", foreign[i].spelling));
        // Where one mark is the dialect's own, two together are two.
        if (is_wanted && length_here(scanner, foreign[i].spelling) > length &&
            (length == 0 || *foreign[i].alias != '%'))
            return i;
    }
    return -1;
}

Piece scan_symbol(Scanner *scanner) {
    const Dialect *dialect = dialect_of(scanner);
    Piece piece = {PIECE_TOKEN, NO_TOKEN};
    int length = 0;
    for (int kind = dialect->first_kind[(unsigned char)*rest_of(scanner)]; kind != 0;
         kind = dialect->next_kind[kind]) {
        const char *spelling = dialect->words[kind].spelling;
        if (length_here(scanner, spelling) > length) {
            length = length_here(scanner, spelling);
            piece.token = kind;
        }
    }
    if (scanner->match.start < scanner->ignored.end) {
        take(scanner, 1);
        return (Piece){PIECE_TOKEN, NO_TOKEN};
    }
    if (length_here(scanner, dialect->comment_opener) > length && !is_unequal_sign(scanner)) {
        take(scanner, length_here(scanner, dialect->comment_opener));
        open_comment(scanner);
        return (Piece){dialect->comment_closer == NULL ? PIECE_LINE_COMMENT : PIECE_COMMENT,
                       NO_TOKEN};
    }
    // Nothing longer can start here.
    bool is_lone = length == scanner->match.end - scanner->match.start ||
                   (length == 1 && strchr("(){},;", *rest_of(scanner)) != NULL);
    int stranger = is_lone ? -1 : find_foreign(scanner, length);
    if (stranger >= 0)
        return (Piece){PIECE_TOKEN, reject_foreign(scanner, stranger)};
    if (!is_lone && length <= 1 && !scanner->lists_everything && reject_foreign_comment(scanner))
        return (Piece){PIECE_TOKEN, NO_TOKEN};
    take(scanner, length > 0 ? length : 1);
    piece.token = length > 0 ? piece.token : reject_character(scanner);
    return piece;
}

bool scan_comment_symbol(Scanner *scanner) {
    int length = length_here(scanner, dialect_of(scanner)->comment_closer);
    take(scanner, length > 0 ? length : 1);
    return length > 0;
}
