#include "strategy/engine/sites.h"

enum { CROWDED = 4, DEEPEST = 48 };

/* The child for the root of a term, which is made if it is missing. */
static uint32_t child_for(SiteIndex *index, uint32_t parent, const Node *term) {
    Bucket *bucket = &index->buckets.items[parent];
    const bool variable = node_is_variable(term);
    uint32_t child =
        variable ? bucket->variable : fan_child(&index->edges, &bucket->symbols, term->head);
    if (child)
        return child;
    child = (uint32_t)index->buckets.count;
    if (variable)
        bucket->variable = child;
    else
        fan_add(&index->edges, &bucket->symbols, (Edge){term->head, child});
    VEC_PUSH(&index->buckets, (Bucket){.arity = term->arity});
    return child;
}

static void put(SiteIndex *index, uint32_t bucket, Site site) {
    VEC_PUSH(&index->buckets.items[bucket].sites, site);
}

static void burst(SiteIndex *index, uint32_t bucket, uint32_t depth) {
    Sites sites = index->buckets.items[bucket].sites;
    index->buckets.items[bucket].sites = (Sites){0};
    index->buckets.items[bucket].inner = true;
    for (size_t i = 0; i < sites.count; i++) {
        const Site site = sites.items[i];
        if (!site.rule->dead)
            put(index, child_for(index, bucket, node_at(site.term, depth)), site);
    }
    VEC_FREE(&sites);
}

void sites_add(SiteIndex *index, Node *const *term, Rule *rule, uint32_t at) {
    uint32_t bucket = 0;
    uint32_t depth = 0;
    VEC_EXTEND(&index->buckets, 1);
    while (index->buckets.items[bucket].inner)
        bucket = child_for(index, bucket, term[depth++]);
    put(index, bucket, (Site){*term, rule, at});
    if (index->buckets.items[bucket].sites.count > CROWDED && depth < (*term)->size &&
        depth < DEEPEST)
        burst(index, bucket, depth);
}

typedef struct {
    SiteIndex *index;
    Finding finding;
    Sites *found;
    uint64_t ticks;
} Query;

static void collect(Query *query, Sites *sites) {
    size_t kept = 0;
    for (size_t i = 0; i < sites->count; i++) {
        const Site site = sites->items[i];
        if (!site.rule->dead) {
            sites->items[kept++] = site;
            VEC_PUSH(query->found, site);
        }
    }
    query->ticks += sites->count;
    sites->count = kept;
}

/* Before the query goes on at `next`, so many stored terms are passed over for its variable. */
static void visit(Query *query, uint32_t number, Node *const *next, uint32_t skip) {
    const Edges *edges = &query->index->edges;
    Bucket *bucket = &query->index->buckets.items[number];
    query->ticks += 2;
    if (!bucket->inner) {
        collect(query, &bucket->sites);
    } else if (skip == 0 && !node_is_variable(*next)) {
        const uint32_t child = fan_child(edges, &bucket->symbols, (*next)->head);
        if (child)
            visit(query, child, next + 1, 0);
        if (bucket->variable && query->finding == FIND_UNIFIABLE)
            visit(query, bucket->variable, next + (*next)->size, 0);
    } else {
        next += skip == 0;
        skip -= skip > 0;
        if (bucket->variable)
            visit(query, bucket->variable, next, skip);
        for (uint32_t i = 0; i < bucket->symbols.width; i++) {
            const uint32_t child = edges->items[bucket->symbols.first + i].child;
            if (child)
                visit(query, child, next, skip + query->index->buckets.items[child].arity);
        }
    }
}

void sites_find(SiteIndex *index, Node *const *term, Finding finding, Sites *found, Meter *meter) {
    Query query = {index, finding, found, 0};
    if (index->buckets.count > 0)
        visit(&query, 0, term, 0);
    meter_tick(meter, query.ticks);
}

void sites_free(SiteIndex *index) {
    for (size_t i = 0; i < index->buckets.count; i++)
        VEC_FREE(&index->buckets.items[i].sites);
    VEC_FREE(&index->buckets);
    VEC_FREE(&index->edges);
}
