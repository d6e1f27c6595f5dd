/* What an outcome of `prove` rests on, and the checks that it must pass. */
#ifndef KBS_PROOF_EVIDENCE_H
#define KBS_PROOF_EVIDENCE_H

#include "proof/conversion.h"
#include "proof/proof.h"

typedef enum {
    EVIDENCE_CONVERSION, /* between the sides of a goal */
    EVIDENCE_SYSTEM,     /* the search ends in a system that keeps the sides of every goal apart */
    EVIDENCE_MODEL,      /* in which every goal fails */
} EvidenceKind;

typedef struct Evidence {
    EvidenceKind kind;
    Inferences search; /* made on a side branch; they keep the theory */
    size_t goal;       /* which one the conversion is for */
    Conversion conversion;
    const struct Model *model; /* strategy/model/model.h, where it is checked */
} Evidence;

/* Whether the checker accepts the conversion as a proof of its goal. */
bool evidence_proves(const Kernel *kernel, const Evidence *evidence, Budget *budget);
/* Whether the state is convergent or ground-convergent, and gives the sides of every goal different
 * normal forms. Never for an existential goal: other values might do. */
bool state_refutes_goals(Kernel *kernel, Budget *budget);
/* Whether the sides of a goal have one normal form once its variables are new constants. */
bool state_joins_goal(const Kernel *kernel, const Goal *goal, Budget *budget);

#endif
