/* A smallest set of assumptions that cannot hold together. */
#ifndef KBS_STRATEGY_FIND_CONFLICT_H
#define KBS_STRATEGY_FIND_CONFLICT_H

#include "strategy/find/sat.h"

/* A zeroed one is none. */
typedef struct {
    VEC(size_t) members; /* rising indexes */
    bool is_smallest;    /* else the effort did not suffice to look for a smaller one */
} Conflict;

/* None if the assumptions are satisfiable, or the effort does not tell. */
Conflict smallest_conflict(Sat *sat, const Literals *assumptions, uint64_t effort);

#endif
