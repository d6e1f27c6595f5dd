/* Syntactic unification: σ unifies s and t if sσ = tσ, and is most general if every other unifier
 * is an instance of it. */
#ifndef KBS_TERM_UNIFY_H
#define KBS_TERM_UNIFY_H

#include "term/subst.h"

typedef enum {
    UNIFY_OK,
    UNIFY_CLASH,     /* two different symbols meet */
    UNIFY_OCCURS,    /* a variable would have to contain itself */
    UNIFY_TOO_LARGE, /* a value would exceed the limits on terms */
} UnifyResult;

/* Replaces `subst` by an idempotent most general unifier, or on failure by the identity. Where
 * two variables meet, that of s is bound. `obstacle`, unless NULL, receives the subterms that
 * clash, or the variable and the term that holds it. */
UnifyResult term_unify(TermBank *bank, const Term *s, const Term *t, Subst *subst, Pair *obstacle);

#endif
