// Takes what the stages of a translation made, and shows it: as text, JSON, DOT or a web page.
// docs/teaching.md describes each view.
#ifndef VIEWS_VIEWS_H
#define VIEWS_VIEWS_H

#include "emit/c/c.h"
#include "syntax/trace.h"
#include "workbench/files.h"

// What a view needs to be made.
enum { NEEDS_GRAMMAR = 1, NEEDS_TOKENS = 2, NEEDS_STEPS = 4, NEEDS_TRANSLATION = 8 };

// clang-format off
#define VIEWS(X) \
    X(TOKENS, "tokens", NEEDS_TOKENS) \
    X(TRACE, "trace", NEEDS_STEPS) \
    X(TREE, "tree", NEEDS_STEPS) \
    X(AST, "ast", NEEDS_TRANSLATION) \
    X(SYMBOLS, "symbols", NEEDS_TRANSLATION) \
    X(IR, "ir", NEEDS_TRANSLATION) \
    X(HTML, "html", NEEDS_STEPS) \
    X(LEXEMES, "lexemes", NEEDS_TOKENS) \
    X(PRODUCTIONS, "productions", NEEDS_STEPS) \
    X(SCANNER, "scanner", NEEDS_TOKENS) \
    X(CONFLICTS, "conflicts", NEEDS_GRAMMAR) \
    X(SETS, "sets", NEEDS_GRAMMAR) \
    X(TABLE, "table", NEEDS_GRAMMAR) \
    X(AUTOMATON, "automaton", NEEDS_GRAMMAR)
// clang-format on

#define VIEW_ENUMERATOR(kind, name, needs) VIEW_##kind,
typedef enum { VIEW_NONE, VIEWS(VIEW_ENUMERATOR) } ViewKind;

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_DOT } Format;

// A grammar, a scanner, and what they did with an input. The views cannot tell whether that is one
// of our languages or a user's own. Only the parts that the view needs are there.
typedef struct {
    const char *name, *option; // for people, and for JSON
    Automaton *automaton;
    const char **spellings; // by terminal, as productions show it
    Tokens tokens;          // their kinds are the automaton's symbols
    const char **classes;   // by token
    Trace trace;
    const ScannerFile *scanner;
    Matches matches;
    bool knows_actions; // so it can be told which tokens no rule gives
} Model;

typedef struct {
    Unit *unit;
    const Language *language; // NULL for a user's own
    ViewKind kind;
    Format format;
    Translation *output;
    int width; // for text; 0 for the usual one
    // Takes away the output so far, if it can. Returns false once no more is wanted.
    bool (*drain)(void *context);
    void *context;
    Model model;

    // As far as the translation got.
    Procedure *tree;
    const CheckedProgram *checked;
    const char **listings; // of each function's IR, as last shown
} View;

// VIEW_NONE if no view has that name.
ViewKind view_named(const char *name);
int needs_of(ViewKind kind);
// For --emit=ir: shows the functions that a stage has changed. The context is the view.
void note_stage(void *context, const char *name, Program *program);
// Puts the view that was asked for in the output, if the translation got far enough.
void finish_view(View *view);

#endif
