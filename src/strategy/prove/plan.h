/* The portfolio: the ways in which a proof is looked for, and how the work is shared among them. */
#ifndef KBS_STRATEGY_PROVE_PLAN_H
#define KBS_STRATEGY_PROVE_PLAN_H

#include "strategy/engine/goal.h"
#include "strategy/prove/shape.h"

typedef struct {
    Style style;
    Tactics tactics;
    uint32_t share;
    bool names;          /* the goal's subterms get names */
    bool only_narrowing; /* it is worth its share only if a goal is existential */
} Plan;

typedef VEC(Plan) Plans;

/* The plans that suit the task. */
Plans plans_for(const Task *task);

/* `prove_search` with these plans instead. */
ProofSearch prove_by_plans(Kernel *kernel, const ProveOptions *options, const Task *task,
                           const Plans *plans, Budget *budget);

#endif
