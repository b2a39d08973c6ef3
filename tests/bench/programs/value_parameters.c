#include "twin.h"

enum { SIZE = 1000 };

typedef struct {
    int item[SIZE];
} Vector;

static int window(const Vector *v, int start) {
    int sum = 0;
    for (int k = start; k < start + 20; k++)
        sum += v->item[k];
    return sum;
}

static int folded(Vector v) {
    for (int k = 1; k <= 50; k++)
        v.item[50 - k] = v.item[51 - k] + v.item[SIZE - k - 1];
    return v.item[0];
}

int main(void) {
    static Vector data;
    int rounds = read_number();
    int total = 0;
    for (int i = 0; i < SIZE; i++)
        data.item[i] = next_random(1000);
    for (int r = 0; r < rounds; r++) {
        int place = next_random(SIZE);
        data.item[place] = next_random(1000);
        total = (total + window(&data, next_random(SIZE - 20)) + folded(data)) % 1000003;
    }
    printf("%d\n", total);
}
