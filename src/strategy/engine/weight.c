/* How soon a pair should be selected: small ones first, and in a proof those that bear on a goal.
 */
#include "strategy/engine/state.h"

#include <string.h>

enum { MOST_TARGETS = 64, MOST_AIMS = 4 };

static void add_targets(Engine *engine, Node *side) {
    Nodes *targets = &engine->targets;
    for (size_t i = 0; i < targets->count; i++)
        if (targets->items[i] == side || targets->count == MOST_TARGETS)
            return;
    if (!side->variables)
        VEC_PUSH(targets, side);
    for (uint32_t i = 0; i < side->arity; i++)
        add_targets(engine, side->arguments[i]);
}

void engine_aim_at(Engine *engine, const Fact *goal) {
    size_t living = 0;
    for (size_t i = 0; i < engine->aims.count; i++)
        if (!engine->aims.items[i]->dead)
            engine->aims.items[living++] = engine->aims.items[i];
    engine->aims.count = living;
    for (uint32_t i = 0; i < goal->directions && living < MOST_AIMS; i++)
        VEC_PUSH(&engine->aims, &goal->rules[i]);
    add_targets(engine, goal->rules->lhs);
    add_targets(engine, goal->rules->rhs);
}

bool engine_hits_goal(Engine *engine, const Candidate *pair) {
    Unifier *unifier = &engine->unifier;
    for (size_t i = 0; i < engine->aims.count; i++) {
        const Rule *goal = engine->aims.items[i];
        if (goal->dead || (goal->bound == RANKS && (pair->sides.lhs->size > goal->lhs->size ||
                                                    pair->sides.rhs->size > goal->rhs->size)))
            continue;
        unifier_reset(unifier, goal->bound > pair->bound ? goal->bound : pair->bound);
        if (unifier_unify(unifier, goal->lhs, SCOPE_OUTER, pair->sides.lhs, SCOPE_INNER) &&
            unifier_unify(unifier, goal->rhs, SCOPE_OUTER, pair->sides.rhs, SCOPE_INNER))
            return true;
    }
    return false;
}

static uint32_t shared_cost(const Engine *engine, Node *term) {
    if (term->arity == 0)
        return term->cost;
    if (term->mark == engine->mark)
        return engine->tactics.variable_cost;
    term->mark = engine->mark;
    uint32_t cost = engine->tactics.symbol_cost;
    for (uint32_t i = 0; i < term->arity; i++)
        cost += shared_cost(engine, term->arguments[i]);
    return cost;
}

static bool hits_target(Engine *engine, const Node *side, uint32_t bound) {
    Nodes *values = &engine->values;
    VEC_RESERVE(values, bound);
    for (size_t i = 0; i < engine->targets.count; i++) {
        Node *target = engine->targets.items[i];
        if (target->size < side->size || (side->head != target->head && !node_is_variable(side)))
            continue;
        memset((void *)values->items, 0, bound * sizeof(Node *));
        engine->meter.ticks += 2;
        if (node_match(side, target, values->items))
            return true;
    }
    return false;
}

static uint32_t side_cost(Engine *engine, Node *side, uint32_t bound) {
    const Tactics *tactics = &engine->tactics;
    uint32_t cost = side->cost;
    if (tactics->sharing != SHARING_NONE) {
        engine->meter.ticks += side->size / 2;
        cost = shared_cost(engine, side);
    }
    return !tactics->aside || hits_target(engine, side, bound) ? cost : cost * (1 + tactics->aside);
}

static uint32_t dominant_cost(Engine *engine, Sides sides, uint32_t left, uint32_t right) {
    Ordering *ordering = &engine->reducer.ordering;
    if (!engine->tactics.by_order)
        return left > right ? left : right;
    if (ordering_greater(ordering, sides.lhs, sides.rhs))
        return left;
    return ordering_greater(ordering, sides.rhs, sides.lhs) ? right : left + right;
}

uint32_t engine_weigh(Engine *engine, Sides sides, uint32_t bound, uint32_t generation) {
    const Tactics *tactics = &engine->tactics;
    engine->mark++;
    const uint32_t left = side_cost(engine, sides.lhs, bound);
    engine->mark += tactics->sharing == SHARING_IN_SIDE;
    const uint32_t right = side_cost(engine, sides.rhs, bound);
    uint32_t weight = left + right + tactics->larger * dominant_cost(engine, sides, left, right);
    if (tactics->near_axioms && generation <= 2)
        weight = weight * (generation + 1) / 4;
    return weight + tactics->generation * generation;
}
