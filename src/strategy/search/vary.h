/* Small random changes to an order. They keep all that the space declares. */
#ifndef KBS_STRATEGY_SEARCH_VARY_H
#define KBS_STRATEGY_SEARCH_VARY_H

#include "base/random.h"
#include "strategy/search/space.h"

/* A copy in which one symbol has another place in the precedence, status, weight or
 * interpretation. It is not yet admitted. The caller owns it. */
Order *order_vary(const Space *space, const Order *order, Random *random);

#endif
