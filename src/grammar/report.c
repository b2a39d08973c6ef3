// Reads Bison's report. Its layout is no stable interface, so tests replay real traces against it.
#include "base/names.h"
#include "grammar/automaton.h"

#include <stdlib.h>
#include <string.h>

// Where a symbol of a derivation is written. What it derives starts below it.
typedef struct {
    int column;
    Derivation *node;
} Placed;

typedef struct {
    Arena *arena;
    Automaton *automaton;
    Names spellings;
    Numbers symbols; // by Name number
    const char *line, *at;

    Counterexample *example; // being read
    int example_items, example_trees;
    bool expects_root;
    LIST(Placed) placed;
} Reader;

static bool take(Reader *reader, const char *text) {
    const char *at = reader->at + strspn(reader->at, " ");
    bool is_there = strncmp(at, text, strlen(text)) == 0;
    reader->at = is_there ? at + strlen(text) : reader->at;
    return is_there;
}

static bool is_at_number(const Reader *reader) {
    char first = reader->at[strspn(reader->at, " ")];
    return first >= '0' && first <= '9';
}

static int take_number(Reader *reader) {
    char *end = NULL;
    int number = (int)strtol(reader->at, &end, 10);
    reader->at = end;
    return number;
}

// Empty at the end of the line, or of a list.
static Name *take_word(Reader *reader) {
    const char *start = reader->at + strspn(reader->at, " ,");
    const char *end = start + strcspn(start, " ,:[]()\n");
    if (*start == '"') {
        for (end = start + 1; *end != '"' && *end != '\0';)
            end += 1 + (*end == '\\');
        end += *end == '"';
    }
    reader->at = end;
    return intern(reader->arena, &reader->spellings, start, (size_t)(end - start));
}

static int symbol_of(const Reader *reader, const Name *word) {
    return word->number < reader->symbols.count ? reader->symbols.items[word->number] : NO_SYMBOL;
}

static int take_symbol(Reader *reader) {
    return symbol_of(reader, take_word(reader));
}

static Numbers take_symbols(Reader *reader) {
    Numbers symbols = {0};
    for (int symbol = 0; (symbol = take_symbol(reader)) != NO_SYMBOL;)
        APPEND(reader->arena, symbols, symbol);
    return symbols;
}

// Moves to the next line that has text. Returns false if that is a heading, or there is none.
static bool next_line(Reader *reader) {
    reader->at += strcspn(reader->at, "\n");
    reader->line = reader->at += strspn(reader->at, "\n");
    return *reader->line == ' ';
}

static void go_to(Reader *reader, const char *report, const char *heading) {
    const char *found = strstr(report, heading);
    reader->at = found != NULL ? found : report + strlen(report);
}

static void read_symbols(Reader *reader, const char *report, const char *heading,
                         bool are_terminals) {
    Automaton *automaton = reader->automaton;
    for (go_to(reader, report, heading); next_line(reader);) {
        if (reader->line[strlen("    ")] == ' ')
            continue;
        Name *word = take_word(reader);
        reader->at += strcspn(reader->at, "(\n");
        take(reader, "(");
        GrammarSymbol symbol = {word->text, without_quotes(reader->arena, word->text),
                                take_number(reader), false};
        int number = are_terminals && symbol.code == 0  ? 0
                     : strcmp(word->text, "error") == 0 ? ERROR_TOKEN
                                                        : automaton->symbols.count;
        if (number == automaton->symbols.count)
            APPEND(reader->arena, automaton->symbols, symbol);
        else if (strcmp(word->text, "$end") != 0)
            automaton->symbols.items[number] = symbol;
        while (reader->symbols.count <= word->number)
            APPEND(reader->arena, reader->symbols, NO_SYMBOL);
        reader->symbols.items[word->number] = number;
    }
}

static void read_rules(Reader *reader, const char *report) {
    Automaton *automaton = reader->automaton;
    int left = 0;
    for (go_to(reader, report, "Grammar\n"); next_line(reader);) {
        take_number(reader);
        if (!take(reader, "|")) {
            left = take_symbol(reader);
            take(reader, ":");
        }
        Rule rule = {left, take_symbols(reader), NULL};
        for (int i = 0; i < rule.right.count; i++)
            automaton->symbols.items[rule.right.items[i]].is_used = true;
        APPEND(reader->arena, automaton->rules, rule);
    }
}

static StateItem read_item(Reader *reader) {
    StateItem item = {.rule = take_number(reader)};
    if (!take(reader, "|")) {
        take_word(reader);
        take(reader, ":");
    }
    item.dot = take_symbols(reader).count;
    while (take_word(reader)->length > 0)
        continue;
    if (take(reader, "["))
        item.lookaheads = take_symbols(reader);
    return item;
}

