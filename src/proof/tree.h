/* Derivations by Birkhoff's rules. They derive s = t exactly when there is a conversion. */
#ifndef KBS_PROOF_TREE_H
#define KBS_PROOF_TREE_H

#include "proof/proof.h"

typedef enum {
    BIRKHOFF_REFLEXIVITY,  /* t = t */
    BIRKHOFF_SYMMETRY,     /* s = t gives t = s */
    BIRKHOFF_TRANSITIVITY, /* s = u and u = t give s = t */
    BIRKHOFF_INSTANCE,     /* lσ = rσ, for an axiom or an earlier lemma l = r */
    BIRKHOFF_CONGRUENCE,   /* si = ti for every argument give f(s1, …) = f(t1, …) */
} BirkhoffRule;

typedef struct ProofTree ProofTree;
struct ProofTree {
    BirkhoffRule rule;
    Pair sides;
    uint32_t lemma; /* of an instance: its index in the proof */
    uint32_t premise_count;
    const ProofTree *premises;
};

/* The derivation of one lemma of a proof, in the arena. */
ProofTree proof_tree(const Proof *proof, uint32_t lemma, Arena *arena);
/* "reflexivity", …, "instance", "congruence" */
const char *birkhoff_rule_name(BirkhoffRule rule);

#endif
