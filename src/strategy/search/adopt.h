/* Making the order found the kernel's. */
#ifndef KBS_STRATEGY_SEARCH_ADOPT_H
#define KBS_STRATEGY_SEARCH_ADOPT_H

#include "strategy/search/space.h"

/* Sets an order that compares as `found` does, with its kind chosen; unless the declared one does
 * already. The space must accept it, so that no rule returns to E. */
void adopt_order(const Space *space, const Order *found, Kernel *kernel);

#endif
