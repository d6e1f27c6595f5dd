/* Completion that finds its own order: a race between the order as declared, one that suits the
 * shape of the axioms, and a scout for each kind. The winner is then replayed in the kernel. */
#include "order/settings.h"
#include "strategy/run.h"
#include "strategy/search/guess.h"
#include "strategy/search/race.h"
#include "strategy/search/vary.h"
#include "term/unify.h"

enum { LARGEST_SCOUTED = 20000, MOST_SYMBOLS_SCOUTED = 400, MOST_EQUATIONS_EXAMINED = 200 };

/* In percent of a core. */
enum { SHARE_WHOLE = 100, SHARE_GREEDY = 50, SHARE_SCOUT = 40, SHARE_POLYNOMIALS = 10 };

enum {
    HEAD_START = 25 * TICKS_PER_MILLISECOND, /* of an order that the user has begun */
    GREEDY_ALLOWANCE = 8 * TICKS_PER_MILLISECOND,
    SHORT_PATIENCE = 30 * TICKS_PER_MILLISECOND,
    LONG_PATIENCE = 2000 * TICKS_PER_MILLISECOND,
};

typedef struct {
    Space space;
    Race race;
    size_t leader; /* the lane whose state is shown if none wins */
} Search;

static bool is_small(const Space *space) {
    return space->size <= LARGEST_SCOUTED &&
           space->signature->symbols.count <= MOST_SYMBOLS_SCOUTED;
}

/* With nothing declared, this turns the equations as they are written if it can. */
static Lane declared_lane(const Space *space) {
    const bool blank = order_is_blank(space->declared);
    Order *order = order_copy(space->declared);
    Extending extending = EXTEND_NEVER;
    if (space->mode == MODE_ORDERED && order_can_be_total(order))
        guess_precedence(space, order);
    else if (order_kind_uses(order_kind(order), SETTING_PRECEDENCE))
        extending = blank ? EXTEND_AT_ONCE : EXTEND_WHEN_STUCK;
    Lane lane = lane_for_order(space, order, extending, blank ? SHARE_GREEDY : SHARE_WHOLE);
    lane.allowance = blank ? GREEDY_ALLOWANCE : lane.allowance;
    lane.dealt = blank ? 0 : HEAD_START;
    order_free(order);
    return lane;
}

static void add_shaped_lane(Race *race, const Space *space, Budget *budget) {
    Order *order = guess_order(space, ORDER_KBO, budget);
    if (!order)
        order = guess_order(space, order_kind(space->declared), budget);
    if (order)
        VEC_PUSH(&race->lanes, lane_for_order(space, order, EXTEND_NEVER, SHARE_WHOLE));
    order_free(order);
}

static void add_scouts(Race *race, const Space *space) {
    const OrderKind path = space_allows(space, ORDER_RPO) ? ORDER_RPO : order_kind(space->declared);
    if (path == ORDER_LPO || path == ORDER_MPO || path == ORDER_RPO)
        VEC_PUSH(&race->lanes, lane_for_scout(space, path, SHARE_SCOUT));
    if (space_allows(space, ORDER_KBO))
        VEC_PUSH(&race->lanes, lane_for_scout(space, ORDER_KBO, SHARE_SCOUT));
    if (space_allows(space, ORDER_POLY) && space->mode == MODE_STANDARD)
        VEC_PUSH(&race->lanes, lane_for_scout(space, ORDER_POLY, SHARE_POLYNOMIALS));
}

static void add_lanes(Search *search, Budget *budget) {
    const Space *space = &search->space;
    Race *race = &search->race;
    const bool blank = order_is_blank(space->declared);
    if (!blank || is_small(space))
        VEC_PUSH(&race->lanes, declared_lane(space));
    add_shaped_lane(race, space, budget);
    if (race->lanes.count == 0)
        VEC_PUSH(&race->lanes, declared_lane(space));
    search->leader = blank ? race->lanes.count - 1 : 0;
    if (is_small(space))
        add_scouts(race, space);
}

/* No reduction order orients it: its sides unify, or each has a variable that the other lacks. */
static bool is_hopeless(TermBank *bank, Pair sides) {
    Subst unifier = {0};
    const bool unifiable = term_unify(bank, sides.lhs, sides.rhs, &unifier, NULL) == UNIFY_OK;
    subst_free(&unifier);
    return unifiable ||
           (term_extra_variable(sides.lhs, sides.rhs) && term_extra_variable(sides.rhs, sides.lhs));
}

