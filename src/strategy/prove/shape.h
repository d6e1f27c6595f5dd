/* Orders that are total on ground terms, chosen from the shape of the axioms. */
#ifndef KBS_STRATEGY_PROVE_SHAPE_H
#define KBS_STRATEGY_PROVE_SHAPE_H

#include "strategy/prove/task.h"

typedef struct {
    OrderKind kind; /* LPO or KBO */
    bool by_arity;  /* unary symbols are not put first */
    bool reversed;  /* of two symbols that are otherwise alike, the later one is greater */
} Style;

/* An order for the kernel's symbols. The caller frees it. */
Order *shape_order(const Task *task, Style style);
/* A copy of the user's order, with a total precedence. */
Order *shape_total(const Task *task, const Order *order);
/* A copy of either, with the task's new constants below all other symbols. */
Order *shape_with_constants(const Task *task, const Order *order);

#endif
