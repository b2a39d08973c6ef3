#include "twin.h"

enum { SIZE = 300 };

static int distance[SIZE][SIZE];

int main(void) {
    int rounds = read_number(), total = 0;
    for (int r = 1; r <= rounds; r++) {
        for (int i = 1; i <= SIZE; i++)
            for (int j = 1; j <= SIZE; j++)
                distance[i - 1][j - 1] = 1 + (i * 7919 + j * j * r) % 1000;
        for (int k = 0; k < SIZE; k++)
            for (int i = 0; i < SIZE; i++)
                for (int j = 0; j < SIZE; j++)
                    if (distance[i][k] + distance[k][j] < distance[i][j])
                        distance[i][j] = distance[i][k] + distance[k][j];
        total += distance[0][SIZE - 1];
    }
    printf("%d\n", total);
}
