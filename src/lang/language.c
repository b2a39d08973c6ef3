#include "lang/language.h"

#include "lang/icpl/icpl.h"
#include "lang/pascal0/pascal0.h"
#include "lang/pcat/pcat.h"
#include "lang/rat23s/rat23s.h"
#include "lang/ratpas/ratpas.h"

#include <string.h>

static const Language *const languages[] = {&pcat, &pascal0, &rat23s, &icpl, &ratpas};

const Language *language_at(int index) {
    return index < COUNT_OF(languages) ? languages[index] : NULL;
}

const Language *language_named(const char *option) {
    for (int i = 0; i < COUNT_OF(languages); i++)
        if (equal_ignoring_case(option, languages[i]->option) ||
            equal_ignoring_case(option, languages[i]->name))
            return languages[i];
    return NULL;
}

static bool has_extension(const Language *language, const char *extension) {
    for (const char *known = language->extensions; *known != '\0'; known = strchr(known, ' ') + 1) {
        size_t same = 0;
        while (known[same] != ' ' && known[same] == lower_case(extension[same]))
            same++;
        if (known[same] == ' ' && extension[same] == '\0')
            return true;
    }
    return false;
}

const Language *language_of_path(const char *path) {
    const char *extension = strrchr(path, '.');
    for (int i = 0; extension != NULL && i < COUNT_OF(languages); i++)
        if (has_extension(languages[i], extension))
            return languages[i];
    return NULL;
}

// Any words at all can start a program of calls, so an opening keyword counts for more.
static bool is_further(Progress progress, Progress other) {
    if (progress.opens_with_keyword != other.opens_with_keyword)
        return progress.opens_with_keyword;
    return progress.offset > other.offset;
}

const Language *language_of_text(const Source *source) {
    const Language *best = NULL;
    Progress furthest = {0};
    for (int i = 0; i < COUNT_OF(languages); i++) {
        Progress progress = measure_progress(source, &languages[i]->grammar);
        if (progress.is_whole)
            return languages[i];
        if (progress.tokens > 0 && is_further(progress, furthest)) {
            best = languages[i];
            furthest = progress;
        }
    }
    return best;
}

bool is_permitted(Permission permission, const Settings *settings) {
    return permission == WITH_COMPAT ? settings->compat : permission != NEVER;
}
