// libFuzzer's way in: from bytes to C, through the library. The build sets LANGUAGE.
#include "compile/compile.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

// The length chooses the options, so that an input is still an ordinary source file.
static const char *output_for(size_t length) {
    static const char *const views[] = {"tokens",  "trace", "tree",    "ast",
                                        "symbols", "ir",    "lexemes", "productions"};
    if (length % 3 == 0)
        return views[length / 3 % (sizeof views / sizeof *views)];
    if (length % 6 == 4 && strcmp(LANGUAGE, "ratpas") == 0)
        return "pascal";
    return length % 6 == 4 && strcmp(LANGUAGE, "rat") == 0 ? "listing" : "c";
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Request request = {.source = {"fuzzed", (const char *)bytes, length},
                       .language = LANGUAGE,
                       .emit = output_for(length),
                       .format = length % 5 < 2 ? "json" : "text",
                       .verifies = true,
                       .settings = {.compat = length % 4 != 0,
                                    .debug = length % 7 == 0,
                                    .backtrace = length % 13 < 4,
                                    .trap_overflow = length % 11 == 0}};
    Result result = compile(&request);
    if (result.status == STATUS_FAILED)
        abort();
    free_result(&result);
    return 0;
}
