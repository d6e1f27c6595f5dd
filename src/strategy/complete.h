/* Automatic completion. Every strategy is a client of the kernel: its inferences are left pending,
 * for the caller to commit as one step. */
#ifndef KBS_STRATEGY_COMPLETE_H
#define KBS_STRATEGY_COMPLETE_H

#include "kernel/kernel.h"

typedef enum { STRATEGY_DEFAULT, STRATEGY_BASIC, STRATEGY_SIMPLE } Strategy;

#define NO_LIMIT SIZE_MAX

typedef struct {
    size_t rules;   /* in the system being built */
    size_t waiting; /* equations and pairs */
} Progress;

/* Told of the progress now and then, on the caller's thread. Embed it to give it a context. */
typedef struct Observer {
    void (*report)(struct Observer *self, Progress progress);
} Observer;

typedef struct {
    Strategy strategy;
    bool fixed;
    size_t rounds;      /* or NO_LIMIT */
    size_t rules;       /* that this run may make, or NO_LIMIT */
    Observer *observer; /* or NULL */
} RunOptions;

typedef struct {
    Outcome outcome;
    Limit limit;            /* what stopped it */
    const Item *unoriented; /* the equation at which it failed */
    size_t orders_tried;    /* by the search for an order, if there was one */
} RunResult;

/* The order must not be `none`. The outcome is recorded in the kernel too. */
RunResult complete(Kernel *kernel, const RunOptions *options, Budget *budget);

#endif
