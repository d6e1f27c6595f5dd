/* What the reference versions of the orders share. For this folder only. */
#ifndef KBS_ORDER_EXPLAINER_H
#define KBS_ORDER_EXPLAINER_H

#include "order/explain.h"
#include "term/memo.h"

typedef VEC(const Reason *) Reasons;

typedef struct {
    const Order *order;
    Arena *arena;
    Budget *budget;
    Memo memo; /* places in `known` */
    Reasons known;
    uint64_t effort; /* in symbols visited */
} Explainer;

/* Never NULL. Once effort or budget is used up, it returns a failure that means nothing. */
const Reason *explain(Explainer *explainer, const Term *s, const Term *t);

void reason_conclude(Reason *reason, Clause clause, bool greater);
/* Replaces the premises, with room for so many. */
void reason_open_premises(Explainer *explainer, Reason *reason, size_t room);
/* Returns whether the premise says "greater". */
bool reason_add_premise(Reason *reason, const Reason *premise);

/* These fill in a reason whose terms differ. */
void explain_path_order(Explainer *explainer, Reason *reason);
void explain_kbo(Explainer *explainer, Reason *reason);
void explain_size(Reason *reason);

#endif
