/* A scout proposes orders of one kind, and learns from their trials which to propose next. */
#ifndef KBS_STRATEGY_SEARCH_SCOUT_H
#define KBS_STRATEGY_SEARCH_SCOUT_H

#include "strategy/search/trial.h"

typedef struct Scout Scout;

typedef struct {
    const Order *order; /* the scout's; NULL if it has found none this time */
    uint64_t ticks;     /* that its trial deserves */
} Proposal;

/* It borrows the space. */
Scout *scout_new(const Space *space, OrderKind kind);
void scout_free(Scout *scout);

OrderKind scout_kind(const Scout *scout);
size_t scout_orders_tried(const Scout *scout);
/* Whether it has long found nothing new, and every order that it has is settled. */
bool scout_is_exhausted(const Scout *scout);

/* These two add their work to `ticks`. The trial is that of the last proposal. */
Proposal scout_propose(Scout *scout, uint64_t *ticks, Budget *budget);
void scout_learn(Scout *scout, const Trial *trial, uint64_t *ticks);

#endif
