#include "unit/support.h"

#include "term/position.h"
#include "term/unify.h"
#include "term/variant.h"

static TermBank bank;
static Signature signature;
static Subst subst;

static void set_up(void) {
    read_signature(&bank, &signature, "f/2 g/1 a/0 b/0");
}

static void tear_down(void) {
    subst_free(&subst);
    signature_free(&signature);
    term_bank_free(&bank);
}

static const Term *T(const char *text) {
    return read_term(&bank, text);
}

static const Term *tower(const Term *term, uint32_t height) {
    const Symbol g = T("g(x)")->symbol;
    for (uint32_t i = 0; i < height; i++)
        term = term_apply(&bank, g, 1, &term);
    return term;
}

START_TEST(table_keeps_what_is_not_removed) {
    Table table = {0};
    for (uint32_t i = 0; i < 1000; i++)
        table_insert(&table, i % 37, i);
    for (uint32_t i = 0; i < 1000; i += 2)
        table_remove(&table, i % 37, i);
    for (uint32_t i = 0; i < 1000; i++) {
        bool found = false;
        uint32_t index;
        for (Probe probe = table_probe(&table, i % 37); table_next(&probe, &index);)
            found |= index == i;
        ck_assert(found == (i % 2 == 1));
    }
    table_free(&table);
}
END_TEST

START_TEST(terms_are_shared_and_limited) {
    ck_assert_ptr_eq(T("f(x, g(a))"), T("f(x, g(a))"));
    ck_assert_ptr_nonnull(tower(T("a"), TERM_MAX_DEPTH - 1));
    ck_assert_ptr_null(tower(T("a"), TERM_MAX_DEPTH));
    const Term *doubled = T("a");
    for (int i = 0; i < 40; i++)
        doubled = term_apply(&bank, T("f(x, x)")->symbol, 2, (const Term *[]){doubled, doubled});
    ck_assert_ptr_null(doubled);
}
END_TEST

START_TEST(a_walk_visits_every_position_once) {
    Random random = {1};
    Walk walk = {0};
    for (int i = 0; i < 500; i++) {
        const Term *term = random_term(&bank, &signature, &random, 3, 5);
        uint32_t visited = 0;
        for (const Term *part = walk_start(&walk, term); part; part = walk_next(&walk)) {
            const Position at = path_position(&walk.path);
            ck_assert_ptr_eq(term_at(term, at), part);
            ck_assert_ptr_eq(term_at(term_replace(&bank, term, at, T("b")), at), T("b"));
            visited++;
        }
        ck_assert_uint_eq(visited, term->size);
    }
    walk_free(&walk);
}
END_TEST

START_TEST(matching_binds_only_the_pattern) {
    ck_assert(term_match(T("f(x, y)"), T("f(y, g(x))"), &subst));
    ck_assert_ptr_eq(subst_apply(&bank, &subst, T("f(y, x)")), T("f(g(x), y)"));
    subst_undo(&subst, 0);
    ck_assert(!term_match(T("f(x, x)"), T("f(x, y)"), &subst));
    ck_assert(!term_match(T("g(a)"), T("g(x)"), &subst));
    ck_assert_uint_eq(subst.bound.count, 0);
}
END_TEST

START_TEST(unification_names_its_obstacle) {
    Pair obstacle;
    ck_assert(term_unify(&bank, T("f(x, a)"), T("f(y, b)"), &subst, &obstacle) == UNIFY_CLASH);
    ck_assert(obstacle.lhs == T("a") && obstacle.rhs == T("b"));
    ck_assert(term_unify(&bank, T("f(x, g(x))"), T("f(y, y)"), &subst, &obstacle) == UNIFY_OCCURS);
    ck_assert(term_is_variable(obstacle.lhs) && obstacle.rhs == T("g(x)"));
    ck_assert(term_unify(&bank, T("f(x, f(y, x))"), T("f(g(x), f(g(y), y))"), &subst, NULL) ==
              UNIFY_OCCURS);
}
END_TEST

