/* Searching for an order under which given pairs decrease from left to right.
 *
 * For LPO, MPO, RPO and the size order the search is complete, unless its effort runs out. Weights
 * and coefficients are bounded. The same problem gives the same result on every machine. */
#ifndef KBS_STRATEGY_FIND_FIND_H
#define KBS_STRATEGY_FIND_FIND_H

#include "order/order.h"
#include "strategy/find/conflict.h"

enum {
    FIND_MAX_WEIGHT = 255,
    FIND_MAX_LINEAR = 7,    /* the greatest coefficient */
    FIND_MAX_QUADRATIC = 3, /* likewise */
    FIND_USUAL_EFFORT = 8000000,
    FIND_QUICK_EFFORT = 200000,
};

typedef struct {
    const Signature *signature;
    const Pair *pairs;
    size_t count;
    uint64_t effort; /* of each attempt, as for `sat_solve`, but not 0 */
} FindProblem;

typedef enum {
    FIND_FOUND,
    FIND_RULED_OUT,     /* there is no order of this kind */
    FIND_OUT_OF_BOUNDS, /* there is no KBO with weights up to the bound */
    FIND_NOT_FOUND,     /* nothing is known */
} FindOutcome;

typedef struct {
    FindOutcome outcome;
    Order *order; /* if found: admitted, with few pairs and small numbers. The caller owns it */
} Finding;

Finding order_find(const FindProblem *problem, OrderKind kind, Budget *budget);

/* After FIND_RULED_OUT or FIND_OUT_OF_BOUNDS: the fewest pairs that have that outcome already. */
Conflict order_conflict(const FindProblem *problem, OrderKind kind, Budget *budget);

#endif
