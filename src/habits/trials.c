// Runs the front end on the edited source, to find the next error or to try a rewriting.
//
// Parsing the whole text for every trial would take quadratic time. So a search for a syntax error
// parses only an excerpt, which starts at a checkpoint (syntax/prefix.h) and grows until it holds
// an error. A trial that needs the checker must still read the whole text.
#include "check/check.h"
#include "habits/search.h"

#include <limits.h>
#include <string.h>

enum {
    TOKENS_OF_CONTEXT = 24, // an excerpt starts this far before the place of interest
    FIRST_LENGTH = 256,     // and at first ends this many bytes after that place
    LENGTH_AFTER_ERROR = 4096,
    LENGTH_GROWTH = 4,
    COST_OF_RUN = 200, // these two are in tokens
    COST_FOR_EACH_TOKEN = 3,
};

// One run of the front end on an excerpt. Offsets are in that excerpt.
typedef struct {
    Unit unit;
    EditedSource edited;
    Excerpt excerpt;
    int shift; // add this to an offset to get one in the whole edited source
    int resume_at;
    int last_token;
    int syntax_error_count; // the unit's diagnostics after these are the checker's
} FrontEndRun;

static bool mentions_repaired_line(const Unit *unit, const Diagnostic *diagnostic) {
    bool touches = is_on_repaired_line(unit, diagnostic->span, false);
    for (int i = 0; i < diagnostic->notes.count; i++)
        touches |= is_on_repaired_line(unit, diagnostic->notes.items[i].span, true);
    return touches;
}

void report_ordinary_errors(Unit *unit, const Language *language, int stop_at, bool checks) {
    const FrontEnd *front_end = &language->front_end;
    SearchLimits limits = {budget_for(unit->source), stop_at};
    Procedure *tree =
        repair_syntax(unit, front_end, scan_source(unit, front_end), &limits, &(Excerpt){0});
    int first = unit->diagnostics.count, kept = first;
    if (tree == NULL || !checks || unit->error_count > ERROR_LIMIT ||
        language->rewrite_rules == NULL)
        return;
    check_program(unit, language, tree);
    for (int i = first; i < unit->diagnostics.count; i++) {
        unit->diagnostics.items[i]->is_semantic = true;
        if (!mentions_repaired_line(unit, unit->diagnostics.items[i]))
            unit->diagnostics.items[kept++] = unit->diagnostics.items[i];
    }
    forget_diagnostics(unit, kept);
}

static void prepare_run(FrontEndRun *run, const RepairSearch *search, Checkpoint from, int end,
                        const Rewriting *rewritings, int count) {
    *run = (FrontEndRun){.unit = {new_arena(search->arena), .settings = search->settings},
                         .shift = from.offset - 1};
    Arena *arena = &run->unit.arena;
    run->edited = excerpt_of(arena, &search->edited, (Span){from.offset, end}, rewritings, count);
    run->excerpt.prefix = from.prefix;
    run->resume_at = edited_offset(&run->edited, search->resume_at);
    run->unit.source = run->edited.source;
    run->unit.settings.hide_warnings = true;
    run->unit.is_terse = true;
}

static Procedure *parse_excerpt(RepairSearch *search, FrontEndRun *run, int stop_at) {
    const FrontEnd *front_end = &search->language->front_end;
    Unit *unit = &run->unit;
    Tokens tokens = scan_excerpt(unit, front_end, run->excerpt.prefix);
    run->last_token = tokens.items[tokens.count > 1 ? tokens.count - 2 : 0].span.start;
    spend(&search->budget, COST_OF_RUN + COST_FOR_EACH_TOKEN * tokens.count);
    SearchLimits limits = {search->budget, stop_at};
    Procedure *tree = repair_syntax(unit, front_end, tokens, &limits, &run->excerpt);
    search->budget = limits.budget;
    run->syntax_error_count = unit->diagnostics.count;
    return unit->error_count > ERROR_LIMIT ? NULL : tree;
}

