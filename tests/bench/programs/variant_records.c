#include "twin.h"

typedef struct Tree {
    enum { NUMBER, VARIABLE, SUM, PRODUCT, LARGER } kind;
    union {
        int amount;
        struct {
            struct Tree *left, *right;
        };
    };
} Tree;

static int x;

static Tree *build(int depth) {
    Tree *t = calloc(1, sizeof *t);
    if (depth > 0) {
        t->kind = SUM + next_random(3);
        t->left = build(depth - 1);
        t->right = build(depth - 1);
    } else if (next_random(2) == 0) {
        t->kind = VARIABLE;
    } else {
        t->amount = next_random(100);
    }
    return t;
}

static int max(int a, int b) {
    return a > b ? a : b;
}

static int value(const Tree *t) {
    switch (t->kind) {
    case NUMBER: return t->amount;
    case VARIABLE: return x;
    case SUM: return value(t->left) + value(t->right);
    case PRODUCT: return value(t->left) % 1009 * (value(t->right) % 1009);
    default: return max(value(t->left), value(t->right));
    }
}

int main(void) {
    static Tree *formula;
    int rounds = read_number();
    int total = 0;
    formula = build(12);
    for (x = 1; x <= rounds; x++)
        total = (total + value(formula)) % 1000003;
    printf("%d\n", total);
}
