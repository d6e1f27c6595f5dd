/* KBO and the size order in one linear pass. The definitions are in explain_weight.c.
 *
 * The comparison descends to the first place where the terms differ. On the way back it adds the
 * remaining arguments to one balance of weights and variables, so each symbol is weighed once
 * (Löchner, "Things to know when implementing KBO"). */
#include "order/internal.h"

#include <string.h>

enum { FEW_VARIABLES = 64 };

/* What the left term has more than the right. */
typedef struct {
    const Order *order; /* NULL if only variables count */
    Oracle *oracle;
    int64_t weight;
    mpq_ptr exact_weight; /* takes its place where weights do not fit machine integers */
    int32_t *occurrences; /* by variable */
    uint32_t surpluses;   /* variables with a positive balance */
    uint32_t deficits;
    int32_t few[FEW_VARIABLES];
} Balance;

static void balance_open(Balance *balance, const Order *order, Oracle *oracle, Pair pair) {
    const uint32_t bound = pair_variable_bound(pair);
    balance->order = order;
    balance->oracle = oracle;
    balance->weight = 0;
    balance->exact_weight = NULL;
    balance->surpluses = balance->deficits = 0;
    balance->occurrences = bound > FEW_VARIABLES ? NEW_ARRAY(int32_t, bound)
                                                 : memset(balance->few, 0, bound * sizeof(int32_t));
}

static void balance_close(Balance *balance) {
    if (balance->occurrences != balance->few)
        memory_free(balance->occurrences);
}

static void count_variable(Balance *balance, Variable variable, int32_t sign) {
    const int32_t before = balance->occurrences[variable];
    balance->occurrences[variable] += sign;
    if (before == 0)
        ++*(sign > 0 ? &balance->surpluses : &balance->deficits);
    else if (before == -sign)
        --*(sign > 0 ? &balance->deficits : &balance->surpluses);
}

static void weigh_root(Balance *balance, const Term *term, int32_t sign) {
    const Order *order = balance->order;
    const bool variable = term_is_variable(term);
    if (balance->exact_weight)
        (sign > 0 ? mpq_add : mpq_sub)(balance->exact_weight, balance->exact_weight,
                                       variable ? order->variable_weight
                                                : order_weight(order, term->symbol));
    else
        balance->weight +=
            (int64_t)sign *
            (variable ? order->integers.variable : integer_weight(&order->integers, term->symbol));
}

static void add_term(Balance *balance, const Term *term, int32_t sign) {
    for (;; term = term->arguments[term->arity - 1]) {
        if (balance->order)
            weigh_root(balance, term, sign);
        if (term->arity == 0)
            break;
        for (uint32_t i = 0; i + 1 < term->arity; i++)
            add_term(balance, term->arguments[i], sign);
    }
    if (term_is_variable(term))
        count_variable(balance, term_as_variable(term), sign);
}

static void add_pair(Balance *balance, const Term *s, const Term *t) {
    if (s != t) {
        add_term(balance, s, 1);
        add_term(balance, t, -1);
    }
}

/* The verdict of the weights, or else of the tie, if the variables allow it. */
static Comparison decide(const Balance *balance, Comparison tie) {
    const int64_t weight = balance->exact_weight ? mpq_sgn(balance->exact_weight) : balance->weight;
    Comparison verdict = tie;
    if (weight != 0)
        verdict = weight > 0 ? COMPARISON_GREATER : COMPARISON_LESS;
    const uint32_t against = verdict == COMPARISON_GREATER ? balance->deficits : balance->surpluses;
    return against == 0 ? verdict : COMPARISON_INCOMPARABLE;
}

/* A term that has x and weighs the same is f(...f(x)), so variables need no test of their own. */
static Comparison compare_roots(const Balance *balance, const Term *s, const Term *t) {
    if (term_is_variable(s) || term_is_variable(t))
        return term_is_variable(t) ? COMPARISON_GREATER : COMPARISON_LESS;
    if (oracle_precedes(balance->oracle, balance->order, s->symbol, t->symbol))
        return COMPARISON_GREATER;
    return order_precedes(balance->order, t->symbol, s->symbol) ? COMPARISON_LESS
                                                                : COMPARISON_INCOMPARABLE;
}

/* The terms differ, and the balance is even. Afterwards it is that of s against t. */
static Comparison compare(Balance *balance, const Term *s, const Term *t) {
    if (s->symbol != t->symbol || term_is_variable(s)) {
        add_pair(balance, s, t);
        return decide(balance, compare_roots(balance, s, t));
    }
    const Status status = order_status(balance->order, s->symbol);
    Comparison tie = COMPARISON_EQUAL;
    for (uint32_t turn = 0; turn < s->arity; turn++) {
        const uint32_t i = status_argument(status, s->arity, turn);
        if (tie != COMPARISON_EQUAL)
            add_pair(balance, s->arguments[i], t->arguments[i]);
        else if (s->arguments[i] != t->arguments[i])
            tie = compare(balance, s->arguments[i], t->arguments[i]);
    }
    return decide(balance, tie);
}

Comparison kbo_compare(const Order *order, Oracle *oracle, Pair pair) {
    if (pair.lhs == pair.rhs)
        return COMPARISON_EQUAL;
    Balance balance;
    balance_open(&balance, order, oracle, pair);
    mpq_t exact;
    if (!order->integers.fit) {
        mpq_init(exact);
        balance.exact_weight = exact;
    }
    const Comparison comparison = compare(&balance, pair.lhs, pair.rhs);
    if (balance.exact_weight)
        mpq_clear(exact);
    balance_close(&balance);
    return comparison;
}

Comparison size_compare(Pair pair) {
    Balance balance;
    balance_open(&balance, NULL, NULL, pair);
    add_pair(&balance, pair.lhs, pair.rhs);
    balance.weight = (int64_t)pair.lhs->size - (int64_t)pair.rhs->size;
    const Comparison comparison = decide(&balance, COMPARISON_INCOMPARABLE);
    balance_close(&balance);
    return comparison;
}

void order_term_weight(const Order *order, const Term *term, mpq_ptr weight) {
    Balance balance;
    balance_open(&balance, order, NULL, (Pair){term, term});
    mpq_set_ui(weight, 0, 1);
    balance.exact_weight = weight;
    add_term(&balance, term, 1);
    balance_close(&balance);
}
