#include "lang/language.h"

#include "lang/icpl/icpl.h"
#include "lang/listing/listing.h"
#include "lang/pascal0/pascal0.h"
#include "lang/pcat/pcat.h"
#include "lang/rat/rat.h"
#include "lang/ratpas/ratpas.h"

#include <string.h>

static const Language *const languages[] = {&pcat, &pascal0, &rat, &icpl, &ratpas, &listing};

const Language *language_at(int index) {
    return index < COUNT_OF(languages) ? languages[index] : NULL;
}

const Language *language_with_family(void) {
    return &rat;
}

static bool has_member(const Language *language, const char *name) {
    return language->family != NULL && language->family->has_member(name);
}

const Language *language_named(const char *option) {
    for (int i = 0; i < COUNT_OF(languages); i++)
        if (equal_ignoring_case(option, languages[i]->option) ||
            equal_ignoring_case(option, languages[i]->name) || has_member(languages[i], option))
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
        if (has_extension(languages[i], extension) || has_member(languages[i], extension + 1))
            return languages[i];
    return NULL;
}

// Any words at all can start a program of calls, so an opening keyword counts for more.
static bool is_further(Trial trial, Trial other) {
    if (trial.opens_with_keyword != other.opens_with_keyword)
        return trial.opens_with_keyword;
    return trial.offset > other.offset;
}

static const Language *accepting_language(Unit *unit, Trial *trials) {
    for (int i = 0; i < COUNT_OF(languages); i++) {
        const Family *family = languages[i]->family;
        Languages members = family == NULL ? (Languages){0} : family->members_accepting(unit, 1);
        if (members.count > 0)
            return members.items[0];
        if (family == NULL)
            trials[i] = try_front_end(unit, unit->source, &languages[i]->front_end, true);
        if (trials[i].is_accepted)
            return languages[i];
    }
    return NULL;
}

static bool opens_with(const char *text, const char *words) {
    for (; *words != '\0'; words++) {
        text += *words == ' ' ? strspn(text, " \t\n") : 0;
        if (*words != ' ' && lower_case(*text++) != *words)
            return false;
    }
    return *text == ' ' || *text == '\n' || *text == '\t';
}

static const Language *language_of_opening(const Source *source) {
    const char *text = source->text + strspn(source->text, " \t\n");
    while (strncmp(text, "(*", 2) == 0 && strstr(text, "*)") != NULL) {
        text = strstr(text, "*)") + 2;
        text += strspn(text, " \t\n");
    }
    for (int i = 0; i < COUNT_OF(languages); i++)
        if (languages[i]->opening != NULL && opens_with(text, languages[i]->opening))
            return languages[i];
    return NULL;
}

const Language *language_of_text(Unit *unit, bool is_fragment) {
    enum { CLEARLY_MORE = 2 };
    Trial trials[COUNT_OF(languages)] = {{0}};
    const Language *candidates[COUNT_OF(languages)];
    const Language *accepting = accepting_language(unit, trials);
    accepting = accepting != NULL ? accepting : language_of_opening(unit->source);
    int best = -1, family = -1;
    for (int i = 0; accepting == NULL && i < COUNT_OF(languages); i++) {
        candidates[i] = languages[i];
        if (languages[i]->family != NULL) {
            family = i;
            candidates[i] = languages[i]->family->choose_member(unit, NULL);
            trials[i] = try_front_end(unit, unit->source, &candidates[i]->front_end, true);
        }
        if (trials[i].tokens > 0 && !languages[i]->skips_unknown_text &&
            (best < 0 || is_further(trials[i], trials[best])))
            best = i;
    }
    if (accepting != NULL)
        return accepting;
    // A family's programs often go wrong at their first token, and its course scans fragments.
    int rival = best < 0 ? 0 : trials[best].familiarity;
    if (is_fragment ? best < 0 || trials[family].familiarity >= rival
                    : trials[family].familiarity >= (rival > 0 ? rival : 0) + CLEARLY_MORE)
        best = family;
    return best < 0 ? NULL : candidates[best];
}

bool is_permitted(Permission permission, const Settings *settings) {
    return permission == WITH_COMPAT ? settings->compat : permission != NEVER;
}
