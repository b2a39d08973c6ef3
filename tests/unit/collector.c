#include "arrays.h"
#include "expect.h"

typedef struct Link {
    Header header;
    int32_t value;
    struct Link *next;
} Link;

typedef struct {
    Header header;
    int32_t length;
    Link *item[];
} Links;

enum { LINK, LINKS, MANY = 200000 };

static const Layout layouts[] = {{sizeof(Link), 0, 1, offsetof(Link, next)},
                                 {8, sizeof(Link *), 1, 8}};
static Link *list;
static Links *table;
static void *const globals[] = {&list, &table, NULL};

static void push(int32_t value) {
    Link *link = new_record(LINK, sizeof(Link), "");
    link->value = value;
    link->next = list;
    list = link;
}

static size_t live_bytes(void) {
    major_collection();
    return heap.old_bytes;
}

static void check_that_just_the_live_survive(void) {
    for (int32_t i = 0; i < MANY; i++)
        push(i);
    EXPECT(live_bytes() == MANY * rounded_size(sizeof(Link)));
    Link *last = list;
    for (int32_t i = MANY - 1; i > 0; i--, last = last->next)
        EXPECT(last->value == i);
    last->next = list; // a cycle is garbage too
    list = NULL;
    EXPECT(live_bytes() == 0 && heap.pages == NULL);
}

static void check_frames(void) {
    push(7);
    struct {
        ShadowFrame roots;
        Link *held;
    } frame = {{shadow_stack, 1, false, false}, list};
    shadow_stack = &frame.roots;
    list = NULL;
    EXPECT(live_bytes() > 0 && !IS_YOUNG(frame.held) && frame.held->value == 7);
    POP_SHADOW_FRAME();
    EXPECT(live_bytes() == 0);
}

static void check_the_barrier(void) {
    table = new_array(LINKS, sizeof(Link *), MANY, "");
    EXPECT(!IS_YOUNG(table) && table->item[MANY - 1] == NULL);
    push(9);
    for (int i = 0; i < MANY; i++) {
        table->item[3] = NULL;
        WRITE_BARRIER(table, table->item[3], list);
        table->item[3] = list;
    }
    EXPECT(heap.remembered_set.count < 1000);
    list = NULL;
    minor_collection();
    EXPECT(!IS_YOUNG(table->item[3]) && table->item[3]->value == 9);
    table = NULL;
    EXPECT(live_bytes() == 0 && heap.large == NULL);
}

// Tests the defence against nepotism: a dead old cell must not get every later cell promoted.
static void check_that_a_queue_stays_young(void) {
    push(0);
    size_t promoted = 0;
    for (int32_t i = 1; i <= 20 * MANY; i++) {
        size_t before = heap.old_bytes;
        Link *link = new_record(LINK, sizeof(Link), "");
        promoted += heap.old_bytes > before ? heap.old_bytes - before : 0;
        *link = (Link){link->header, i, NULL};
        WRITE_BARRIER(list, list->next, link);
        list->next = link;
        list = link;
    }
    EXPECT(list->value == 20 * MANY && promoted < 2 * MANY * sizeof(Link));
}

int main(void) {
    start_heap(layouts, globals);
    check_that_just_the_live_survive();
    check_frames();
    check_the_barrier();
    check_that_a_queue_stays_young();
    return 0;
}
