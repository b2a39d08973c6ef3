// Runs the front end on a text that has errors. To learn where the next syntax error is, it reads
// only an excerpt, which starts at a checkpoint (syntax/prefix.h) and grows until it holds an
// error. The checker needs the whole text.
#include "check/check.h"
#include "habits/cures.h"

#include <limits.h>
#include <string.h>

enum {
    TOKENS_OF_CONTEXT = 24, // before the place of interest
    FIRST_LENGTH = 256,     // in bytes, after it
    LENGTH_AFTER_ERROR = 4096,
    LENGTH_GROWTH = 4,
    COST_OF_READING = 200, // these two are in tokens
    COST_FOR_EACH_TOKEN = 3,
};

// One run of the front end on an excerpt. Offsets are in that excerpt.
typedef struct {
    Unit unit;
    Draft draft;
    Excerpt excerpt;
    int shift; // add it to an offset to get one in the whole draft
    int frontier;
    int last_token;
    int syntactic; // the unit's later diagnostics are the checker's
} Reading;

static bool touches_damage(const Unit *unit, const Diagnostic *diagnostic) {
    bool touches = is_damaged(unit, diagnostic->span, false);
    for (int i = 0; i < diagnostic->notes.count; i++)
        touches |= is_damaged(unit, diagnostic->notes.items[i].span, true);
    return touches;
}