static bool has_hopeless_equation(const Trial *trial) {
    TermBank bank = {0};
    Pairs equations = {0};
    bool found = false;
    if (engine_counts(trial->engine).equations <= MOST_EQUATIONS_EXAMINED)
        engine_items(trial->engine, ITEM_EQUATION, &bank, &equations);
    for (size_t i = 0; i < equations.count && !found; i++)
        found = is_hopeless(&bank, equations.items[i]);
    VEC_FREE(&equations);
    term_bank_free(&bank);
    return found;
}

/* The first with the fewest equations, or NULL. */
static Trial *stuck_trial(Search *search, bool hopeless) {
    Trial *best = NULL;
    for (size_t i = 0; i < search->race.lanes.count; i++) {
        Trial *trial = lane_stuck_trial(&search->race.lanes.items[i]);
        if (trial && trial_is_closer(trial, best) && (!hopeless || has_hopeless_equation(trial)))
            best = trial;
    }
    return best;
}

/* The trial with which to give up, or NULL to go on. The scouts could go on for ever, so they get
 * a limited time once the leader has ended. They get little if an equation such as commutativity
 * has outlasted a whole run, for then it will hardly vanish under another order. */
static Trial *reason_to_give_up(Search *search) {
    const Race *race = &search->race;
    Lane *leader = &race->lanes.items[search->leader];
    const bool ended = !lane_is_running(leader);
    const uint64_t since = ended ? leader->used : 0;
    const bool over = !race_is_running(race) || (ended && race->ticks > since + LONG_PATIENCE);
    if (!over && race->ticks <= since + SHORT_PATIENCE)
        return NULL;
    if (leader->trial.status == ENGINE_FULL)
        return &leader->trial;
    if (!over)
        return has_hopeless_equation(&leader->trial) ? stuck_trial(search, true) : NULL;
    Trial *stuck = stuck_trial(search, false);
    return stuck ? stuck : &leader->trial;
}

static Trial *run_race(Search *search, const Run *run) {
    Trial *leading = &search->race.lanes.items[search->leader].trial;
    for (;;) {
        Lane *winner = race_run_round(&search->race, run->budget);
        if (winner || run->budget->spent)
            return winner ? &winner->trial : leading;
        Trial *last = reason_to_give_up(search);
        if (last)
            return last;
        const EngineCounts counts = engine_counts(leading->engine);
        run_report(run, (Progress){counts.rules, counts.equations + counts.waiting});
    }
}

/* Appends what the precedence of `order` adds, and tells whether that is all that it adds. */
static bool only_extends(const Space *space, const Order *order, SymbolPairs *added) {
    SymbolPairs all = {0};
    order_precedence_pairs(order, space->signature, &all);
    for (size_t i = 0; i < all.count; i++)
        if (!order_precedes(space->declared, all.items[i].greater, all.items[i].less))
            VEC_PUSH(added, all.items[i]);
    Order *extended = order_copy(space->declared);
    order_choose_kind(extended, order_kind(extended));
    const bool same = order_add_precedences(extended, added) &&
                      !order_admit(extended, space->signature).kind && order_equal(extended, order);
    order_free(extended);
    VEC_FREE(&all);
    return same;
}

/* An extension keeps what has been seen. The rules are known to decrease, so even a spent budget
 * need not stand in the way. */
static void adopt_order(const Space *space, const Order *found, Kernel *kernel) {
    Order *order = order_tidy(space, found);
    SymbolPairs added = {0};
    if (only_extends(space, order, &added) &&
        (added.count == 0 || order_kind_is_chosen(space->declared)))
        kernel_extend_order(kernel, &added);
    else
        kernel_replace_order(kernel, order, &(Budget){0});
    VEC_FREE(&added);
    order_free(order);
}

static void conclude(Run *run, const Space *space, const Trial *trial) {
    adopt_order(space, engine_order(trial->engine), run->kernel);
    if (trial->status == ENGINE_SPENT)
        budget_exhaust(run->budget, trial->limit);
    engine_replay(trial->engine, run->kernel, run->budget);
    if (trial->status == ENGINE_FULL)
        budget_exhaust(run->budget,
                       space->rule_limit == run->options->rules ? LIMIT_RULES : LIMIT_ROUNDS);
    if (trial->status == ENGINE_STUCK)
        run->unoriented = kernel_next(run->kernel, (ItemId){ITEM_EQUATION, 0});
}

/* A round makes one rule, as it does under a fixed order. */
void complete_searching(Run *run) {
    const RunOptions *options = run->options;
    Search search = {.space =
                         space_of(run->kernel, options->rules < options->rounds ? options->rules
                                                                                : options->rounds)};
    if (space_is_open(&search.space)) {
        add_lanes(&search, run->budget);
        conclude(run, &search.space, run_race(&search, run));
        run->orders_tried = race_orders_tried(&search.race);
    } else {
        complete_fair(run);
    }
    race_free(&search.race);
    space_free(&search.space);
}
