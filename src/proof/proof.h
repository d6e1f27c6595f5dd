/* Proofs from the axioms, which are the equations and rules that were entered.
 *
 * A proof is a list of lemmas. Each is an axiom, or has a conversion: a chain of terms from its
 * left side to its right, where each step replaces an instance of one side of an earlier lemma by
 * the same instance of the other. What is used once is spelled out in place, if it is short.
 *
 * Proofs are read off the journal, and none is handed out that the checker has not accepted. */
#ifndef KBS_PROOF_PROOF_H
#define KBS_PROOF_PROOF_H

#include "kernel/kernel.h"

typedef struct {
    uint32_t lemma; /* its index in the proof */
    bool reversed;  /* from its right side to its left */
    Position at;
    const Term *result; /* the whole term after the step */
} ProofStep;

typedef struct {
    Pair sides;
    Names names;      /* the terms between the sides may have more variables, which are arbitrary */
    const Item *item; /* that says just this, or NULL; it may have left E or R */
    bool axiom;
    const ProofStep *steps;
    size_t step_count;
    uint32_t number; /* among the axioms, or among the others, from 1 */
} ProofLemma;

/* The axioms come first, and what was asked for comes last; it is an axiom only in a proof of
 * nothing else. A zeroed Proof is empty. It owns all but its terms, names and items. */
typedef struct {
    VEC(ProofLemma) lemmas;
    const Goal *goal; /* that the last lemma proves, or NULL */
    Terms witness;    /* the values of that goal's existential variables */
    Arena arena;
} Proof;

typedef enum {
    PROOF_FOUND,
    PROOF_NONE,     /* none is known, or the budget is spent */
    PROOF_REJECTED, /* by the checker */
} ProofStatus;

/* Each fills an empty proof, which is to be freed whatever the status. */

ProofStatus proof_of_item(Proof *proof, const Kernel *kernel, const Item *item, Budget *budget);
/* For an instance of an item, or sides that meet once their variables are new constants. */
ProofStatus proof_of_equation(Proof *proof, const Kernel *kernel, Pair sides, Names names,
                              Budget *budget);
/* What `prove` found, or else as for an equation. */
ProofStatus proof_of_goal(Proof *proof, const Kernel *kernel, Budget *budget);
/* A lemma for every item of E and R, and last for the goal if a proof of it is known. */
ProofStatus proof_of_state(Proof *proof, const Kernel *kernel, Budget *budget);
void proof_free(Proof *proof);

/* The term that a step starts from. */
static inline const Term *proof_term_before(const ProofLemma *lemma, size_t step) {
    return step == 0 ? lemma->sides.lhs : lemma->steps[step - 1].result;
}

/* The sides of the lemma that a step uses, in the direction in which it does. */
static inline Pair proof_step_sides(const Proof *proof, const ProofStep *step) {
    const Pair sides = proof->lemmas.items[step->lemma].sides;
    return step->reversed ? pair_flip(sides) : sides;
}

#endif
