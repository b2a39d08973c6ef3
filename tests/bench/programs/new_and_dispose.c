#include "twin.h"

typedef struct Tree {
    int key;
    struct Tree *left, *right;
} Tree;

static void insert(Tree **t, int key) {
    if (*t == NULL) {
        *t = malloc(sizeof **t);
        **t = (Tree){key, NULL, NULL};
    } else if (key < (*t)->key) {
        insert(&(*t)->left, key);
    } else {
        insert(&(*t)->right, key);
    }
}

static bool has(const Tree *t, int key) {
    while (t != NULL && t->key != key)
        t = key < t->key ? t->left : t->right;
    return t != NULL;
}

static void release(Tree *t) {
    if (t != NULL) {
        release(t->left);
        release(t->right);
        free(t);
    }
}

int main(void) {
    int total = 0;
    for (int rounds = read_number(); rounds > 0; rounds--) {
        Tree *root = NULL;
        for (int i = 0; i < 20000; i++)
            insert(&root, next_random(100000));
        for (int i = 0; i < 20000; i++)
            total += has(root, next_random(100000));
        release(root);
    }
    printf("%d\n", total);
}
