#include "strategy/search/race.h"

#include "base/thread.h"

enum {
    FIRST_ROUND = TICKS_PER_MILLISECOND,
    LONGEST_ROUND = 40 * TICKS_PER_MILLISECOND,
    GROWTH = 3, /* a round is this many times shorter than all before it */
};

void race_free(Race *race) {
    for (size_t i = 0; i < race->lanes.count; i++)
        lane_free(&race->lanes.items[i]);
    VEC_FREE(&race->lanes);
}

bool race_is_running(const Race *race) {
    for (size_t i = 0; i < race->lanes.count; i++)
        if (lane_is_running(&race->lanes.items[i]))
            return true;
    return false;
}

size_t race_orders_tried(const Race *race) {
    size_t orders = 0;
    for (size_t i = 0; i < race->lanes.count; i++)
        orders += race->lanes.items[i].scout ? scout_orders_tried(race->lanes.items[i].scout) : 0;
    return orders;
}

typedef struct {
    Race *race;
    atomic_size_t next;  /* the first lane that no thread has taken */
    atomic_bool decided; /* the lanes not yet taken come after a winner */
} Round;

typedef struct {
    Round *round;
    Budget budget;
} Worker;

static void *work(void *argument) {
    Worker *worker = argument;
    Round *round = worker->round;
    while (!atomic_load(&round->decided)) {
        const size_t taken = atomic_fetch_add(&round->next, 1);
        if (taken >= round->race->lanes.count)
            break;
        Lane *lane = &round->race->lanes.items[taken];
        lane_run(lane, &worker->budget);
        if (lane_has_won(lane))
            atomic_store(&round->decided, true);
    }
    return NULL;
}

/* Returns how many lanes have work. */
static size_t deal(Race *race) {
    uint64_t ticks = race->ticks / GROWTH;
    ticks = ticks < FIRST_ROUND ? FIRST_ROUND : ticks;
    ticks = ticks > LONGEST_ROUND ? LONGEST_ROUND : ticks;
    race->ticks += ticks;
    size_t busy = 0;
    for (size_t i = 0; i < race->lanes.count; i++) {
        Lane *lane = &race->lanes.items[i];
        lane->dealt += ticks * lane->share / 100;
        busy += lane_is_running(lane) && lane->used < lane->dealt;
    }
    return busy;
}

/* Most races end in the first round, sooner than a thread would start. */
Lane *race_run_round(Race *race, Budget *budget) {
    const bool first = race->ticks == 0;
    Round round = {.race = race};
    Worker own = {&round, *budget};
    Worker helper = own;
    pthread_t thread;
    const bool helped = deal(race) > 1 && !first && thread_start_deep(&thread, work, &helper);
    work(&own);
    if (helped)
        pthread_join(thread, NULL);
    const Limit spent = own.budget.spent ? own.budget.spent : helper.budget.spent;
    if (spent)
        budget_exhaust(budget, spent);
    for (size_t i = 0; i < race->lanes.count; i++)
        if (lane_has_won(&race->lanes.items[i]))
            return &race->lanes.items[i];
    return NULL;
}
