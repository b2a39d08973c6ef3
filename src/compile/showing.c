// Runs as much of the pipeline as a view needs, and hands it the results.
#include "compile/compilation.h"

static bool offer_output(void *context) {
    Compilation *compilation = context;
    const Request *request = &compilation->request;
    Text *text = &compilation->output.text;
    return request->take_output == NULL ||
           request->take_output(request->context, text->bytes, &text->length);
}

static Stage last_stage_for(ViewKind kind) {
    if (kind == VIEW_HTML)
        return STAGE_EMIT;
    if (kind == VIEW_IR)
        return STAGE_PLACE;
    return needs_of(kind) == NEEDS_TOKENS  ? STAGE_SCAN
           : needs_of(kind) == NEEDS_STEPS ? STAGE_PARSE
                                           : STAGE_CHECK;
}

void show_view(Compilation *compilation) {
    const Language *language = compilation->language;
    ViewKind kind = compilation->view;
    View view = {&compilation->unit,
                 language,
                 kind,
                 compilation->format,
                 &compilation->output,
                 compilation->request.width,
                 offer_output,
                 .context = compilation};
    compilation->output.wants_origins = kind == VIEW_HTML;
    // The page puts each statement beside its C, which is clearest before any pass has moved it.
    if (kind == VIEW_HTML && compilation->unit.settings.passes == NULL)
        compilation->unit.settings.passes = "";
    if (kind == VIEW_TOKENS || kind == VIEW_LEXEMES)
        compilation->tokens = list_tokens(&compilation->unit, &language->front_end);
    else if (needs_of(kind) != NEEDS_GRAMMAR)
        translate(compilation, last_stage_for(kind),
                  kind == VIEW_IR ? &(Observer){note_stage, &view} : NULL);
    view.model.tokens = compilation->tokens;
    view.tree = compilation->tree;
    view.checked = compilation->checked;
    finish_view(&view);
}
