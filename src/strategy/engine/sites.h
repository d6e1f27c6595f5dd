/* An index of subterms, for overlaps and for rewriting old facts by a new one. It is a trie over
 * their symbols in preorder, with all variables alike, that grows only where a leaf gets crowded.
 * It finds all that is asked for and some more. A zeroed SiteIndex is empty. */
#ifndef KBS_STRATEGY_ENGINE_SITES_H
#define KBS_STRATEGY_ENGINE_SITES_H

#include "strategy/engine/fact.h"
#include "strategy/engine/fan.h"

/* A subterm of a rule's sides, with its number in preorder. It goes when the rule is dead. */
typedef struct {
    Node *term;
    Rule *rule;
    uint32_t at;
} Site;

typedef VEC(Site) Sites;

typedef struct {
    Fan symbols;
    uint32_t variable; /* the child, or 0 */
    uint32_t arity;    /* of the symbol that leads here */
    bool inner;
    Sites sites;
} Bucket;

typedef struct {
    VEC(Bucket) buckets;
    Edges edges;
} SiteIndex;

typedef enum { FIND_UNIFIABLE, FIND_INSTANCES } Finding;

/* A term is passed as its subterms in preorder, as from `node_flatten`. */
void sites_add(SiteIndex *index, Node *const *term, Rule *rule, uint32_t at);
void sites_find(SiteIndex *index, Node *const *term, Finding finding, Sites *found, Meter *meter);
void sites_free(SiteIndex *index);

#endif
