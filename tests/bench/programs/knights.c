#include "twin.h"

typedef struct {
    int rows, columns, found;
    int *board;
} Search;

static const int down[] = {1, 2, 2, 1, -1, -2, -2, -1};
static const int across[] = {2, 1, -1, -2, -2, -1, 1, 2};

static bool is_free(const Search *s, int r, int c) {
    return r >= 0 && r < s->rows && c >= 0 && c < s->columns && s->board[r * s->columns + c] == 0;
}

static void visit(Search *s, int row, int column, int count) {
    if (count == s->rows * s->columns) {
        s->found++;
        return;
    }
    s->board[row * s->columns + column] = count;
    for (int k = 0; k < 8; k++)
        if (is_free(s, row + down[k], column + across[k]))
            visit(s, row + down[k], column + across[k], count + 1);
    s->board[row * s->columns + column] = 0;
}

int main(void) {
    int n = read_number();
    Search search = {4, n, 0, calloc(4 * (size_t)n, sizeof(int))};
    visit(&search, 0, 0, 1);
    printf("%d\n", search.found);
    free(search.board);
}
