// The IR after each stage. Only the functions that a stage has changed are shown again.
#include "views/parts.h"

#include <string.h>

static void show_function(const View *view, const Function *function, int index) {
    Text *out = &view->output->text;
    if (view->format != FORMAT_JSON) {
        text_format(out, "\n%s", view->listings[function->number]);
        return;
    }
    open_json_item(out, index);
    text_format(out, "\"id\": %d", function->number);
    add_json_member(out, "name", function->name);
    add_json_member(out, "text", view->listings[function->number]);
    text_add(out, "}");
}

void note_stage(void *context, const char *name, Program *program) {
    View *view = context;
    Text *out = &view->output->text;
    bool is_first = view->listings == NULL;
    if (is_first)
        view->listings = NEW_ARRAY(&view->unit->arena, const char *, program->functions.count);
    if (is_first && view->format == FORMAT_JSON)
        open_json(view, "stages");
    text_format(out,
                view->format == FORMAT_JSON ? "%s\n{\"name\": \"%s\", \"functions\": ["
                                            : "%s==== %s ====\n",
                is_first                      ? ""
                : view->format == FORMAT_JSON ? ","
                                              : "\n",
                name);
    int changed = 0;
    for (int i = 0; i < program->functions.count; i++) {
        const char *before = view->listings[i];
        view->listings[i] = list_function(program, program->functions.items[i]);
        if (before == NULL || strcmp(before, view->listings[i]) != 0)
            show_function(view, program->functions.items[i], changed++);
    }
    text_add(out, view->format == FORMAT_JSON ? "]}" : changed == 0 ? "\n(no change)\n" : "");
}

void finish_stages(const View *view) {
    if (view->listings != NULL && view->format == FORMAT_JSON)
        close_json(&view->output->text);
}
