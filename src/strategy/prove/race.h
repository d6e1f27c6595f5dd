/* A race between searches on two threads, whose winner does not depend on timing.
 *
 * Each runner has a clock of its own: its delay, plus its ticks divided by its share. The runner
 * that is furthest behind runs next, and the winner is the one that finishes earliest by that
 * clock. */
#ifndef KBS_STRATEGY_PROVE_RACE_H
#define KBS_STRATEGY_PROVE_RACE_H

#include "base/budget.h"

typedef enum { RUNNER_GOING, RUNNER_FINISHED, RUNNER_OUT } RunnerState;

/* Embed it to give it a context. */
typedef struct Runner {
    /* Works for about so many more ticks (engine.h), and adds those that it took to `ticks`. It is
     * called on either thread, with that thread's budget, and may only read what is shared. */
    RunnerState (*run)(struct Runner *self, uint64_t ticks, Budget *budget);
    uint64_t ticks;
    /* The race's own. */
    uint64_t delay;
    uint32_t share;
    RunnerState state;
} Runner;

typedef struct Race {
    Runner *const *runners;
    size_t count;
    /* Unless NULL, called on the caller's thread with a runner that it has just run. */
    void (*report)(const struct Race *self, const Runner *runner);
} Race;

/* The winner, or NULL if all are out or the budget is spent. To go on without the winner, put it
 * out and call again. */
Runner *race_run(const Race *race, Budget *budget);

#endif
