// The strongly connected components of a directed graph.
#ifndef BASE_GRAPH_H
#define BASE_GRAPH_H

#include "base/arena.h"

#include <stdbool.h>

// Vertices are numbered from 0.
typedef LIST(int) Vertices;

typedef struct {
    Vertices members;
    bool has_cycle; // false only for a single vertex with no edge to itself
} Component;

typedef LIST(Component) Components;

// Each component comes after all those that it has an edge to.
Components strong_components(Arena *arena, const Vertices *successors, int vertex_count);

#endif
