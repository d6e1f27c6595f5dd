/* A race between lanes, in rounds. Each round deals every lane its share of ticks, and the first
 * lane in the list that finishes in a round wins. So the winner does not depend on timing, nor on
 * how many threads run the lanes. */
#ifndef KBS_STRATEGY_SEARCH_RACE_H
#define KBS_STRATEGY_SEARCH_RACE_H

#include "strategy/search/lane.h"

/* A zeroed Race has no lanes. */
typedef struct {
    VEC(Lane) lanes;
    size_t leader;  /* the lane that is thought likeliest to win; it has no scout */
    uint64_t ticks; /* dealt so far to a lane with a whole core */
} Race;

void race_free(Race *race);

bool race_is_running(const Race *race);
size_t race_orders_tried(const Race *race);

/* Returns the winner, or NULL. */
Lane *race_run_round(Race *race, Budget *budget);

#endif
