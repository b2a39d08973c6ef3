#include "twin.h"

typedef struct {
    double x, y, z;
} Vector;

typedef struct {
    Vector centre;
    double radius;
    int hits;
} Sphere;

typedef struct {
    double depth;
    Sphere *sphere;
} Hit;

static Sphere *scene[12];

static double dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Hit meet(Sphere *sphere, Vector ray) {
    double along = dot(sphere->centre, ray);
    double gap = dot(sphere->centre, sphere->centre) - along * dot(sphere->centre, ray);
    if (gap > sphere->radius * sphere->radius)
        return (Hit){1000.0, NULL};
    return (Hit){along, sphere};
}

static Hit nearest(Vector ray) {
    Hit best = {1000.0, NULL};
    for (int i = 0; i < 12; i++) {
        Hit hit = meet(scene[i], ray);
        if (hit.depth < best.depth)
            best = hit;
    }
    return best;
}

int main(void) {
    int size = read_number(), total = 0;
    for (int i = 0; i < 12; i++) {
        int row = i / 4;
        scene[i] = malloc(sizeof(Sphere));
        *scene[i] = (Sphere){{i % 4 - 1.5, row - 1, 4 + i % 3}, 0.6, 0};
    }
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            Hit first = nearest((Vector){(double)x / size - 0.5, (double)y / size - 0.5, 1.0});
            if (first.sphere != NULL)
                first.sphere->hits++;
        }
    }
    for (int i = 0; i < 12; i++)
        total += (i + 1) * scene[i]->hits;
    printf("%d\n", total);
}
