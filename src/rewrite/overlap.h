/* Overlaps and their critical pairs.
 *
 * Rename l -> r and g -> d apart. If g unifies with a subterm l|p that is no variable, by the most
 * general unifier σ, then the peak is lσ and the critical pair is lσ[dσ]p = rσ. */
#ifndef KBS_REWRITE_OVERLAP_H
#define KBS_REWRITE_OVERLAP_H

#include "order/order.h"
#include "rewrite/partners.h"
#include "term/subst.h"

/* The outer arrow keeps its variables, and the inner one's are numbered on after them. */
typedef struct {
    Arrow outer;
    Arrow inner;
    Position at;
    const Term *peak;
    Pair reducts; /* the inner arrow's on the left */
} Overlap;

typedef enum {
    OVERLAP_FOUND,
    OVERLAP_NO_POSITION,
    OVERLAP_AT_VARIABLE,
    OVERLAP_WITH_ITSELF, /* at the root, where both steps are the same */
    OVERLAP_CLASH,
    OVERLAP_OCCURS,
    OVERLAP_UPHILL,  /* an equation's step is known not to decrease */
    OVERLAP_UNKNOWN, /* the budget is spent */
} OverlapResult;

/* The inner arrow's sides, renamed apart from the outer one's. */
Pair overlap_inner_sides(TermBank *bank, Arrow outer, Arrow inner);

/* Fills in the peak and reducts of an overlap whose arrows and position are set. `obstacle`, unless
 * NULL, receives the terms that do not unify, or the step that does not decrease. */
OverlapResult overlap_compute(TermBank *bank, const Order *order, Overlap *overlap, Pair *obstacle,
                              Budget *budget);

/* The usual case, faster: the reducts of an overlap of two rules, tidied, and nothing else built.
 * False means only that `overlap_compute` has to decide. */
bool overlap_quick_pair(TermBank *bank, const Overlap *overlap, Pair *pair);

/* Goes through overlaps by outer arrow, inner arrow, and position in preorder. */
typedef struct {
    TermBank *bank;
    const Order *order;
    Budget *budget;
    Arrows arrows;      /* owned; sorted by arrow_precedes */
    const Item *first;  /* if set, only overlaps that this item takes part in, */
    const Item *second; /* and if this is set too, only those of the two with each other */
    /* The rest starts zeroed. */
    size_t outers_begun;
    PartnerSearch search; /* for the current outer arrow */
    size_t partners_done;
    Path path;
} OverlapCursor;

/* False at the end, or when the budget is spent. The position is valid until the next call. */
bool overlap_next(OverlapCursor *cursor, Overlap *overlap);
void overlap_cursor_free(OverlapCursor *cursor);

#endif
