/* The naive checker. It reads terms and nothing else, and shares no code with any search. */
#ifndef KBS_PROOF_CHECKER_H
#define KBS_PROOF_CHECKER_H

#include "proof/proof.h"

/* Whether every axiom was entered as it stands, every step is an instance of an earlier lemma,
 * every conversion leads from one side to the other, and the last lemma is the goal under the
 * witness. False once the budget is spent. */
bool proof_check(const Proof *proof, Budget *budget);

#endif
