/* The scouts could go on for ever, so they get a limited time once the leader has ended. They get
 * little if an equation such as commutativity has outlasted a whole run, for then it will hardly
 * vanish under another order. */
#include "strategy/search/patience.h"

#include "term/unify.h"

enum {
    SHORT_PATIENCE = 30 * TICKS_PER_MILLISECOND,
    LONG_PATIENCE = 2000 * TICKS_PER_MILLISECOND,
    MOST_EQUATIONS_EXAMINED = 200,
};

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
static Trial *stuck_trial(Race *race, bool hopeless) {
    Trial *best = NULL;
    for (size_t i = 0; i < race->lanes.count; i++) {
        Trial *trial = lane_stuck_trial(&race->lanes.items[i]);
        if (trial && trial_is_closer(trial, best) && (!hopeless || has_hopeless_equation(trial)))
            best = trial;
    }
    return best;
}

Trial *race_give_up(Race *race) {
    Lane *leader = &race->lanes.items[race->leader];
    const bool ended = !lane_is_running(leader);
    const uint64_t since = ended ? leader->used : 0;
    const bool over = !race_is_running(race) || (ended && race->ticks > since + LONG_PATIENCE);
    if (!over && race->ticks <= since + SHORT_PATIENCE)
        return NULL;
    if (leader->trial.status == ENGINE_FULL)
        return &leader->trial;
    if (!over)
        return has_hopeless_equation(&leader->trial) ? stuck_trial(race, true) : NULL;
    Trial *stuck = stuck_trial(race, false);
    return stuck ? stuck : &leader->trial;
}
