// pcat2c's pipeline: text, tokens, tree, checked tree, IR, better IR, C.
#include "compile/compilation.h"
#include "emit/pascal/pascal.h"
#include "frames/frames.h"
#include "habits/diagnose.h"
#include "ir/verify/verify.h"
#include "lower/lower.h"
#include "optimise/optimise.h"

static void analyse(Compilation *compilation, Stage last) {
    Unit *unit = &compilation->unit;
    const Language *language = compilation->language;
    compilation->tokens = scan_source(unit, &language->front_end);
    if (last == STAGE_SCAN)
        return;
    compilation->tree = parse_tokens(unit, &language->front_end, &compilation->tokens);
    if (compilation->target != TARGET_VIEW)
        free_tokens(unit, &compilation->tokens);
    if (compilation->tree != NULL && last >= STAGE_CHECK)
        compilation->checked = check_program(unit, language, compilation->tree);
    if (compilation->tree == NULL || unit->error_count > 0)
        diagnose(unit, language, compilation->tree != NULL, last >= STAGE_CHECK);
}

static void end_pass(Compilation *compilation, const Observer *observer, const char *name,
                     Program *program) {
    if (observer != NULL)
        observer->see(observer->context, name, program);
    if (compilation->request.verifies && !compilation->has_failed)
        compilation->has_failed = !verify_program(program, name);
}

static void generate(Compilation *compilation, Stage last, const Observer *observer) {
    Unit *unit = &compilation->unit;
    Passes passes = chosen_passes(&unit->arena, &unit->settings);
    Program *program = lower_program(unit, compilation->checked, passes.unboxes);
    analyse_effects(program);
    end_pass(compilation, observer, "lower", program);
    for (int i = 0; i < passes.list.count; i++) {
        passes.list.items[i]->run(program);
        end_pass(compilation, observer, passes.list.items[i]->name, program);
    }
    lay_out_frames(program);
    end_pass(compilation, observer, "place-variables", program);
    if (last == STAGE_EMIT && !compilation->has_failed)
        emit_c(&compilation->output, program);
}

void translate(Compilation *compilation, Stage last, const Observer *observer) {
    analyse(compilation, last);
    if (last <= STAGE_CHECK || compilation->checked == NULL || is_rejected(&compilation->unit))
        return;
    if (compilation->target == TARGET_PASCAL)
        emit_pascal(&compilation->output.text, &compilation->unit, compilation->checked,
                    compilation->request.heading_files);
    else if (compilation->target == TARGET_LISTING)
        write_listing(compilation);
    else
        generate(compilation, last, observer);
}
