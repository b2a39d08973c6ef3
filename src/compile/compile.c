// The library's entry, and its one way out when memory runs short: a longjmp from the allocation
// that failed. Every block belongs to the compilation's Memory, so nothing is lost on the way.
#include "compile/compilation.h"
#include "compile/names.h"

#include <stdlib.h>

static const char out_of_memory[] = "pcat2c: error: out of memory\n";
static const char out_of_memory_in_json[] =
    "{\"diagnostics\": [\n  {\"severity\": \"error\", \"file\": \"pcat2c\", \"line\": null, "
    "\"column\": null, \"end_line\": null, \"end_column\": null, \"message\": \"out of memory\", "
    "\"notes\": [], \"fixes\": []}], \"truncated\": false}\n";

bool refuse_request(Compilation *compilation, bool is_failure, const char *format, ...) {
    Text message = new_text(&compilation->unit.arena);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    report_error(&compilation->unit, NO_SPAN, "%s", message.bytes);
    text_free(&message);
    compilation->has_failed = is_failure;
    return false;
}

bool take_source(Compilation *compilation, File file) {
    Arena *arena = &compilation->unit.arena;
    const char *path = arena_format(arena, "%s", file.path != NULL ? file.path : "source");
    bool is_too_large = file.length > SOURCE_LIMIT;
    compilation->unit.source = new_source(arena, path, file.bytes, is_too_large ? 0 : file.length);
    return !is_too_large ||
           refuse_request(compilation, false, "this source is too large: the limit is 64 MiB");
}

// JSON is one document, so it is written afresh each time.
void write_messages(Compilation *compilation) {
    if (compilation->format == FORMAT_JSON) {
        compilation->messages.length = 0;
        write_diagnostics_json(&compilation->messages, &compilation->unit);
        return;
    }
    text_add(&compilation->messages, "");
    write_diagnostics(&compilation->messages, &compilation->unit, compilation->request.style);
    compilation->unit.diagnostics.count = 0;
}

static void fulfil_request(Compilation *compilation, const char *unused) {
    (void)unused;
    take_source(compilation, (File){"pcat2c", "", 0});
    if (!read_request(compilation))
        return;
    if (compilation->target == TARGET_RUNTIME) {
        emit_runtime(&compilation->output.text);
    } else if (choose_language(compilation)) {
        if (compilation->target == TARGET_VIEW)
            show_view(compilation);
        else
            translate(compilation, compilation->request.only_checks ? STAGE_CHECK : STAGE_EMIT,
                      NULL);
    }
    if (compilation->language != NULL && compilation->unit.error_count > 0 &&
        !compilation->has_failed)
        note_choice(compilation);
}

static void fail(Compilation *compilation, const char *message) {
    refuse_request(compilation, true, "%s", message);
}

static void give_up(Memory *memory) {
    longjmp(((Compilation *)memory)->on_exhaustion, 1);
}

// Returns false if memory ran out.
static bool attempt(Compilation *compilation, void (*work)(Compilation *, const char *),
                    const char *argument) {
    if (setjmp(compilation->on_exhaustion) != 0)
        return false;
    work(compilation, argument);
    write_messages(compilation);
    return true;
}

static Result result_of(Compilation *compilation) {
    const Text *output = &compilation->output.text;
    return (Result){compilation->has_failed           ? STATUS_FAILED
                    : is_rejected(&compilation->unit) ? STATUS_REJECTED
                                                      : STATUS_DONE,
                    output->bytes,
                    output->length,
                    compilation->messages.bytes,
                    compilation->language == NULL ? NULL : compilation->language->name,
                    compilation->output.needs_maths_library,
                    compilation};
}

// A parser may have been left tracing.
static Result exhausted(Compilation *compilation, bool is_json) {
    for (int i = 0; language_at(i) != NULL; i++)
        *language_at(i)->front_end.parser->is_tracing = false;
    free_result(&(Result){.compilation = compilation});
    return (Result){STATUS_FAILED, .messages = is_json ? out_of_memory_in_json : out_of_memory};
}

Result compile(const Request *request) {
    bool is_json = format_named(request->format) == FORMAT_JSON;
    Compilation *compilation = calloc(1, sizeof(Compilation));
    if (compilation == NULL)
        return exhausted(NULL, is_json);
    Memory *memory = &compilation->memory;
    *memory = (Memory){give_up, request->prepare_memory, .limit = request->memory_limit};
    compilation->request = *request;
    compilation->unit = (Unit){.arena.memory = memory, .settings = request->settings};
    compilation->unit.settings.backtrace |= request->settings.debug;
    compilation->output.text = compilation->messages = new_text(&compilation->unit.arena);
    return attempt(compilation, fulfil_request, NULL) ? result_of(compilation)
                                                      : exhausted(compilation, is_json);
}

void add_failure(Result *result, const char *message) {
    Compilation *compilation = result->compilation;
    if (compilation != NULL)
        *result = attempt(compilation, fail, message)
                      ? result_of(compilation)
                      : exhausted(compilation, compilation->format == FORMAT_JSON);
}

void free_result(Result *result) {
    if (result->compilation != NULL)
        release_all(&result->compilation->memory);
    free(result->compilation);
    *result = (Result){.status = result->status};
}