/* Every unifier from a small family must be an instance of the one found. */
START_TEST(a_unifier_unifies_and_is_most_general) {
    const Term *values[] = {T("a"), T("b"), T("g(a)"), T("x"), T("g(x)"), T("f(a, x)")};
    const Term *variables = T("f(x, f(y, z))");
    Random random = {2};
    Subst other = {0};
    Subst rest = {0};
    int unified = 0;
    for (int i = 0; i < 2000; i++) {
        const Term *s = random_term(&bank, &signature, &random, 3, 3);
        const Term *t = random_term(&bank, &signature, &random, 3, 3);
        const bool found = term_unify(&bank, s, t, &subst, NULL) == UNIFY_OK;
        const Term *general = subst_apply(&bank, &subst, variables);
        unified += found;
        ck_assert(found == (subst_apply(&bank, &subst, s) == subst_apply(&bank, &subst, t)));
        ck_assert_ptr_eq(subst_apply(&bank, &subst, general), general);
        for (uint32_t code = 0; code < 6 * 6 * 6; code++) {
            subst_undo(&other, 0);
            subst_undo(&rest, 0);
            for (uint32_t x = 0, digits = code; x < 3; x++, digits /= 6)
                subst_bind(&other, x, values[digits % 6]);
            if (subst_apply(&bank, &other, s) == subst_apply(&bank, &other, t))
                ck_assert(found &&
                          term_match(general, subst_apply(&bank, &other, variables), &rest));
        }
    }
    ck_assert_int_gt(unified, 300);
    subst_free(&other);
    subst_free(&rest);
}
END_TEST

START_TEST(an_exponential_unifier_is_refused) {
    const Symbol f = T("f(x, x)")->symbol;
    const Term *s = T("a");
    const Term *t = s;
    for (Variable i = 0; i < 100; i++) {
        const Term *x = term_variable(&bank, i);
        const Term *twice = term_apply(&bank, f, 2, (const Term *[]){x, x});
        s = term_apply(&bank, f, 2, (const Term *[]){s, term_variable(&bank, i + 1)});
        t = term_apply(&bank, f, 2, (const Term *[]){t, twice});
    }
    ck_assert(term_unify(&bank, s, t, &subst, NULL) == UNIFY_TOO_LARGE);
}
END_TEST

START_TEST(deep_terms_unify) {
    ck_assert(term_unify(&bank, tower(T("x"), 50000), tower(T("y"), 150000), &subst, NULL) ==
              UNIFY_OK);
    ck_assert_ptr_eq(subst_value(&subst, 0), tower(T("y"), 100000));
}
END_TEST

START_TEST(variants_hash_alike) {
    Random random = {3};
    for (int i = 0; i < 1000; i++) {
        const Pair pair = {random_term(&bank, &signature, &random, 4, 4),
                           random_term(&bank, &signature, &random, 4, 4)};
        const Pair shifted = {term_shift(&bank, pair.rhs, 40), term_shift(&bank, pair.lhs, 40)};
        ck_assert(pair_is_same_equation(pair, shifted));
        ck_assert(pair_is_variant(shifted, pair_tidy(&bank, shifted)));
        ck_assert_uint_eq(pair_hash(pair), pair_hash(shifted));
    }
    ck_assert(!pair_is_variant((Pair){T("f(x, y)"), T("x")}, (Pair){T("f(x, y)"), T("y")}));
    ck_assert(!term_is_variant(T("f(x, y)"), T("f(x, x)")));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, table_keeps_what_is_not_removed);
    tcase_add_test(tests, terms_are_shared_and_limited);
    tcase_add_test(tests, a_walk_visits_every_position_once);
    tcase_add_test(tests, matching_binds_only_the_pattern);
    tcase_add_test(tests, unification_names_its_obstacle);
    tcase_add_test(tests, a_unifier_unifies_and_is_most_general);
    tcase_add_test(tests, an_exponential_unifier_is_refused);
    tcase_add_test(tests, deep_terms_unify);
    tcase_add_test(tests, variants_hash_alike);
}
