// Commands as the environment gives them.
#include "driver/workshop.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void add_words(Arena *arena, Words *words, const char *text) {
    while (*(text += strspn(text, " \t\n")) != '\0') {
        Text word = {0};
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
