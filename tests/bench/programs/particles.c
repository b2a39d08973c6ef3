#include "twin.h"

typedef struct {
    double x, y;
} Vector;

static Vector minus(Vector a, Vector b) {
    return (Vector){a.x - b.x, a.y - b.y};
}

static Vector scaled(Vector a, double factor) {
    return (Vector){a.x * factor, a.y * factor};
}

static void add(Vector *sum, Vector a) {
    sum->x += a.x;
    sum->y += a.y;
}

static int commonest_digit(int n) {
    int seen[10] = {0};
    int best = 0;
    for (; n > 0; n /= 10)
        seen[n % 10]++;
    for (int d = 1; d <= 9; d++)
        if (seen[d] > seen[best])
            best = d;
    return best;
}

int main(void) {
    static Vector *places[100];
    int rounds = read_number();
    int digits = 0;
    for (int i = 0; i < 100; i++) {
        int row = i / 10;
        places[i] = malloc(sizeof(Vector));
        *places[i] = (Vector){i % 10, row};
    }
    for (int r = 1; r <= rounds; r++) {
        for (int i = 0; i < 100; i++) {
            Vector pull = {0, 0};
            for (int j = 0; j < 100; j++) {
                Vector gap = minus(*places[j], *places[i]);
                add(&pull, scaled(gap, 1.0 / (1.0 + gap.x * gap.x + gap.y * gap.y)));
            }
            add(places[i], scaled(pull, 0.00001));
            digits += commonest_digit(r * 7919 + i);
        }
    }
    printf("%d %s\n", digits, places[0]->x > 0.5 ? "TRUE" : "FALSE");
}
