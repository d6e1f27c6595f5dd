/* A lane of the race: one long trial, or the trials that a scout proposes. What it does depends on
 * the ticks that it is dealt, and on no other lane. */
#ifndef KBS_STRATEGY_SEARCH_LANE_H
#define KBS_STRATEGY_SEARCH_LANE_H

#include "strategy/search/scout.h"

typedef struct {
    const Space *space;
    uint32_t share; /* of the work, in percent of one core */
    Scout *scout;   /* or NULL */
    Trial trial;
    uint64_t allowance; /* of the present trial */
    Trial stuck; /* of a scout's trials that got stuck, the first with the fewest equations */
    uint64_t dealt;
    uint64_t used;
} Lane;

/* They borrow the space, but not the order. */
Lane lane_for_order(const Space *space, const Order *order, Extending extending, uint32_t share);
Lane lane_for_scout(const Space *space, OrderKind kind, uint32_t share);
void lane_free(Lane *lane);

bool lane_has_won(const Lane *lane);
/* False once it has won, or has nothing left to try. */
bool lane_is_running(const Lane *lane);
/* A trial that has nothing left but equations that it cannot orient, or NULL. */
Trial *lane_stuck_trial(Lane *lane);

/* Works until it has used what it was dealt. What it uses beyond that, it owes. */
void lane_run(Lane *lane, Budget *budget);

#endif
