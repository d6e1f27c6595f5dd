/* The laws of a reduction order, and the fast comparisons against the definitions. */
#include "unit/order_support.h"

#include "order/embedding.h"
#include "order/explain.h"
#include "term/position.h"
#include "term/subst.h"

static TermBank bank;
static Signature signature;
static Budget budget;
static Arena arena;

static void set_up(void) {
    read_signature(&bank, &signature, "f/2 h/3 g/1 i/1 a/0 b/0");
    budget = (Budget){0};
}

static void tear_down(void) {
    arena_free(&arena);
    signature_free(&signature);
    term_bank_free(&bank);
}

static const Term *T(const char *text) {
    return read_term(&bank, text);
}

static Comparison by_definition(const Order *order, const Term *s, const Term *t) {
    const Judgement *forward = order_explain(order, s, t, &arena, &budget);
    const Judgement *backward = order_explain(order, t, s, &arena, &budget);
    ck_assert(!judgement_is_greater(forward) || backward->verdict == COMPARISON_INCOMPARABLE);
    return judgement_is_greater(backward) ? COMPARISON_LESS : forward->verdict;
}

START_TEST(fast_comparison_is_the_definition) {
    Random random = {1};
    int seen[COMPARISON_EQUIVALENT + 1] = {0};
    for (int round = 0; round < 300; round++) {
        Order *order = random_order((OrderKind)_i, &signature, &random, 12);
        for (int i = 0; i < 20; i++) {
            const Pair pair = random_pair(&bank, &signature, &random, 4);
            const Comparison fast = order_compare(order, pair.lhs, pair.rhs, &budget);
            ck_assert_int_eq(fast, by_definition(order, pair.lhs, pair.rhs));
            ck_assert(order_greater(order, pair.lhs, pair.rhs, &budget) ==
                      (fast == COMPARISON_GREATER));
            seen[fast]++;
        }
        order_free(order);
    }
    ck_assert(seen[COMPARISON_GREATER] && seen[COMPARISON_LESS] && seen[COMPARISON_INCOMPARABLE]);
    ck_assert((seen[COMPARISON_EQUIVALENT] > 0) == (_i == ORDER_MPO || _i == ORDER_RPO));
}
END_TEST

static void check_stable(const Order *order, Pair pair, Random *random) {
    Subst subst = {0};
    for (Variable x = 0; x < 3; x++)
        subst_bind(&subst, x, random_term(&bank, &signature, random, 3, 2));
    ck_assert(order_greater(order, subst_apply(&bank, &subst, pair.lhs),
                            subst_apply(&bank, &subst, pair.rhs), &budget));
    subst_free(&subst);
}

static void check_monotone(const Order *order, Pair pair, Random *random) {
    const Term *context = random_term(&bank, &signature, random, 3, 2);
    if (context->arity == 0)
        return;
    const Position hole = {&(uint32_t){1 + random_below(random, context->arity)}, 1};
    ck_assert(order_greater(order, term_replace(&bank, context, hole, pair.lhs),
                            term_replace(&bank, context, hole, pair.rhs), &budget));
}

/* By Kruskal's theorem, never descending against the embedding makes it well-founded. */
START_TEST(each_kind_is_a_reduction_order) {
    Random random = {2};
    int chains = 0;
    for (int round = 0; round < 3000; round++) {
        Order *order = random_order((OrderKind)_i, &signature, &random, 12);
        const Pair pair = random_pair(&bank, &signature, &random, 3);
        const Term *third = random_term(&bank, &signature, &random, 1, 2);
        ck_assert(!order_greater(order, pair.lhs, pair.lhs, &budget));
        if (order_greater(order, pair.lhs, pair.rhs, &budget)) {
            ck_assert(!order_greater(order, pair.rhs, pair.lhs, &budget));
            ck_assert(!term_embeds(pair.rhs, pair.lhs, &arena, &budget));
            check_stable(order, pair, &random);
            check_monotone(order, pair, &random);
            if (order_greater(order, pair.rhs, third, &budget)) {
                ck_assert(order_greater(order, pair.lhs, third, &budget));
                chains++;
            }
        }
        order_free(order);
    }
    ck_assert_int_gt(chains, 20);
}
END_TEST