void read_through(Unit *unit, const Language *language, int horizon, bool checks) {
    const FrontEnd *front_end = &language->front_end;
    Effort effort = {budget_for(unit->source), horizon};
    Procedure *tree =
        repair_syntax(unit, front_end, scan_source(unit, front_end), &effort, &(Excerpt){0});
    int first = unit->diagnostics.count, kept = first;
    if (tree == NULL || !checks || unit->error_count > ERROR_LIMIT || language->answers == NULL)
        return;
    check_program(unit, language, tree);
    for (int i = first; i < unit->diagnostics.count; i++) {
        unit->diagnostics.items[i]->is_semantic = true;
        if (!touches_damage(unit, unit->diagnostics.items[i]))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
}

static void open_reading(Reading *reading, const Inquiry *inquiry, Checkpoint from, int end,
                         const Rewriting *rewritings, int count) {
    *reading = (Reading){.unit = {new_arena(inquiry->arena), .settings = inquiry->settings},
                         .shift = from.offset - 1};
    Arena *arena = &reading->unit.arena;
    reading->draft =
        excerpt_of(arena, &inquiry->draft, (Span){from.offset, end}, rewritings, count);
    reading->excerpt.prefix = from.prefix;
    reading->frontier = draft_offset(&reading->draft, inquiry->frontier);
    reading->unit.source = reading->draft.source;
    reading->unit.settings.hide_warnings = true;
    reading->unit.is_terse = true;
}

static Procedure *read_syntax(Inquiry *inquiry, Reading *reading, int horizon) {
    const FrontEnd *front_end = &inquiry->language->front_end;
    Unit *unit = &reading->unit;
    Tokens tokens = scan_excerpt(unit, front_end, reading->excerpt.prefix);
    reading->last_token = tokens.items[tokens.count > 1 ? tokens.count - 2 : 0].span.start;
    spend(&inquiry->budget, COST_OF_READING + COST_FOR_EACH_TOKEN * tokens.count);
    Effort effort = {inquiry->budget, horizon};
    Procedure *tree = repair_syntax(unit, front_end, tokens, &effort, &reading->excerpt);
    inquiry->budget = effort.budget;
    reading->syntactic = unit->diagnostics.count;
    return unit->error_count > ERROR_LIMIT ? NULL : tree;
}

static void read_all(Inquiry *inquiry, Reading *reading, const Rewriting *rewritings, int count) {
    open_reading(reading, inquiry, (Checkpoint){0}, inquiry->draft.source->length, rewritings,
                 count);
    Procedure *tree = read_syntax(inquiry, reading, INT_MAX);
    // An undeclared word may be a habit, whatever else is wrong.
    reading->unit.damage = NULL;
    if (tree != NULL)
        check_program(&reading->unit, inquiry->language, tree);
}

static int start_of(const Reading *reading, int index) {
    return reading->unit.diagnostics.items[index]->span.start;
}

// An error at the excerpt's opening blank is in the prefix, which stands for text already read.
static bool is_passed(const Inquiry *inquiry, const Reading *reading, int index) {
    int start = start_of(reading, index);
    return index < reading->syntactic && start > 0 &&
           (inquiry->is_at_names || start < reading->frontier);
}

static int next_error(const Inquiry *inquiry, const Reading *reading) {
    int next = INT_MAX;
    for (int i = 0; i < reading->unit.diagnostics.count; i++) {
        int start = start_of(reading, i);
        if ((i >= reading->syntactic) == inquiry->is_at_names && start > 0 &&
            start >= reading->frontier && start < next)
            next = start;
    }
    return next;
}

// Returns its index, or -1 for the start of the text.
static int checkpoint_before(const Inquiry *inquiry, int offset) {
    int index = inquiry->checkpoints.count - 1;
    while (index >= 0 && inquiry->checkpoints.items[index].offset > offset)
        index--;
    return index < TOKENS_OF_CONTEXT ? -1 : index - TOKENS_OF_CONTEXT;
}

// Where an excerpt stops short of the text's end, an error at its last token may be our own doing.
static void read_to_error(Inquiry *inquiry, Reading *reading, int checkpoint, int past,
                          const Rewriting *rewriting) {
    const Source *source = inquiry->draft.source;
    Checkpoint from = checkpoint < 0 ? (Checkpoint){0} : inquiry->checkpoints.items[checkpoint];
    // An error that has just been passed needs a repair, which is too costly to seek many times.
    bool is_after_error =
        rewriting == NULL && inquiry->frontier == inquiry->draft.origins[past] + 1;
    for (int length = is_after_error ? LENGTH_AFTER_ERROR : FIRST_LENGTH;;
         length *= LENGTH_GROWTH) {
        int end = length < source->length - past ? past + length : source->length;
        end += (int)strcspn(source->text + end, " \t\n");
        open_reading(reading, inquiry, from, end, rewriting, rewriting != NULL);
        reading->excerpt.arena = rewriting == NULL ? inquiry->arena : NULL;
        read_syntax(inquiry, reading, reading->frontier);
        if (end == source->length || next_error(inquiry, reading) < reading->last_token)
            return;
        arena_free(&reading->unit.arena);
    }
}

static void note_passed_errors(Inquiry *inquiry, const Reading *reading) {
    Offsets *passed = &inquiry->passed_errors;
    int kept = 0;
    for (int i = 0; i < passed->count; i++)
        if (passed->items[i] < reading->draft.origins[0])
            passed->items[kept++] = passed->items[i];
    passed->count = kept;
    for (int i = 0; i < reading->syntactic; i++)
        if (is_passed(inquiry, reading, i))
            APPEND(inquiry->arena, *passed, reading->draft.origins[start_of(reading, i)]);
}

// It counts those from that offset of the user's text on.
static bool has_more_passed(const Inquiry *inquiry, const Reading *reading, int from) {
    int known = 0, found = 0;
    for (int i = 0; i < inquiry->passed_errors.count; i++)
        known += inquiry->passed_errors.items[i] >= from;
    for (int i = 0; i < reading->syntactic; i++)
        found +=
            is_passed(inquiry, reading, i) && reading->draft.origins[start_of(reading, i)] >= from;
    return found > known;
}

static int find_syntax_error(Inquiry *inquiry, int from) {
    Reading reading;
    int first = checkpoint_before(inquiry, from);
    read_to_error(inquiry, &reading, first, from, NULL);
    inquiry->checkpoints.count = first < 0 ? 0 : first;
    int next = next_error(inquiry, &reading);
    for (int i = 0; i < reading.excerpt.checkpoints.count; i++) {
        Checkpoint checkpoint = reading.excerpt.checkpoints.items[i];
        if (checkpoint.offset <= next)
            APPEND(inquiry->arena, inquiry->checkpoints,
                   ((Checkpoint){checkpoint.offset + reading.shift, checkpoint.prefix}));
    }
    note_passed_errors(inquiry, &reading);
    arena_free(&reading.unit.arena);
    return next == INT_MAX ? INT_MAX : next + reading.shift;
}

static void check_draft(Inquiry *inquiry) {
    Reading reading;
    read_all(inquiry, &reading, NULL, 0);
    note_passed_errors(inquiry, &reading);
    inquiry->semantic_errors.count = 0;
    for (int i = reading.syntactic; i < reading.unit.diagnostics.count; i++)
        if (start_of(&reading, i) > 0)
            APPEND(inquiry->arena, inquiry->semantic_errors, start_of(&reading, i) + reading.shift);
    inquiry->is_checked = true;
    arena_free(&reading.unit.arena);
}

int find_next_error(Inquiry *inquiry, int from) {
    if (!inquiry->is_at_names)
        return find_syntax_error(inquiry, from);
    if (!inquiry->is_checked)
        check_draft(inquiry);
    int next = INT_MAX, frontier = draft_offset(&inquiry->draft, inquiry->frontier);
    for (int i = 0; i < inquiry->semantic_errors.count; i++) {
        int start = inquiry->semantic_errors.items[i];
        next = start >= frontier && start < next ? start : next;
    }
    return next;
}

Survey survey_change(Inquiry *inquiry, const Rewriting *rewriting) {
    Reading reading;
    if (inquiry->is_at_names)
        read_all(inquiry, &reading, rewriting, 1);
    else
        read_to_error(inquiry, &reading, checkpoint_before(inquiry, rewriting->span.start),
                      rewriting->span.end, rewriting);
    int next = next_error(inquiry, &reading);
    // An error before the change may come to light through it, but is not its fault.
    int from = inquiry->is_at_names ? 0 : inquiry->draft.origins[rewriting->span.start];
    Survey found = {INT_MAX, INT_MAX, .is_worse = has_more_passed(inquiry, &reading, from)};
    if (next != INT_MAX) {
        found.next = next + reading.shift;
        found.reach = reading.draft.origins[next];
        found.is_worse |= reading.draft.kinds[next] != BYTE_TYPED;
    } else if (!inquiry->is_at_names && !found.is_worse) {
        // Only the checker can choose among the changes that leave no syntax error.
        arena_free(&reading.unit.arena);
        read_all(inquiry, &reading, rewriting, 1);
    }
    found.semantic = reading.unit.diagnostics.count - reading.syntactic;
    arena_free(&reading.unit.arena);
    return found;
}

bool survey_changes(Inquiry *inquiry, const Rewriting *rewritings, int count, Offsets *errors) {
    Reading reading;
    read_all(inquiry, &reading, rewritings, count);
    errors->count = 0;
    for (int i = 0; i < reading.unit.diagnostics.count; i++)
        if (start_of(&reading, i) > 0)
            APPEND(inquiry->arena, *errors, reading.draft.origins[start_of(&reading, i)]);
    bool is_sound = !has_more_passed(inquiry, &reading, 0);
    arena_free(&reading.unit.arena);
    return is_sound;
}
