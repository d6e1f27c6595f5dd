/* What is claimed of all ground instances is tried on random ones, with constants that the claim
 * did not know of. */
#include "rewrite/ground.h"
#include "kernel/check.h"
#include "rewrite/ground_order.h"
#include "term/subst.h"
#include "unit/theory.h"

static const OrderKind total_kinds[] = {ORDER_LPO, ORDER_KBO, ORDER_RPO};

/* Gives three variables ground values, and ranks some of them as their values compare. */
static Ranks bind_and_rank(Theory *t, const Order *order, Random *random, Subst *values) {
    Ranks ranks = {0};
    for (Variable x = 0; x < 3; x++) {
        const Term *value = random_term(&t->bank, &t->signature, random, 0, 3);
        uint32_t below = 0;
        bool is_new = true;
        subst_bind(values, x, value);
        for (uint32_t i = 0; i < ranks.count; i++) {
            const Term *other = subst_value(values, ranks.variables[i]);
            below += order_greater(order, value, other, &t->budget);
            is_new &= value != other;
        }
        if (!is_new || random_below(random, 8) == 0)
            continue;
        for (uint32_t i = ranks.count++; i > below; i--)
            ranks.variables[i] = ranks.variables[i - 1];
        ranks.variables[below] = x;
    }
    return ranks;
}

START_TEST(a_ranked_comparison_holds_of_the_instances) {
    Theory *t = theory_new("f/2 g/1 h/2 a/0 b/0", ORDER_LPO, MODE_ORDERED);
    Random random = {1};
    int beyond_the_order = 0;
    for (int round = 0; round < 10000; round++) {
        Order *order = random_order(total_kinds[_i], &t->signature, &random, 3);
        order_make_total(order, &t->signature.symbols);
        const Pair pair = random_pair(&t->bank, &t->signature, &random, 3);
        Subst values = {0};
        const Ranks ranks = bind_and_rank(t, order, &random, &values);
        const bool plain = order_greater(order, pair.lhs, pair.rhs, &t->budget);
        if (order_can_be_total(order) && ranked_greater(order, &ranks, pair, &t->budget)) {
            ck_assert(order_greater(order, subst_apply(&t->bank, &values, pair.lhs),
                                    subst_apply(&t->bank, &values, pair.rhs), &t->budget));
            beyond_the_order += !plain;
        } else {
            ck_assert(!plain || !order_can_be_total(order));
        }
        subst_free(&values);
        order_free(order);
    }
    ck_assert_int_gt(beyond_the_order, 30);
    theory_free(t);
}
END_TEST

static bool joins(Theory *t, const char *lhs, const char *rhs) {
    const Rewriting how = kernel_rewriting(t->kernel, &t->budget);
    return ground_joinable(&how, theory_pair(t, lhs, rhs));
}

static Verdict verdict(Theory *t) {
    return kernel_check(t->kernel, &t->budget);
}

START_TEST(associativity_and_commutativity_need_a_third_law) {
    Theory *t = theory_new("m/2", total_kinds[_i], MODE_ORDERED);
    theory_assume(t, "m(m(x, y), z)", "m(x, m(y, z))");
    theory_assume(t, "m(x, y)", "m(y, x)");
    theory_apply(t, INFERENCE_ORIENT);
    ck_assert(!joins(t, "m(x, m(y, z))", "m(y, m(x, z))"));
    ck_assert_int_eq(verdict(t), VERDICT_OPEN);
    theory_assume(t, "m(x, m(y, z))", "m(y, m(x, z))");
    ck_assert(joins(t, "m(x, m(y, m(z, m(w, m(u, v)))))", "m(m(v, w), m(m(z, u), m(y, x)))"));
    ck_assert(!joins(t, "m(x, m(x, y))", "m(x, m(y, y))"));
    ck_assert_int_eq(verdict(t), VERDICT_GROUND_CONVERGENT);
    theory_apply(t, INFERENCE_DISCARD);
    ck_assert_uint_eq(kernel_count(t->kernel, ITEM_EQUATION), 2);
    theory_free(t);
}
END_TEST

/* Their pairs need cases, not just sorting. */
START_TEST(groups_of_exponent_two_are_ground_convergent) {
    Theory *t = theory_new("i/1 m/2 e/0", ORDER_LPO, MODE_ORDERED);
    const char *const laws[][2] = {{"m(x, y)", "m(y, x)"},
                                   {"m(m(x, y), z)", "m(x, m(y, z))"},
                                   {"m(x, m(y, z))", "m(y, m(x, z))"},
                                   {"m(e, x)", "x"},
                                   {"m(x, e)", "x"},
                                   {"m(x, x)", "e"},
                                   {"m(x, m(x, y))", "y"},
                                   {"i(x)", "x"}};
    for (size_t i = 0; i < COUNT_OF(laws); i++)
        theory_assume(t, laws[i][0], laws[i][1]);
    theory_apply(t, INFERENCE_ORIENT);
    ck_assert(joins(t, "m(x, m(y, m(z, x)))", "m(z, y)"));
    ck_assert_int_eq(verdict(t), VERDICT_GROUND_CONVERGENT);
    theory_free(t);
}
END_TEST

START_TEST(what_holds_of_numerals_alone_is_not_ground_joinable) {
    Theory *t = theory_new("p/2 s/1 o/0", ORDER_LPO, MODE_ORDERED);
    theory_assume(t, "p(o, y)", "y");
    theory_assume(t, "p(s(x), y)", "s(p(x, y))");
    theory_apply(t, INFERENCE_ORIENT);
    ck_assert(!joins(t, "p(x, y)", "p(y, x)"));
    ck_assert(!joins(t, "p(x, o)", "x"));
    theory_free(t);
}
END_TEST