START_TEST(a_total_precedence_compares_all_ground_terms) {
    Random random = {3};
    for (int round = 0; round < 1000; round++) {
        Order *order = random_order((OrderKind)(round % 4), &signature, &random, 4);
        const Pair pair = {random_term(&bank, &signature, &random, 0, 3),
                           random_term(&bank, &signature, &random, 0, 3)};
        const Comparison before = order_compare(order, pair.lhs, pair.rhs, &budget);
        order_make_total(order, &signature.symbols);
        ck_assert(order_precedence_is_total(order, &signature));
        const Comparison after = order_compare(order, pair.lhs, pair.rhs, &budget);
        ck_assert(after != COMPARISON_INCOMPARABLE);
        ck_assert(after != COMPARISON_EQUIVALENT || !order_can_be_total(order));
        ck_assert(before == COMPARISON_INCOMPARABLE || before == after);
        order_free(order);
    }
}
END_TEST

static const Term *repeat(const char *word, const Term *term, uint32_t times) {
    for (uint32_t i = 0; i < times; i++)
        for (const char *letter = word; *letter; letter++)
            term = term_apply(&bank, symbol_of(&bank, (char[]){*letter, 0}), 1, &term);
    return term;
}

/* Anything quadratic would take minutes. */
START_TEST(deep_words_are_compared) {
    Order *order = order_new();
    order_choose_kind(order, (OrderKind)_i);
    order_add_precedence(order, symbol_of(&bank, "g"), symbol_of(&bank, "i"));
    ck_assert(!order_admit(order, &signature).kind);
    const Term *s = repeat("gi", T("g(g(x))"), 50000);
    const Term *t = repeat("gi", T("i(x)"), 50000);
    ck_assert_int_eq(order_compare(order, t, s, &budget), COMPARISON_LESS);
    ck_assert(order_greater(order, s, repeat("i", T("x"), 100000), &budget));
    ck_assert(term_embeds(s, repeat("i", T("x"), 50000), &arena, &budget));
    const Judgement *judgement = order_explain(order, s, t, &arena, &budget);
    ck_assert(!budget.spent && (!judgement || judgement_is_greater(judgement)));
    order_free(order);
}
END_TEST

START_TEST(a_huge_polynomial_spends_the_budget) {
    Order *order = order_new();
    order_choose_kind(order, ORDER_POLY);
    Interpretation square = {.arity = 1};
    polynomial_add_monomial(&square.polynomial, 1, &(Power){0, 2}, 1);
    order_set_interpretation(order, symbol_of(&bank, "g"), &square);
    ck_assert(!order_admit(order, &signature).kind);
    ck_assert(order_greater(order, repeat("g", T("i(x)"), 5), T("g(x)"), &budget));
    ck_assert(!order_greater(order, repeat("g", T("i(x)"), 40), T("x"), &budget));
    ck_assert_int_eq(budget.spent, LIMIT_DEGREE);
    polynomial_free(&square.polynomial);
    order_free(order);
}
END_TEST

START_TEST(an_embedding_has_a_witness) {
    const Embedding *found = term_embeds(T("f(g(f(a, b)), x)"), T("f(b, x)"), &arena, &budget);
    ck_assert_int_eq(found->kind, EMBEDDING_COUPLE);
    ck_assert_int_eq(found->parts[0]->kind, EMBEDDING_DIVE);
    ck_assert_uint_eq(found->parts[0]->parts[0]->argument, 1);
    ck_assert_int_eq(found->parts[1]->kind, EMBEDDING_EQUAL);
    ck_assert(term_embeds(T("f(f(a, b), x)"), T("f(a, b)"), &arena, &budget));
    ck_assert(!term_embeds(T("f(g(a), b)"), T("f(b, a)"), &arena, &budget));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, fast_comparison_is_the_definition, ORDER_LPO, ORDER_NONE);
    tcase_add_loop_test(tests, each_kind_is_a_reduction_order, ORDER_LPO, ORDER_NONE);
    tcase_add_loop_test(tests, deep_words_are_compared, ORDER_LPO, ORDER_NONE);
    tcase_add_test(tests, a_total_precedence_compares_all_ground_terms);
    tcase_add_test(tests, a_huge_polynomial_spends_the_budget);
    tcase_add_test(tests, an_embedding_has_a_witness);
}
