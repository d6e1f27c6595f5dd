/* The search for an order, on random problems with a partly declared order. */
#include "kernel/check.h"
#include "order/settings.h"
#include "strategy/complete.h"
#include "strategy/search/lift.h"
#include "strategy/search/race.h"
#include "unit/naive.h"
#include "unit/support.h"

enum { PROBLEMS = 60, MOST_RULES = 20 };

typedef struct {
    TermBank bank;
    Signature signature;
    Kernel *kernel;
    Pairs axioms;
    Budget budget;
} Fixture;

static Fixture *set_up(const char *symbols) {
    Fixture *f = NEW(Fixture);
    f->kernel = kernel_new(&f->bank);
    read_signature(&f->bank, &f->signature, symbols);
    for (size_t i = 0; i < f->signature.symbols.count; i++) {
        const Symbol symbol = f->signature.symbols.items[i];
        kernel_declare(f->kernel, symbol, signature_arity(&f->signature, symbol));
    }
    return f;
}

static void tear_down(Fixture *f) {
    kernel_free(f->kernel);
    VEC_FREE(&f->axioms);
    signature_free(&f->signature);
    term_bank_free(&f->bank);
    memory_free(f);
}

/* As a rule if that is wanted and possible. */
static void assume(Fixture *f, Pair sides, bool rule) {
    Request request = {.kind = INFERENCE_RULE, .sides = sides};
    if (!rule || kernel_infer(f->kernel, &request, &f->budget).reason) {
        request.kind = INFERENCE_EQUATION;
        ck_assert(!kernel_infer(f->kernel, &request, &f->budget).reason);
    }
    VEC_PUSH(&f->axioms, sides);
}

static void assume_text(Fixture *f, const char *lhs, const char *rhs) {
    const Term *left = read_term(&f->bank, lhs);
    assume(f, (Pair){left, read_term(&f->bank, rhs)}, false);
}

static void declare_at_random(Fixture *f, Random *random) {
    const Symbol *symbols = f->signature.symbols.items;
    Order *order = order_new();
    if (random_below(random, 2))
        order_choose_kind(order, (OrderKind)random_below(random, ORDER_NONE));
    if (random_below(random, 2))
        order_add_precedence(order, symbols[2 + random_below(random, 2)], symbols[0]);
    if (random_below(random, 4) == 0)
        order_set_integer_weight(order, symbols[1], 3);
    if (random_below(random, 4) == 0)
        order_set_status(order, symbols[0], (Status){.kind = STATUS_RLEX});
    ck_assert(!kernel_replace_order(f->kernel, order, &f->budget).reason);
    order_free(order);
}

static Fixture *random_problem(uint64_t seed) {
    Random random = {seed};
    Fixture *f = set_up("f/2 g/1 h/1 a/0");
    declare_at_random(f, &random);
    for (uint32_t i = 2 + random_below(&random, 2); i > 0; i--) {
        Pair sides = {random_term(&f->bank, &f->signature, &random, 1, 4), NULL};
        sides.rhs = random_term(&f->bank, &f->signature, &random, 1, 4);
        assume(f, sides, random_below(&random, 2));
    }
    return f;
}

static void assert_keeps(const Order *found, const Order *declared, const Symbols *symbols) {
    if (order_kind_is_chosen(declared))
        ck_assert_int_eq(order_kind(found), order_kind(declared));
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol f = symbols->items[i];
        if (order_declared_weight(declared, f))
            ck_assert(mpq_equal(order_weight(found, f), order_weight(declared, f)));
        if (order_declared_status(declared, f))
            ck_assert_int_eq(order_declared_status(found, f)->kind, STATUS_RLEX);
        for (size_t j = 0; j < symbols->count; j++)
            ck_assert(!order_precedes(declared, f, symbols->items[j]) ||
                      order_precedes(found, f, symbols->items[j]));
    }
}

static Pairs rules_of(const Kernel *kernel) {
    Pairs rules = {0};
    KERNEL_EACH (rule, kernel, ITEM_RULE)
        VEC_PUSH(&rules, rule->sides);
    return rules;
}

static Outcome search_and_judge(Fixture *f) {
    const Order *declared = kernel_order(f->kernel);
    Pairs given = rules_of(f->kernel);
    const RunOptions options = {.rounds = NO_LIMIT, .rules = MOST_RULES};
    const RunResult result = complete(f->kernel, &options, &(Budget){0});
    const Order *found = kernel_order(f->kernel);
    assert_keeps(found, declared, &f->signature.symbols);
    for (size_t i = 0; i < given.count; i++)
        ck_assert(order_greater(found, given.items[i].lhs, given.items[i].rhs, &f->budget));
    Pairs rules = rules_of(f->kernel);
    if (result.outcome == OUTCOME_SUCCEEDED)
        ck_assert(naive_pairs_join(&rules) && naive_equations_join(&rules, &f->axioms));
    else
        ck_assert(result.unoriented || result.limit == LIMIT_RULES);
    VEC_FREE(&given);
    VEC_FREE(&rules);
    return result.outcome;
}

