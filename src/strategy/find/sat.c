#include "strategy/find/sat.h"

#include <limits.h>
#include <stdlib.h>

#include PICOSAT_HEADER

/* Variables and other work; about 300 MB. */
enum { ROOM = 1000000 };

struct Sat {
    PicoSAT *solver;
    Budget *budget;
    size_t used;
    uint64_t room;
    VEC(bool) model; /* by variable */
};

static void *allocate(void *unused, size_t bytes) {
    (void)unused;
    return memory_resize(NULL, bytes, 1);
}

static void *reallocate(void *unused, void *block, size_t old_bytes, size_t bytes) {
    (void)unused;
    (void)old_bytes;
    if (bytes > 0)
        return memory_resize(block, bytes, 1);
    memory_free(block);
    return NULL;
}

static void release(void *unused, void *block, size_t bytes) {
    reallocate(unused, block, bytes, 0);
}

static int is_interrupted(void *budget) {
    return !budget_check(budget);
}

Sat *sat_new(Budget *budget) {
    Sat *sat = NEW(Sat);
    sat->solver = picosat_minit(NULL, allocate, reallocate, release);
    sat->budget = budget;
    sat->room = ROOM;
    picosat_set_global_default_phase(sat->solver, 0);
    picosat_set_interrupt(sat->solver, budget, is_interrupted);
    picosat_add_arg(sat->solver, sat_variable(sat), 0);
    VEC_EXTEND(&sat->model, LITERAL_TRUE + 1);
    sat->model.items[LITERAL_TRUE] = true;
    return sat;
}

void sat_free(Sat *sat) {
    picosat_reset(sat->solver);
    VEC_FREE(&sat->model);
    memory_free(sat);
}

void sat_skip_probing(Sat *sat) {
    picosat_set_plain(sat->solver, 1);
}

Literal sat_variable(Sat *sat) {
    sat->used++;
    return picosat_inc_max_var(sat->solver);
}

void sat_prefer(Sat *sat, Literal literal) {
    picosat_set_default_phase_lit(sat->solver, abs(literal), literal > 0 ? 1 : -1);
}

void sat_clause(Sat *sat, const Literal *literals, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (literals[i] == LITERAL_TRUE)
            return;
    for (size_t i = 0; i < count; i++)
        if (literals[i] != LITERAL_FALSE)
            picosat_add(sat->solver, literals[i]);
    picosat_add(sat->solver, 0);
}

Literal sat_and(Sat *sat, Literal a, Literal b) {
    if (a == LITERAL_FALSE || b == LITERAL_FALSE || a == -b)
        return LITERAL_FALSE;
    if (a == LITERAL_TRUE || a == b)
        return b;
    if (b == LITERAL_TRUE)
        return a;
    const Literal gate = sat_variable(sat);
    SAT_CLAUSE(sat, -gate, a);
    SAT_CLAUSE(sat, -gate, b);
    SAT_CLAUSE(sat, gate, -a, -b);
    return gate;
}

Literal sat_or(Sat *sat, Literal a, Literal b) {
    return -sat_and(sat, -a, -b);
}

Literal sat_xor(Sat *sat, Literal a, Literal b) {
    if (abs(a) == LITERAL_TRUE || abs(b) == LITERAL_TRUE)
        return -a * b;
    if (abs(a) == abs(b))
        return a == b ? LITERAL_FALSE : LITERAL_TRUE;
    const Literal gate = sat_variable(sat);
    SAT_CLAUSE(sat, -gate, a, b);
    SAT_CLAUSE(sat, -gate, -a, -b);
    SAT_CLAUSE(sat, gate, -a, b);
    SAT_CLAUSE(sat, gate, a, -b);
    return gate;
}

bool sat_has_room(Sat *sat) {
    return sat->used < sat->room && budget_poll(sat->budget);
}

void sat_charge(Sat *sat, size_t work) {
    sat->used += work;
}

void sat_limit_room(Sat *sat, uint64_t room) {
    sat->room = room < sat->room ? room : sat->room;
}

uint64_t sat_effort(const Sat *sat) {
    return picosat_propagations(sat->solver);
}

SatResult sat_solve(Sat *sat, const Literal *assumptions, size_t count, uint64_t effort) {
    if (!sat_has_room(sat) || !budget_check(sat->budget))
        return SAT_UNKNOWN;
    for (size_t i = 0; i < count; i++)
        picosat_assume(sat->solver, assumptions[i]);
    picosat_set_propagation_limit(sat->solver, effort ? sat_effort(sat) + effort : ULLONG_MAX);
    const int result = picosat_sat(sat->solver, -1);
    if (result != PICOSAT_SATISFIABLE)
        return result == PICOSAT_UNSATISFIABLE ? SAT_UNSATISFIABLE : SAT_UNKNOWN;
    const int variables = picosat_variables(sat->solver);
    VEC_EXTEND(&sat->model, (size_t)variables + 1);
    for (int variable = 1; variable <= variables; variable++)
        sat->model.items[variable] = picosat_deref(sat->solver, variable) > 0;
    return SAT_SATISFIABLE;
}

bool sat_value(const Sat *sat, Literal literal) {
    const size_t variable = (size_t)abs(literal);
    return (variable < sat->model.count && sat->model.items[variable]) == (literal > 0);
}

bool sat_needed(Sat *sat, Literal assumption) {
    return picosat_failed_assumption(sat->solver, assumption) != 0;
}

Wishes wishes_start(Sat *sat, const Literals *assumptions, uint64_t effort) {
    Wishes wishes = {sat, .end = effort ? sat_effort(sat) + effort : UINT64_MAX};
    for (size_t i = 0; i < assumptions->count; i++)
        VEC_PUSH(&wishes.granted, assumptions->items[i]);
    return wishes;
}

bool wish_for(Wishes *wishes, Literal literal) {
    Sat *sat = wishes->sat;
    VEC_PUSH(&wishes->granted, literal);
    /* A gate that is newer than the model has no value in it. */
    if ((size_t)abs(literal) < sat->model.count && sat_value(sat, literal))
        return true;
    const uint64_t now = sat_effort(sat);
    if (literal != LITERAL_FALSE && now < wishes->end &&
        sat_solve(sat, wishes->granted.items, wishes->granted.count, (wishes->end - now) / 2 + 1) ==
            SAT_SATISFIABLE)
        return true;
    wishes->granted.count--;
    return false;
}
