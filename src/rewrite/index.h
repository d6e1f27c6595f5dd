/* A discrimination tree over the left sides of arrows. A zeroed Index is empty. */
#ifndef KBS_REWRITE_INDEX_H
#define KBS_REWRITE_INDEX_H

#include "rewrite/item.h"

typedef uint32_t NodeId;

typedef struct {
    NodeId parent;
    Symbol symbol;
    NodeId any;      /* the child for a variable, or 0 */
    uint32_t arrows; /* in this node and below it */
    Arrows here;
} IndexNode;

typedef struct {
    VEC(IndexNode) nodes;
    Table edges;
} Index;

void index_add(Index *index, Arrow arrow);
void index_remove(Index *index, Arrow arrow);
/* Appends every arrow whose left side may match the term, and perhaps some more. */
void index_candidates(const Index *index, const Term *term, Arrows *found);
void index_free(Index *index);

#endif
