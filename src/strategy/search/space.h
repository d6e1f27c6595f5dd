/* The space in which an order is searched: the items to complete, and what the user has settled.
 * Searching only reads it, so threads may share one. */
#ifndef KBS_STRATEGY_SEARCH_SPACE_H
#define KBS_STRATEGY_SEARCH_SPACE_H

#include "kernel/kernel.h"

/* It borrows from the kernel, which must not change meanwhile. */
typedef struct {
    const Signature *signature;
    const Order *declared;
    Mode mode;
    Pairs rules;
    Pairs equations;
    uint64_t size;     /* of all their terms */
    size_t rule_limit; /* how many rules a run may make, or SIZE_MAX */
} Space;

Space space_of(const Kernel *kernel, size_t rule_limit);
void space_free(Space *space);

/* Then completion ends under any total order. */
bool space_is_ground(const Space *space);
/* Whether the search has anything to choose. */
bool space_is_open(const Space *space);
/* A chosen kind stays. Otherwise a kind must use all that is declared, or be the present one. */
bool space_allows(const Space *space, OrderKind kind);
/* Whether the symbol's status or weight is for the search to choose, under this kind. */
bool space_leaves_status(const Space *space, OrderKind kind, Symbol symbol);
bool space_leaves_weight(const Space *space, OrderKind kind, Symbol symbol);

/* Admits the order, and tells whether it then serves: its kind is allowed, every rule decreases,
 * and in ordered mode it can be total on ground terms. */
bool space_accepts(const Space *space, Order *order, Budget *budget);

#endif