START_TEST(keeps_what_was_declared_and_is_right) {
    size_t successes = 0;
    for (uint64_t seed = 0; seed < PROBLEMS; seed++) {
        Fixture *f = random_problem(seed);
        successes += search_and_judge(f) == OUTCOME_SUCCEEDED;
        tear_down(f);
    }
    ck_assert_uint_ge(successes, PROBLEMS / 2);
}
END_TEST

static Race scouts_for(const Space *space) {
    Race race = {0};
    VEC_PUSH(&race.lanes, lane_for_scout(space, ORDER_RPO, 60));
    VEC_PUSH(&race.lanes, lane_for_scout(space, ORDER_KBO, 60));
    VEC_PUSH(&race.lanes, lane_for_scout(space, ORDER_POLY, 20));
    return race;
}

/* Braids with three strands have no finite convergent system over these letters. */
START_TEST(threads_do_what_one_thread_would) {
    Fixture *f = set_up("a/1 b/1");
    assume_text(f, "a(b(a(x)))", "b(a(b(x)))");
    Space space = space_of(f->kernel, NO_LIMIT);
    Race threaded = scouts_for(&space);
    Race alone = scouts_for(&space);
    for (int round = 0; round < 12; round++) {
        ck_assert_ptr_null(race_run_round(&threaded, &f->budget));
        for (size_t i = alone.lanes.count; i-- > 0;) {
            alone.lanes.items[i].dealt = threaded.lanes.items[i].dealt;
            lane_run(&alone.lanes.items[i], &f->budget);
            ck_assert_uint_eq(alone.lanes.items[i].used, threaded.lanes.items[i].used);
        }
    }
    ck_assert_uint_gt(race_orders_tried(&alone), alone.lanes.count);
    ck_assert_uint_eq(race_orders_tried(&alone), race_orders_tried(&threaded));
    race_free(&threaded);
    race_free(&alone);
    space_free(&space);
    tear_down(f);
}
END_TEST

/* A group of at most 24 elements, with further relations at random. */
static Fixture *random_presentation(uint64_t seed) {
    Fixture *f = set_up("i/1 m/2 a/0 b/0 c/0 e/0");
    Order *order = order_new();
    order_choose_kind(order, ORDER_KBO);
    order_set_integer_weight(order, f->signature.symbols.items[0], 0);
    order_make_total(order, &f->signature.symbols);
    ck_assert(!kernel_replace_order(f->kernel, order, &f->budget).reason);
    order_free(order);
    assume_text(f, "m(m(x, y), z)", "m(x, m(y, z))");
    assume_text(f, "m(e, x)", "x");
    assume_text(f, "m(i(x), x)", "e");
    assume_text(f, "a", "i(a)");
    assume_text(f, "m(b, m(b, b))", "e");
    assume_text(f, "c", "m(a, b)");
    assume_text(f, "m(c, c)", "i(m(c, c))");
    Random random = {seed};
    for (uint32_t i = random_below(&random, 3); i > 0; i--) {
        const Term *lhs = random_term(&f->bank, &f->signature, &random, 0, 5);
        assume(f, (Pair){lhs, random_term(&f->bank, &f->signature, &random, 0, 3)}, false);
    }
    return f;
}

static void complete_on_words(Fixture *f) {
    Space space = space_of(f->kernel, NO_LIMIT);
    Presentation *presentation = presentation_new(&space, space.declared, &f->budget);
    ck_assert_ptr_nonnull(presentation);
    Trial trial = trial_start(&presentation->words, presentation->word_order, EXTEND_NEVER);
    trial_run(&trial, &presentation->words, UINT32_MAX, &f->budget);
    presentation_replay(presentation, trial.engine, f->kernel, &f->budget);
    trial_free(&trial);
    presentation_free(presentation);
    space_free(&space);
}

/* Under one order the reduced system is unique. A limit on rules keeps a run on the terms. */
START_TEST(words_give_the_system_that_terms_do) {
    Fixture *f = random_presentation((uint64_t)_i);
    const Savepoint start = kernel_savepoint(f->kernel);
    const RunOptions on_terms = {.fixed = true, .rounds = NO_LIMIT, .rules = 10000};
    ck_assert_int_eq(complete(f->kernel, &on_terms, &f->budget).outcome, OUTCOME_SUCCEEDED);
    Pairs rules = rules_of(f->kernel);
    kernel_rollback(f->kernel, start);
    complete_on_words(f);
    ck_assert_int_eq(kernel_check(f->kernel, &f->budget), VERDICT_CONVERGENT);
    ck_assert_uint_eq(kernel_count(f->kernel, ITEM_RULE), rules.count);
    for (size_t i = 0; i < rules.count; i++)
        ck_assert_ptr_nonnull(kernel_find(f->kernel, ITEM_RULE, rules.items[i]));
    VEC_FREE(&rules);
    tear_down(f);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, words_give_the_system_that_terms_do, 0, PROBLEMS);
    tcase_add_test(tests, keeps_what_was_declared_and_is_right);
    tcase_add_test(tests, threads_do_what_one_thread_would);
}
