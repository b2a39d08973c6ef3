// What the files that write views share.
#ifndef TEACH_VIEWS_H
#define TEACH_VIEWS_H

#include "syntax/trace.h"
#include "teach/teach.h"

typedef LIST(struct Node *) Nodes;

// A node of a parse tree or of a syntax tree. Members that do not apply are NULL.
typedef struct Node {
    const char *kind;
    const char *role; // what it is to its parent
    const char *text;
    const char *type;
    Span span;
    bool is_statement;
    Nodes children;

    // In a parse tree.
    int token_kind; // of a leaf
    int state;
    int depth;          // of the stack, with this on top
    struct Node *below; // on the stack

    // Set by `flatten`.
    int number;
    int level;
    bool is_last;
} Node;

// trees.c
// Each node before its children. Trees may be of any depth, so all that follows uses this list.
Nodes flatten(Arena *arena, Nodes roots);
void write_tree(const View *view, Nodes roots);

// rules.c: the grammar, from Bison's report.
typedef struct {
    const char *symbol;
    const char *text; // such as `sum: sum "+" term`
    int length;
} Rule;

const Rule *read_rules(Arena *arena, const Grammar *grammar);

// parsing.c
void show_tokens(const View *view);
void show_trace(const View *view);
// One tree, unless the parser gave up.
Nodes parse_forest(const View *view);
const char *move_name(MoveKind kind);
const char *source_text(Unit *unit, Span span);

// assignments.c
void show_lexemes(const View *view);
void show_productions(const View *view);

Node *syntax_tree(const View *view);
void show_symbols(const View *view);
void show_page(const View *view);
const char *list_function(Program *program, const Function *function);
void finish_stages(const View *view);

// layout.c
// Rows of cells. A zeroed Grid with `arena` and `columns` set is empty.
typedef struct {
    Arena *arena;
    int columns;
    LIST(const char *) cells;
} Grid;

// Takes one string for each column.
void add_row(Grid *grid, ...);
void write_grid(Text *out, const Grid *grid, const char *indentation);
const char *position_text(Unit *unit, Span span);
// Opens the document, and the array called `name` in it.
void open_json(const View *view, const char *name);
// Opens the array's next object.
void open_json_item(Text *out, int index);
// A comma, and then a member whose value is a string or null.
void add_json_member(Text *out, const char *name, const char *value);
void close_json(Text *out);

#endif
