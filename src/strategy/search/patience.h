/* When a race without a winner ends. */
#ifndef KBS_STRATEGY_SEARCH_PATIENCE_H
#define KBS_STRATEGY_SEARCH_PATIENCE_H

#include "strategy/search/race.h"

/* Between rounds: the trial whose state is to be shown, or NULL to go on. */
Trial *race_give_up(Race *race);

#endif
