/* The edges that leave a node of a trie: a small hash table from heads to children, in an array
 * that all nodes share. Child 0 is the root, and so stands for none. A zeroed Fan is empty. */
#ifndef KBS_STRATEGY_ENGINE_FAN_H
#define KBS_STRATEGY_ENGINE_FAN_H

#include "strategy/engine/node.h"

typedef struct {
    Head head;
    uint32_t child;
} Edge;

typedef VEC(Edge) Edges;

typedef struct {
    uint32_t first;
    uint32_t width; /* 0 or a power of two */
    uint32_t count;
} Fan;

static inline uint32_t fan_child(const Edges *edges, const Fan *fan, Head head) {
    for (uint32_t i = 0; i < fan->width; i++) {
        const Edge edge = edges->items[fan->first + ((head + i) & (fan->width - 1))];
        if (edge.head == head || !edge.child)
            return edge.child;
    }
    return 0;
}

/* The head must be new. */
void fan_add(Edges *edges, Fan *fan, Edge edge);

#endif
