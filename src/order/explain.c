#include "order/explainer.h"

enum { STEP_EFFORT = 100, MAX_EFFORT = 20000000 };

void reason_conclude(Reason *reason, Clause clause, bool greater) {
    reason->clause = clause;
    reason->verdict = greater ? COMPARISON_GREATER : COMPARISON_INCOMPARABLE;
}

void reason_open_premises(Explainer *explainer, Reason *reason, size_t room) {
    reason->premises = ARENA_ARRAY(explainer->arena, const Reason *, room);
    reason->premise_count = 0;
}

bool reason_add_premise(Reason *reason, const Reason *premise) {
    reason->premises[reason->premise_count++] = premise;
    return reason_is_greater(premise);
}

bool order_explain_polynomials(const Order *order, const Term *s, const Term *t,
                               PolynomialComparison *comparison, Budget *budget) {
    if (!order_term_polynomial(order, s, &comparison->left, budget) ||
        !order_term_polynomial(order, t, &comparison->right, budget))
        return false;
    polynomial_add(&comparison->difference, &comparison->left);
    polynomial_subtract(&comparison->difference, &comparison->right);
    polynomial_add(&comparison->shifted, &comparison->difference);
    return polynomial_shift(&comparison->shifted, order_carrier(order), budget);
}

void polynomial_comparison_free(PolynomialComparison *comparison) {
    polynomial_free(&comparison->left);
    polynomial_free(&comparison->right);
    polynomial_free(&comparison->difference);
    polynomial_free(&comparison->shifted);
}

static void explain_polynomials(Explainer *explainer, Reason *reason) {
    PolynomialComparison comparison = {0};
    reason_conclude(reason, CLAUSE_POLYNOMIAL,
                    order_explain_polynomials(explainer->order, reason->s, reason->t, &comparison,
                                              explainer->budget) &&
                        polynomial_is_absolutely_positive(&comparison.shifted));
    polynomial_comparison_free(&comparison);
}

static void explain_by_kind(Explainer *explainer, Reason *reason) {
    switch (order_kind(explainer->order)) {
    case ORDER_LPO:
    case ORDER_MPO:
    case ORDER_RPO:
        explain_path_order(explainer, reason);
        break;
    case ORDER_KBO:
        explain_kbo(explainer, reason);
        break;
    case ORDER_POLY:
        explain_polynomials(explainer, reason);
        break;
    case ORDER_SIZE:
        explain_size(reason);
        break;
    case ORDER_NONE:
        reason_conclude(reason, CLAUSE_NO_ORDER, false);
        break;
    }
}

const Reason *explain(Explainer *explainer, const Term *s, const Term *t) {
    static const Reason abandoned = {.verdict = COMPARISON_INCOMPARABLE};
    explainer->effort += STEP_EFFORT;
    if (explainer->effort > MAX_EFFORT || !budget_poll(explainer->budget))
        return &abandoned;
    uint32_t place;
    if (memo_get(&explainer->memo, s, t, &place))
        return explainer->known.items[place];
    Reason *reason = ARENA_NEW(explainer->arena, Reason);
    *reason = (Reason){s, t, COMPARISON_EQUAL, .clause = CLAUSE_SAME};
    if (s != t)
        explain_by_kind(explainer, reason);
    memo_put(&explainer->memo, s, t, (uint32_t)explainer->known.count);
    VEC_PUSH(&explainer->known, reason);
    return reason;
}

const Reason *order_explain(const Order *order, const Term *s, const Term *t, Arena *arena,
                            Budget *budget) {
    Explainer explainer = {.order = order, .arena = arena, .budget = budget};
    const Reason *reason = explain(&explainer, s, t);
    memo_free(&explainer.memo);
    VEC_FREE(&explainer.known);
    return explainer.effort > MAX_EFFORT || budget->spent ? NULL : reason;
}
