/* An unknown strict partial order on numbered things: symbols, or the arguments of one.
 *
 * Each thing has an unknown rank, and "a above b" implies that the rank of a is greater. So the
 * pairs that a model makes true have no cycle, and only pairs that are asked about cost anything.
 */
#ifndef KBS_STRATEGY_FIND_RANKING_H
#define KBS_STRATEGY_FIND_RANKING_H

#include "base/table.h"
#include "strategy/find/number.h"

typedef struct {
    uint32_t above;
    uint32_t below;
    Literal literal;
} RankedPair;

typedef struct {
    uint32_t bits;
    VEC(Literal) ranks; /* by thing: the first of its consecutive bits, or 0 */
    VEC(RankedPair) pairs;
    Table table;
} Ranking;

/* For at most so many things. */
Ranking ranking_start(size_t things);
void ranking_free(Ranking *ranking);

Literal ranking_above(Ranking *ranking, Sat *sat, uint32_t above, uint32_t below);
void wish_for_few_pairs(Wishes *wishes, const Ranking *ranking);

#endif
