#include "twin.h"

enum { N = 500 };

typedef struct Cell {
    int r, c;
    struct Cell *next;
} Cell;

typedef struct {
    Cell *first, *last;
} Queue;

static void add(Queue *queue, int r, int c) {
    Cell *cell = malloc(sizeof *cell);
    *cell = (Cell){r, c, NULL};
    if (queue->first == NULL)
        queue->first = cell;
    else
        queue->last->next = cell;
    queue->last = cell;
}

static void spread(int **steps, Queue *queue, const Cell *here) {
    static const int down[] = {0, 1, 0, -1}, right[] = {1, 0, -1, 0};
    for (int i = 0; i < 4; i++) {
        int r = here->r + down[i], c = here->c + right[i];
        if (r >= 0 && r < N && c >= 0 && c < N && steps[r][c] < 0) {
            steps[r][c] = steps[here->r][here->c] + 1;
            add(queue, r, c);
        }
    }
}

static int search(void) {
    int *steps[N];
    Queue queue = {NULL, NULL};
    for (int i = 0; i < N; i++) {
        steps[i] = malloc(N * sizeof(int));
        for (int j = 0; j < N; j++)
            steps[i][j] = -1;
    }
    steps[0][0] = 0;
    add(&queue, 0, 0);
    while (queue.first != NULL) {
        Cell *here = queue.first;
        queue.first = here->next;
        spread(steps, &queue, here);
        free(here);
    }
    int result = steps[N - 1][N - 1];
    for (int i = 0; i < N; i++)
        free(steps[i]);
    return result;
}

int main(void) {
    int total = 0;
    for (int rounds = read_number(); rounds > 0; rounds--)
        total += search();
    printf("%d\n", total);
}
