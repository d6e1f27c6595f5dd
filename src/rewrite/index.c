#include "rewrite/index.h"

#include <assert.h>

/* Up to so many children are found faster in their list than by hashing. */
enum { FEW_CHILDREN = 4 };

/* The subterms that a preorder walk has yet to read. */
typedef struct Rest {
    const Term *const *terms;
    uint32_t count;
    const struct Rest *then;
} Rest;

/* Nodes stay when their arrows go, and after an undo a symbol may return with another arity. */
static bool is_for(const IndexNode *node, Symbol symbol, uint32_t arity) {
    return node->symbol == symbol && node->arity == arity;
}

static NodeId hashed_child(const Index *index, NodeId parent, Symbol symbol, uint32_t arity) {
    NodeId node;
    for (Probe probe = table_probe(&index->edges, hash_mix(parent, symbol));
         table_next(&probe, &node);)
        if (index->nodes.items[node].parent == parent &&
            is_for(&index->nodes.items[node], symbol, arity))
            return node;
    return INDEX_ROOT;
}

NodeId index_child(const Index *index, NodeId parent, Symbol symbol, uint32_t arity) {
    const IndexNode *nodes = index->nodes.items;
    if (nodes[parent].children > FEW_CHILDREN)
        return hashed_child(index, parent, symbol, arity);
    NodeId node = nodes[parent].first_child;
    while (node != INDEX_ROOT && !is_for(&nodes[node], symbol, arity))
        node = nodes[node].next_sibling;
    return node;
}

static NodeId add_child(Index *index, NodeId parent, const Term *term) {
    const NodeId child = (NodeId)index->nodes.count;
    VEC_PUSH(&index->nodes,
             (IndexNode){.symbol = term->symbol, .arity = term->arity, .parent = parent});
    IndexNode *nodes = index->nodes.items;
    nodes[child].next_sibling = nodes[parent].first_child;
    nodes[parent].first_child = child;
    if (term_is_variable(term))
        nodes[parent].any = child;
    if (++nodes[parent].children > FEW_CHILDREN) {
        const NodeId hashed =
            nodes[parent].children > FEW_CHILDREN + 1 ? nodes[child].next_sibling : INDEX_ROOT;
        for (NodeId node = child; node != hashed; node = nodes[node].next_sibling)
            table_insert(&index->edges, hash_mix(parent, nodes[node].symbol), node);
    }
    return child;
}

NodeId index_step(Index *index, NodeId parent, const Term *term) {
    if (index->nodes.count == 0)
        VEC_PUSH(&index->nodes, (IndexNode){0});
    const NodeId child = index_child(index, parent, term->symbol, term->arity);
    return child != INDEX_ROOT ? child : add_child(index, parent, term);
}

void index_put(Index *index, NodeId node, Arrow arrow) {
    if (!index_leaf(index, node)) {
        VEC_PUSH(&index->leaves, (Arrows){0});
        index->nodes.items[node].here = (uint32_t)index->leaves.count;
    }
    Arrows *here = &index->leaves.items[index->nodes.items[node].here - 1];
    VEC_PUSH(here, arrow);
}

void index_take(Index *index, NodeId node, Arrow arrow) {
    Arrows *here = &index->leaves.items[index->nodes.items[node].here - 1];
    size_t i = here->count - 1;
    while (here->items[i].item != arrow.item || here->items[i].reversed != arrow.reversed)
        i--;
    here->items[i] = VEC_LAST(here);
    here->count--;
}

static NodeId descend(Index *index, NodeId node, const Term *term, uint32_t *room) {
    node = index_step(index, node, term);
    --*room;
    for (uint32_t i = 0; i < term->arity && *room != 0; i++)
        node = descend(index, node, term->arguments[i], room);
    return node;
}

static NodeId node_for(Index *index, Arrow arrow) {
    return descend(index, INDEX_ROOT, arrow_sides(arrow).lhs, &(uint32_t){INDEX_KEY_LENGTH});
}

void index_add(Index *index, Arrow arrow) {
    index_put(index, node_for(index, arrow), arrow);
}

void index_remove(Index *index, Arrow arrow) {
    index_take(index, node_for(index, arrow), arrow);
}

static void collect(const Index *index, NodeId node, Rest rest, Arrows *found) {
    while (!index_leaf(index, node)) {
        while (rest.count == 0) {
            assert(rest.then); /* a key ends no later than a term that it fits */
            rest = *rest.then;
        }
        const Term *term = *rest.terms++;
        rest.count--;
        if (index->nodes.items[node].any != INDEX_ROOT)
            collect(index, index->nodes.items[node].any, rest, found);
        node = term_is_variable(term) ? INDEX_ROOT
                                      : index_child(index, node, term->symbol, term->arity);
        if (node == INDEX_ROOT)
            return;
        if (term->arity > 0 && rest.count > 0) {
            collect(index, node, (Rest){term->arguments, term->arity, &rest}, found);
            return;
        }
        if (term->arity > 0)
            rest = (Rest){term->arguments, term->arity, rest.then};
    }
    const Arrows *here = index_leaf(index, node);
    for (size_t i = 0; i < here->count; i++)
        VEC_PUSH(found, here->items[i]);
}

void index_candidates(const Index *index, const Term *term, Arrows *found) {
    if (index->nodes.count > 0)
        collect(index, INDEX_ROOT, (Rest){&term, 1, NULL}, found);
}

void index_free(Index *index) {
    for (size_t i = 0; i < index->leaves.count; i++)
        VEC_FREE(&index->leaves.items[i]);
    VEC_FREE(&index->leaves);
    VEC_FREE(&index->nodes);
    table_free(&index->edges);
}
