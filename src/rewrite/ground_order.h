/* Comparing terms when it is known how the values of their variables compare. */
#ifndef KBS_REWRITE_GROUND_ORDER_H
#define KBS_REWRITE_GROUND_ORDER_H

#include "order/order.h"

enum { MAX_RANKED = 12 };

/* Variables whose values increase strictly. A zeroed Ranks assumes nothing. */
typedef struct {
    Variable variables[MAX_RANKED];
    uint32_t count;
} Ranks;

/* From 1, or 0 for a variable that is not ranked. */
uint32_t rank_of(const Ranks *ranks, const Term *variable);

/* True only if sσ > tσ for every ground σ that agrees with the ranks, whatever constants the
 * signature gains. The order must be one that `order_can_be_total`. */
bool ranked_greater(const Order *order, const Ranks *ranks, Pair pair, Budget *budget);

#endif
