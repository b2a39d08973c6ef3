#include "emit/pascal/printer.h"

// Beyond this many arms, a flag replaces nested `else`, which compilers parse by recursion.
enum { LONGEST_CHAIN = 24 };

int label_of(const Block *block) {
    return 1 + block->scope->level;
}

static void say_goto(Printer *printer, const Scope *scope) {
    Block *block = printer->block;
    while (block->scope != scope)
        block = block->parent;
    block->has_label = true;
    say(printer, "goto %d", label_of(block));
}

static Lines lines_of(Printer *printer, Statements statements, bool ends_block) {
    Lines outer = begin_lines(printer);
    say_statements(printer, statements, ends_block);
    return end_lines(printer, outer);
}

static void say_all(Printer *printer, Lines lines) {
    for (int i = 0; i < lines.count; i++)
        add_line(printer, &printer->lines, lines.items[i]);
}

typedef struct {
    Lines steps;
    const char *condition; // NULL for the last resort
    Lines body;
} Choice;

typedef LIST(Choice) Choices;

static void say_flat_choices(Printer *printer, Choices choices) {
    const char *is_open = declare_temporary(printer, printer->program->basic[TYPE_BOOLEAN]);
    say(printer, "%s := true", is_open);
    for (int i = 0; i < choices.count; i++) {
        Choice choice = choices.items[i];
        add_line(printer, &choice.body, spell(printer, "%s := false", is_open));
        if (choice.condition != NULL)
            add_line(
                printer, &choice.steps,
                spell(printer, "if %s then%s", choice.condition, governed(printer, choice.body)));
        say(printer, "if %s then%s", is_open,
            governed(printer, choice.condition == NULL ? choice.body : choice.steps));
    }
}

static void say_choices(Printer *printer, Choices choices) {
    if (choices.count > LONGEST_CHAIN) {
        say_flat_choices(printer, choices);
        return;
    }
    Lines rest = {0};
    const char *otherwise = "";
    for (int i = choices.count - 1; i >= 0; i--) {
        Choice choice = choices.items[i];
        rest = choice.condition == NULL ? choice.body : choice.steps;
        if (choice.condition != NULL)
            add_line(printer, &rest,
                     spell(printer, "if %s then%s%s", choice.condition,
                           governed(printer, choice.body), otherwise));
        bool continues = choice.condition != NULL && rest.count == 1;
        otherwise = continues ? spell(printer, "\nelse %s", rest.items[0])
                              : spell(printer, "\nelse%s", governed(printer, rest));
    }
    say_all(printer, rest);
}

static void say_if(Printer *printer, const Branch *branch, bool ends_block) {
    Choices choices = {0};
    for (; branch != NULL; branch = branch->next) {
        Lines outer = begin_lines(printer);
        const char *condition =
            branch->condition == NULL ? NULL : phrase(printer, branch->condition).text;
        Choice choice = {end_lines(printer, outer), condition, {0}};
        choice.body = lines_of(printer, branch->body, ends_block);
        APPEND(printer->arena, choices, choice);
    }
    say_choices(printer, choices);
}

// With a `selector`, as a condition that it is one of them.
static const char *list_labels(Printer *printer, Expressions labels, const char *selector) {
    Text text = new_text(printer->arena);
    for (int i = 0; i < labels.count; i++) {
        const char *label = phrase(printer, labels.items[i]).text;
        if (i > 0)
            text_format(&text, "%s%s", selector == NULL ? "," : " or", i % 10 == 0 ? "\n  " : " ");
        text_add(&text, selector == NULL ? label : spell(printer, "(%s = %s)", selector, label));
    }
    return text_finish(&text, printer->arena);
}