static TableEntry read_entry(Reader *reader) {
    TableEntry entry = {.symbol = take_symbol(reader)};
    entry.has_lost = take(reader, "[");
    entry.kind = take(reader, "shift, and go to state") ? ENTRY_SHIFT
                 : take(reader, "reduce using rule")    ? ENTRY_REDUCE
                 : take(reader, "go to state")          ? ENTRY_GOTO
                 : take(reader, "accept")               ? ENTRY_ACCEPT
                                                        : ENTRY_ERROR;
    entry.number = entry.kind < ENTRY_ACCEPT ? take_number(reader) : 0;
    return entry;
}

static Settlement read_settlement(Reader *reader) {
    Settlement settlement = {.rule = take_number(reader)};
    take(reader, "and token");
    settlement.token = take_symbol(reader);
    take(reader, "resolved as");
    settlement.outcome = take(reader, "shift")    ? ENTRY_SHIFT
                         : take(reader, "reduce") ? ENTRY_REDUCE
                                                  : ENTRY_ERROR;
    take(reader, "an error");
    take(reader, "(");
    const Name *first = take_word(reader);
    settlement.associativity = *first->text == '%' ? first->text : NULL;
    settlement.weaker = symbol_of(reader, first);
    take(reader, "<");
    settlement.stronger = take_symbol(reader);
    return settlement;
}

static Derivation *place(Reader *reader, const Name *word) {
    Derivation *node = NEW(reader->arena, Derivation);
    node->symbol = symbol_of(reader, word);
    APPEND(reader->arena, reader->placed,
           ((Placed){(int)(reader->at - reader->line) - word->length, node}));
    return node;
}

// As in: `-> 5: sum . "+" term      `-> 7: %empty
static void read_expansions(Reader *reader) {
    int earlier = reader->placed.count;
    Derivation *parent = NULL;
    for (const Name *word = NULL; (word = take_word(reader))->length > 0;) {
        if (strcmp(word->text, "`->") == 0) {
            for (int i = 0; i < earlier; i++)
                if (reader->placed.items[i].column == reader->at - reader->line - word->length)
                    parent = reader->placed.items[i].node;
            take_number(reader);
            take(reader, ":");
        } else if (parent != NULL && strcmp(word->text, "%empty") != 0) {
            Derivation *child = place(reader, word);
            APPEND(reader->arena, parent->children, child);
        }
        if (parent != NULL)
            parent->is_expanded = true;
    }
}

static void read_example_line(Reader *reader) {
    Counterexample *example = reader->example;
    if (reader->expects_root && reader->example_trees < 2) {
        reader->placed.count = 0;
        example->trees[reader->example_trees++] = place(reader, take_word(reader));
        reader->expects_root = false;
    } else if (is_at_number(reader) && reader->example_items < 2) {
        example->rules[reader->example_items++] = take_number(reader);
    } else if (take(reader, "Example:")) {
        example->is_ambiguous = true;
    } else if (take(reader, "Shift derivation") || take(reader, "Reduce derivation") ||
               take(reader, "First reduce") || take(reader, "Second reduce")) {
        reader->expects_root = true;
    } else if (reader->at[strspn(reader->at, " ")] == '`') {
        read_expansions(reader);
    }
}

static void read_state_line(Reader *reader, State *state) {
    if (take(reader, "shift/reduce conflict on") || take(reader, "reduce/reduce conflict on")) {
        take_word(reader);
        Counterexample example = {.tokens = take_symbols(reader)};
        APPEND(reader->arena, state->counterexamples, example);
        reader->example = &LAST(state->counterexamples);
        reader->example_items = reader->example_trees = 0;
    } else if (reader->example != NULL) {
        read_example_line(reader);
    } else if (is_at_number(reader)) {
        StateItem item = read_item(reader);
        APPEND(reader->arena, state->items, item);
    } else if (take(reader, "Conflict between rule")) {
        Settlement settlement = read_settlement(reader);
        APPEND(reader->arena, state->settlements, settlement);
    } else {
        TableEntry entry = read_entry(reader);
        APPEND(reader->arena, state->entries, entry);
    }
}

Automaton *read_report(Arena *arena, const char *report) {
    static const GrammarSymbol first[] = {{"$end", "end of file", 0, false},
                                          {"error", "error", 256, false},
                                          {"$undefined", "invalid token", 257, false}};
    Automaton *automaton = NEW(arena, Automaton);
    Reader reader = {.arena = arena, .automaton = automaton};
    for (int i = 0; i < COUNT_OF(first); i++)
        APPEND(arena, automaton->symbols, first[i]);
    read_symbols(&reader, report, "Terminals, with", true);
    automaton->terminal_count = automaton->symbols.count;
    read_symbols(&reader, report, "Nonterminals, with", false);
    read_rules(&reader, report);
    word_rules(arena, automaton);
    for (go_to(&reader, report, "State 0\n"); take(&reader, "State");) {
        State state = {0};
        for (reader.example = NULL; next_line(&reader);)
            read_state_line(&reader, &state);
        APPEND(arena, automaton->states, state);
    }
    return automaton;
}
