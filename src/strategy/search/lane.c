#include "strategy/search/lane.h"

enum { CHECKS_PER_PROPOSAL = 1000 };

Lane lane_for_order(const Space *space, const Order *order, Extending extending, uint32_t share) {
    return (Lane){.space = space,
                  .share = share,
                  .trial = trial_start(space, order, extending),
                  .allowance = UINT64_MAX};
}

Lane lane_for_scout(const Space *space, OrderKind kind, uint32_t share) {
    return (Lane){.space = space, .share = share, .scout = scout_new(space, kind)};
}

void lane_free(Lane *lane) {
    if (lane->scout)
        scout_free(lane->scout);
    trial_free(&lane->trial);
    trial_free(&lane->stuck);
}

bool lane_has_won(const Lane *lane) {
    return lane->trial.status == ENGINE_SATURATED;
}

bool lane_is_running(const Lane *lane) {
    if (lane->scout)
        return !lane_has_won(lane) && (lane->trial.engine || !scout_is_exhausted(lane->scout));
    return trial_was_cut_off(&lane->trial) ||
           (trial_is_running(&lane->trial) && lane->trial.ticks < lane->allowance);
}

Trial *lane_stuck_trial(Lane *lane) {
    Trial *trial = lane->scout ? &lane->stuck : &lane->trial;
    return trial->status == ENGINE_STUCK ? trial : NULL;
}

/* A trial that was cut off starts again, and its ticks so far raise its next cut-off and
 * its allowance: it may just have a long computation to do. */
static void go_on(Lane *lane, Budget *budget) {
    if (trial_was_cut_off(&lane->trial)) {
        Trial old = lane->trial;
        lane->trial = trial_start(lane->space, engine_order(old.engine), old.extending);
        lane->trial.ticks = old.ticks;
        lane->allowance = lane->allowance > 4 * old.ticks ? lane->allowance : 4 * old.ticks;
        trial_free(&old);
    }
    lane->used += trial_run(&lane->trial, lane->space, lane->dealt - lane->used, budget);
}

static void retire_trial(Lane *lane) {
    const Trial trial = lane->trial;
    scout_learn(lane->scout, &trial, &lane->used);
    if (trial.status == ENGINE_STUCK && trial_is_closer(&trial, &lane->stuck)) {
        lane->trial = lane->stuck;
        lane->stuck = trial;
    }
    trial_free(&lane->trial);
}

static void start_trial(Lane *lane, Budget *budget) {
    Budget own = *budget; /* a polynomial too large to compare must not end the race */
    own.countdown = 0;
    own.checks = CHECKS_PER_PROPOSAL;
    const Proposal proposal = scout_propose(lane->scout, &lane->used, &own);
    if (scout_kind(lane->scout) == ORDER_POLY)
        lane->used += ticks_for_polynomials(CHECKS_PER_PROPOSAL - own.checks);
    if (budget_check(budget) && proposal.order)
        lane->trial = trial_start(lane->space, proposal.order, EXTEND_NEVER);
    lane->allowance = proposal.ticks;
}

static void explore(Lane *lane, Budget *budget) {
    Trial *trial = &lane->trial;
    if (!trial->engine) {
        start_trial(lane, budget);
    } else if (trial_is_running(trial) && trial->ticks < lane->allowance) {
        const uint64_t allowed = lane->allowance - trial->ticks;
        const uint64_t dealt = lane->dealt - lane->used;
        lane->used += trial_run(trial, lane->space, allowed < dealt ? allowed : dealt, budget);
    } else {
        retire_trial(lane);
    }
}

void lane_run(Lane *lane, Budget *budget) {
    while (lane->used < lane->dealt && lane_is_running(lane) && !budget->spent)
        (lane->scout ? explore : go_on)(lane, budget);
}