static void parse_and_check(RepairSearch *search, FrontEndRun *run, const Rewriting *rewritings,
                            int count) {
    prepare_run(run, search, (Checkpoint){0}, search->edited.source->length, rewritings, count);
    Procedure *tree = parse_excerpt(search, run, INT_MAX);
    // The checker keeps quiet about undeclared names once lines are marked as repaired. Here those
    // errors are wanted, since an undeclared word may be a habit.
    run->unit.line_repairs = NULL;
    if (tree != NULL)
        check_program(&run->unit, search->language, tree);
}

static int start_of(const FrontEndRun *run, int index) {
    return run->unit.diagnostics.items[index]->span.start;
}

// Whether the diagnostic is a syntax error that the search has already left behind. An error at
// offset 0 does not count: it is in the prefix, which stands for the text before the excerpt.
static bool is_passed(const RepairSearch *search, const FrontEndRun *run, int index) {
    int start = start_of(run, index);
    return index < run->syntax_error_count && start > 0 &&
           (search->is_semantic_phase || start < run->resume_at);
}

static int next_error(const RepairSearch *search, const FrontEndRun *run) {
    int next = INT_MAX;
    for (int i = 0; i < run->unit.diagnostics.count; i++) {
        int start = start_of(run, i);
        if ((i >= run->syntax_error_count) == search->is_semantic_phase && start > 0 &&
            start >= run->resume_at && start < next)
            next = start;
    }
    return next;
}

// The index of a checkpoint some tokens before the offset, or -1 for the start of the text.
static int checkpoint_before(const RepairSearch *search, int offset) {
    int index = search->checkpoints.count - 1;
    while (index >= 0 && search->checkpoints.items[index].offset > offset)
        index--;
    return index < TOKENS_OF_CONTEXT ? -1 : index - TOKENS_OF_CONTEXT;
}

// Parses ever longer excerpts, until one holds an error or reaches the end of the text. An error at
// an excerpt's last token does not count, since cutting the text there may have caused it.
static void parse_to_error(RepairSearch *search, FrontEndRun *run, int checkpoint, int past,
                           const Rewriting *rewriting) {
    const Source *source = search->edited.source;
    Checkpoint from = checkpoint < 0 ? (Checkpoint){0} : search->checkpoints.items[checkpoint];
    // An unexplained error just behind us needs a token repair in every excerpt that holds it. That
    // is costly, so start with a long excerpt, which will seldom have to grow.
    bool is_after_error =
        rewriting == NULL && search->resume_at == search->edited.origins[past] + 1;
    for (int length = is_after_error ? LENGTH_AFTER_ERROR : FIRST_LENGTH;;
         length *= LENGTH_GROWTH) {
        int end = length < source->length - past ? past + length : source->length;
        end += (int)strcspn(source->text + end, " \t\n");
        prepare_run(run, search, from, end, rewriting, rewriting != NULL);
        run->excerpt.arena = rewriting == NULL ? search->arena : NULL;
        parse_excerpt(search, run, run->resume_at);
        if (end == source->length || next_error(search, run) < run->last_token)
            return;
        arena_free(&run->unit.arena);
    }
}

static void note_passed_errors(RepairSearch *search, const FrontEndRun *run) {
    Offsets *passed = &search->passed_errors;
    int kept = 0;
    for (int i = 0; i < passed->count; i++)
        if (passed->items[i] < run->edited.origins[0])
            passed->items[kept++] = passed->items[i];
    passed->count = kept;
    for (int i = 0; i < run->syntax_error_count; i++)
        if (is_passed(search, run, i))
            APPEND(search->arena, *passed, run->edited.origins[start_of(run, i)]);
}

