#include "rewrite/trie.h"

enum { SMALLEST_CACHE = 64 };

static NodeId node_for(Trie *trie, const Term *word) {
    if (term_is_variable(word))
        return INDEX_ROOT;
    return index_step(&trie->index, node_for(trie, word->arguments[0]), word);
}

void trie_add(Trie *trie, const Item *rule) {
    index_put(&trie->index, node_for(trie, rule->sides.lhs), (Arrow){rule, false});
    trie->count++;
    trie->version++;
    VEC_EXTEND(&trie->links, trie->index.nodes.count);
    while (trie->cache.count < trie->links.count || trie->cache.count == 0)
        VEC_EXTEND(&trie->cache, trie->cache.count ? 2 * trie->cache.count : SMALLEST_CACHE);
}

void trie_remove(Trie *trie, const Item *rule) {
    index_take(&trie->index, node_for(trie, rule->sides.lhs), (Arrow){rule, false});
    trie->count--;
    trie->version++;
}

void trie_free(Trie *trie) {
    index_free(&trie->index);
    VEC_FREE(&trie->links);
    VEC_FREE(&trie->cache);
}

/* The first of `rule` and the rules of a node. */
static const Item *first_rule(const Trie *trie, NodeId node, const Item *rule,
                              const Item *without) {
    const Arrows *here = index_leaf(&trie->index, node);
    for (size_t i = 0; here && i < here->count; i++) {
        const Item *other = here->items[i].item;
        if (other != without && (!rule || other->id.number < rule->id.number))
            rule = other;
    }
    return rule;
}

static const Link *link_of(Trie *trie, NodeId node) {
    Link *link = &trie->links.items[node];
    if (node == INDEX_ROOT || link->version == trie->version)
        return link;
    const IndexNode *current = &trie->index.nodes.items[node];
    link->fallback = INDEX_ROOT;
    if (current->parent != INDEX_ROOT)
        link->fallback =
            trie_next(trie, link_of(trie, current->parent)->fallback, current->symbol).to;
    link->rule = first_rule(trie, node, link_of(trie, link->fallback)->rule, NULL);
    link->version = trie->version;
    return link;
}

Transition trie_next(Trie *trie, NodeId node, Symbol symbol) {
    const uint32_t hash = (node * 0x9E3779B1U >> 8) + symbol;
    Transition *cached = &trie->cache.items[hash & (trie->cache.count - 1)];
    if (cached->version == trie->version && cached->from == node && cached->symbol == symbol)
        return *cached;
    NodeId next = index_child(&trie->index, node, symbol, 1);
    if (next == INDEX_ROOT && node != INDEX_ROOT)
        next = trie_next(trie, link_of(trie, node)->fallback, symbol).to;
    const bool redex = link_of(trie, next)->rule != NULL;
    return *cached = (Transition){trie->version, node, symbol, next, redex};
}

const Item *trie_rule(Trie *trie, NodeId node, const Item *without) {
    const Item *rule = link_of(trie, node)->rule;
    if (rule != without)
        return rule;
    for (rule = NULL; node != INDEX_ROOT; node = link_of(trie, node)->fallback)
        rule = first_rule(trie, node, rule, without);
    return rule;
}