// Pascal's case has no default, and fails when nothing matches. So it is guarded by a set of its
// labels, or, where a set cannot hold those, replaced by comparisons.
static void say_switch(Printer *printer, const Statement *statement, bool ends_block) {
    Phrasing value = phrase(printer, statement->choice.value);
    const char *selector = hold(printer, value).text;
    bool fits_set = value.type->kind != TYPE_INTEGER && value.type->base->high <= UINT8_MAX;
    Choices choices = {0};
    Lines arms = {0};
    Expressions all = {0};
    Choice last = {0};
    for (int i = 0; i < statement->choice.cases.count; i++) {
        const Case *arm = statement->choice.cases.items[i];
        Lines body = lines_of(printer, arm->body, ends_block);
        for (int j = 0; j < arm->labels.count; j++)
            APPEND(printer->arena, all, arm->labels.items[j]);
        if (arm->labels.count == 0)
            last.body = body;
        else if (fits_set)
            add_line(printer, &arms,
                     spell(printer, "%s:%s", list_labels(printer, arm->labels, NULL),
                           governed(printer, body)));
        else
            APPEND(printer->arena, choices,
                   ((Choice){{0}, list_labels(printer, arm->labels, selector), body}));
    }
    if (arms.count > 0) {
        Choice guarded = {
            .condition = spell(printer, "%s in [%s]", selector, list_labels(printer, all, NULL))};
        add_line(printer, &guarded.body,
                 spell(printer, "case %s of%s\nend", selector, indented(printer, arms)));
        APPEND(printer->arena, choices, guarded);
    }
    if (last.body.count > 0)
        APPEND(printer->arena, choices, last);
    say_choices(printer, choices);
}

static void say_assignment(Printer *printer, const Statement *statement) {
    Expression *target = statement->assignment.target;
    const char *place = phrase_place(printer, target, statement->assignment.value->has_call);
    say(printer, "%s := %s", place,
        phrase_as(printer, statement->assignment.value, target->type).text);
}

static void say_return(Printer *printer, const Statement *statement, bool ends_block) {
    const Symbol *function = enclosing_function(printer->block->scope);
    say(printer, "%s := %s", symbol_name(printer, function),
        phrase_as(printer, statement->value, function->type).text);
    if (!ends_block || function->inner != printer->block->scope)
        say_goto(printer, function->inner);
}

static void say_statement(Printer *printer, const Statement *statement, bool ends_block) {
    const char *call = NULL;
    switch (statement->kind) {
    case STATEMENT_ASSIGN: say_assignment(printer, statement); break;
    case STATEMENT_CALL: call = phrase_call(printer, statement->value).text; break;
    case STATEMENT_IF: say_if(printer, statement->branches, ends_block); break;
    case STATEMENT_SWITCH: say_switch(printer, statement, ends_block); break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR:
        say_loop(printer, statement, lines_of(printer, statement->loop.body, false));
        break;
    case STATEMENT_RETURN: say_return(printer, statement, ends_block); break;
    case STATEMENT_ABORT: say_goto(printer, printer->program->scopes.items[0]); break;
    case STATEMENT_BLOCK: say_statements(printer, statement->block, ends_block); break;
    case STATEMENT_READ: // no language that translates to Pascal has these three
    case STATEMENT_WRITE:
    case STATEMENT_EXIT: break;
    }
    if (call != NULL)
        add_line(printer, &printer->lines, call);
}

// `f^ := c put (f)` is the definition of `write (f, c)`, which Free Pascal gets right for text.
static bool is_text_put(const Statement *first, const Statement *second) {
    if (first->kind != STATEMENT_ASSIGN ||
        first->assignment.target->kind != EXPRESSION_DEREFERENCE || second->kind != STATEMENT_CALL)
        return false;
    const Expression *file = first->assignment.target->selection.base;
    const Expression *call = second->value;
    return file->kind == EXPRESSION_NAME && file->type->is_text &&
           call->call.symbol->kind == SYMBOL_BUILTIN &&
           call->call.symbol->predefined->value == BUILTIN_PUT &&
           call->call.arguments.items[0]->kind == EXPRESSION_NAME &&
           call->call.arguments.items[0]->name.symbol == file->name.symbol;
}

void say_statements(Printer *printer, Statements statements, bool ends_block) {
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        if (i + 1 < statements.count && is_text_put(statement, statements.items[i + 1])) {
            const char *character = phrase(printer, statement->assignment.value).text;
            say(printer, "write(%s, %s)",
                phrase(printer, statement->assignment.target->selection.base).text, character);
            i++;
        } else {
            say_statement(printer, statement, ends_block && i == statements.count - 1);
        }
    }
}
