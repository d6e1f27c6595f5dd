/* The path orders. s > t if t is a variable of s and s ≠ t; or if s = f(s₁...sₘ), t = g(t₁...tₙ)
 * and
 *
 *   (a) some sᵢ ≥ t, or
 *   (b) f > g, and s > every tⱼ, or
 *   (c) f = g, s > every tⱼ, and the arguments of s are greater by the status of f.
 *
 * The status is lexicographic from the left in LPO, multiset in MPO, and chosen for each symbol in
 * RPO. Terms that differ only in the order of multiset arguments are equivalent, and ≥ includes
 * that. A greater multiset of arguments already implies s > every tⱼ. */
#include "order/explainer.h"

static bool is_at_least(const Reason *reason) {
    return reason->verdict != COMPARISON_INCOMPARABLE;
}

static void conclude_equivalent(Reason *reason) {
    *reason = (Reason){reason->s, reason->t, COMPARISON_EQUIVALENT, .clause = CLAUSE_SAME};
}

static void keep_last_premise(Reason *reason) {
    reason->premises += reason->premise_count - 1;
    reason->premise_count = 1;
}

/* An argument that holds t itself gives the shortest derivation. */
static uint32_t first_argument_to_try(const Term *s, const Term *t) {
    for (uint32_t i = 0; i < s->arity && s->arity > 1; i++)
        if (term_contains(s->arguments[i], t))
            return i;
    return 0;
}

static bool by_subterm(Explainer *explainer, Reason *reason) {
    const Term *s = reason->s;
    reason_open_premises(explainer, reason, s->arity);
    reason_conclude(reason, CLAUSE_SUBTERM, false);
    for (uint32_t i = first_argument_to_try(s, reason->t); i < s->arity; i++) {
        const Reason *premise = explain(explainer, s->arguments[i], reason->t);
        reason_add_premise(reason, premise);
        if (is_at_least(premise)) {
            keep_last_premise(reason);
            reason->argument = i;
            reason_conclude(reason, CLAUSE_SUBTERM, true);
            return true;
        }
    }
    return false;
}

static bool above_every_argument(Explainer *explainer, Reason *reason) {
    for (uint32_t j = 0; j < reason->t->arity; j++) {
        if (!reason_add_premise(reason, explain(explainer, reason->s, reason->t->arguments[j]))) {
            keep_last_premise(reason);
            return false;
        }
    }
    return true;
}

static void by_precedence(Explainer *explainer, Reason *reason) {
    reason_open_premises(explainer, reason, reason->t->arity);
    reason_conclude(reason, CLAUSE_PRECEDENCE, above_every_argument(explainer, reason));
}

static void by_lexicographic(Explainer *explainer, Reason *reason, Status status) {
    const uint32_t arity = reason->s->arity;
    for (uint32_t turn = 0; turn < arity; turn++) {
        const uint32_t i = status_argument(status, arity, turn);
        const Reason *first = explain(explainer, reason->s->arguments[i], reason->t->arguments[i]);
        if (is_at_least(first) && !reason_is_greater(first))
            continue;
        reason->argument = i;
        reason_open_premises(explainer, reason, (size_t)arity + 1);
        reason_conclude(reason, CLAUSE_LEXICOGRAPHIC,
                        reason_add_premise(reason, first) &&
                            above_every_argument(explainer, reason));
        return;
    }
    conclude_equivalent(reason);
}

/* Why some argument of s that is not cancelled is greater than t, or else equivalent to it; or
 * NULL. An equivalent one is then cancelled. */
static const Reason *find_partner(Explainer *explainer, const Term *s, bool *cancelled,
                                  const Term *t, bool greater) {
    for (uint32_t i = 0; i < s->arity && budget_poll(explainer->budget); i++) {
        if (cancelled[i])
            continue;
        const Reason *reason = explain(explainer, s->arguments[i], t);
        if (!reason->s)
            break;
        if (is_at_least(reason) && reason_is_greater(reason) == greater) {
            cancelled[i] = !greater;
            return reason;
        }
    }
    return NULL;
}

static void fail_multiset(Explainer *explainer, Reason *reason, const bool *cancelled, uint32_t j) {
    reason->argument = j;
    reason->premise_count = 0;
    for (uint32_t i = 0; i < reason->s->arity; i++)
        if (!cancelled[i])
            reason_add_premise(
                reason, explain(explainer, reason->s->arguments[i], reason->t->arguments[j]));
    reason_conclude(reason, CLAUSE_MULTISET, false);
}

/* M > N if, once what they share is cancelled, M has something left, and each element left in N is
 * below one left in M. */
static void by_multiset(Explainer *explainer, Reason *reason) {
    const Term *s = reason->s;
    const Term *t = reason->t;
    bool *cancelled = ARENA_ARRAY(explainer->arena, bool, s->arity);
    reason_open_premises(explainer, reason, t->arity);
    reason->premise_count = t->arity;
    for (uint32_t j = 0; j < t->arity; j++)
        reason->premises[j] = find_partner(explainer, s, cancelled, t->arguments[j], false);
    bool differ = false;
    for (uint32_t j = 0; j < t->arity; j++) {
        if (reason->premises[j])
            continue;
        differ = true;
        reason->premises[j] = find_partner(explainer, s, cancelled, t->arguments[j], true);
        if (!reason->premises[j]) {
            fail_multiset(explainer, reason, cancelled, j);
            return;
        }
    }
    if (differ)
        reason_conclude(reason, CLAUSE_MULTISET, true);
    else
        conclude_equivalent(reason);
}

void explain_path_order(Explainer *explainer, Reason *reason) {
    const Term *s = reason->s;
    const Term *t = reason->t;
    explainer->effort += s->size / 4;
    reason->variable = term_extra_variable(t, s);
    if (reason->variable || term_is_variable(t)) {
        reason_conclude(reason, CLAUSE_VARIABLE, !reason->variable);
        return;
    }
    if (term_is_variable(s)) {
        reason_conclude(reason, CLAUSE_LEFT_IS_VARIABLE, false);
        return;
    }
    if (by_subterm(explainer, reason))
        return;
    const Status status = order_status(explainer->order, s->symbol);
    if (order_precedes(explainer->order, s->symbol, t->symbol))
        by_precedence(explainer, reason);
    else if (s->symbol == t->symbol && status.kind == STATUS_MULTISET)
        by_multiset(explainer, reason);
    else if (s->symbol == t->symbol)
        by_lexicographic(explainer, reason, status);
}
