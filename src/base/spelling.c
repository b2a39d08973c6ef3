// Comparing words the way a reader does.
#include "base/text.h"

#include <string.h>

enum { LONGEST_WORD = 40 };

static bool same_letter(char first, char second) {
    return lower_case(first) == lower_case(second);
}

bool equal_ignoring_case(const char *first, const char *second) {
    for (; same_letter(*first, *second); first++, second++)
        if (*first == '\0')
            return true;
    return false;
}

static int least(int first, int second) {
    return first < second ? first : second;
}

// Counts insertions, deletions, replacements and swaps of neighbours.
static int edit_distance(const char *typed, int rows, const char *meant, int columns) {
    int cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int best = cost[i - 1][j - 1] + !same_letter(typed[i - 1], meant[j - 1]);
            best = least(best, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && same_letter(typed[i - 1], meant[j - 2]) &&
                same_letter(typed[i - 2], meant[j - 1]))
                best = least(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

int misspelling_distance(const char *typed, const char *meant) {
    if (equal_ignoring_case(typed, meant))
        return 0;
    int rows = (int)strlen(typed);
    int columns = (int)strlen(meant);
    int allowed = least((rows > columns ? rows : columns) / 3, 3);
    if (rows > LONGEST_WORD || columns > LONGEST_WORD || rows - columns > allowed ||
        columns - rows > allowed)
        return -1;
    int distance = edit_distance(typed, rows, meant, columns);
    return distance <= allowed ? distance : -1;
}
