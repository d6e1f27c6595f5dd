/* From the completion of a presentation's words to inferences on its terms. */
#ifndef KBS_STRATEGY_SEARCH_LIFT_H
#define KBS_STRATEGY_SEARCH_LIFT_H

#include "strategy/search/presentation.h"

/* Does what `engine_replay` does, for an engine that has run on the words, and cannot run again.
 * Should a lemma be lost on the way, the state has the same theory but is not convergent. */
void presentation_replay(Presentation *presentation, Engine *words, Kernel *kernel, Budget *budget);

#endif
