// What the files that write views share.
#ifndef VIEWS_PARTS_H
#define VIEWS_PARTS_H

#include "views/views.h"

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

    // Its place in the tree, which `flatten` sets.
    int number, parent;
    int level;
    bool is_last;
} Node;

// trees.c
// Each node before its children. Trees may be of any depth, so all that follows uses this list.
Nodes flatten(Arena *arena, Nodes roots);

// A tree is written a node at a time, each before its children, so that it need not be kept.
typedef struct {
    const View *view;
    int position_width;
    LIST(bool) is_finished; // by level
} TreeWriter;

TreeWriter begin_tree(const View *view);
void write_node(TreeWriter *writer, const Node *node, Numbers children);
void end_tree(const TreeWriter *writer);
void write_tree(const View *view, Nodes roots);
void add_dot_label(Text *out, const char *text);

// parse_tree.c
typedef struct {
    int symbol;
    int token; // its index, for a leaf; otherwise -1
    int size;  // with all below it, which come just before it in a forest
    Span span;
} Twig;

// `children` are from the first to the last. Returns whether to go on.
typedef bool TwigVisitor(void *context, const Twig *twig, const Node *place,
                         const Twig *const *children, int count);
// Visits each node of the parse tree before its children. If the parser gave up, it is a forest.
void walk_parse_tree(const View *view, TwigVisitor *visit, void *context);
void show_parse_tree(const View *view);

// tokens.c, steps.c, assignments.c
void show_tokens(const View *view);
void show_trace(const View *view);
const char *move_name(MoveKind kind);
void show_lexemes(const View *view);
void show_productions(const View *view);

// sets.c, table.c, automaton.c, conflicts.c
void show_sets(const View *view);
void show_table(const View *view);
void show_automaton(const View *view);
void show_conflicts(const View *view);
// As in `sum: sum . "+" term`.
const char *item_text(const View *view, StateItem item);
const char *symbols_text(const View *view, Numbers symbols, const char *between);
// As a JSON array of names.
void add_symbols_json(const View *view, Numbers symbols);
const char *entry_name(EntryKind kind);
const char *cure_for(const View *view, StateItem reduction, StateItem rival,
                     const Counterexample *example);

// rivals.c and scanning.c
typedef struct {
    int rule;
    int length;
    bool lost_by_order;
} Rival;

typedef struct {
    const View *view;
    Matcher *matcher;
    int *lengths;
    LIST(Rival) rivals;
} Referee;

typedef struct {
    const char *kind; // for JSON
    const char *text;
} Finding;

typedef LIST(Finding) Findings;

Referee new_referee(const View *view);
// Sets the referee's rivals.
void find_rivals(Referee *referee, Match match);
// NULL for the default rule, and for code outside the rules.
const ScannerRule *rule_matched(const View *view, Match match);
// -1 if the match at that index gave none.
int token_given(const View *view, int index);
Findings find_faults(Referee *referee);
void show_scanner(const View *view);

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

void add_cell(Grid *grid, const char *cell);
// Takes one string for each column.
void add_row(Grid *grid, ...);
int grid_width(const Grid *grid);
void write_grid(Text *out, const Grid *grid, const char *indentation);
// For rows that are written one at a time: the text, cut or padded to the width, and a gap.
void add_column(Text *out, const char *text, size_t length, int width);
void end_row(Text *out);
// Breaks it at blanks to fit the view. `lead` opens the first line, and sets the others' margin.
void add_paragraph(const View *view, const char *lead, const char *text);
// Lets the output so far go. Returns false once no more is wanted.
bool spill(const View *view);
const char *source_text(Unit *unit, Span span);
void add_position_column(const View *view, Span span, int width);
// Enough for the position of any token.
int position_width(const View *view);
// Opens the document, and the array called `name` in it.
void open_json(const View *view, const char *name);
// Opens the array's next object.
void open_json_item(Text *out, int index);
// A comma, and then a member whose value is a string or null.
void add_json_member(Text *out, const char *name, const char *value);
void close_json(Text *out);

#endif
