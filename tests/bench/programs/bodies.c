#include "twin.h"

typedef struct {
    double x, y, z;
} Vector;

static struct {
    Vector place, speed;
    double mass;
} all[20];

static Vector plus(Vector a, Vector b) {
    return (Vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static Vector minus(Vector a, Vector b) {
    return (Vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static Vector times(Vector a, double k) {
    return (Vector){a.x * k, a.y * k, a.z * k};
}

static void step(void) {
    for (int i = 0; i < 20; i++)
        for (int j = 0; j < 20; j++)
            if (i != j) {
                Vector gap = minus(all[j].place, all[i].place);
                double r = gap.x * gap.x + gap.y * gap.y + gap.z * gap.z + 0.5;
                all[i].speed = plus(all[i].speed, times(gap, 0.001 * all[j].mass / (r * r)));
            }
    for (int i = 0; i < 20; i++) {
        all[i].place = plus(all[i].place, times(all[i].speed, 0.01));
        if (all[i].place.y < 0)
            all[i].speed.y = -all[i].speed.y;
    }
}

int main(void) {
    for (int i = 0; i < 20; i++) {
        all[i].place = (Vector){i, i % 3, i % 7};
        all[i].mass = i + 1;
    }
    for (int rounds = read_number(); rounds > 0; rounds--)
        step();
    printf("%.17g\n", all[0].place.x);
}
