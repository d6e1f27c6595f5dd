/* Rewriting: t[lσ]p -> t[rσ]p for a rule l -> r, or for an equation l = r with lσ > rσ.
 *
 * The strategy is leftmost-innermost, and at one position the first arrow by `arrow_precedes`.
 * A rewriter borrows its items. Using it changes its scratch space, so it serves one thread. */
#ifndef KBS_REWRITE_REWRITER_H
#define KBS_REWRITE_REWRITER_H

#include "order/order.h"
#include "rewrite/item.h"
#include "term/position.h"

typedef struct Rewriter Rewriter;

/* Which arrows may rewrite the whole term only if it is a proper instance of their left side. */
typedef enum { STRICT_NONE, STRICT_EQUATIONS, STRICT_ALL } Strictness;

/* The terms on which a rewriter is used. Only the first three fields are needed. */
typedef struct {
    Rewriter *rewriter;
    const Order *order;
    Budget *budget;
    Arrow only;          /* use no other arrow; it need not be in the rewriter */
    const Item *without; /* do not use this item */
    Strictness strict;
    bool uphill;        /* an equation's instance need not decrease */
    const Term *filler; /* for variables that only an equation's right side has; without a
                           filler, an equation is not used in such a direction */
} Rewriting;

/* One step. */
typedef struct {
    Arrow arrow;
    Position at;
    const Term *result; /* the whole term after it */
} Rewrite;

typedef VEC(Rewrite) Rewrites;

Rewriter *rewriter_new(TermBank *bank);
void rewriter_free(Rewriter *rewriter);
TermBank *rewriter_bank(const Rewriter *rewriter);
void rewriter_add(Rewriter *rewriter, const Item *item);
void rewriter_remove(Rewriter *rewriter, const Item *item);

/* The normal form, or NULL with the budget spent. Unless `used` is NULL it gains the items that
 * were applied, each once. Normalising with those alone takes the very same steps. */
const Term *rewrite_normalize(const Rewriting *how, const Term *term, Items *used);

/* The strategy's next step. Its position points into `path`. False if the term is normal, or if
 * the budget is spent. */
bool rewrite_step(const Rewriting *how, const Term *term, Path *path, Rewrite *step);
/* The first step at a position that the term has. */
bool rewrite_at(const Rewriting *how, const Term *term, Position at, Rewrite *step);
/* Appends every step, by position in preorder and then by arrow. Positions go into the arena. */
void rewrite_all(const Rewriting *how, const Term *term, Arena *arena, Rewrites *steps);

#endif
