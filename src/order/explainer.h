/* What the reference versions of the orders share. For this folder only. */
#ifndef KBS_ORDER_EXPLAINER_H
#define KBS_ORDER_EXPLAINER_H

#include "order/explain.h"
#include "term/memo.h"

typedef VEC(const Judgement *) Judgements;

typedef struct {
    const Order *order;
    Arena *arena;
    Budget *budget;
    Memo memo; /* places in `known` */
    Judgements known;
    uint64_t effort; /* in symbols visited */
} Explainer;

/* Never NULL. Once effort or budget is used up, it returns a failure that means nothing. */
const Judgement *explain(Explainer *explainer, const Term *s, const Term *t);

void judgement_conclude(Judgement *judgement, Clause clause, bool greater);
/* Replaces the premises, with room for so many. */
void judgement_open_premises(Explainer *explainer, Judgement *judgement, size_t room);
/* Returns whether the premise says "greater". */
bool judgement_add_premise(Judgement *judgement, const Judgement *premise);

/* These fill in a judgement whose terms differ. */
void explain_path_order(Explainer *explainer, Judgement *judgement);
void explain_kbo(Explainer *explainer, Judgement *judgement);
void explain_size(Judgement *judgement);

#endif
