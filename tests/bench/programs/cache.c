#include "twin.h"

typedef struct Entry {
    int key;
    struct Entry *newer, *older, *chain;
} Entry;

enum { BUCKETS = 8191 };
static Entry **table, *ends;
static int count, hits;

static void detach(Entry *entry) {
    entry->newer->older = entry->older;
    entry->older->newer = entry->newer;
}

static void attach(Entry *entry) {
    entry->older = ends->older;
    entry->newer = ends;
    ends->older->newer = entry;
    ends->older = entry;
}

static void evict(void) {
    Entry *oldest = ends->newer, *before = table[oldest->key % BUCKETS];
    detach(oldest);
    if (before == oldest) {
        table[oldest->key % BUCKETS] = oldest->chain;
    } else {
        while (before->chain != oldest)
            before = before->chain;
        before->chain = oldest->chain;
    }
    free(oldest);
}

static void use(int key) {
    Entry *entry = table[key % BUCKETS];
    while (entry != NULL && entry->key != key)
        entry = entry->chain;
    if (entry != NULL) {
        hits++;
        detach(entry);
    } else {
        if (count == 5000)
            evict();
        else
            count++;
        entry = malloc(sizeof *entry);
        *entry = (Entry){key, NULL, NULL, table[key % BUCKETS]};
        table[key % BUCKETS] = entry;
    }
    attach(entry);
}

int main(void) {
    int n = read_number();
    table = calloc(BUCKETS, sizeof(Entry *));
    ends = calloc(1, sizeof *ends);
    ends->newer = ends->older = ends;
    for (int i = 1; i <= n; i++)
        use(next_random(7000));
    printf("%d\n", hits);
}
