/* The engine as a prover: unfailing completion that also rewrites and narrows goals, until the
 * sides of one unify. */
#ifndef KBS_STRATEGY_ENGINE_GOAL_H
#define KBS_STRATEGY_ENGINE_GOAL_H

#include "strategy/engine/engine.h"
#include "strategy/engine/log.h"

/* How an engine chooses among pairs. The cost of a term is the sum over its symbols; the weight of
 * a pair is a sum of multiples of its sides' costs and of its generation. */
typedef struct {
    uint32_t variable_cost;
    uint32_t constant_cost;
    uint32_t symbol_cost;
    uint32_t larger;
    uint32_t smaller;
    uint32_t generation;
    uint32_t age_period; /* every so many turns the oldest pair is taken; 0 for never */
    uint32_t flags;
} Tactics;

/* An engine in ordered mode. `least` is the least constant of the order, which fills in for the
 * variables that only an equation's right side has. Pairs of enormous terms are dropped, so its
 * saturation needs checking like any other. */
Engine *engine_new_prover(const Signature *signature, const Order *order, Symbol least,
                          const Tactics *tactics);

/* Adds a goal whose variables are existential. Returns its lemma. */
LemmaId engine_add_goal(Engine *engine, Pair goal);

/* The log, with the proof's last goal as the only wanted lemma once there is a proof, and otherwise
 * the present rules and equations. The axioms are its first lemmas, in the order added. */
Log *engine_log(Engine *engine);

#endif
