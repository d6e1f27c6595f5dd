/* From an engine's log of a proof to lemmas in the kernel, and a conversion by them. */
#ifndef KBS_STRATEGY_PROVE_DERIVE_H
#define KBS_STRATEGY_PROVE_DERIVE_H

#include "strategy/engine/log.h"
#include "strategy/prove/task.h"

/* Why one term equals another once both are unfolded: by one step of an item, or because they are
 * then the same, in which case there is no item. */
typedef struct {
    const Item *item;
    bool reversed;
    Position at;
} Warrant;

typedef struct {
    const Task *task;
    Log *log;
    Kernel *kernel;
    Budget *budget;
    Warrant *warrants; /* by lemma, from its left side to its right */
    Arena *arena;      /* for their positions */
} Derivation;

static inline Warrant warrant_reverse(Warrant warrant) {
    return (Warrant){warrant.item, !warrant.reversed, warrant.at};
}

/* lemmas.c */

/* Derives the wanted lemmas in the kernel, and fills in their warrants. */
bool derive_lemmas(const Derivation *derivation);
Pair derivation_sides(const Derivation *derivation, LemmaId lemma, bool reversed);
Warrant derivation_warrant(const Derivation *derivation, LogStep step, Position at);
/* The term after a rewrite step of the log, which is at this position. */
const Term *derivation_rewrite(const Derivation *derivation, const Term *term, LogStep step,
                               Position at);

/* conversion.c */

/* Takes a log whose one wanted lemma is a goal with unifiable sides. `first_goal` is the lemma of
 * the task's first goal, and the others follow it. */
bool derive_proof(const Derivation *derivation, LemmaId first_goal, ProofSearch *proof);

#endif
