#include "twin.h"

typedef struct Tree {
    int key, height;
    struct Tree *left, *right;
} Tree;

static int height(const Tree *t) {
    return t == NULL ? 0 : t->height;
}

static int max(int a, int b) {
    return a > b ? a : b;
}

static Tree *measured(Tree *t) {
    t->height = 1 + max(height(t->left), height(t->right));
    return t;
}

static Tree *turn_left(Tree *t) {
    Tree *top = t->right;
    t->right = top->left;
    top->left = measured(t);
    return measured(top);
}

static Tree *turn_right(Tree *t) {
    Tree *top = t->left;
    t->left = top->right;
    top->right = measured(t);
    return measured(top);
}

static int lean(const Tree *t) {
    return height(t->left) - height(t->right);
}

static Tree *insert(Tree *t, int key) {
    if (t == NULL) {
        t = malloc(sizeof *t);
        *t = (Tree){key, 1, NULL, NULL};
        return t;
    }
    if (key < t->key)
        t->left = insert(t->left, key);
    else if (key > t->key)
        t->right = insert(t->right, key);
    if (lean(t) > 1) {
        if (lean(t->left) < 0)
            t->left = turn_left(t->left);
        return turn_right(t);
    }
    if (lean(t) < -1) {
        if (lean(t->right) > 0)
            t->right = turn_right(t->right);
        return turn_left(t);
    }
    return measured(t);
}

int main(void) {
    static Tree *root;
    for (int n = read_number(); n > 0; n--)
        root = insert(root, next_random(50000));
    printf("%d %d\n", root->key, root->height);
}
