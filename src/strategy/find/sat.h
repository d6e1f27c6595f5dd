/* Propositional formulas on PicoSAT, built gate by gate and solved incrementally.
 *
 * The same calls give the same answers and models on every machine, unless the budget ends them. */
#ifndef KBS_STRATEGY_FIND_SAT_H
#define KBS_STRATEGY_FIND_SAT_H

#include "base/budget.h"
#include "base/vec.h"

/* A variable, from 1; `-literal` is its negation. */
typedef int Literal;
typedef VEC(Literal) Literals;

enum { LITERAL_TRUE = 1, LITERAL_FALSE = -1 };

typedef enum { SAT_UNKNOWN, SAT_SATISFIABLE, SAT_UNSATISFIABLE } SatResult;

typedef struct Sat Sat;

/* It borrows the budget. */
Sat *sat_new(Budget *budget);
void sat_free(Sat *sat);
/* Turns off the probing of failed literals, which heeds neither the budget nor a limit on effort.
 */
void sat_skip_probing(Sat *sat);

Literal sat_variable(Sat *sat);
/* The value that the solver tries first; otherwise that is false. */
void sat_prefer(Sat *sat, Literal literal);
void sat_clause(Sat *sat, const Literal *literals, size_t count);
#define SAT_CLAUSE(sat, ...)                                                                       \
    sat_clause((sat), (const Literal[]){__VA_ARGS__},                                              \
               sizeof((const Literal[]){__VA_ARGS__}) / sizeof(Literal))

/* Literals equivalent to these formulas. Constants are folded. */
Literal sat_and(Sat *sat, Literal a, Literal b);
Literal sat_or(Sat *sat, Literal a, Literal b);
Literal sat_xor(Sat *sat, Literal a, Literal b);

/* False once the budget is spent or the formula has become too large to be worth solving. Builders
 * should then return any literal: `sat_solve` will answer SAT_UNKNOWN. */
bool sat_has_room(Sat *sat);
/* Counts work that made no variable against that room. */
void sat_charge(Sat *sat, size_t work);
/* Lowers the room to so many variables. */
void sat_limit_room(Sat *sat, uint64_t room);

/* Under the assumptions, and with at most about `effort` propagations (some ten million a second),
 * or without that limit if it is 0. */
SatResult sat_solve(Sat *sat, const Literal *assumptions, size_t count, uint64_t effort);
/* In the last model found, which stays readable whatever is added or solved in vain afterwards.
 * Variables made since then are false. */
bool sat_value(const Sat *sat, Literal literal);
/* Directly after SAT_UNSATISFIABLE: whether the refutation used this assumption. */
bool sat_needed(Sat *sat, Literal assumption);
/* Propagations so far. */
uint64_t sat_effort(const Sat *sat);

/* Improving a model, one wish at a time. */
typedef struct {
    Sat *sat;
    Literals granted; /* all true in the last model; the owner frees them */
    uint64_t end;     /* the value of `sat_effort` from which on nothing more is tried */
} Wishes;

/* The assumptions must hold in the last model. */
Wishes wishes_start(Sat *sat, const Literals *assumptions, uint64_t effort);
/* Grants the literal if it goes with those granted so far, and moves to a model that has it. */
bool wish_for(Wishes *wishes, Literal literal);

#endif
