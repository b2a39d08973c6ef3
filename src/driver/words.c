// Commands as the environment gives them.
#include "driver/workshop.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void add_words(Arena *arena, Words *words, const char *text) {
    while (*(text += strspn(text, " \t\n")) != '\0') {
        Text word = new_text(arena);
        for (char quote = 0; *text != '\0' && (quote != 0 || strchr(" \t\n", *text) == NULL);
             text++) {
            if (quote == 0 ? *text == '"' || *text == '\'' : *text == quote)
                quote = (char)(quote == 0 ? *text : 0);
            else
                text_add_byte(&word, *text);
        }
        APPEND(arena, *words, text_finish(&word, arena));
    }
}

Words command_from(Arena *arena, const char *variable) {
    char *value = getenv(variable);
    Words words = {0};
    // A path may hold blanks.
    if (value != NULL && strpbrk(value, "/\\") != NULL && access(value, F_OK) == 0)
        APPEND(arena, words, value);
    else if (value != NULL)
        add_words(arena, &words, value);
    return words;
}

int launch_compiler(Workshop *shop, Launch arguments, const char **name) {
    // MinGW has no cc.
    static const char *const usual[] = {"cc", "gcc", "clang"};
    Words named = command_from(shop->arena, "CC");
    int status = LAUNCH_FAILED;
    for (int i = 0; status == LAUNCH_FAILED && i < (named.count > 0 ? 1 : COUNT_OF(usual)); i++) {
        Launch what = arguments;
        what.words = named;
        add_words(shop->arena, &what.words, named.count > 0 ? "" : usual[i]);
        for (int j = 0; j < arguments.words.count; j++)
            APPEND(shop->arena, what.words, arguments.words.items[j]);
        status = launch(shop, what);
        *name = i == 0 || status != LAUNCH_FAILED ? what.words.items[0] : *name;
    }
    return status;
}
