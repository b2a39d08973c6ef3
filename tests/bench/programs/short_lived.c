#include "twin.h"

typedef struct Tree {
    struct Tree *left, *right;
} Tree;

static Tree *build(int depth) {
    Tree *tree = malloc(sizeof *tree);
    tree->left = depth == 0 ? NULL : build(depth - 1);
    tree->right = depth == 0 ? NULL : build(depth - 1);
    return tree;
}

static int size(const Tree *tree) {
    return tree->left == NULL ? 1 : 1 + size(tree->left) + size(tree->right);
}

static void release(Tree *tree) {
    if (tree->left != NULL) {
        release(tree->left);
        release(tree->right);
    }
    free(tree);
}

int main(void) {
    int n = read_number(), total = 0;
    for (int i = 1; i <= n; i++) {
        Tree *tree = build(4 + i % 9);
        total += size(tree);
        release(tree);
    }
    printf("%d\n", total);
}
