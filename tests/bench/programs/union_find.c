#include "twin.h"

static int *parent;

static int find(int x) {
    while (parent[x] != x) {
        parent[x] = parent[parent[x]];
        x = parent[x];
    }
    return x;
}

int main(void) {
    int n = read_number(), merges = 0;
    parent = calloc(n, sizeof *parent);
    for (int round = 0; round < 30; round++) {
        for (int i = 0; i < n; i++)
            parent[i] = i;
        for (int i = 0; i < n; i++) {
            int a = find(next_random(n));
            int b = find(next_random(n));
            if (a != b) {
                parent[a] = b;
                merges++;
            }
        }
    }
    printf("%d\n", merges);
}
