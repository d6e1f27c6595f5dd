/* A proof in the making, with one lemma for each item that it rests on. For this folder only. */
#ifndef KBS_PROOF_DRAFT_H
#define KBS_PROOF_DRAFT_H

#include "proof/conversion.h"
#include "proof/proof.h"

/* Only the first three fields are to be set. */
typedef struct {
    Proof *proof;
    TermBank *bank;
    Budget *budget;
    Table by_item;
} Draft;

/* Adds an item after all that it rests on, unless it is there. False once the budget is spent. */
bool draft_add_item(Draft *draft, const Item *item);
/* Adds a last lemma, whose sides are the ends of the conversion. */
bool draft_add_theorem(Draft *draft, const Conversion *conversion, Names names);
/* The same for a goal, whose witness it reads off those ends. */
bool draft_add_goal(Draft *draft, const Conversion *conversion, const Goal *goal);
/* Frees the draft, and has its proof checked if it is complete. */
ProofStatus draft_close(Draft *draft, bool complete);

/* Replaces a valid proof by one for the eye, as proof.h describes it. The last lemma stays, and
 * those for the items of `keep` unless that is NULL. */
void proof_shorten(Proof *proof, TermBank *bank, const Kernel *keep, Budget *budget);

#endif