// Whether the run has more errors behind it than were known, which means that the rewriting added
// one. Only errors from the offset `from` of the user's text are counted.
static bool has_more_passed(const RepairSearch *search, const FrontEndRun *run, int from) {
    int known = 0, found = 0;
    for (int i = 0; i < search->passed_errors.count; i++)
        known += search->passed_errors.items[i] >= from;
    for (int i = 0; i < run->syntax_error_count; i++)
        found += is_passed(search, run, i) && run->edited.origins[start_of(run, i)] >= from;
    return found > known;
}

static int find_syntax_error(RepairSearch *search, int from) {
    FrontEndRun run;
    int first = checkpoint_before(search, from);
    parse_to_error(search, &run, first, from, NULL);
    search->checkpoints.count = first < 0 ? 0 : first;
    int next = next_error(search, &run);
    for (int i = 0; i < run.excerpt.checkpoints.count; i++) {
        Checkpoint checkpoint = run.excerpt.checkpoints.items[i];
        if (checkpoint.offset <= next)
            APPEND(search->arena, search->checkpoints,
                   ((Checkpoint){checkpoint.offset + run.shift, checkpoint.prefix}));
    }
    note_passed_errors(search, &run);
    arena_free(&run.unit.arena);
    return next == INT_MAX ? INT_MAX : next + run.shift;
}

static void check_edited_source(RepairSearch *search) {
    FrontEndRun run;
    parse_and_check(search, &run, NULL, 0);
    note_passed_errors(search, &run);
    search->semantic_errors.count = 0;
    for (int i = run.syntax_error_count; i < run.unit.diagnostics.count; i++)
        if (start_of(&run, i) > 0)
            APPEND(search->arena, search->semantic_errors, start_of(&run, i) + run.shift);
    search->is_checked = true;
    arena_free(&run.unit.arena);
}

int find_next_error(RepairSearch *search, int from) {
    if (!search->is_semantic_phase)
        return find_syntax_error(search, from);
    if (!search->is_checked)
        check_edited_source(search);
    int next = INT_MAX, resume_at = edited_offset(&search->edited, search->resume_at);
    for (int i = 0; i < search->semantic_errors.count; i++) {
        int start = search->semantic_errors.items[i];
        next = start >= resume_at && start < next ? start : next;
    }
    return next;
}

TrialResult try_rewriting(RepairSearch *search, const Rewriting *rewriting) {
    FrontEndRun run;
    if (search->is_semantic_phase)
        parse_and_check(search, &run, rewriting, 1);
    else
        parse_to_error(search, &run, checkpoint_before(search, rewriting->span.start),
                       rewriting->span.end, rewriting);
    int next = next_error(search, &run);
    // A rewriting may reveal an error that lies before it, but is not blamed for that error.
    int from = search->is_semantic_phase ? 0 : search->edited.origins[rewriting->span.start];
    TrialResult found = {INT_MAX, INT_MAX, .is_worse = has_more_passed(search, &run, from)};
    if (next != INT_MAX) {
        found.next = next + run.shift;
        found.reach = run.edited.origins[next];
        found.is_worse |= run.edited.kinds[next] != BYTE_TYPED;
    } else if (!search->is_semantic_phase && !found.is_worse) {
        // Only the checker can choose among the changes that leave no syntax error.
        arena_free(&run.unit.arena);
        parse_and_check(search, &run, rewriting, 1);
    }
    found.semantic = run.unit.diagnostics.count - run.syntax_error_count;
    arena_free(&run.unit.arena);
    return found;
}

bool try_rewritings(RepairSearch *search, const Rewriting *rewritings, int count, Offsets *errors) {
    FrontEndRun run;
    parse_and_check(search, &run, rewritings, count);
    errors->count = 0;
    for (int i = 0; i < run.unit.diagnostics.count; i++)
        if (start_of(&run, i) > 0)
            APPEND(search->arena, *errors, run.edited.origins[start_of(&run, i)]);
    bool is_sound = !has_more_passed(search, &run, 0);
    arena_free(&run.unit.arena);
    return is_sound;
}
