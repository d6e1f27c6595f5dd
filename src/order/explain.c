#include "order/explainer.h"

enum { STEP_EFFORT = 100, MAX_EFFORT = 20000000 };

void judgement_conclude(Judgement *judgement, Clause clause, bool greater) {
    judgement->clause = clause;
    judgement->verdict = greater ? COMPARISON_GREATER : COMPARISON_INCOMPARABLE;
}

void judgement_open_premises(Explainer *explainer, Judgement *judgement, size_t room) {
    judgement->premises = ARENA_ARRAY(explainer->arena, const Judgement *, room);
    judgement->premise_count = 0;
}

bool judgement_add_premise(Judgement *judgement, const Judgement *premise) {
    judgement->premises[judgement->premise_count++] = premise;
    return judgement_is_greater(premise);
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

static void explain_polynomials(Explainer *explainer, Judgement *judgement) {
    PolynomialComparison comparison = {0};
    judgement_conclude(judgement, CLAUSE_POLYNOMIAL,
                       order_explain_polynomials(explainer->order, judgement->s, judgement->t,
                                                 &comparison, explainer->budget) &&
                           polynomial_is_absolutely_positive(&comparison.shifted));
    polynomial_comparison_free(&comparison);
}

static void explain_by_kind(Explainer *explainer, Judgement *judgement) {
    switch (order_kind(explainer->order)) {
    case ORDER_LPO:
    case ORDER_MPO:
    case ORDER_RPO:
        explain_path_order(explainer, judgement);
        break;
    case ORDER_KBO:
        explain_kbo(explainer, judgement);
        break;
    case ORDER_POLY:
        explain_polynomials(explainer, judgement);
        break;
    case ORDER_SIZE:
        explain_size(judgement);
        break;
    case ORDER_NONE:
        judgement_conclude(judgement, CLAUSE_NO_ORDER, false);
        break;
    }
}

const Judgement *explain(Explainer *explainer, const Term *s, const Term *t) {
    static const Judgement abandoned = {.verdict = COMPARISON_INCOMPARABLE};
    explainer->effort += STEP_EFFORT;
    if (explainer->effort > MAX_EFFORT || !budget_poll(explainer->budget))
        return &abandoned;
    uint32_t place;
    if (explainer->known.count > 0 && memo_get(&explainer->memo, s, t, &place))
        return explainer->known.items[place];
    Judgement *judgement = ARENA_NEW(explainer->arena, Judgement);
    *judgement = (Judgement){s, t, COMPARISON_EQUAL, .clause = CLAUSE_SAME};
    if (s != t)
        explain_by_kind(explainer, judgement);
    memo_put(&explainer->memo, s, t, (uint32_t)explainer->known.count);
    VEC_PUSH(&explainer->known, judgement);
    return judgement;
}

const Judgement *order_explain(const Order *order, const Term *s, const Term *t, Arena *arena,
                               Budget *budget) {
    Explainer explainer = {.order = order, .arena = arena, .budget = budget};
    const Judgement *judgement = explain(&explainer, s, t);
    memo_free(&explainer.memo);
    VEC_FREE(&explainer.known);
    return explainer.effort > MAX_EFFORT || budget->spent ? NULL : judgement;
}
