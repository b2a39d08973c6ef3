// Tarjan's algorithm, with a stack of its own, since a path may be of any length.
#include "base/graph.h"

typedef struct {
    int index; // from 1, in the order of discovery
    int lowest;
    int next_edge;
    bool is_open;
} Mark;

typedef struct {
    Arena *arena;
    const Vertices *successors;
    Mark *marks;
    int discovered;
    Vertices path, open;
    Components finished;
} Search;

static void discover(Search *search, int vertex) {
    search->discovered++;
    search->marks[vertex] = (Mark){search->discovered, search->discovered, 0, true};
    APPEND(search->arena, search->path, vertex);
    APPEND(search->arena, search->open, vertex);
}

static void close_component(Search *search, int first) {
    Component component = {0};
    int member = 0;
    do {
        member = search->open.items[--search->open.count];
        search->marks[member].is_open = false;
        APPEND(search->arena, component.members, member);
        for (int i = 0; i < search->successors[member].count; i++)
            component.has_cycle |= search->successors[member].items[i] == first;
    } while (member != first);
    APPEND(search->arena, search->finished, component);
}

static void search_from(Search *search, int root) {
    discover(search, root);
    while (search->path.count > 0) {
        int vertex = LAST(search->path);
        Mark *mark = &search->marks[vertex];
        if (mark->next_edge == search->successors[vertex].count) {
            search->path.count--;
            if (mark->lowest == mark->index)
                close_component(search, vertex);
            continue;
        }
        int successor = search->successors[vertex].items[mark->next_edge];
        const Mark *next = &search->marks[successor];
        if (next->index == 0) {
            discover(search, successor);
            continue;
        }
        if (next->is_open && next->lowest < mark->lowest)
            mark->lowest = next->lowest;
        mark->next_edge++;
    }
}

Components strong_components(Arena *arena, const Vertices *successors, int vertex_count) {
    Search search = {arena, successors, .marks = NEW_ARRAY(arena, Mark, vertex_count)};
    for (int vertex = 0; vertex < vertex_count; vertex++)
        if (search.marks[vertex].index == 0)
            search_from(&search, vertex);
    return search.finished;
}
