/* Asks the solver for an order that turns given pairs from left to right. */
#ifndef KBS_STRATEGY_SEARCH_SOLVE_H
#define KBS_STRATEGY_SEARCH_SOLVE_H

#include "strategy/search/space.h"

typedef struct {
    OrderKind kind; /* one with a precedence */
    Pair needed;    /* or zeroed */
    Pairs wished;   /* each is granted if it goes with those before it */
} Demand;

/* An order with a total precedence that the space accepts, or NULL. The caller owns it. The work is
 * added to `ticks`. */
Order *order_solve(const Space *space, const Demand *demand, uint64_t *ticks, Budget *budget);
/* Likewise, polynomials that turn all the equations as they are written. */
Order *order_solve_polynomials(const Space *space, uint64_t *ticks, Budget *budget);

#endif
