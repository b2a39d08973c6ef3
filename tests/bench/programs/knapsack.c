#include "twin.h"

static int *with(int *last, int room, int weight, int value) {
    int *row = calloc(room + 1, sizeof *row);
    for (int j = 0; j <= room; j++) {
        row[j] = last[j];
        if (j >= weight && last[j - weight] + value > row[j])
            row[j] = last[j - weight] + value;
    }
    free(last);
    return row;
}

int main(void) {
    int room = read_number();
    int *best = calloc(room + 1, sizeof *best);
    for (int i = 1; i <= 15000; i++)
        best = with(best, room, i % 97 + 3, i % 89);
    printf("%d\n", best[room]);
    free(best);
}
