// A client of the library. usage: client repeat|starve FILE...
// `repeat` makes ten thousand calls, and `starve` makes each call run out of memory at many points.
// Both count the blocks that the library takes, through the linker's --wrap, and expect all back.
#include "compile/compile.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
void *__real_calloc(size_t count, size_t size), *__real_realloc(void *block, size_t size);
void *__real_malloc(size_t size), __real_free(void *block);
void *__wrap_calloc(size_t count, size_t size), *__wrap_realloc(void *block, size_t size);
void *__wrap_malloc(size_t size), __wrap_free(void *block);

static long live_blocks, requests, failing_request = -1;

static bool is_granted(void) {
    return requests++ != failing_request;
}

static void *counted(void *block) {
    live_blocks += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size) {
    return is_granted() ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return is_granted() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
    if (block == NULL)
        return __wrap_malloc(size);
    return is_granted() ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block) {
    live_blocks -= block != NULL;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

static const char *const outputs[] = {"c", "ir", "trace", "tree", "ast", "pascal", "tokens"};
enum { OUTPUT_COUNT = sizeof outputs / sizeof *outputs, CALLS = 10000, POINTS = 150 };

static void require(bool holds, const Request *request, const char *what) {
    if (holds)
        return;
    printf("%s, as %s: %s\n", request->source.path, request->emit, what);
    exit(1);
}

static unsigned long digest(unsigned long sum, const char *text) {
    for (; text != NULL && *text != '\0'; text++)
        sum = sum * 31 + (unsigned char)*text;
    return sum;
}

static unsigned long call(const Request *request) {
    Result result = compile(request);
    unsigned long sum = digest(digest(result.status, result.output), result.messages);
    bool has_run_out = strstr(result.messages, "out of memory") != NULL;
    require(has_run_out == (failing_request >= 0 || request->memory_limit != 0), request,
            result.messages);
    require(!has_run_out || result.status == STATUS_FAILED, request, "the wrong status");
    free_result(&result);
    require(live_blocks == 0, request, "a block was not given back");
    return sum;
}

static void repeat(const Request *request, int count) {
    unsigned long first = call(request);
    for (int i = 1; i < count; i++)
        require(call(request) == first, request, "the result has changed");
}

static void starve(Request request) {
    requests = 0;
    unsigned long usual = call(&request);
    long count = requests;
    for (long point = 0; point < count; point += 1 + count / POINTS) {
        requests = 0;
        failing_request = point;
        call(&request);
    }
    failing_request = -1;
    require(call(&request) == usual, &request, "a failure has changed a later result");
    request.memory_limit = 1000;
    call(&request);
}

int main(int count, char **arguments) {
    static char text[1 << 16];
    for (int i = 2; i < count; i++) {
        FILE *file = fopen(arguments[i], "rb");
        if (file == NULL)
            return 2;
        File source = {arguments[i], text, fread(text, 1, sizeof text, file)};
        fclose(file);
        for (int j = 0; j < OUTPUT_COUNT; j++) {
            Request request = {source, .emit = outputs[j], .format = j % 2 == 0 ? "text" : "json"};
            if (strcmp(arguments[1], "repeat") == 0)
                repeat(&request, CALLS / (count - 2) / OUTPUT_COUNT + 1);
            else
                starve(request);
        }
    }
    return 0;
}
