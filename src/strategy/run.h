/* What the strategies of `complete` share. A strategy returns when it has nothing left to do, or
 * the budget is spent, or it has set `unoriented`; the outcome is then decided for it. */
#ifndef KBS_STRATEGY_RUN_H
#define KBS_STRATEGY_RUN_H

#include "strategy/complete.h"

typedef struct {
    Kernel *kernel;
    const RunOptions *options;
    Budget *budget;
    size_t rules_made;
    size_t rounds;
    size_t orders_tried;
    const Item *unoriented;
} Run;

/* Applies an inference to an item, if it applies. */
Reply run_infer(Run *run, InferenceKind kind, const Item *item);
/* Orients an equation within the limit on rules. It extends the precedence if asked to and
 * allowed. */
Reply run_orient(Run *run, const Item *equation, bool extending);
/* Counts a round. False, with the budget spent, if the limit allows no more. */
bool run_start_round(Run *run);
void run_report(const Run *run, Progress progress);

void complete_basic(Run *run);
void complete_simple(Run *run);
void complete_fair(Run *run);
void complete_default(Run *run);

#endif
