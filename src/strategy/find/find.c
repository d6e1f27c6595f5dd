#include "strategy/find/find.h"

#include "order/explain.h"
#include "strategy/find/encoding.h"
#include "strategy/find/interpret.h"

/* Few bits first: they are quicker, and keep the numbers small. */
static const uint32_t weight_bits[] = {2, 4, 8};
static const Shape shapes[] = {{1, 2, 1, 6}, {0, 3, 1, 10}, {0, 2, 2, 5}, {2, 2, 4, 10}};

/* The first pair that by itself rules out KBO or the size order, or `count`. */
static size_t first_obstacle(const FindProblem *problem, OrderKind kind) {
    for (size_t i = 0; i < problem->count && (kind == ORDER_KBO || kind == ORDER_SIZE); i++) {
        const Pair pair = problem->pairs[i];
        if (duplicated_variable(pair.lhs, pair.rhs) ||
            (kind == ORDER_SIZE && pair.lhs->size <= pair.rhs->size))
            return i;
    }
    return problem->count;
}

static Encoding *encode(const FindProblem *problem, OrderKind kind, uint32_t bits,
                        Literals *decreases, Budget *budget) {
    Encoding *encoding = encoding_new(NULL, kind, problem->signature, bits, budget);
    for (size_t i = 0; i < problem->count; i++)
        VEC_PUSH(decreases,
                 encoding_greater(encoding, problem->pairs[i].lhs, problem->pairs[i].rhs));
    return encoding;
}

static Finding solve(const FindProblem *problem, OrderKind kind, uint32_t bits, Budget *budget) {
    Literals decreases = {0};
    Encoding *encoding = encode(problem, kind, bits, &decreases, budget);
    Sat *sat = encoding_sat(encoding);
    while (decreases.count > 0)
        sat_clause(sat, &VEC_POP(&decreases), 1);
    const SatResult result = sat_solve(sat, NULL, 0, problem->effort);
    Finding finding = {.outcome = FIND_NOT_FOUND};
    if (result == SAT_UNSATISFIABLE)
        finding.outcome = kind == ORDER_KBO ? FIND_OUT_OF_BOUNDS : FIND_RULED_OUT;
    if (result == SAT_SATISFIABLE) {
        encoding_simplify(encoding, &decreases, problem->effort);
        finding = (Finding){FIND_FOUND, encoding_decode(encoding)};
    }
    encoding_free(encoding);
    VEC_FREE(&decreases);
    return finding;
}

static Finding find_kbo(const FindProblem *problem, Budget *budget) {
    Finding finding = {.outcome = FIND_OUT_OF_BOUNDS};
    for (size_t i = 0; i < COUNT_OF(weight_bits) && finding.outcome == FIND_OUT_OF_BOUNDS; i++)
        finding = solve(problem, ORDER_KBO, weight_bits[i], budget);
    return finding;
}

static Finding find_polynomials(const FindProblem *problem, Budget *budget) {
    Order *order = NULL;
    for (size_t i = 0; i < COUNT_OF(shapes) && !order; i++)
        order = find_interpretation(problem, shapes[i], budget);
    return (Finding){order ? FIND_FOUND : FIND_NOT_FOUND, order};
}

Finding order_find(const FindProblem *problem, OrderKind kind, Budget *budget) {
    if (first_obstacle(problem, kind) < problem->count)
        return (Finding){.outcome = FIND_RULED_OUT};
    if (kind == ORDER_KBO)
        return find_kbo(problem, budget);
    if (kind == ORDER_POLY)
        return find_polynomials(problem, budget);
    if (order_kind_uses(kind, SETTING_PRECEDENCE))
        return solve(problem, kind, 0, budget);
    Order *order = order_new();
    order_choose_kind(order, kind);
    return (Finding){FIND_FOUND, order};
}

Conflict order_conflict(const FindProblem *problem, OrderKind kind, Budget *budget) {
    Conflict conflict = {.is_smallest = true};
    const size_t obstacle = first_obstacle(problem, kind);
    if (obstacle < problem->count) {
        VEC_PUSH(&conflict.members, obstacle);
    } else if (order_kind_uses(kind, SETTING_PRECEDENCE)) {
        Literals decreases = {0};
        Encoding *encoding =
            encode(problem, kind, weight_bits[COUNT_OF(weight_bits) - 1], &decreases, budget);
        conflict = smallest_conflict(encoding_sat(encoding), &decreases, problem->effort);
        encoding_free(encoding);
        VEC_FREE(&decreases);
    }
    return conflict;
}
