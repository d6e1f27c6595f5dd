/* Critical pairs. A pair is composite, and left out, if its peak has a third redex that splits it
 * into two smaller ones (Kapur, Musser and Narendran; Winkler and Buchberger). Here a pair is
 * smaller if its peak is, or if its inner redex lies deeper in a peak of the same size. */
#include "strategy/engine/state.h"

static uint32_t greater_of(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static bool is_uphill(Engine *engine, const Node *redex, const Node *reduct) {
    return redex == reduct || ordering_greater(&engine->reducer.ordering, reduct, redex);
}

static bool has_redex_below(Engine *engine, const Node *redex) {
    for (uint32_t i = 0; i < redex->arity; i++)
        if (reducer_reduces(&engine->reducer, redex->arguments[i]))
            return true;
    return false;
}

/* The instance of a part of the outer left side, with `inside` at its subterm number `at`. */
static Node *instance_around(Engine *engine, const Node *part, uint32_t at, Node *inside) {
    if (at == 0)
        return inside;
    Store *scratch = &engine->reducer.scratch;
    Node *few[FEW_ARGUMENTS];
    Node **arguments = store_room(scratch, part->arity, few);
    for (uint32_t i = 0, start = 1; i < part->arity; start += part->arguments[i++]->size) {
        const Node *argument = part->arguments[i];
        arguments[i] = at >= start && at - start < argument->size
                           ? instance_around(engine, argument, at - start, inside)
                           : unifier_instance(&engine->unifier, argument, SCOPE_OUTER);
    }
    engine->meter.ticks += 2;
    return store_apply(scratch, part->head, part->arity, arguments);
}

static bool has_smaller_peak(Engine *engine, const Rule *outer, const Node *part,
                             const Rule *third) {
    Unifier *second = &engine->second;
    unifier_reset(second, greater_of(outer->bound, third->bound));
    return unifier_unify(second, part, SCOPE_OUTER, third->lhs, SCOPE_INNER) &&
           unifier_size(second, outer->lhs, SCOPE_OUTER) <
               unifier_size(&engine->unifier, outer->lhs, SCOPE_OUTER);
}

/* Builds the peak from the inner redex up to `part`. NULL if a redex on the way splits the pair. */
static Node *climb(Engine *engine, const Rule *outer, const Node *part, uint32_t at, Node *redex) {
    if (at == 0)
        return redex;
    uint32_t i = 0;
    uint32_t start = 1;
    while (at - start >= part->arguments[i]->size)
        start += part->arguments[i++]->size;
    Node *below = climb(engine, outer, part->arguments[i], at - start, redex);
    if (!below || part == outer->lhs)
        return below;
    Node *here = instance_around(engine, part, start, below);
    const Rule *third = tree_first(&engine->reducer.rules, here, &engine->meter);
    return third && has_smaller_peak(engine, outer, part, third) ? NULL : here;
}

/* Ordered completion is to end where `check` agrees, whose test for ground joinability is not
 * complete, and may fail on a pair that the engine knew to be redundant. */
static bool needs_every_pair(const Engine *engine) {
    return engine->reducer.ordered && !engine->proving;
}

/* In proofs a redex above the inner one is too rare to be worth looking for. */
static bool is_composite(Engine *engine, const Rule *outer, uint32_t at, Node *redex) {
    if (needs_every_pair(engine) && engine->living[FACT_EQUATION] > 0)
        return false;
    return has_redex_below(engine, redex) ||
           (!engine->proving && !climb(engine, outer, outer->lhs, at, redex));
}

static bool overlap_at(Engine *engine, const Rule *outer, const Rule *inner, Site site,
                       Candidate *pair) {
    Unifier *unifier = &engine->unifier;
    unifier_reset(unifier, greater_of(outer->bound, inner->bound));
    if (!unifier_unify(unifier, site.term, SCOPE_OUTER, inner->lhs, SCOPE_INNER))
        return false;
    Node *redex = unifier_instance(unifier, inner->lhs, SCOPE_INNER);
    if (is_composite(engine, outer, site.at, redex))
        return false;
    Node *reduct = unifier_instance(unifier, inner->rhs, SCOPE_INNER);
    if (inner->ordered && is_uphill(engine, redex, reduct))
        return false;
    Node *rhs = unifier_instance(unifier, outer->rhs, SCOPE_OUTER);
    if (outer->ordered &&
        is_uphill(engine, instance_around(engine, outer->lhs, site.at, redex), rhs))
        return false;
    pair->sides = (Sides){instance_around(engine, outer->lhs, site.at, reduct), rhs};
    pair->bound = unifier->fresh;
    pair->goal = fact_of(engine, outer->id)->kind == FACT_GOAL;
    pair->generation = 1 + greater_of(fact_of(engine, outer->id)->generation,
                                      fact_of(engine, inner->id)->generation);
    return true;
}

bool engine_overlap(Engine *engine, const Rule *outer, const Rule *inner, uint32_t at,
                    Candidate *pair) {
    pair->lemma = (Lemma){.origin = LEMMA_OVERLAP,
                          .source = outer->lemma,
                          .reversed = rule_is_reversed(outer),
                          .inner = rule_step(inner, at)};
    return overlap_at(engine, outer, inner, (Site){node_at(outer->lhs, at), NULL, at}, pair);
}

bool engine_closes(Engine *engine, const Candidate *goal) {
    unifier_reset(&engine->unifier, goal->bound);
    return unifier_unify(&engine->unifier, goal->sides.lhs, SCOPE_OUTER, goal->sides.rhs,
                         SCOPE_OUTER);
}

/* Weighs the pair of a site in the outer rule, unless it joins. One of the two rules is `own`. */
static void consider(Engine *engine, const Rule *own, Site site, const Rule *inner) {
    Reducer *reducer = &engine->reducer;
    const Rule *outer = site.rule;
    Candidate pair;
    reducer_tidy(reducer);
    if (!meter_tick(&engine->meter, 4) || !overlap_at(engine, outer, inner, site, &pair)) {
        engine_recover(engine);
        return;
    }
    pair.sides.lhs = reducer_normalize(reducer, pair.sides.lhs);
    pair.sides.rhs = reducer_normalize(reducer, pair.sides.rhs);
    Waiting waiting = {engine_weigh(engine, pair.sides, pair.bound, pair.generation),
                       outer == own ? inner->id : outer->id, site.at & INT32_MAX, outer != own};
    if (pair.goal ? engine_closes(engine, &pair) : engine_hits_goal(engine, &pair))
        waiting.weight = 0;
    if (engine_recover(engine))
        return;
    if (pair.goal)
        VEC_PUSH(&engine->goal_batch, waiting);
    else if (pair.sides.lhs != pair.sides.rhs && !engine_equal_modulo_ac(engine, pair.sides))
        VEC_PUSH(&engine->batch, waiting);
}

static void overlap_into_others(Engine *engine, const Rule *rule) {
    Sites *found = &engine->found;
    found->count = 0;
    sites_find(&engine->overlap, engine->parts.items, FIND_UNIFIABLE, found, &engine->meter);
    for (size_t i = 0; i < found->count; i++) {
        const Site site = found->items[i];
        /* The other way round, an overlap at the root gives the same pair. */
        if (site.at > 0 || node_is_variable(rule->lhs) ||
            fact_of(engine, site.rule->id)->kind == FACT_GOAL)
            consider(engine, rule, site, rule);
    }
}

static void overlap_others_into(Engine *engine, Rule *rule, uint32_t at) {
    Sites *found = &engine->found;
    Node *const *part = &engine->parts.items[at];
    found->count = 0;
    sites_find(&engine->lefts, part, FIND_UNIFIABLE, found, &engine->meter);
    for (size_t i = 0; i < found->count; i++) {
        const Rule *inner = found->items[i].rule;
        if (at > 0 || inner != rule || rule->bound > rule->lhs_bound)
            consider(engine, rule, (Site){*part, rule, at}, inner);
    }
    sites_add(&engine->overlap, part, rule, at);
}

void engine_queue_pairs(Engine *engine, Rule *rule) {
    engine->parts.count = 0;
    node_flatten(rule->lhs, &engine->parts);
    if (fact_of(engine, rule->id)->kind != FACT_GOAL) {
        overlap_into_others(engine, rule);
        sites_add(&engine->lefts, engine->parts.items, rule, 0);
    }
    /* Two occurrences of one subterm give pairs that join each other. */
    const uint32_t mark = ++engine->mark;
    for (uint32_t at = 0; at < engine->parts.count && !engine->meter.halted; at++) {
        Node *part = engine->parts.items[at];
        if (!node_is_variable(part) && (part->mark != mark || needs_every_pair(engine)))
            overlap_others_into(engine, rule, at);
        part->mark = mark;
    }
    queue_add_batch(&engine->pairs, rule->id, &engine->batch);
    queue_add_batch(&engine->goal_pairs, rule->id, &engine->goal_batch);
}
