/* Ground joinability: all ground instances of two terms have a common reduct by ordered rewriting.
 * Instances may hold any number of new constants, and the precedence may be made total in any way.
 * So what is ground-joinable also follows from the equations. */
#ifndef KBS_REWRITE_GROUND_H
#define KBS_REWRITE_GROUND_H

#include "rewrite/rewriter.h"

/* The first equation l = r of which the pair is an instance u[lσ] = u[rσ], outermost first, or
 * NULL. It honours `only` and `without`. */
const Item *ground_subsumer(const Rewriting *how, Pair pair);

/* Whether the pair is shown ground-joinable; that is undecidable in general. Under an order that
 * cannot be total this is plain joinability. False once the budget is spent. */
bool ground_joinable(const Rewriting *how, Pair pair);

/* A rewriting under which the variables of a pair are new constants. They lie below all other
 * symbols and increase with their names. A still smaller one is the filler, so under a total order
 * a normal form is one that no instance of an equation can make smaller. */
typedef struct {
    Rewriting how;
    Pair sides;
    Order *order;
    Symbol first; /* stands for variable 0, and so on */
} Frozen;

Frozen ground_freeze(const Rewriting *how, const Signature *signature, Pair pair, Names names);
/* Turns the constants back into variables, the filler into one more. */
const Term *ground_thaw(const Frozen *frozen, const Term *term);
void frozen_free(Frozen *frozen);

#endif
