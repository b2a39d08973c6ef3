#include "twin.h"

typedef struct {
    int n, count;
    bool *columns, *rising, *falling;
} Board;

static void mark(Board *b, int row, int column, bool used) {
    b->columns[column] = used;
    b->rising[row + column] = used;
    b->falling[row - column + b->n] = used;
}

static void place(Board *b, int row) {
    if (row == b->n) {
        b->count++;
        return;
    }
    for (int column = 0; column < b->n; column++)
        if (!b->columns[column] && !b->rising[row + column] && !b->falling[row - column + b->n]) {
            mark(b, row, column, true);
            place(b, row + 1);
            mark(b, row, column, false);
        }
}

int main(void) {
    int n = read_number();
    Board b = {n, 0, calloc(n, 1), calloc(n, 2), calloc(n, 2)};
    place(&b, 0);
    printf("%d\n", b.count);
}
