#include "twin.h"

typedef struct Entry {
    int key;
    struct Entry *next;
} Entry;

static Entry **table;
static int n, size;

static void toggle(int key) {
    int slot = key % n;
    Entry *entry = table[slot], *previous = NULL;
    while (entry != NULL && entry->key != key) {
        previous = entry;
        entry = entry->next;
    }
    if (entry == NULL) {
        entry = malloc(sizeof *entry);
        *entry = (Entry){key, table[slot]};
        table[slot] = entry;
        size++;
        return;
    }
    if (previous == NULL)
        table[slot] = entry->next;
    else
        previous->next = entry->next;
    free(entry);
    size--;
}

int main(void) {
    n = read_number();
    table = calloc(n, sizeof(Entry *));
    for (int i = 0; i < 10 * n; i++)
        toggle(next_random(4 * n));
    printf("%d\n", size);
}
