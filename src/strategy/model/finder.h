/* The search for a smallest finite model of E and R in which every goal fails: sizes 1, 2, 3, … in
 * turn, each as a propositional problem.
 *
 * It works in steps that do not depend on how it is scheduled, so its model and its count of ticks
 * are the same on any machine. Nothing here is trusted: see `model_refutes`. */
#ifndef KBS_STRATEGY_MODEL_FINDER_H
#define KBS_STRATEGY_MODEL_FINDER_H

#include "strategy/model/model.h"
#include "strategy/prove/race.h"

enum { FINDER_MAX_SIZE = 64 };

typedef struct Finder Finder;

/* It tries sizes up to `largest`. It copies what it needs, and from then on only reads terms. */
Finder *finder_new(const Kernel *kernel, const Goal *goals, size_t count, uint32_t largest);
void finder_free(Finder *finder);

/* It finishes with a model. It is out after the largest size, at a size whose formula is too large,
 * or once a budget is spent. */
Runner *finder_runner(Finder *finder);
/* There is no model of this size or less. */
uint32_t finder_excluded(const Finder *finder);
/* The caller frees it. NULL unless the runner has finished. */
Model *finder_take_model(Finder *finder);

#endif