/* With one rule, g(f(x, y), y) reaches a only if x is not less than y. */
START_TEST(every_case_must_join) {
    Theory *t = theory_new("g/2 f/2 a/0", ORDER_LPO, MODE_ORDERED);
    theory_assume(t, "f(x, y)", "f(y, x)");
    theory_assume(t, "g(f(x, y), x)", "a");
    theory_apply(t, INFERENCE_ORIENT);
    ck_assert(joins(t, "g(f(x, y), f(y, x))", "g(f(y, x), f(x, y))"));
    ck_assert(!joins(t, "g(f(x, y), y)", "a"));
    theory_assume(t, "g(f(x, y), y)", "a");
    theory_apply(t, INFERENCE_ORIENT);
    ck_assert_int_eq(verdict(t), VERDICT_GROUND_CONVERGENT);
    theory_free(t);
}
END_TEST

START_TEST(a_variable_on_one_side_only_overlaps_at_the_root) {
    Theory *t = theory_new("f/1 g/1", ORDER_KBO, MODE_ORDERED);
    theory_assume(t, "f(x)", "g(y)");
    ck_assert_int_eq(verdict(t), VERDICT_OPEN);
    theory_assume(t, "f(x)", "f(y)");
    theory_assume(t, "g(x)", "g(y)");
    ck_assert_int_eq(verdict(t), VERDICT_GROUND_CONVERGENT);
    theory_free(t);
}
END_TEST

START_TEST(a_partial_order_is_never_ground_convergent) {
    Theory *t = theory_new("f/2", _i ? ORDER_MPO : ORDER_LPO, MODE_ORDERED);
    theory_assume(t, "f(x, y)", "f(y, x)");
    ck_assert_int_eq(verdict(t), _i ? VERDICT_OPEN : VERDICT_GROUND_CONVERGENT);
    kernel_declare(t->kernel, symbol_intern(&t->bank.symbols, "a", 0), 0);
    ck_assert_int_eq(verdict(t), VERDICT_OPEN);
    theory_free(t);
}
END_TEST

/* An instance of an axiom in some context, whose variables will be new constants. */
static Pair random_consequence(Theory *t, Pair axiom, Random *random) {
    Subst values = {0};
    for (Variable x = 0; x < pair_variable_bound(axiom); x++)
        subst_bind(&values, x, random_term(&t->bank, &t->signature, random, 3, 3));
    const Term *context = random_term(&t->bank, &t->signature, random, 3, 3);
    const uint32_t step = 1 + random_below(random, context->arity + !context->arity);
    const Position at = {&step, context->arity > 0};
    const Pair pair = {
        term_replace(&t->bank, context, at, subst_apply(&t->bank, &values, axiom.lhs)),
        term_replace(&t->bank, context, at, subst_apply(&t->bank, &values, axiom.rhs))};
    subst_free(&values);
    return pair;
}

static void assert_decided(Theory *t, Pair pair) {
    const Rewriting how = kernel_rewriting(t->kernel, &t->budget);
    Frozen frozen = ground_freeze(&how, &t->signature, pair, (Names){0});
    ck_assert_ptr_eq(rewrite_normalize(&frozen.how, frozen.sides.lhs, NULL),
                     rewrite_normalize(&frozen.how, frozen.sides.rhs, NULL));
    frozen_free(&frozen);
}

START_TEST(a_ground_convergent_system_decides_its_theory) {
    Random random = {2};
    int with_equations = 0;
    for (int round = 0; round < 300; round++) {
        Theory *t = theory_new("g/1 f/2 a/0 b/0", total_kinds[_i], MODE_ORDERED);
        Pair axioms[] = {theory_pair(t, "f(x, y)", "f(y, x)"),
                         random_pair(&t->bank, &t->signature, &random, 3)};
        if (round % 2)
            axioms[0] = random_pair(&t->bank, &t->signature, &random, 3);
        for (size_t i = 0; i < COUNT_OF(axioms); i++)
            theory_add(t, axioms[i]);
        for (int i = 0; i < 3 && verdict(t) == VERDICT_OPEN; i++)
            theory_round(t);
        const Verdict last = verdict(t);
        with_equations += last == VERDICT_GROUND_CONVERGENT;
        for (int i = 0; i < 40 && last != VERDICT_OPEN; i++)
            assert_decided(t, random_consequence(t, axioms[i % 2], &random));
        ck_assert(!t->budget.spent);
        theory_free(t);
    }
    ck_assert_int_gt(with_equations, 80);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_ranked_comparison_holds_of_the_instances, 0, 3);
    tcase_add_loop_test(tests, associativity_and_commutativity_need_a_third_law, 0, 2);
    tcase_add_test(tests, groups_of_exponent_two_are_ground_convergent);
    tcase_add_test(tests, what_holds_of_numerals_alone_is_not_ground_joinable);
    tcase_add_test(tests, every_case_must_join);
    tcase_add_test(tests, a_variable_on_one_side_only_overlaps_at_the_root);
    tcase_add_loop_test(tests, a_partial_order_is_never_ground_convergent, 0, 2);
    tcase_add_loop_test(tests, a_ground_convergent_system_decides_its_theory, 0, 2);
}
