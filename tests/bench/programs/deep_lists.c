#include "twin.h"

typedef struct List {
    int value;
    struct List *next;
} List;

static List *cell_of(int value, List *next) {
    List *cell = malloc(sizeof *cell);
    *cell = (List){value, next};
    return cell;
}

static List *up_to(int n) {
    return n == 0 ? NULL : cell_of(n, up_to(n - 1));
}

static List *squares(const List *list) {
    if (list == NULL)
        return NULL;
    List *cell = cell_of(list->value % 1000 * (list->value % 1000), NULL);
    cell->next = squares(list->next);
    return cell;
}

static void release(List *list) {
    for (List *next = NULL; list != NULL; list = next) {
        next = list->next;
        free(list);
    }
}

int main(void) {
    int depth = read_number();
    int total = 0;
    for (int round = 1; round <= 5; round++) {
        List *numbers = up_to(depth);
        List *list = squares(numbers);
        for (const List *cell = list; cell != NULL; cell = cell->next)
            total = (total + cell->value) % 1000003;
        release(numbers);
        release(list);
    }
    printf("%d\n", total);
}
