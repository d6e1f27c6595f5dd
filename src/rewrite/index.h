/* A discrimination tree over the left sides of arrows. A left side's key is the start of its
 * symbols in preorder, with all variables alike. A zeroed Index is empty. */
#ifndef KBS_REWRITE_INDEX_H
#define KBS_REWRITE_INDEX_H

#include "rewrite/item.h"

/* A child has a greater number than its parent. The root is nobody's child, so it means none. */
typedef uint32_t NodeId;

enum { INDEX_ROOT = 0, INDEX_KEY_LENGTH = 128 };

typedef struct {
    Symbol symbol;
    uint32_t arity;
    NodeId parent;
    NodeId any; /* the child for a variable */
    NodeId first_child;
    NodeId next_sibling;
    uint32_t children;
    uint32_t here; /* its list in `leaves`, plus one; or 0 */
} IndexNode;

typedef struct {
    VEC(IndexNode) nodes;
    VEC(Arrows) leaves;
    Table edges; /* of the nodes with many children */
} Index;

void index_add(Index *index, Arrow arrow);
void index_remove(Index *index, Arrow arrow);
/* Appends every arrow whose left side may match the term, and perhaps some more. */
void index_candidates(const Index *index, const Term *term, Arrows *found);
void index_free(Index *index);

/* For those who walk the tree, or key it in their own way. */

NodeId index_child(const Index *index, NodeId parent, Symbol symbol, uint32_t arity);
/* The child for the term's root, which is made if need be. */
NodeId index_step(Index *index, NodeId parent, const Term *term);
void index_put(Index *index, NodeId node, Arrow arrow);
void index_take(Index *index, NodeId node, Arrow arrow);

/* The arrows whose key ends at a node, or NULL if none ever did. */
static inline const Arrows *index_leaf(const Index *index, NodeId node) {
    const uint32_t here = index->nodes.items[node].here;
    return here ? &index->leaves.items[here - 1] : NULL;
}

#endif
