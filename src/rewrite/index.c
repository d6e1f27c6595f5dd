/* A left side's key is the start of its symbols in preorder, with all variables alike. */
#include "rewrite/index.h"

enum { ROOT = 0, KEY_LENGTH = 48 };

/* The subterms that a preorder walk has yet to read. */
typedef struct Rest {
    const Term *const *terms;
    uint32_t count;
    const struct Rest *then;
} Rest;

static NodeId child(const Index *index, NodeId parent, Symbol symbol) {
    if (symbol == NOT_A_SYMBOL)
        return index->nodes.items[parent].any;
    NodeId node;
    for (Probe probe = table_probe(&index->edges, hash_mix(parent, symbol));
         table_next(&probe, &node);)
        if (index->nodes.items[node].parent == parent && index->nodes.items[node].symbol == symbol)
            return node;
    return ROOT;
}

static NodeId descend(Index *index, NodeId node, const Term *term, uint32_t *budget) {
    NodeId next = child(index, node, term->symbol);
    if (next == ROOT) {
        next = (NodeId)index->nodes.count;
        VEC_PUSH(&index->nodes, (IndexNode){.parent = node, .symbol = term->symbol});
        if (term_is_variable(term))
            index->nodes.items[node].any = next;
        else
            table_insert(&index->edges, hash_mix(node, term->symbol), next);
    }
    --*budget;
    for (uint32_t i = 0; i<term->arity && * budget> 0; i++)
        next = descend(index, next, term->arguments[i], budget);
    return next;
}

static NodeId leaf(Index *index, Arrow arrow) {
    uint32_t budget = KEY_LENGTH;
    VEC_EXTEND(&index->nodes, 1);
    return descend(index, ROOT, arrow_sides(arrow).lhs, &budget);
}

void index_add(Index *index, Arrow arrow) {
    NodeId node = leaf(index, arrow);
    VEC_PUSH(&index->nodes.items[node].here, arrow);
    for (; node != ROOT; node = index->nodes.items[node].parent)
        index->nodes.items[node].arrows++;
}

void index_remove(Index *index, Arrow arrow) {
    NodeId node = leaf(index, arrow);
    Arrows *here = &index->nodes.items[node].here;
    size_t i = here->count - 1;
    while (here->items[i].item != arrow.item || here->items[i].reversed != arrow.reversed)
        i--;
    here->items[i] = VEC_LAST(here);
    here->count--;
    for (; node != ROOT; node = index->nodes.items[node].parent)
        index->nodes.items[node].arrows--;
}

static void collect(const Index *index, NodeId node, const Rest *rest, Arrows *found) {
    const IndexNode *current = &index->nodes.items[node];
    for (size_t i = 0; i < current->here.count; i++)
        VEC_PUSH(found, current->here.items[i]);
    while (rest && rest->count == 0)
        rest = rest->then;
    if (!rest || (node != ROOT && current->arrows == current->here.count))
        return;
    const Term *term = rest->terms[0];
    const Rest after = {rest->terms + 1, rest->count - 1, rest->then};
    if (current->any != ROOT)
        collect(index, current->any, &after, found);
    const NodeId next = term_is_variable(term) ? ROOT : child(index, node, term->symbol);
    if (next != ROOT)
        collect(index, next, &(Rest){term->arguments, term->arity, &after}, found);
}

void index_candidates(const Index *index, const Term *term, Arrows *found) {
    if (index->nodes.count > 0)
        collect(index, ROOT, &(Rest){&term, 1, NULL}, found);
}

void index_free(Index *index) {
    for (size_t i = 0; i < index->nodes.count; i++)
        VEC_FREE(&index->nodes.items[i].here);
    VEC_FREE(&index->nodes);
    table_free(&index->edges);
}
