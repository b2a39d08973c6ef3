#include "twin.h"
#include <string.h>

enum { LENGTH = 12, SIZE = 65521 };

static struct {
    char key[LENGTH];
    int count;
} table[SIZE + 1];
static int different, most;

static int hash(const char *word) {
    int h = 0;
    for (int k = 0; k < LENGTH; k++)
        h = (h * 31 + word[k]) % SIZE;
    return h;
}

static void tally(const char *word) {
    int slot = hash(word);
    while (table[slot].count > 0 && memcmp(table[slot].key, word, LENGTH) != 0)
        slot = (slot + 1) % SIZE;
    if (table[slot].count == 0) {
        memcpy(table[slot].key, word, LENGTH);
        different++;
    }
    if (++table[slot].count > most)
        most = table[slot].count;
}

int main(void) {
    for (int n = read_number(); n > 0; n--) {
        char word[LENGTH];
        memset(word, ' ', LENGTH);
        int length = 2 + next_random(4);
        for (int k = 0; k < length; k++)
            word[k] = (char)('a' + next_random(7));
        tally(word);
    }
    printf("%d %d\n", different, most);
}
